import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { usesAt } from '../../server/src/features/references';
import { literalsIn } from '../../server/src/games/stardew-valley/symbols/ownIds/codeLiterals';
import { Project } from '../support/fixture';
import { defines, uses } from '../support/idPatches';
import { packOfPatches } from '../support/packs';
import { addIdAssets } from './idAssets';

addIdAssets();

/** A pack, and beside it a C# mod whose statements start on line 2. */
function modWithPack(patches, statements, codeId = 'Quill.Fenmoor.Code') {
  return new Project(
    packOfPatches(patches.join('\n'), { folder: 'pack/' }),
    `//- code/manifest.json
{ "Name": "Code", "Author": "Quill", "Version": "1.0.0", "UniqueID": "${codeId}", "EntryDll": "Code.dll" }
//- code/Code.csproj
<Project Sdk="Microsoft.NET.Sdk"></Project>
//- code/Mod.cs
class Entry : Mod { void Run() {
${statements.join('\n')}
} }`,
  );
}

const usesAtCursor = (project) =>
  usesAt(project.mod, project.cursor.path, project.cursor.start, false).map(project.lineOf);
const reported = (project) => project.diagnostics('pack/content.json').map(({ message }) => /"(.*?)"/.exec(message)[1]);

describe('an id in C#', () => {
  const STATEMENTS = [
    'Make("(O)Quill.Fenmoor_Eel");',
    'Make(@"Quill.Fenmoor_Eel");',
    'Make($"(O){PackId}_Eel");',
    'Check("PLAYER_HAS_ITEM Current (O)Quill.Fenmoor_Eel 2");',
    'Make("(H)Quill.Fenmoor_Eel"); Make("Quill.Fenmoor_Eels"); // "Quill.Fenmoor_Eel"',
  ];

  test('is found by references', () => {
    const project = modWithPack([defines('object', '{{ModId}}_E‸el')], STATEMENTS);
    expect(usesAtCursor(project)).toEqual(['Mod.cs:2', 'Mod.cs:3', 'Mod.cs:4', 'Mod.cs:5']);
  });

  test('is rewritten where that is sure, and else named', () => {
    const project = modWithPack([defines('object', '{{ModId}}_E‸el')], STATEMENTS);
    const { leftovers } = project.rename('Quill.Fenmoor_Ide');
    expect(leftovers.map(project.lineOf)).toEqual(['Mod.cs:4', 'Mod.cs:5']);
    expect(project.text('code/Mod.cs').match(/"[^"]*_Ide"/g)).toEqual([
      '"(O)Quill.Fenmoor_Ide"',
      '"Quill.Fenmoor_Ide"',
    ]);
  });

  test.each([
    ['a recipe has the same name', [defines('object', 'Fen_Ta‸rt'), defines('cooking', 'Fen_Tart')], 'Fen_Tart'],
    ['it is a plain word', [defines('npc', 'He‸ron')], 'Heron'],
  ])('is not rewritten if %s', (_why, patches, name) => {
    const project = modWithPack(patches, [`Find("${name}");`]);
    expect(project.rename('Fen_Other').leftovers.map(project.lineOf)).toEqual(['Mod.cs:2']);
    expect(project.text('code/Mod.cs')).toContain(name);
  });

  test("is rewritten after the mod's id", () => {
    const statements = ['Open($"{ModManifest.UniqueID}_Stall");', 'Open(this.ModManifest.UniqueID + "_Stall");'];
    const project = modWithPack([defines('shop', 'Quill.Marsh_St‸all')], statements, 'Quill.Marsh');
    expect(project.rename('Quill.Marsh_Cart').leftovers).toEqual([]);
    expect(project.text('code/Mod.cs')).toMatch(/UniqueID\}_Cart"[^]*\+ "_Cart"/);
  });

  test('has a hover and a definition, which follow an edit of the pack', () => {
    const project = modWithPack([defines('object', '{{ModId}}_Eel')], ['Make("(O)Quill.Fen‸moor_Eel");']);
    expect(project.hover()).toContain('`Quill.Fenmoor_Eel` · item');
    expect(project.definitions()).toEqual(['content.json:3']);
    project.save('pack/content.json', project.text('pack/content.json').replace('_Eel', '_Ide'));
    expect(project.definitions()).toEqual([]);
  });
});

describe('C# may define', () => {
  const EVENTS = [uses('event', '{{ModId}}_Raft', '{{ModId}}_Tier2', '{{ModId}}_Ferry')];

  test('what its strings spell or build, and no more', () => {
    const project = modWithPack(EVENTS, ['seen.Add("Quill.Fenmoor_Raft");', 'seen.Add($"{PackId}_Tier{n}");']);
    expect(reported(project)).toEqual(['Quill.Fenmoor_Ferry']);
  });

  test("any event, if it joins the pack's prefix with a value", () => {
    expect(reported(modWithPack(EVENTS, ['seen.Add("Quill.Fenmoor_" + name);']))).toEqual([]);
  });

  test("nothing by a bare word in an unrelated mod's code", () => {
    const statements = ['Add(Prefix + "Raft"); Add("Tier2"); Add($"{Id}_Ferry");'];
    expect(reported(modWithPack(EVENTS, statements))).toEqual([]);
    expect(reported(modWithPack(EVENTS, statements, 'Tansy.Orchards'))).toHaveLength(3);
  });

  test('no item by a string with a type, nor by the prefix alone', () => {
    const statements = ['Make("(O)Quill.Fenmoor_Eel"); Make("Quill.Fenmoor_" + name);'];
    expect(reported(modWithPack([uses('item', '{{ModId}}_Eel')], statements))).toEqual(['Quill.Fenmoor_Eel']);
  });

  test('a flag, and references then lead there', () => {
    const project = modWithPack([uses('flag', '{{ModId}}_Pa‸id')], ['mail.Add("Quill.Fenmoor_Paid");']);
    expect(usesAtCursor(project)).toEqual(['Mod.cs:2', 'content.json:3']);
  });
});

test('an id is renamed from C# too', () => {
  const project = modWithPack([defines('object', '{{ModId}}_Eel')], ['Make("(O)Quill.Fen‸moor_Eel");']);
  expect(project.rename('Quill.Fenmoor_Ide').leftovers).toEqual([]);
  expect(project.text('pack/content.json')).toContain('{{ModId}}_Ide');
  expect(project.text('code/Mod.cs')).toContain('"(O)Quill.Fenmoor_Ide"');
});

test('the strings of any text lie inside it', () => {
  const pieces = ['"', '$"', '@"', '$@"', '"""', '$$"""', '{', '}', '\\', '+', 'id', '\n', '//', "'"];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 20 }).map((parts) => parts.join(''));
  const property = fc.property(texts, (text) =>
    literalsIn({ path: 'a.cs', text }).every(({ start, end }) => start >= 0 && start <= end && end <= text.length),
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
