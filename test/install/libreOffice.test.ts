// Sheets as a real spreadsheet opens and saves them. Debian's package is libreoffice-calc.

import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { Folder } from '../support/folder';
import { fileOf, modWith } from '../support/sheets';

const TRAPS = [
  '3-5',
  '1/2',
  '2026-03-05',
  '1:30',
  '007',
  '1.50',
  '50%',
  '1e5',
  'True',
  '=1+1',
  '+5 HP',
  '-2',
  '@all',
  "'=a",
];
const PROSE = {
  ru: ['Дверь печи', 'Жарко, очень "жарко"; ёж', 'Первая\nвторая', ' пробел ', '5 марта', 'Истина'],
  ja: ['窯の扉', '熱い、とても「熱い」', '一行目\n二行目', '\u3000空白', '3月5日', '１２３', '𠮷😀'],
};
/** Commas, quotes, UTF-8, from row 1, American English, with dates and formulas detected as Excel does. */
const AS_EXCEL_OPENS = 'CSV:44,34,76,1,,1033,false,true,false,false,false,0,true';
const csvIn = (charset) => `csv:Text - txt - csv (StarCalc):44,34,${charset}`;
const [UTF_8, WINDOWS_1252] = [csvIn(76), csvIn(1)];

const hasOffice = spawnSync('soffice', ['--version']).status === 0;

/** Returns the name of the saved file. */
function resave(folder, name, format) {
  const profile = `-env:UserInstallation=${pathToFileURL(folder.path('../profile'))}`;
  const filter = name.endsWith('.csv') ? [`--infilter=${AS_EXCEL_OPENS}`] : [];
  const args = [profile, '--headless', ...filter, '--convert-to', format, '--outdir', 'saved', name];
  expect(spawnSync('soffice', args, { cwd: folder.root, timeout: 120_000 }).status).toBe(0);
  return `saved/${name.replace(/\w+$/, format.split(':')[0])}`;
}

describe.skipIf(!hasOffice && !process.env.CI).each(['ru', 'ja'])(
  'LibreOffice in %s',
  { timeout: 300_000 },
  (locale) => {
    const texts = Object.fromEntries([...PROSE[locale], ...TRAPS].map((text, index) => [`text.k${index}`, text]));
    const english = Object.fromEntries(Object.keys(texts).map((key) => [key, 'Some text']));
    const textsIn = (folder) => JSON.parse(folder.text(fileOf(locale)));

    function exported(name) {
      const folder = new Folder(modWith({ default: english, [locale]: texts }));
      expect(folder.run('export', '--locale', locale, '--out', name).status).toBe(0);
      return folder;
    }

    test('gives back every text of a workbook', () => {
      const folder = exported('a.xlsx');
      const saved = resave(folder, 'a.xlsx', 'xlsx');
      folder.write(fileOf(locale), '{}');
      expect(folder.run('import', saved, '--locale', locale)).toMatchObject({ status: 0, stderr: '' });
      expect(textsIn(folder)).toEqual(texts);
    });

    test.each([
      ['CSV', UTF_8],
      ['a workbook', 'xlsx'],
    ])('takes the edit and none of the damage from CSV that is saved as %s', (_, format) => {
      const folder = exported('a.csv');
      const edited = `${PROSE[locale][0]} 2`;
      folder.write('a.csv', folder.text('a.csv').replace(PROSE[locale][0], edited));
      const { stderr } = folder.run('import', resave(folder, 'a.csv', format), '--locale', locale);
      expect(stderr).toContain('the spreadsheet turned it into a date');
      expect(textsIn(folder)).toEqual({ ...texts, 'text.k0': edited });
    });

    test('takes nothing from CSV that is saved in a code page without its letters', () => {
      const folder = exported('a.xlsx');
      const { stderr } = folder.run('import', resave(folder, 'a.xlsx', WINDOWS_1252), '--locale', locale);
      expect(stderr).toContain('characters were lost');
      expect(textsIn(folder)).toEqual(texts);
    });
  },
);
