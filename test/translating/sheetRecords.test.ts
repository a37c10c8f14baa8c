import { describe, expect, test } from 'vitest';
import { csvOf, fileOf, imported, projectWith } from '../support/sheets';

const ENGLISH = { kiln: 'Kiln', clay: 'Clay', ash: 'Ash' };
const GERMAN = { kiln: 'Backofen', clay: 'Ton' };
const FRENCH = { kiln: 'Four', clay: 'Argile' };
const kiln = (de = GERMAN) => projectWith({ default: ENGLISH, de, fr: FRENCH });
const corrected = () => kiln({ ...GERMAN, kiln: 'Brennofen' });

describe('an exported sheet', () => {
  const sent = () => csvOf(kiln(), 'de');

  test.each([false, true])('does not undo a correction with an untouched row (force: %s)', (force) => {
    expect(imported(corrected(), 'de', sent().replace('Ash,', 'Ash,Asche'), force)).toMatchObject({
      texts: { kiln: 'Brennofen', ash: 'Asche' },
      problems: [],
      outdated: 1,
    });
  });

  test('changes the text of an edited row', () => {
    expect(imported(kiln(), 'de', sent().replace('Backofen', 'Ofen'))).toMatchObject({
      texts: { kiln: 'Ofen' },
      problems: [],
    });
  });

  test('reports a row that was edited on both sides, and takes it by force', () => {
    const sheet = sent().replace('Backofen', 'Ofen');
    expect(imported(corrected(), 'de', sheet)).toMatchObject({
      texts: { kiln: 'Brennofen' },
      problems: [expect.stringMatching(/both.*"Brennofen".*"Ofen"/)],
    });
    expect(imported(corrected(), 'de', sheet, true).texts.kiln).toBe('Ofen');
  });

  test('fills the gaps of another copy of the mod', () => {
    const project = kiln().save(fileOf('de'), '{\n"kiln": "Kiln" // TODO\n}');
    expect(imported(project, 'de', sent()).texts).toEqual(GERMAN);
  });

  test('is refused for another locale, even if it has only new texts', () => {
    const sheet = csvOf(kiln(), 'fr', true).replace('Ash,', 'Ash,Cendre');
    expect(() => imported(kiln(), 'de', sheet, true)).toThrow('exported for fr, not de');
    expect(() => imported(kiln(), 'de', sheet.replace('translation', 'French'))).toThrow('no header');
  });

  test('gives another locale the column that was added for it', () => {
    const sheet = csvOf(kiln(), 'fr')
      .replace('exported', 'exported,German')
      .replace(/^ash.*/m, '$&,Asche');
    expect(imported(kiln(), 'de', sheet).texts).toEqual({ ...GERMAN, ash: 'Asche' });
  });

  test('of a later format is refused', () => {
    expect(() => imported(kiln(), 'de', sent().replaceAll('v1:', 'v2:'))).toThrow('newer version');
  });
});

describe('a sheet with only the first five columns', () => {
  const sheet = (...texts) =>
    `\ufeffkey,source,translation,status,note\r\nkiln,Kiln,${texts[0]},done,\r\nclay,Clay,${texts[1]},done,\r\nash,Ash,${texts[2]},missing,\r\n`;

  test('imports', () => {
    expect(imported(kiln(), 'de', sheet('"Ofen, groß"', 'Ton', "'+Asche"))).toMatchObject({
      texts: { kiln: 'Ofen, groß', clay: 'Ton', ash: '+Asche' },
      problems: [],
    });
  });

  test('is how each row of an export begins', () => {
    expect(csvOf(kiln(), 'de').replace(/,[^,]*\r\n/g, '\r\n')).toBe(sheet('Backofen', 'Ton', ''));
  });

  test("is refused if it has another locale's texts, unless forced or they replace nothing", () => {
    const french = sheet('Four', 'Argile', 'Cendre');
    expect(() => imported(kiln(), 'de', french)).toThrow('those of fr');
    expect(imported(kiln(), 'de', french, true).count).toBe(3);
    expect(imported(kiln(), 'fr-ca', french).count).toBe(3);
  });
});

describe('a column named after a language', () => {
  const taken = (locale, ...headings) =>
    imported(kiln(), locale, `Key,English,${headings.join()}\nash,Ash,${headings.map((it) => `in ${it}`).join()}`).texts
      .ash;

  test.each([
    ['de', 'German', 'French'],
    ['de', 'Deutsch', 'Français'],
    ['de', 'de_DE', 'fr'],
    ['de', 'German (de)', 'German notes'],
    ['fr', 'Francais', 'Deutsch'],
    ['ru', 'Русский', 'Українська'],
    ['ja', '日本語', '中文'],
    ['zh', '简体中文', '繁體中文'],
    ['zh', 'Chinese (Simplified)', 'Chinese (Traditional)'],
    ['zh-tw', 'Traditional Chinese', 'Chinese'],
    ['pt-br', 'Portuguese (Brazil)', 'Portuguese'],
    ['es-419', 'Latin American Spanish', 'Spanish'],
    ['id', 'Indonesian', 'ID'],
  ])('for %s is %s, not %s', (locale, right, wrong) => expect(taken(locale, wrong, right)).toBe(`in ${right}`));

  test('must be there, and only once', () => {
    expect(() => taken('es', 'German', 'French')).toThrow('the language es');
    expect(() => taken('zh-tw', 'Chinese')).toThrow('no header');
    expect(() => taken('de', 'German', 'Deutsch')).toThrow('two columns');
  });

  test('has its source in the English one', () => {
    expect(imported(kiln(), 'de', 'Key,English,German\nash,Ash tree,Esche').problems).toEqual([
      expect.stringContaining('source text has changed'),
    ]);
  });
});
