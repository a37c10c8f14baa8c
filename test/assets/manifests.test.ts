import { describe, expect, test } from 'vitest';
import { describeFile } from '../../server/src/features/fileDescription';
import { expectDiagnostics, Project } from '../support/fixture';

const manifest = (fields) => `
  //- manifest.json
  { ${fields} }
  //- i18n/default.json
  {}
  //- Stall.csproj
`;
const VALID = '"Name": "A", "UniqueID": "a.b", "Version": "1.0", "EntryDll": "A.dll"';
const messagesOf = (fields) => new Project(manifest(fields)).diagnostics('manifest.json').map(({ message }) => message);

describe('manifest.json', () => {
  test.each([
    '"version": "%projectversion%", "author": 7, "Anything": [], "ContentPackFor": null',
    '"Version": { "MajorVersion": "1" }, "MinimumApiVersion": ""',
    '"Version": "1.2.3-beta.1+x", "Dependencies": [{ "uniqueid": "Zoë.b", "IsRequired": "FALSE" }]',
    '"UpdateKeys": ["nexus: 1@a", "GitHub:a/b.c", "UpdateManifest:https://example.org/a.json", "Nexus:???"]',
    '"Version": ⟦error asset|1.0⟧',
    '"Version": ⟦error asset|"1.0.0.0"⟧',
    '"Version": ⟦error asset|"1.01"⟧',
    '"Version": ⟦error asset|"0.0.0"⟧',
    '"Version": ⟦error asset|"0.0-alpha"⟧, "MinimumApiVersion": ⟦error asset|"0.0.0+a"⟧',
    '"Version": ⟦error asset|"1.0.0-bêta"⟧, "MinimumGameVersion": "0.0.1-rc."',
    '⟦error asset|"Version"⟧: { "MajorVersion": 0 }',
    '"Dependencies": [{ "UniqueID": "a", "MinimumVersion": 1.5 }, { "UniqueID": "b", "MinimumVersion": ⟦error asset|2⟧ }]',
    '"Dependencies": [{ "UniqueID": "a", "MinimumVersion": ⟦error asset|"0.0.0"⟧ }, ⟦info asset|"Some.Mod"⟧, null]',
    '"UpdateKeys": [⟦info asset|"Nexus:"⟧, ⟦info asset|"GitHub: "⟧, ""]',
    '"Name": ⟦error asset|" "⟧, "UniqueID": ⟦error asset|"a b"⟧, "EntryDll": ⟦error asset|"bin/A.dll"⟧',
    '"UpdateKeys": ⟦error asset|"Nexus:1"⟧',
    '"UpdateKeys": [⟦warning asset|"Nexsus:1"⟧, ⟦warning asset|"GitHub:a"⟧]',
    '"Dependencies": [⟦error asset|{⟧ "IsRequired": ⟦error asset|"no"⟧ }]',
    '⟦warning asset|"UpdateKey"⟧: []',
  ])('%s', (fields) => void expectDiagnostics(manifest(`${VALID}, ${fields}`)));

  test.each([`${VALID}, "ContentPackFor": { "UniqueID": "a" }`, `${VALID}, "EntryDll": ""`])(
    'needs one way to load',
    (fields) => {
      expect(messagesOf(fields)).toEqual([expect.stringContaining('exactly one of EntryDll and ContentPackFor')]);
    },
  );

  test('names what is missing', () => {
    expect(messagesOf('"UniqueID": "a", "EntryDll": "A.dll"')).toEqual([
      'The manifest has no Name and Version. SMAPI does not load this mod.',
    ]);
  });

  test('corrects a misspelt name', () => {
    expect(new Project(manifest(`${VALID}, 'Autor': "Me"`)).fix('manifest.json')).toContain(`'Author': "Me"`);
    expect(new Project(manifest(`${VALID}, "Dependency": []`)).fix('manifest.json')).toContain('"Dependencies": []');
  });

  test.each([
    ['"Name": "A", "Au‸"', 'Author', '"Name": "A", "Author": ""'],
    ['"Name": "A" ‸ "Version": "1.0"', 'UpdateKeys', '"Name": "A", "UpdateKeys": [], "Version": "1.0"'],
    ['"Nam‸": "A"', 'Name', '"Name": "A"'],
    ['"UpdateKeys": ["N‸"]', 'Nexus:', '"UpdateKeys": ["Nexus:"]'],
    ['"Dependencies": [{ "IsRequired": ‸ }]', 'false', '"Dependencies": [{ "IsRequired": false }]'],
  ])('completes %s', (before, label, after) => {
    expect(new Project(manifest(before)).accept(label)).toBe(`{ ${after} }\n`);
  });

  test('offers no field twice, and explains one', () => {
    expect(new Project(manifest('"name": "A", ‸')).labels()).not.toContain('Name');
    expect(new Project(manifest('"entry‸dll": "A.dll"')).hover()).toBe(
      '`entrydll` · a text\n\nFor a C# mod: the name of its DLL.',
    );
  });

  test("stays JSON, so that the editor's help for its schema stays too", () => {
    const { mod, path } = new Project(manifest(`"$schema": "https://smapi.io/schemas/manifest.json", ${VALID}`));
    expect(describeFile(mod, mod.read(path('manifest.json'))).languageId).toBeUndefined();
  });

  test('of another kind of project is left alone', () => {
    expect(new Project('//- manifest.json\n{ "name": "A", "version": 1 }').modOf('manifest.json')).toBeUndefined();
  });
});

describe('modinfo.json', () => {
  test.each([
    '{ "Type": "CODE", "Name": "A", "side": 1, "dependencies": { "game": "*", "b2": "" } }',
    '⟦error asset|{⟧ "name": "A" }',
    '{ "type": ⟦error asset|"mod"⟧, "name": "A", "side": ⟦error asset|"both"⟧, "authors": ⟦error asset|"Me"⟧ }',
    '{ "type": "code", "name": ⟦error asset|"3 Oaks"⟧ }',
    '{ "type": "code", "name": "3 Oaks", "modid": ⟦warning asset|"three-oaks"⟧ }',
    '{ "type": "code", "name": "A", "dependencies": { ⟦error asset|"My_Lib"⟧: "", ⟦error asset|"b"⟧: [] } }',
    '{ "type": "code", "name": "A" ⟦error syntax|"side"⟧: 7 }',
  ])('%s', (text) => void expectDiagnostics(`//- modinfo.json\n${text}\n//- assets/a/lang/en.json\n{}`));
});
