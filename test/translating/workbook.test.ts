import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { textOf } from '../../server/src/features/translation/spreadsheet/cells';
import { exportSheet, openSheet } from '../../server/src/host/sheetFile';
import { readWorkbook, writeWorkbook } from '../../server/src/host/workbook';
import { SEEDED } from '../support/cases';
import { Client } from '../support/client';
import { Folder } from '../support/folder';
import { DEFAULT } from '../support/mods';
import { csvOf, fileOf, imported, modWith, projectWith } from '../support/sheets';

const TEXTS = { default: { kiln: 'Kiln', clay: 'Clay', heat: '+5 heat' }, de: { clay: 'Ton' } };
const TAB = 'xl/worksheets/sheet1.xml';

/** A workbook with these rows of XML below its header. */
async function workbookWith(rows) {
  const parts = unzipSync(await writeWorkbook([['key', 'note', 'translation']], 'A'));
  return Buffer.from(zipSync({ ...parts, [TAB]: strToU8(strFromU8(parts[TAB]).replace('</sheetData>', `${rows}$&`)) }));
}
const inline = (at, text) => `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>`;

describe('a workbook', () => {
  test('gives back whatever texts were written', () => {
    const text = fc
      .array(fc.constantFrom(...'=+-\'"<&\t\r\n\0\x1b\x85\ufffd 1я語😀', '_x0041_', '_x000D', '\ud800'), {
        maxLength: 6,
      })
      .map((it) => it.join(''));
    return fc.assert(
      fc.asyncProperty(fc.array(text, { minLength: 100, maxLength: 100 }), async (texts) => {
        const [{ rows }] = await readWorkbook(await writeWorkbook([['a', ...texts, 'z']], 'de'));
        expect(rows[0].slice(1, -1).map(textOf)).toEqual(texts);
      }),
      { ...SEEDED, numRuns: 10 },
    );
  });

  test('has a frozen header, and wrapped text cells even where they are empty', async () => {
    const parts = unzipSync(
      await writeWorkbook(
        [
          ['key', 'translation'],
          ['=1', ''],
        ],
        'de',
      ),
    );
    const [tab, styles] = [strFromU8(parts[TAB]), strFromU8(parts['xl/styles.xml'])];
    expect(tab).toMatch(/<pane[^>]*ySplit="1"[^>]*state="frozen"/);
    const style = styles.split('<cellXfs')[1].split('<xf')[Number(/r="B2" s="(\d+)"/.exec(tab)[1]) + 1];
    expect(style).toContain('wrapText="1"');
    expect(styles).toContain(`numFmtId="${/numFmtId="(\d+)"/.exec(style)[1]}" formatCode="@"`);
  });

  test('is read with runs, phonetic hints, skipped cells and rows, and error values', async () => {
    const bytes = await workbookWith(`
      <row r="3">${inline('A3', 'kiln')}<c r="C3" t="inlineStr"><is><r><t>Brenn</t></r><r><t>ofen</t></r><rPh><t>x</t></rPh></is></c></row>
      <row r="5">${inline('A5', 'heat')}<c r="C5" t="e"><f>+5 Hitze</f><v>#NAME?</v></c></row>`);
    expect(imported(projectWith(TEXTS), 'de', await readWorkbook(bytes))).toMatchObject({
      texts: { kiln: 'Brennofen' },
      problems: [expect.stringMatching(/^row 5: "heat": .*#NAME\?/)],
    });
  });

  test('gives the one tab that has translations, or the one named after the language', () => {
    const tab = (name) => ({
      tab: name,
      rows: [
        ['key', 'translation'],
        ['kiln', `in ${name}`],
      ],
    });
    const taken = (...tabs) => imported(projectWith(TEXTS), 'de', tabs).texts.kiln;
    expect(taken({ tab: 'Read me', rows: [['Thanks!']] }, tab('A'))).toBe('in A');
    expect(taken(tab('French'), tab('German'))).toBe('in German');
    expect(() => taken(tab('A'), tab('B'))).toThrow('the tabs "A" and "B"');
  });

  test('is read with CDATA sections, and with rows that a filter hides', async () => {
    const row = `<row r="2" hidden="1">${inline('A2', 'kiln')}${inline('C2', '<![CDATA[<b>Ofen</b> &amp;]]> Co')}</row>`;
    const [{ rows }] = await readWorkbook(await workbookWith(row));
    expect(rows[1]).toEqual(['kiln', '', '<b>Ofen</b> &amp; Co']);
  });

  test('is read with a hidden tab that is only a chart', async () => {
    const parts = unzipSync(await workbookWith(''));
    function append(name, end, xml) {
      parts[name] = strToU8(strFromU8(parts[name]).replace(end, `${xml}$&`));
    }
    const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/chartsheet';
    const relationship = `<Relationship Id="chart" Type="${type}" Target="chartsheets/sheet1.xml"/>`;
    append('xl/_rels/workbook.xml.rels', '</Relationships>', relationship);
    append('xl/workbook.xml', '</sheets>', '<sheet name="Progress" sheetId="2" state="hidden" r:id="chart"/>');
    parts['xl/chartsheets/sheet1.xml'] = strToU8('<chartsheet/>');
    expect(await readWorkbook(Buffer.from(zipSync(parts)))).toEqual([
      { tab: 'A', isHidden: false, rows: [['key', 'note', 'translation']] },
      { tab: 'Progress', isHidden: true, rows: [] },
    ]);
  });

  test('is refused if the translator may have worked in another tab than the one named after the language', () => {
    const tab = (name, isHidden = false) => ({
      tab: name,
      isHidden,
      rows: [
        ['key', 'translation'],
        ['kiln', 'Ofen'],
      ],
    });
    const importing =
      (...tabs) =>
      () =>
        imported(projectWith(TEXTS), 'de', tabs);
    for (const copy of ['de (2)', 'de_2', 'Copy of de'])
      expect(importing(tab('de'), tab(copy))).toThrow(`the tabs "de" and "${copy}" have translations`);
    expect(importing(tab('de', true), tab('Final'))).toThrow('the tab "de" is hidden, and "Final" has');
    expect(importing(tab('de'), tab('Old', true))().count).toBe(1);
  });

  test('is not written with a text that no cell holds', async () => {
    await expect(writeWorkbook([['tale', 'a'.repeat(32_768)]], 'de')).rejects.toThrow(/"tale" is longer/);
  });

  test('is refused if it is too large, damaged or of another kind', async () => {
    const unloadedFile = await workbookWith(`<row r="1048576">${inline('XFD1048576', 'x')}</row>`);
    await expect(readWorkbook(unloadedFile)).rejects.toThrow('1048576 rows and 16384 columns');
    await expect(readWorkbook(unloadedFile.subarray(0, 500))).rejects.toThrow('damaged');
    await expect(readWorkbook(Buffer.from(zipSync({ 'content.xml': strToU8('<a/>') })))).rejects.toThrow(
      'not an .xlsx',
    );

    const swollen = Buffer.from(zipSync({ 'xl/workbook.xml': randomBytes(200_000) }));
    const UNPACKED_SIZE_AT = 24;
    swollen.writeUInt32LE(101 * 2 ** 20, swollen.lastIndexOf('PK\x01\x02') + UNPACKED_SIZE_AT);
    await expect(readWorkbook(swollen)).rejects.toThrow('more than 100 MB');

    const folder = new Folder();
    folder.write('a.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'));
    await expect(openSheet(folder.path('a.xls'))).rejects.toThrow('Save it as .xlsx');
    fs.truncateSync(folder.path('a.xls'), 51 * 2 ** 20);
    await expect(openSheet(folder.path('a.xls'))).rejects.toThrow('larger than 50 MB');
  });

  test('goes out and comes in on the command line', async () => {
    const folder = new Folder(modWith(TEXTS));
    expect(folder.run('export', '--locale', 'de', '--out', 'de.xlsx').status).toBe(0);
    const [{ rows }] = await readWorkbook(folder.bytes('de.xlsx'));
    expect(rows[3].slice(0, 4)).toEqual(['heat', '+5 heat', '', 'missing']);
    folder.write('de.xlsx', await writeWorkbook(rows.with(3, rows[3].with(2, '+5 Hitze')), 'de'));

    expect(folder.run('export', '--locale', 'de', '--out', 'de.xlsx')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('filled in: row 4'),
    });
    expect(folder.run('import', 'de.xlsx', '--locale', 'de').status).toBe(0);
    expect(folder.text(fileOf('de'))).toContain('"+5 Hitze"');
    expect(folder.run('export', '--locale', 'de', '--out', 'de.xlsx').status).toBe(0);
  });
});

describe('an export', () => {
  const fresh = () => csvOf(projectWith(TEXTS), 'de');
  async function exportOver(content, texts = TEXTS) {
    const folder = new Folder();
    folder.write('de.csv', content);
    await exportSheet(folder.path('de.csv'), projectWith(texts).mod, 'de', false).catch(() => undefined);
    return folder.text('de.csv');
  }

  test.each([
    ['a new translation', () => fresh().replace('Kiln,', 'Kiln,Ofen')],
    ['a changed one', () => fresh().replace('Ton', 'Lehm')],
    ['one without a record', () => 'key;translation\nkiln;Ofen'],
    ['one of a key that is gone', () => 'key,translation\nfire,Feuer'],
    ["one from a translator's copy of the mod", () => csvOf(projectWith({ ...TEXTS, de: { kiln: 'Ofen' } }), 'de')],
    ['a note', () => fresh().replace('done,', 'done,Or Lehm?')],
    ['a status', () => fresh().replace('done', 'ask Ida')],
    ['an added column', () => 'key,translation,French\nclay,Ton,Argile'],
    ['columns named after languages', () => 'Key,German\nkiln,Ofen'],
    ['only a column of another language', () => 'Key,French\nkiln,Four'],
    ['a title', () => `Ida's sheet\n${fresh().slice(1)}`],
    ['other headings', () => 'Schlüssel,Text\nkiln,Ofen'],
    ['an unclosed quote', () => 'key,translation\nkiln,"Ofen'],
  ])('keeps a sheet with %s', async (_, content) => expect(await exportOver(content())).toBe(content()));

  test('replaces an empty file, an imported sheet, and one that is merely out of date', async () => {
    expect(await exportOver('')).toBe(fresh());
    expect(await exportOver('key,source,translation,status,note\nclay,Clay,Ton,missing,')).toBe(fresh());
    expect(await exportOver(fresh(), { ...TEXTS, de: { clay: 'Lehm' } })).toContain('Lehm');
  });

  test('keeps a filled-in sheet in the editor too', async () => {
    const folder = new Folder(modWith(TEXTS));
    folder.write('de.csv', 'key,translation\nkiln,Ofen');
    const client = await new Client(folder).start();
    const params = { uri: client.uri(DEFAULT), locale: 'de', onlyWork: false, path: folder.path('de.csv') };
    await expect(client.connection.sendRequest('modlang/export', params)).rejects.toThrow('filled in');
    expect(folder.text('de.csv')).toContain('Ofen');
  });
});
