import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert, reorder } from '../../server/src/edits/translation/conversion';
import { Draft } from '../../server/src/edits/draft';
import { removeEntries } from '../../server/src/edits/translation/entries';
import { addLanguage, setText } from '../../server/src/edits/translation/locales';
import { rename } from '../../server/src/edits/translation/rename';
import { renamingOf } from '../../server/src/edits/translation/rename/mapping';
import { untranslatedIn } from '../../server/src/workspace/queries/coverage';
import { SEEDED } from '../support/cases';
import { Project } from '../support/fixture';
import { DE, DE_DE, DEFAULT, EN, EN_US, FR, STARDEW_VALLEY, TERRARIA, VINTAGE_STORY } from '../support/mods';

describe.each([
  ['Vintage Story', `${VINTAGE_STORY}\n  //- modlang.json\n  { "nestedLang": true }`, EN, 'en', 'grove:', '-'],
  ['Stardew Valley', STARDEW_VALLEY, DEFAULT, 'default', '', '.'],
  ['Terraria', TERRARIA, EN_US, 'en-US', 'Mods.Lamps.', '.'],
])('in %s', (game, fixture, file, locale, prefix, separator) => {
  const name = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 3 }).map((it) => it.join(separator));
  const text = fc.string({ unit: fc.constantFrom(...'x1 \n\t"\'\\#/*{}[],:é🍐', "'''", 'true'), maxLength: 6 });
  const step = fc.record({ kind: fc.constantFrom('set', 'set', 'remove', 'rename'), name, other: name, text });
  const layout = fc.record({
    eol: fc.constantFrom('\n', '\r\n'),
    quote: fc.constantFrom('"', "'"),
    nests: fc.boolean(),
    lastComma: fc.boolean(),
  });

  function start(names, { eol, quote, nests, lastComma }) {
    const isJson = file.endsWith('.json');
    const lines = names.map((it, n) => {
      const comma = isJson && (lastComma || n < names.length - 1) ? ',' : '';
      return `  // above${n};${eol}  ${quote}${it}${quote}: ${quote}old${n}${quote}${comma} // beside${n};${eol}`;
    });
    const project = new Project(fixture).save(file, isJson ? `{${eol}${lines.join('')}}${eol}` : lines.join('') + eol);
    return nests && game !== 'Stardew Valley'
      ? project.apply(convert(project.mod, project.langFile(file), 'nest').changes)
      : project;
  }

  function perform({ mod }, table, { kind, name, other, text }) {
    const [key, newKey] = [prefix + name, prefix + other];
    if (kind === 'set') return table.set(key, text) && setText(mod, key, locale, text);
    if (!table.has(key) || (kind === 'rename' && table.has(newKey))) return [];
    if (kind === 'rename') table.set(newKey, table.get(key));
    table.delete(key);
    if (kind === 'rename') return rename(mod, renamingOf(mod, key, newKey)).changes;
    const draft = new Draft(mod);
    removeEntries(draft, [mod.catalog.exact(key, locale)]);
    return draft.changes();
  }

  test('any edits give the intended table and leave the other lines alone', () => {
    const property = fc.property(
      fc.uniqueArray(name, { maxLength: 7 }),
      layout,
      fc.array(step, { maxLength: 5 }),
      (names, style, steps) => {
        const project = start(names, style);
        const original = project.text(file);
        const table = new Map(names.map((it, n) => [prefix + it, `old${n}`]));
        for (const it of steps) {
          const intended = new Map(table);
          try {
            project.apply(perform(project, intended, it));
          } catch (error) {
            // In nested JSON, a text and an object cannot share a name at the top.
            expect([game, error.message]).toEqual(['Vintage Story', expect.stringMatching(/cannot be written/)]);
            continue;
          }
          table.clear();
          for (const entry of intended) table.set(...entry);
          expect(new Map(project.langFile(file).loaded.map(({ key, value }) => [key, value]))).toEqual(table);
        }

        const result = project.text(file);
        expect(result.replaceAll(style.eol, '')).not.toMatch(/[\r\n]/);
        expect(result.match(/(above|beside)\d+;/g)?.sort()).toEqual(original.match(/(above|beside)\d+;/g)?.sort());
        const untouched = names.flatMap((it, n) =>
          steps.some((done) => done.name === it || done.kind === 'rename') ? [] : `old${n}`,
        );
        const lineOf = (source, value) =>
          source
            .split(style.eol)
            .find((line) => line.includes(value))
            .replace(',', '');
        for (const value of untouched) expect(lineOf(result, value)).toBe(lineOf(original, value));
      },
    );
    fc.assert(property, SEEDED);
  });
});

const countUntranslated = ({ mod }, locale) => untranslatedIn(mod, locale, mod.baseFiles).length;

describe('missing translations', () => {
  test('are added in the order of the base file, and count until their mark is gone', () => {
    const project = new Project(
      VINTAGE_STORY,
      `//- ${EN}\n{ "a": "A", "b": "B", "c": "C", "d": "D" }\n//- ${DE}\n{\n\t"a": "1",\n\t"c": "3" // last\n}`,
    );
    expect(project.fix(DE, /Add all 2/)).toBe(
      '{\n\t"a": "1",\n\t"b": "B", // TODO: translate\n\t"c": "3", // last\n\t"d": "D" // TODO: translate\n}\n',
    );
    expect(countUntranslated(project, 'de')).toBe(2);
    project.save(DE, project.text(DE).replace('"B", // TODO: translate', '"2",'));
    expect(countUntranslated(project, 'de')).toBe(1);
    expect(project.apply(setText(project.mod, 'grove:d', 'de', '4')).text(DE)).toContain('\t"d": "4"\n}');
  });

  test('take the place of a commented-out entry', () => {
    const project = new Project(TERRARIA)
      .save(EN_US, 'A: {\n\tB: "{0}"\n\tC: c\n}\n')
      .save(DE_DE, 'A: {\n\t// B: "{0}"\n\tC: z\n}\n');
    expect(project.fix(DE_DE, /Add all/)).toBe('A: {\n\t# TODO: translate\n\tB: "{0}"\n\tC: z\n}\n');
    expect(project.apply(setText(project.mod, 'Mods.Lamps.A.B', 'de-DE', 'b')).text(DE_DE)).toBe(
      'A: {\n\tB: "b"\n\tC: z\n}\n',
    );
  });

  test('are added from a reference, also to a required locale without a file', () => {
    const project = new Project(
      STARDEW_VALLEY,
      `//- modlang.json\n{ "requiredLocales": ["de"] }\n//- ${DEFAULT}\n{ "a": "A" }\n//- ${FR}\n{}\n//- C.cs\nHelper.Translation.Get("a");`,
    );
    project.fix('C.cs', /Add to fr and de/);
    for (const name of [FR, 'i18n/de.json']) expect(project.text(name)).toBe('{\n  "a": "A" // TODO: translate\n}\n');
  });

  test('are never written empty', () => {
    expect(() => setText(new Project(VINTAGE_STORY, `//- ${EN}\n{ "a": "A" }`).mod, 'grove:a', 'de', '')).toThrow(
      /hide the English/,
    );
  });
});

describe('quick fixes', () => {
  const inCode = (code) => `//- C.cs\n${code}`;

  test.each([
    [
      /Create/,
      'C.cs',
      [`//- ${EN}\n{\n  "gui-ok": "OK",\n  "title": "T"\n}`, inCode('Lang.Get("grove:gui-close");')],
      EN,
      '{\n  "gui-ok": "OK",\n  "gui-close": "Close",\n  "title": "T"\n}\n',
    ],
    [/Remove this/, EN, [`//- ${EN}\n{\n  "a": "1", // why\n  "a": "2"\n}`], EN, '{\n  // why\n  "a": "2"\n}\n'],
    [/Remove this/, DE, [`//- ${EN}\n{}\n//- ${DE}\n{ "a": "1" }`], DE, '{  }\n'],
    [
      /from all locales/,
      EN,
      [`//- ${EN}\n{ "a": "A" }\n//- ${DE}\n{\n  "b": "2",\n  "a": "1"\n}`],
      DE,
      '{\n  "b": "2"\n}\n',
    ],
    [
      /Move it above/,
      EN,
      [`//- ${EN}\n{\n  "a-*": "1",\n  // narrow\n  "a-b-*": "2"\n}`],
      EN,
      '{\n  // narrow\n  "a-b-*": "2",\n  "a-*": "1"\n}\n',
    ],
    [
      /Change to/,
      DE,
      [`//- ${EN}\n{ "a": "{npcname}" }\n//- ${DE}\n{ "a": "{name}!" }`],
      DE,
      '{ "a": "{npcname}!" }\n',
    ],
    [/Rename to/, 'assets/grove/lang/de_DE.json', ['//- assets/grove/lang/de_DE.json\n{ }'], DE, '{ }\n'],
    [
      /on this line/,
      'C.cs',
      [inCode('a();\n  Lang.Get("grove:no");')],
      'C.cs',
      'a();\n  // modlang-ignore undefined-key\n  Lang.Get("grove:no");\n',
    ],
    [
      /in this file/,
      'C.cs',
      [inCode('Lang.Get("grove:no");')],
      'C.cs',
      '// modlang-ignore-file undefined-key\nLang.Get("grove:no");\n',
    ],
  ])('%s in %s', (title, name, fixtures, changed, result) => {
    const project = new Project(VINTAGE_STORY, ...fixtures);
    project.fix(name, title);
    expect(project.text(changed)).toBe(result);
  });

  test('correct a token', () => {
    expect(
      new Project(STARDEW_VALLEY, `//- ${DEFAULT}\n{ "a": "{{farm}}" }\n//- ${FR}\n{ "a": "{{ferme}}" }`).fix(FR),
    ).toBe('{ "a": "{{farm}}" }\n');
  });

  test('ignore a fault inside a block without touching the text', () => {
    const project = new Project(TERRARIA).save(EN_US, "A:\n\t'''\n\tone\n\t{$No}\n\t'''");
    expect(project.fix(EN_US, /broken-substitution on this line/)).toMatch(
      /^\/\/ modlang-ignore broken-substitution\nA:/,
    );
    expect(project.diagnostics(EN_US)).toEqual([]);
  });
});

test.each([
  [
    VINTAGE_STORY,
    EN,
    '{\n  // hint\n  "a": "A",\n  "b": "B" // short\n}',
    'PT-BR',
    'assets/grove/lang/pt-br.json',
    'pt-br',
  ],
  [STARDEW_VALLEY, 'i18n/default/a.json', '{ "a": "A", "b": "B" }', 'pl', 'i18n/pl/a.json', 'pl'],
  [TERRARIA, EN_US, '# hint\nA: a\nB: b', 'de-de', DE_DE, 'de-DE'],
])('a new language has the base texts, all untranslated (%#)', (game, base, text, typed, created, locale) => {
  const project = new Project(game).save(base, text);
  project.apply(addLanguage(project.mod, typed));
  expect(project.langFile(created).loaded.map(({ value }) => value)).toEqual(
    project.langFile(base).loaded.map(({ value }) => value),
  );
  expect(countUntranslated(project, locale)).toBe(2);
  expect(() => addLanguage(project.mod, typed)).toThrow(/already/);
  expect(() => addLanguage(project.mod, '../x')).toThrow(/no language/);
});

test('a translation is ordered like its base, unless that changes a winner', () => {
  const project = new Project(
    VINTAGE_STORY,
    `//- ${EN}\n{ "a": "", "b": "", "x-*": "", "x-y-*": "" }\n//- ${DE}\n{\n  "b": "2", // two\n  "own": "",\n  "a": "1"\n}`,
  );
  expect(project.apply(reorder(project.mod, project.path(DE))).text(DE)).toBe(
    '{\n  "a": "1",\n  "b": "2", // two\n  "own": ""\n}\n',
  );
  expect(() => reorder(project.save(DE, '{ "x-y-*": "1", "x-*": "2" }').mod, project.path(DE))).toThrow(/wildcard/);
});

test('a text that would make the game stop loading the file is refused', () => {
  const nested = `//- modlang.json\n{ "nestedLang": true }\n//- ${EN}\n{ "fair": { "opens": "At dawn" } }`;
  const { mod } = new Project(VINTAGE_STORY, nested);
  expect(() => setText(mod, 'grove:fair-opens', 'en', '2024-05-01T06:00:00')).toThrow(/takes this text for a date/);
});
