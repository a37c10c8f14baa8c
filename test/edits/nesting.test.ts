import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert, reorder } from '../../server/src/edits/translation/conversion';
import { entryFor } from '../../server/src/workspace/queries/lookup';
import { SEEDED } from '../support/cases';
import { dedent, Project } from '../support/fixture';
import { DE, EN, EN_US, TERRARIA, VINTAGE_STORY } from '../support/mods';

const NESTED_LANG = '//- modlang.json\n{ "nestedLang": true }';

function converted(direction, text) {
  const project = new Project(VINTAGE_STORY, NESTED_LANG, `//- ${EN}\n${dedent(text)}`);
  return convert(project.mod, project.langFile(EN), direction, project.cursor).text;
}

const FLAT = `
  // header
  { // opening
    "title": "Grove",

    // about figs
    "item-fig-dry": 'Dried', // beside
    /* block */
    "item-fig-wet" : "Fre\\u0073h",
    "item-oar": "Oar",

    "gui-press-help-fill": "Fill",
    "gui-press-help-turn": "Turn",
    // last
  }
`;
const NESTED = `
  // header
  { // opening
    "title": "Grove",

    "item": {
      "fig": {
        // about figs
        "dry": 'Dried', // beside
        /* block */
        "wet" : "Fre\\u0073h"
      },
      "oar": "Oar"
    },

    "gui-press-help": {
      "fill": "Fill",
      "turn": "Turn"
    },
    // last
  }
`;

test('nests with comments, and without chains of single objects', () =>
  expect(converted('nest', FLAT)).toBe(dedent(NESTED)));
test('flattens back to the same text', () => expect(converted('flatten', NESTED)).toBe(dedent(FLAT)));

test('comments on objects stay there, or go to the nearest entry', () => {
  const text = `
    {
      // all figs
      "fig": {
        "a": "A",
        "b": "B"
        // more to come
      },
      "z": "Z"
    }
  `;
  expect(converted('nest', text)).toBe(dedent(text));
  expect(converted('flatten', text)).toBe(
    '{\n  // all figs\n  "fig-a": "A",\n  "fig-b": "B",\n  // more to come\n  "z": "Z"\n}\n',
  );
});

describe('what cannot nest safely stays flat', () => {
  const compact = (text) => converted('nest', text).replace(/\s/g, '').replaceAll('"', '');

  test.each([
    ['a text with the name of the group', '{"a":"1","a-b":"2","a-c-d":"3","a-c-e":"4"}', '{a:1,a-b:2,a-c:{d:3,e:4}}'],
    [
      'a wildcard that would overtake another',
      '{"a-x":"1","*-z":"2","a-*-z":"3","a-y":"4"}',
      '{a:{x:1,y:4},*-z:2,a-*-z:3}',
    ],
    ['a repeated key', '{"a-x":"1","grove:a-y":"2","a-y":"3","a-z":"4"}', '{a:{x:1,z:4},grove:a-y:2,a-y:3}'],
    [
      'sentences and empty segments',
      '{"Cool-down a":"1","Cool-off b":"2","b-":"3","b--c":"4"}',
      '{Cool-downa:1,Cool-offb:2,b-:3,b--c:4}',
    ],
    ['a group whose name stands outside the selection', '{"a":"1",‸"a-b":"2","a-c":"3"‸}', '{a:1,a-b:2,a-c:3}'],
  ])('%s', (_, flat, nested) => expect(compact(flat)).toBe(nested));
});

test('a selection converts only what it touches', () => {
  expect(converted('nest', '{\n\t"a-x": "1",\n\t"b-‸x": "2",\n\t"b-y"‸: "3",\n\t"a-y": "4"\n}')).toBe(
    '{\n\t"a-x": "1",\n\t"b": {\n\t\t"x": "2",\n\t\t"y": "3"\n\t},\n\t"a-y": "4"\n}\n',
  );
});

describe('refuses', () => {
  test.each([
    ['nest', '{\n"a-b": "1"\n"a-c": "2" }', /en.json, line 2, column 10: A comma is missing/],
    ['flatten', '{ "a": { "b": "1" }, "a": { "c": "2" } }', /change the text of "grove:a-b"/],
    ['nest', '{ "a-b": "1", "a-c": 2 }', /only texts in quotes/],
  ])('%s %j', (direction, text, reason) => expect(() => converted(direction, text)).toThrow(reason));
});

test('no conversion changes what any key shows, loses a comment or mixes line ends', () => {
  const name = fc
    .array(fc.constantFrom('a', 'a', 'b', 'b', 'c', '*', '', 'game:a'), { minLength: 1, maxLength: 4 })
    .map((it) => it.join('-'));
  const entry = fc.record({ name, above: fc.boolean(), beside: fc.boolean() });
  const names = ['a', 'b', 'c', 'x'].flatMap((a) =>
    ['', '-a', '-b', '-x'].flatMap((b) => ['', '-a', '-b', '-c-a'].map((c) => a + b + c)),
  );
  const project = new Project(VINTAGE_STORY, NESTED_LANG);
  const shown = () =>
    names.flatMap((it) => ['grove:', 'game:'].map((domain) => entryFor(project.mod, domain + it, 'en')?.value));

  const property = fc.property(
    fc.array(entry, { maxLength: 14, size: 'max' }),
    fc.constantFrom('\n', '\r\n'),
    fc.array(fc.nat(400), { minLength: 2, maxLength: 2 }),
    (entries, eol, offsets) => {
      const lines = entries.map(
        (it, n) =>
          `${it.above ? `  // above ${n};${eol}` : ''}  "${it.name}": "${n}",${it.beside ? ` /* beside ${n}; */` : ''}`,
      );
      const original = ['{', ...lines, '}'].join(eol);
      const before = project.save(EN, original) && shown();
      const selection = { start: Math.min(...offsets), end: Math.max(...offsets) };

      for (const [direction, range] of [['nest', selection], ['nest'], ['flatten', selection], ['flatten']]) {
        const text = project.apply(convert(project.mod, project.langFile(EN), direction, range).changes).text(EN);
        expect(shown()).toEqual(before);
        expect(text.replaceAll(eol, '')).not.toMatch(/[\r\n]/);
        entries.forEach(({ above, beside }, n) => {
          if (above) expect(text).toMatch(new RegExp(`// above ${n};\\s+"[^"]*": "${n}"`));
          if (beside) expect(text).toMatch(new RegExp(`"${n}",? /\\* beside ${n};`));
        });
      }
    },
  );
  fc.assert(property, SEEDED);
});

describe('flattening keeps', () => {
  test.each([
    [
      'the comments of a file that has only empty objects',
      '{\n  // soon\n  "a": {\n    // figs\n  }\n}',
      '{\n  // soon\n  // figs\n}\n',
    ],
    [
      'a comment in an empty object between two texts',
      '{\n  "a": "1",\n  "b": {\n    // soon\n  },\n  "c": "2"\n}',
      '{\n  "a": "1",\n  // soon\n  "c": "2"\n}\n',
    ],
    [
      'a comment with the text that follows it on its line',
      '{ "a": { "b": "1", /* two */ "c": "2" }}',
      '{\n  "a-b": "1",\n  /* two */\n  "a-c": "2"\n}\n',
    ],
    [
      'the blanks that line a comment up',
      '{\n  "a": {\n    "b": "1"    // one\n  }\n}',
      '{\n  "a-b": "1"    // one\n}\n',
    ],
    [
      'the spelling of a name that stays',
      '{\n  "caf\\u00e9": "1",\n  "a": { "b": "2" }\n}',
      '{\n  "caf\\u00e9": "1",\n  "a-b": "2"\n}\n',
    ],
    [
      'a text after the selection out of a comment',
      '{\n  "‸a": {\n    "b"‸: "1" // one\n  },"c": "2"\n}',
      '{\n  "a-b": "1", // one\n  "c": "2"\n}\n',
    ],
    [
      'what is around a selection inside an object',
      '{\n  "a": {\n    "‸b"‸: { "c": "1" },\n    "d": { "e": "2" }\n  }\n}',
      '{\n  "a": {\n    "b-c": "1",\n    "d": { "e": "2" }\n  }\n}\n',
    ],
    ['the layout of a file that is flat', '{ "a-b": "1",   "c": "2" }', '{ "a-b": "1",   "c": "2" }\n'],
  ])('%s', (_, before, after) => expect(converted('flatten', before)).toBe(after));
});

describe('nesting keeps', () => {
  test.each([
    [
      'the layout of a file that is nested',
      '{ "a": { "b": "1", "c": "2" }, "soon": {}, "d": "3" }',
      '{ "a": { "b": "1", "c": "2" }, "soon": {}, "d": "3" }\n',
    ],
    [
      "an object's comments above it and at its end, while a text joins it",
      '{\n  // figs\n  "a": {\n    "b": "1"\n    // more\n  },\n  "z": "2",\n  "a-c": "3"\n}',
      '{\n  // figs\n  "a": {\n    "b": "1",\n    // more\n    "c": "3"\n  },\n  "z": "2"\n}\n',
    ],
  ])('%s', (_, before, after) => expect(converted('nest', before)).toBe(after));

  test.each([
    ['a key that is repeated', 'A.B: 1\nA.C: 2\nA: {\n\tB: 3\n}\n', 'A.B: 1\nA.C: 2\nA.B: 3\n'],
    ['a list', 'A: [1, 2]\nA.B: 3\nA.C: 4\n', 'A: [1, 2]\nA.B: 3\nA.C: 4\n'],
  ])('%s flat in Hjson', (_, before, after) => {
    const project = new Project(TERRARIA).save(EN_US, before);
    expect(convert(project.mod, project.langFile(EN_US), 'nest').text).toBe(after);
  });
});

describe('ordering a translation', () => {
  const BASE = `//- ${EN}\n{ "a-x": "", "a-y": "", "b": "" }`;
  function ordered(text) {
    const project = new Project(VINTAGE_STORY, NESTED_LANG, BASE).save(DE, text);
    return project.apply(reorder(project.mod, project.path(DE))).text(DE);
  }

  test('keeps its objects and their comments', () => {
    const before = `
      {
        "b": "3",
        // all of a
        "a": {
          "own": "0",
          "y": "2", // two
          "x": "1"
        }
      }
    `;
    const after = `
      {
        // all of a
        "a": {
          "own": "0",
          "x": "1",
          "y": "2" // two
        },
        "b": "3"
      }
    `;
    expect(ordered(dedent(before))).toBe(dedent(after));
  });

  test('leaves a file that is in order, and the base file, as they are', () => {
    expect(() => ordered('{ "a": { "x": "1", "y": "2" }, "b": "3" }')).toThrow(/in that order already/);
    const project = new Project(VINTAGE_STORY, BASE);
    expect(() => reorder(project.mod, project.path(EN))).toThrow(/Open a translation/);
  });
});
