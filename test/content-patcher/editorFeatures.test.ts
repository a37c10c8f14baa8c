import { describe, expect, test } from 'vitest';
import { coloursIn } from '../../server/src/features/colours';
import { completeInString } from '../../server/src/features/completion';
import { signatureHelpAt } from '../../server/src/features/signatureHelp';
import { Project } from '../support/fixture';
import { packOfPatches } from '../support/packs';

const withScript = (commands) =>
  new Project(
    packOfPatches(
      `{ "Action": "EditData", "Target": "Data/Events/Town", "Entries": { "1/": "none/1 1/farmer 1 1 0/${commands}/end" } }`,
    ),
  );

describe('signature help', () => {
  function activeIn(commands) {
    const { mod, cursor } = withScript(commands);
    const { signature, activeParameter } = signatureHelpAt(mod, cursor.path, cursor.start);
    return [signature.name, activeParameter];
  }

  test.each([
    ['wa‸rp farmer 1 2', 'warp', undefined],
    ['warp ‸', 'warp', 0],
    ['warp farmer‸', 'warp', 0],
    ['warp farmer ‸', 'warp', 1],
    ['warp farmer 1 ‸ 2', 'warp', 2],
    ['pause 5/action AddMoney ‸', 'AddMoney', 0],
  ])('at %s is for %s, parameter %s', (commands, name, parameter) => {
    expect(activeIn(commands)).toEqual([name, parameter]);
  });
});

test('colours keep to their lines, and a token shows through the id around it', () => {
  const { mod, path } = withScript('addItem a{{ModId}}b/--two\nlines');
  const file = mod.read(path('content.json'));
  const spans = coloursIn(mod, file);
  const coloured = spans.map(({ start, end, kind }) => `${kind} ${file.text.slice(start, end)}`);
  expect(coloured).toEqual(expect.arrayContaining(['command addItem', 'comment --two', 'comment lines']));
  expect(coloured).toContainEqual(expect.stringMatching(/^token .*ModId/));
  expect(spans.filter(({ start }, index) => start < spans[index - 1]?.end)).toEqual([]);
});

test('a rename follows an id into a condition that spells it in another letter case', () => {
  const project = new Project(
    packOfPatches(`
      { "Action": "EditData", "Target": "Data/Mail", "Entries": { "Fen_Hel‸lo": "Hi" } },
      { "Action": "EditData", "Target": "Data/Mail", "Entries": { "b": "Bye" }, "When": { "HasReadLetter": "fen_hello" } }`),
  );
  project.rename('Fen_Welcome');
  expect(project.text('content.json')).toContain('"HasReadLetter": "Fen_Welcome"');
});

test('a brace completes a token inside a string, and nothing outside one', () => {
  const labelsAt = ({ mod, cursor }) => completeInString(mod, cursor.path, cursor.start).map(({ label }) => label);
  expect(labelsAt(withScript('pause {{‸}}'))).toContain('Season');
  expect(labelsAt(new Project(packOfPatches('{‸}')))).toEqual([]);
});
