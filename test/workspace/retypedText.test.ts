import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../support/cases';
import { Project } from '../support/fixture';
import { DEFAULT, EN, STARDEW_VALLEY, VINTAGE_STORY } from '../support/mods';

const PLAIN = `{ "a": "one \\u00e9\\n", // two\n 'b-*': 'it\\'s', "c": 123, "d": "2026-01-01T00:00:00", "e": "“f”" }`;

test.each([
  ['Vintage Story', VINTAGE_STORY, EN, PLAIN],
  [
    'a nested file',
    `${VINTAGE_STORY}\n  //- modlang.json\n  { "nestedLang": true }`,
    EN,
    '{ "a": { "b": "c" }, "d": "2026-01-01T00:00:0" }',
  ],
  ['Stardew Valley', STARDEW_VALLEY, DEFAULT, PLAIN],
  ['a schema line', STARDEW_VALLEY, DEFAULT, '{ "a": "one", "$schema": "x", "b": "two" }'],
  ['a repeated name', STARDEW_VALLEY, DEFAULT, '{ "a": "one", "b": "two", "b": "three", "a": "four" }'],
  ['curly quotes', STARDEW_VALLEY, DEFAULT, '{ “a”: “one”, "b": "two", "c": “three” }'],
])('typing gives what a fresh reading gives, in %s', (_, game, name, original) => {
  const project = new Project(game).save(name, original);
  const keystroke = fc.tuple(fc.noBias(fc.nat(original.length)), fc.nat(1), fc.constantFrom('', ...'0aé ,:"\'\\\n“'));
  const summaryOf = ({ entries, loaded, replaced, diagnostics, hasSyntaxError }) =>
    JSON.stringify([entries, loaded, replaced, diagnostics, hasSyntaxError]);
  const property = fc.property(fc.array(keystroke, { minLength: 1, maxLength: 3 }), (keystrokes) => {
    let text = original;
    project.save(name, text).langFile(name);
    for (const [offset, removed, typed] of keystrokes) {
      text = text.slice(0, offset) + typed + text.slice(offset + removed);
      const live = project.save(name, text).langFile(name);
      expect(summaryOf(live)).toBe(
        summaryOf(project.mod.game.translation.files.read(live.source, live, project.mod.nesting)),
      );
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});

test('a letter in one text leaves the entries before it as they are', () => {
  const project = new Project(VINTAGE_STORY).save(EN, '{ "a": "one", "b": "two" }');
  const [first] = project.langFile(EN).entries;
  expect(project.save(EN, '{ "a": "one", "b": "twos" }').langFile(EN).entries[0]).toBe(first);
});
