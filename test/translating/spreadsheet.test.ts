import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { exportCsv } from '../../server/src/features/translating/spreadsheet/export';
import { importRows } from '../../server/src/features/translating/spreadsheet/import';
import { readSheet } from '../../server/src/features/translating/spreadsheet/sheet';
import { SEEDED } from '../support/cases';
import { Project } from '../support/fixture';
import { Folder } from '../support/folder';
import { DEFAULT, FR, STARDEW_VALLEY } from '../support/mods';

const STALL = `${STARDEW_VALLEY}
  //- ${DEFAULT}
  { "hello": "Hello {{name}}", "tea": "Tea", "sum": "=1+1", "bye": "Bye" }
  //- ${FR}
  {
    // Greetings
    "hello": "Salut {{name}}",
    "tea": "Thé",
    "bye": "Bye" // TODO
  }
`;

function importing(csv, force = false) {
  const project = new Project(STALL);
  const { changes, problems } = importRows(project.mod, 'fr', readSheet(csv), force);
  return { text: project.apply(changes).text(FR), changes, problems };
}

describe('export', () => {
  test('has every text, and keeps a formula as text', () => {
    expect(exportCsv(new Project(STALL).mod, 'fr', false).csv.split('\r\n')).toEqual([
      '\ufeffkey,source,translation,status,note',
      'hello,Hello {{name}},Salut {{name}},done,',
      'tea,Tea,Thé,done,',
      "sum,'=1+1,,missing,",
      'bye,Bye,,missing,',
      '',
    ]);
  });

  test('can have only what needs work', () => {
    expect(exportCsv(new Project(STALL).mod, 'fr', true).count).toBe(2);
  });

  test('and import changes nothing, whatever the texts are', () => {
    const text = fc.string({ unit: fc.constantFrom(...'=+-@\'",;\t\r\n aé語'), maxLength: 6 });
    fc.assert(
      fc.property(text, text, (base, translation) => {
        const project = new Project(STALL)
          .save(DEFAULT, JSON.stringify({ '-a': base }))
          .save(FR, JSON.stringify({ '-a': translation }));
        const rows = readSheet(exportCsv(project.mod, 'fr', false).csv.slice(1));
        expect(importRows(project.mod, 'fr', rows, false)).toEqual({ changes: [], count: 0, problems: [] });
      }),
      SEEDED,
    );
  });
});

describe('import', () => {
  test('changes, adds and unmarks entries, and keeps comments', () => {
    expect(importing("key,translation\ntea,Tisane\nsum,'=2\nbye,Adieu\nhello,").text).toBe(
      '{\n  // Greetings\n  "hello": "Salut {{name}}",\n  "tea": "Tisane",\n  "sum": "=2",\n  "bye": "Adieu"\n}\n',
    );
  });

  test.each([
    ['semicolons', 'key;translation\r\ntea;Un, deux'],
    ['tabs', 'key\ttranslation\ntea\tUn, deux'],
    ['other headers', ' Translation ,Notes,KEY\n"Un, deux",x,tea'],
    ['a title and empty rows', 'French texts,,\n\nkey,source,translation\n,,\ntea,Tea,"Un, deux"\n\n'],
    ['spaces after its commas', 'key, translation\ntea, "Un, deux"'],
    ['a separator line', 'sep=;\nkey;translation\ntea;Un, deux'],
  ])('takes a sheet with %s', (_, csv) => {
    expect(importing(csv).text).toContain('"tea": "Un, deux"');
  });

  test.each([
    ['tee,,Tisane', 'row 2: there is no key "tee". Did you mean "tea"?'],
    ['hello,,Salut {{nom}}', /row 2: "hello": .*\{\{nom\}\}/],
    ['tea,Coffee,Café', /row 2: "tea": the source text has changed/],
    ['tea,Tea,Th?', /characters were lost/],
  ])('leaves out and reports %s', (row, problem) => {
    const { changes, problems } = importing(`key,source,translation\n${row}`);
    expect(changes).toEqual([]);
    expect(problems).toEqual([expect.toSatisfy((it) => it === problem || problem.test(it))]);
  });

  test('takes a doubtful row when forced', () => {
    expect(importing('key,source,translation\ntea,Coffee,Café', true).text).toContain('Café');
  });

  test.each([
    ['', 'row 1: the file is empty'],
    ['id,text\na,b', 'row 1: there is no header'],
    ['key,translation\ntea,a\nbye,"b', 'row 3: a quote is never closed'],
    ['key,translation\ntea,Un, deux', 'row 2: it has more cells'],
    ['key,translation\ntea,a\ntea,b', 'row 3: "tea" has another translation in row 2'],
    ['key,translation,Translation\n', 'row 1: there are two columns'],
  ])('refuses %j', (csv, message) => expect(() => readSheet(csv)).toThrow(message));
});

describe('the import command', () => {
  const SHEET = 'key,translation\r\ntea,Thé\r\nbye,À bientôt\r\n';
  function run(bytes, ...flags) {
    const folder = new Folder(STALL);
    folder.write('fr.csv', bytes);
    return { ...folder.run('import', 'fr.csv', '--locale', 'fr', ...flags), text: folder.text(FR) };
  }

  test.each(['utf8', 'utf16-le', 'utf16-be', 'windows-1252'])('reads %s', (encoding) => {
    const { status, text } = run(iconv.encode(SHEET, encoding, { addBOM: true }));
    expect([status, text]).toEqual([0, expect.stringContaining('À bientôt')]);
  });

  test('names a code page that it cannot prove, and writes nothing', () => {
    const bytes = iconv.encode('key,translation\nbye,À bientôt', 'windows-1252');
    expect(run(bytes)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/fr\.csv.*--encoding windows-1252/),
      text: expect.stringContaining('TODO'),
    });
    expect(run(bytes, '--encoding', 'windows-1252').text).toContain('À bientôt');
  });

  test('only shows the change in a dry run', () => {
    expect(run(SHEET, '--dry-run')).toMatchObject({
      stdout: expect.stringContaining('À bientôt'),
      text: expect.stringContaining('TODO'),
    });
  });
});
