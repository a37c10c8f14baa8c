import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../support/cases';
import { Project } from '../support/fixture';
import { Folder } from '../support/folder';
import { DEFAULT, FR, STARDEW_VALLEY } from '../support/mods';
import { csvOf, importInto } from '../support/sheets';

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
  const { changes, problems } = importInto(project, 'fr', csv, force);
  return { text: project.apply(changes).text(FR), changes, problems };
}

describe('export', () => {
  test('has every text, and keeps a formula as text', () => {
    expect(csvOf(new Project(STALL), 'fr').split('\r\n')).toEqual([
      '\ufeffkey,source,translation,status,note,exported',
      'hello,Hello {{name}},Salut {{name}},done,,v1:fr:b84d1c5012',
      'tea,Tea,Thé,done,,v1:fr:0aefa70a9d',
      "sum,'=1+1,,missing,,v1:fr:e3b0c44298",
      'bye,Bye,,missing,,v1:fr:e3b0c44298',
      '',
    ]);
  });

  test('can have only what needs work', () => {
    expect(csvOf(new Project(STALL), 'fr', true).match(/^\w+/gm)).toEqual(['sum', 'bye']);
  });

  test('and import changes nothing, whatever the texts are', () => {
    const text = fc.string({ unit: fc.constantFrom(...'=+-@\'",;\t\r\n aé語'), maxLength: 6 });
    fc.assert(
      fc.property(text, text, (base, translation) => {
        const project = new Project(STALL)
          .save(DEFAULT, JSON.stringify({ '-a': base }))
          .save(FR, JSON.stringify({ '-a': translation }));
        expect(importInto(project, 'fr', csvOf(project, 'fr'))).toMatchObject({
          changes: [],
          problems: [],
          outdated: 0,
        });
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
    ['key,translation\ntea,a\ntea,b', 'row 3: "tea" has another translation in row 2'],
    ['key,translation,Translation\n', 'row 1: there are two columns'],
  ])('refuses %j', (csv, message) => expect(() => importing(csv)).toThrow(message));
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
