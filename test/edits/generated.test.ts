import { expect, test } from 'vitest';
import { convert } from '../../server/src/edits/translation/conversion';
import { build, ChangedByHand } from '../../server/src/edits/translation/generated/build';
import { carryIntoSource } from '../../server/src/edits/translation/generated/carry';
import { dedent, Project } from '../support/fixture';
import { EN, VINTAGE_STORY } from '../support/mods';

const SOURCE = 'lang-src/grove/en.json';
const RECORD = 'lang-src/grove/.built/en.json';
const NESTED = `
  //- ${SOURCE}
  {
    "fig": {
      "dry": "Dried", // keep
      "wet": "Fresh"
    },
    "title": "Grove"
  }
`;

const run = (project, plan, options?) => project.apply(plan(project.mod, project.langFile(SOURCE), options));
const built = (...fixtures) => run(new Project(VINTAGE_STORY, NESTED, ...fixtures), build);
const edit = (project, name, from, to) => project.save(name, project.text(name).replace(from, to));

test('a source is reported until its flat file is built as strict JSON', () => {
  const project = new Project(VINTAGE_STORY, NESTED);
  expect(project.codes(SOURCE)).toEqual(['warning stale-output']);
  run(project, build);
  expect(project.text(EN)).toBe('{\n  "fig-dry": "Dried",\n  "fig-wet": "Fresh",\n  "title": "Grove"\n}\n');
  expect([...project.codes(SOURCE), ...project.codes(EN)]).toEqual([]);
  expect(build(project.mod, project.langFile(SOURCE))).toEqual([]);
});

test('navigation goes to the source', () => {
  expect(built('//- Code.cs\nLang.Get("grove:fig-‸wet")').definitions()).toEqual(['en.json:4']);
});

test('changes and deletions in the source are built without a question', () => {
  const project = edit(edit(built(), SOURCE, 'Dried', 'Dry'), SOURCE, '"title": "Grove"', '');
  expect(project.diagnostics(EN)[0].message).toMatch(/is behind/);
  expect(JSON.parse(run(project, build).text(EN))).toEqual({ 'fig-dry': 'Dry', 'fig-wet': 'Fresh' });
});

test.each([
  ['a changed text', 'Fresh', 'Wet'],
  ['a removed key', '"fig-wet": "Fresh",', ''],
  ['a comment', '"title"', '// sure?\n"title"'],
  ['a syntax error', '"title":', '"title"'],
])('%s in the flat file is not overwritten unasked', (_, from, to) => {
  const project = edit(edit(built(), EN, from, to), SOURCE, 'Dried', 'Dry');
  expect(project.diagnostics(EN)[0].message).toMatch(/changes that the source lacks/);
  expect(() => run(project, build)).toThrow(ChangedByHand);
  expect(run(project, build, { overwrite: true }).codes(EN)).toEqual([]);
});

test('without a record, only what the source adds is written unasked', () => {
  expect(built(`//- ${EN}\n{ "title": "Grove" }`).text(EN)).toContain('fig-dry');
  expect(() => built(`//- ${EN}\n{ "title": "Wood" }`)).toThrow(ChangedByHand);
});

test("a translator's changes are carried into the source beside the author's", () => {
  const project = edit(built(), SOURCE, 'Dried', 'Dry');
  project.save(EN, '{ "fig-dry": "Dried", "fig-wet": "Wet \\"fig\\"",\n// new\n"fig-old": "Old", "oar": "Oar" }');
  expect(run(project, carryIntoSource).text(SOURCE)).toBe(
    dedent(`
    {
      "fig": {
        "dry": "Dry", // keep
        "wet": "Wet \\"fig\\"",
        // new
        "old": "Old"
      },
      "oar": "Oar"
    }
  `),
  );
  expect(run(project, build).codes(EN)).toEqual([]);
});

test('a key that both sides changed is not carried', () => {
  const project = edit(edit(built(), SOURCE, 'Dried', 'Dry'), EN, 'Dried', 'Shrivelled');
  expect(() => run(project, carryIntoSource)).toThrow(/both have changed "grove:fig-dry"/);
});

test('a source with a syntax error builds nothing', () => {
  expect(() => run(edit(built(), SOURCE, '"Fresh"', '"Fresh'), build)).toThrow(/line 4/);
});

test('converting to nested makes a source and leaves the flat file as it is', () => {
  const flat = '{\n  // old words\n  "a-b": "1",\n  "a-c": "2"\n}\n';
  const project = new Project(VINTAGE_STORY, `//- ${EN}\n${flat}`);
  project.apply(convert(project.mod, project.langFile(EN), 'nest').changes);
  expect(project.text(EN)).toBe(flat);
  expect(project.codes(EN)).toEqual([]);

  edit(edit(project, SOURCE, 'old words', 'new words'), SOURCE, '"1"', '"one"');
  expect(JSON.parse(run(project, build).text(EN))).toEqual({ 'a-b': 'one', 'a-c': '2' });
});

test('a nested file that the game drops becomes a source and a flat file', () => {
  const project = new Project(VINTAGE_STORY, `//- ${EN}\n{ "a": { "b": "1", "c": "2" } }`);
  project.apply(convert(project.mod, project.langFile(EN), 'nest').changes);
  expect(JSON.parse(project.text(EN))).toEqual({ 'a-b': '1', 'a-c': '2' });
});

test('a record of format 1 is understood, and one of a later format is left alone', () => {
  const record = (version) =>
    `//- ${EN}\n{ "title": "1" }\n//- ${RECORD}\n{ "version": ${version}, "comments": [], "entries": { "grove:title": "6b86b273ff" } }`;
  expect(built(record(1)).text(EN)).toContain('Grove');
  expect(() => built(record(2))).toThrow(/newer Modlang/);
});

const ORIGINAL = '{\n\n  // figs\n  "a-b" : "1",\n\n\n  "z": "2",\n  "a-c": "3",\n\n}';
const nested = () => {
  const project = new Project(VINTAGE_STORY).save(EN, ORIGINAL);
  return project.apply(convert(project.mod, project.langFile(EN), 'nest').changes);
};
const flattened = (project) => project.apply(convert(project.mod, project.langFile(SOURCE), 'flatten').changes);

test("the built file has the source's blank lines", () => {
  expect(build(nested().mod, nested().langFile(SOURCE))).toEqual([]);
  const project = run(edit(nested(), SOURCE, '"2"', '"two"'), build);
  expect(project.text(EN)).toBe('{\n\n  "a-b": "1",\n  "a-c": "3",\n\n\n  "z": "two"\n\n}\n');
  expect(run(edit(built(), SOURCE, '},', '},\n'), build).text(EN)).toContain('"Fresh",\n\n');
});

test('nested and back leaves the original, even if an editor gave the source other line ends', () => {
  const project = flattened(edit(nested(), SOURCE, /\n/g, '\r\n'));
  expect(project.text(EN)).toBe(ORIGINAL);
  expect([SOURCE, RECORD].map((name) => project.disk.kindOf(project.path(name)))).toEqual([undefined, undefined]);
});

test('the way back keeps what was edited in the source', () => {
  expect(flattened(edit(nested(), SOURCE, '// figs', '// pears')).text(EN)).toContain('// pears');
  expect(flattened(edit(nested(), SOURCE, '"3"', '"three"')).text(EN)).toContain('"a-c": "three"');
  expect(flattened(new Project(VINTAGE_STORY, NESTED)).text(EN)).toContain('"fig-dry": "Dried", // keep');
});

test.each([
  ['a text', 'Fresh', 'Wet'],
  ['a comment', '"title"', '// sure?\n"title"'],
])('the way back does not overwrite %s that only the flat file has', (_, from, to) => {
  expect(() => flattened(edit(built(), EN, from, to))).toThrow(ChangedByHand);
});

test('flattening a selection keeps the source', () => {
  const project = built();
  const { changes } = convert(project.mod, project.langFile(SOURCE), 'flatten', { start: 0, end: 20 });
  expect(changes).toMatchObject([{ kind: 'edit', path: project.path(SOURCE) }]);
});
