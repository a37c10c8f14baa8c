import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { harmlessFixesFor, quickFixesFor } from '../../server/src/features/quickFixes';
import { editFile } from '../../server/src/text/edit';
import { Project } from '../support/fixture';
import { EN, EN_US, TERRARIA, VINTAGE_STORY } from '../support/mods';

const SOURCE = 'lang-src/grove/en.json';
const merged = (name, text) =>
  new Project(name === SOURCE ? VINTAGE_STORY : TERRARIA).save(name, text).fix(name, /Merge/);

describe('merging two blocks', () => {
  test.each([
    [
      SOURCE,
      '{\n  "a": {\n    "b": "1" /* one */,\n  } /* two */,\n  "a": {\n    "c": "2"\n  }\n}',
      '{\n  "a": {\n    /* two */\n    "b": "1" /* one */,\n    "c": "2"\n  }\n}',
    ],
    [SOURCE, '{ "a": { "b": "1" }, "a": { "c": "2" } }', '{  "a": { "b": "1", "c": "2" } }'],
    [
      EN_US,
      'A: // why\n{\n\tJar: {\n\t\tB: one\n\t}\n}\nA: {\n\tJar: {\n\t\tC: two\n\t}\n}\n',
      'A: {\n\t// why\n\tJar: {\n\t\tB: one\n\t\tC: two\n\t}\n}\n',
    ],
  ])('%s: %j', (name, before, after) => expect(merged(name, before)).toBe(after));

  test.each([
    ['{ "a": { "b": { "c": "1" } }, "a": { "b": "2" } }', /both a text and a block/],
    ['{ "a-b": "old", "a": { "b": "1" }, "a": { "c": "2" } }', /change the text of "grove:a-b"/],
    ['{ "a": { "z": "1" }, "*b": "2", "a": { "*b": "3" } }', /wildcard/],
  ])('is refused for %s', (text, reason) => expect(() => merged(SOURCE, text)).toThrow(reason));

  test.each([SOURCE, EN_US])('keeps every text and comment, however %s is laid out', (name) => {
    const gaps = fc.array(fc.constantFrom('', ' ', '\n', ' /* # */ ', ' // #\n'), { minLength: 16, maxLength: 16 });
    const property = fc.property(gaps, fc.constantFrom('', ','), (chosen, comma) => {
      const parts = [
        '{',
        '"a"',
        ':',
        '{',
        '"j": {',
        '"b": "1"',
        `${comma} }`,
        comma,
        '}',
        ',',
        '"a": {',
        '"j": {',
        '"c": "2"',
        '}',
        '}',
        '}',
      ];
      const isHjson = name === EN_US;
      // Hjson allows nothing but blanks between a name and its colon.
      const text = parts
        .map((part, n) => part + (isHjson && n === 1 ? '' : chosen[n].replace('#', `note ${n};`)))
        .join('');
      const project = new Project(isHjson ? TERRARIA : VINTAGE_STORY).save(name, text);
      fc.pre(!project.langFile(name).hasSyntaxError);
      const result = project.fix(name, /Merge/);
      expect(project.langFile(name).loaded.map(({ value }) => value)).toEqual(['1', '2']);
      expect(result.match(/note \d+;/g)?.sort()).toEqual(text.match(/note \d+;/g)?.sort());
    });
    fc.assert(property, { numRuns: 200 });
  });
});

test.each([
  [EN, '"1"', '"1', /syntax error in en.json/],
  [EN, '"2"', '"3"', /change the text of "grove:b"/],
  [EN, '"1"', '{ "c": "1" }', /from loading/],
  ['Code.cs', 'a"', 'a', /syntax error in Code.cs/],
  ['Code.cs', ')', '', /syntax error in Code.cs/],
])('a fix in %s from %s to %s is refused', (name, from, to, reason) => {
  const project = new Project(VINTAGE_STORY, `//- ${EN}\n{ "a": "1", "b": "2" }\n//- Code.cs\nLang.Get("grove:a");`);
  const file = project.workspace.read(project.path(name));
  const start = file.text.indexOf(from);
  const fixes = [{ title: 'Mend', changes: [editFile(file.path, [{ start, end: start + from.length, text: to }])] }];
  const [fix] = quickFixesFor(project.mod, file, {
    start: 0,
    end: 0,
    code: 'markup',
    severity: 'warning',
    message: '',
    key: 'grove:a',
    fixes,
  });
  expect(() => fix.changes()).toThrow(reason);
});

test('a fix that would do harm is not offered', () => {
  const titlesFor = (text) => {
    const project = new Project(VINTAGE_STORY).save(SOURCE, text);
    const fixes = harmlessFixesFor(project.mod, project.langFile(SOURCE).source, project.diagnostics(SOURCE));
    return fixes.map(({ title }) => title);
  };
  expect(titlesFor('{ "a": { "b": "1" }, "a": { "c": "2" } }')).toContain('Merge the two blocks');
  expect(titlesFor('{ "a-b": "0", "a": { "b": "1" }, "a": { "c": "2" } }')).not.toContain('Merge the two blocks');
});
