import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { imported, projectWith } from '../support/sheets';

function importing(locale, source, current, cell, force = false) {
  const project = projectWith({ default: { a: source }, [locale]: current === '' ? {} : { a: current } });
  const sheet =
    typeof cell === 'string'
      ? `key,translation\na,"${cell}"`
      : [
          {
            tab: 'A',
            rows: [
              ['key', 'translation'],
              ['a', ...cell],
            ],
          },
        ];
  const { texts, problems } = imported(project, locale, sheet, force);
  return { text: texts.a ?? '', problems };
}

const misread = (text, page) => iconv.decode(Buffer.from(text), page);

// A cell in brackets is a workbook's.
describe('a text', () => {
  test.each([
    ['de', '+5 heat', '+5 Hitze', '#NAME?', 'error value'],
    ['ru', '+5 heat', '', '#ИМЯ?', 'error value'],
    ['es', '+5 heat', '', '#¿NOMBRE?', 'error value'],
    ['de', '-2 fuel', '', 'Err:509', 'error value'],
    ['de', 'None', '', '#N/A', 'error value'],
    ['de', '+5 heat', '+5 Hitze', '=+5 Hitze', 'formula'],
    ['de', 'Correct', 'Wahr', 'WAHR', 'truth value'],
    ['ru', 'False', '', 'ЛОЖЬ', 'truth value'],
    ['de', 'TRUE', 'WAHR', 'TRUE', 'truth value'],
    ['de', '3 to 5', '3-5', '03. Mai', 'date'],
    ['de', '3 to 5', '', '5-Mar', 'date'],
    ['de', '12 to 5', '', '12. Mai', 'date'],
    ['fi', 'A few', '3-5', '3.touko', 'date'],
    ['de', 'March 5th', '5. März', '05. Mrz', 'date'],
    ['ru', 'Half', '1/2', '01.02.2026', 'date'],
    ['ja', '3-5', '', '3月5日', 'date'],
    ['de', 'At 1:30', '1:30', '01:30:00 AM', 'time'],
    ['de', '007', '', '7', 'number'],
    ['de', '+5', '+5', '5', 'number'],
    ['de', '1.50', '1,50', '1,5', 'number'],
    ['de', '50%', '50%', '50,00%', 'number'],
    ['de', 'Code', '123456789012', '1,23457E+11', 'number'],
    ['de', 'Sum', '=1+1', '2', 'number'],
    ['de', '3-5', '3-5', '46086', 'number'],
    ['de', 'Soon', '', [new Date('2026-03-05')], 'date'],
    ['de', 'YES', '', [true], 'truth value'],
    ['de', 'Half', '', [0.5], 'number'],
    ['de', '007', '', [7], 'number'],
    ['ru', 'Size', '', '??????', 'lost'],
    ['ru', 'Take {{n}} HP', '', '????? {{n}} HP', 'lost'],
    ['ja', 'What??', '', '??', 'lost'],
    ['pl', 'Yellow', '', '?ó?ty', 'lost'],
    ['pl', 'It can be hot', '', 'Mo?e by? gor?ce', 'lost'],
    ['pl', 'Open', 'Otworzyć', 'Teraz Otworzy?', 'lost'],
    ['ja', 'Digits', '１２３', '123', 'lost'],
    ['pl', 'Bile', 'Żółć', 'Zólc', 'lost'],
    ['de', 'Size', '', 'Gr\ufffde', 'lost'],
    ['de', 'Size', '', 'GrÃ¶ÃŸe', 'encoding'],
    ['de', 'Size for', '', 'GrÃ¶ÃŸe für', 'encoding'],
    ['de', 'Size', '', misread('Größe', 'macintosh'), 'encoding'],
    ['pl', 'Yellow', '', misread('żółty', 'windows-1250'), 'encoding'],
    ['ru', 'Door', '', misread('Дверь', 'windows-1251'), 'encoding'],
    ['ru', 'Door', '', misread('Дверь', 'latin1'), 'encoding'],
    ['ru', 'Door', '', 'Äâåðü', 'encoding'],
    ['ja', 'Door', '', misread('ドア', 'latin1'), 'encoding'],
    ['zh', 'Kiln door', '', misread('窑炉的门', 'gbk'), 'encoding'],
  ])('in %s of %j, which was %j, is left out as %j', (locale, source, current, cell, cause) => {
    expect(importing(locale, source, current, cell)).toEqual({
      text: current,
      problems: [expect.stringMatching(new RegExp(`^row 2: "a": .*${cause}`))],
    });
  });

  test.each([
    ['de', '#1 in town', '', '#1 im Dorf'],
    ['de', 'TRUE', '', 'WAHR'],
    ['de', 'March 5th', '', '5. März'],
    ['de', 'March 6th', '5. März', '6. März'],
    ['ja', 'March 5th', '', '3月5日'],
    ['de', '12/24/2026', '', '24.12.2026'],
    ['de', '4 to 6', '3-5', '4-6'],
    ['de', 'Fivefold', '', '5-fach'],
    ['de', '1.5', '', '1,5'],
    ['de', '100', '10', '100'],
    ['de', 'Five', '', [5]],
    ['de', 'Correct', 'Wahr', ['WAHR']],
    ['ru', '???', '', '???'],
    ['ru', 'Really', '', 'Правда???'],
    ['zh', 'What', '', '什么?我'],
    ['zh', 'What?', '什么？', '什么?'],
    ['fr', 'What!', '', 'Quoi ??'],
    ['de', 'Well? go on', '', 'Na? weiter'],
    ['pl', 'This', 'Tą', 'Ta'],
    ['pt', 'DO NOT', '', 'NÃO'],
    ['sk', 'FIVE', '', 'PÄŤ'],
    ['de', 'Fun...', '', 'Spaß…'],
    ['ru', 'Her', '', 'Её'],
    ['uk', 'No', '', 'Ні'],
  ])('in %s of %j, which was %j, is taken as %j', (locale, source, current, cell) => {
    expect(importing(locale, source, current, cell)).toEqual({ text: String(cell), problems: [] });
  });

  test('is taken by force only if it may be right', () => {
    expect(importing('de', 'Correct', 'Wahr', 'WAHR', true).text).toBe('WAHR');
    expect(importing('de', 'Correct', 'Wahr', '#NAME?', true).text).toBe('Wahr');
    expect(importing('de', 'Correct', 'Wahr', [true], true).text).toBe('Wahr');
  });

  test('stays as it is if only its accents were split off', () => {
    expect(importing('de', 'Door', 'Tür', 'Tür'.normalize('NFD'))).toEqual({ text: 'Tür', problems: [] });
  });

  test('is left out if a cell could not hold it', () => {
    const long = 'Ton '.repeat(9000);
    expect(importing('de', 'Clay', long, long.slice(0, 32_767)).problems).toEqual([expect.stringContaining('cut it')]);
  });

  test('with a new question mark is doubted once another row has lost letters', () => {
    const project = () => projectWith({ default: { a: 'Bake', b: 'Yellow' }, pl: {} });
    expect(imported(project(), 'pl', 'key,translation\na,Upiec?').texts).toEqual({ a: 'Upiec?' });
    expect(imported(project(), 'pl', 'key,translation\na,Upiec?\nb,?ó?ty').texts).toEqual({});
  });

  test('is taken although the spreadsheet damaged its source', () => {
    const project = projectWith({ default: { a: '3-5', b: 'Café' }, de: {} });
    expect(imported(project, 'de', 'key,source,translation\na,03. Mai,3 bis 5\nb,Caf?,Kaffee').problems).toEqual([]);
  });
});

describe('a comma without quotes', () => {
  const project = () => projectWith({ default: { hot: 'Hot', clay: 'Clay' }, de: { hot: 'Sehr heiß' } });

  test.each([
    'key,translation\nhot,Heiß,sehr\nclay,Ton',
    'key,translation,note\nhot,Heiß,sehr,\nclay,Ton,',
    'key,translation,status,note\nhot,Heiß,sehr,done\nclay,Ton,,',
    'key,translation,status,note\nhot,Heiß, sehr\nclay,Ton',
    'key,translation,\nhot,Heiß, sehr\nclay,Ton,',
    'key,translation,note,exported,\nhot,Heiß,sehr,,v1:de:0123456789\nclay,Ton,,,',
    'key,translation,note,exported,\nhot,Heiß,sehr,alt,v1:de:0123456789\nclay,Ton,,,',
  ])('leaves its row out of %j, even by force', (csv) => {
    expect(imported(project(), 'de', csv, true)).toMatchObject({
      texts: { hot: 'Sehr heiß', clay: 'Ton' },
      problems: [expect.stringContaining('row 2: "hot": it has more cells')],
    });
  });

  test.each([
    'key,translation\nhot,Heiß,\nclay,Ton',
    'key,translation,note\nhot,Heiß,checked,\nclay,Ton,,',
    'key,translation,status,note\nhot,Heiß,checked,\nclay,Ton,,done',
  ])('is not seen in %j', (csv) => expect(imported(project(), 'de', csv).problems).toEqual([]));
});

describe('a code page', () => {
  const project = () => projectWith({ default: { door: 'Door', size: 'Size' }, de: { door: 'Ofentür' } });
  const CSV = 'key,translation\ndoor,Ofentür\nsize,Größe';

  test('that one row proves does not garble a row in UTF-8', () => {
    const bytes = Buffer.concat([
      iconv.encode('key,translation\ndoor,Ofentür\n', 'windows-1252'),
      Buffer.from('size,Größe'),
    ]);
    expect(imported(project(), 'de', bytes)).toMatchObject({
      count: 0,
      problems: [expect.stringContaining('encoding')],
    });
  });

  test.each(['macintosh', 'utf-8', 'cp850'])('is refused if the texts show that the sheet is %s', (actual) => {
    const bytes = iconv.encode(CSV, actual);
    expect(() => imported(project(), 'de', bytes, true, 'windows-1252')).toThrow(
      `not windows-1252, and probably ${actual}`,
    );
    expect(imported(project(), 'de', bytes, false, actual).texts.size).toBe('Größe');
  });

  test('is not assumed for one stray byte after a byte order mark', () => {
    const bytes = Buffer.concat([Buffer.from('\ufeffkey,translation\nsize,Größe\ndoor,T'), Buffer.of(0xfc)]);
    expect(imported(project(), 'de', bytes)).toMatchObject({
      texts: { door: 'Ofentür', size: 'Größe' },
      problems: [expect.stringMatching(/row 3.*lost/)],
    });
  });

  test('is advised by what the texts show', () => {
    expect(() => imported(project(), 'de', iconv.encode(CSV, 'macintosh'))).toThrow('probably macintosh');
  });
});
