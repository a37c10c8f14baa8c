import { describe, expect, test } from 'vitest';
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

describe('a build leaves alone', () => {
  test('a flat file that says the same in a layout of its own', () => {
    const own = '{ "title": "Grove", "fig-dry": "Dried", "fig-wet": "Fresh" } // checked\n';
    expect(run(built().save(EN, own), build).text(EN)).toBe(own);
  });

  test('a comment added by hand, although a build with nothing to write came in between', () => {
    const project = run(edit(built(), EN, '"title"', '// sure?\n"title"'), build);
    expect(() => run(edit(project, SOURCE, 'Dried', 'Dry'), build)).toThrow(/lacks: 1 comment\.$/);
  });

  test('a text added by hand, and names it', () => {
    const project = edit(built(), EN, '"title"', '"oar": "Oar", "title"');
    expect(() => run(project, build)).toThrow(/lacks: "grove:oar"\.$/);
  });

  test.each([
    ['a merge conflict', (record) => `${record}>>>>>>> theirs\n`],
    ['no entries', () => '{ "version": 1, "comments": [] }'],
    ['null for entries', () => '{ "version": 1, "comments": [], "entries": null }'],
    ['no list of comments', (record) => record.replace('"comments": [],', '')],
  ])('a text that differs, if the record has %s', (_, damage) => {
    const project = edit(built(), SOURCE, 'Dried', 'Dry');
    project.save(RECORD, damage(project.text(RECORD)));
    expect(() => run(project, build)).toThrow(ChangedByHand);
  });
});

describe('a comment with the same words as another', () => {
  const nestedFrom = (flat) => {
    const project = new Project(VINTAGE_STORY).save(EN, flat);
    return project.apply(convert(project.mod, project.langFile(EN), 'nest').changes);
  };
  const MARKED = '{\n  // TODO\n  "a-b": "1",\n  "a-c": "2",\n  "z": "3"\n}\n';
  const withKeepOnTitle = () => edit(built(), EN, '"title"', '// keep\n  "title"');

  test('is not overwritten if the source has it on another key', () => {
    const project = run(withKeepOnTitle(), build);
    expect(() => flattened(project)).toThrow(/comments that its source lacks/);
    expect(() => run(edit(project, SOURCE, 'Dried', 'Dry'), build)).toThrow(/lacks: 1 comment\.$/);
  });

  test('is carried to its own key, after which the build asks nothing', () => {
    const project = run(edit(withKeepOnTitle(), SOURCE, 'Dried', 'Dry'), carryIntoSource);
    expect(project.text(SOURCE)).toBe(
      '{\n  "fig": {\n    "dry": "Dry", // keep\n    "wet": "Fresh"\n  },\n  // keep\n  "title": "Grove"\n}\n',
    );
    expect(run(project, build).text(EN)).toBe('{\n  "fig-dry": "Dry",\n  "fig-wet": "Fresh",\n  "title": "Grove"\n}\n');
  });

  test.each([
    ['added', MARKED.replace('"z"', '// TODO\n  "z"')],
    ['added to the same key', MARKED.replace('"1",', '"1", // TODO')],
    ['moved', MARKED.replace('// TODO', '').replace('"3"', '"3" // TODO')],
  ])('is not overwritten if it was %s after the source was made', (_, flat) => {
    const project = run(nestedFrom(MARKED).save(EN, flat), build);
    expect(() => run(edit(project, SOURCE, '"2"', '"two"'), build)).toThrow(/lacks: 1 comment\.$/);
  });

  test.each([
    ['removes both', /\/\/ TODO/g, ''],
    ['renames the key', '"z"', '"y"'],
    ['puts a new key below it', '"z"', '"y": "4",\n  "z"'],
    ['removes the key with it', /\/\/ TODO\s+"z": "3"/, ''],
  ])('raises no question if the author %s', (_, from, to) => {
    const project = edit(nestedFrom(MARKED.replace('"z"', '// TODO\n  "z"')), SOURCE, from, to);
    expect(run(edit(project, SOURCE, '"2"', '"two"'), build).text(EN)).toContain('"a-c": "two"');
  });

  test.each([
    ['shares its line', '{ "a": "one", "b": "2", "c": "3" }'],
    ['is gone', '{\n  "a": "one",\n  "c": "3"\n}'],
  ])('needs carrying only once if its entry in the source %s', (_, source) => {
    const project = run(new Project(VINTAGE_STORY).save(SOURCE, '{ "a": "1", "b": "2", "c": "3" }'), build);
    run(edit(project, EN, '"2",', '"2", // TODO').save(SOURCE, source), carryIntoSource);
    expect(run(project, build).text(EN)).toContain('"one"');
    expect(project.text(SOURCE).match(/TODO/g)).toHaveLength(1);
  });
});

test("a build keeps the flat file's indentation and the line ends of both files", () => {
  const project = edit(built(), EN, /^ {2}/gm, '\t');
  for (const name of [EN, RECORD]) edit(project, name, /\n/g, '\r\n');
  run(edit(project, SOURCE, 'Dried', 'Dry'), build);
  expect(project.text(EN)).toBe('{\r\n\t"fig-dry": "Dry",\r\n\t"fig-wet": "Fresh",\r\n\t"title": "Grove"\r\n}\r\n');
  expect(project.text(RECORD)).not.toMatch(/[^\r]\n/);
});

describe('a file that is not UTF-8', () => {
  const inLatin1 = (project, name, from, to) =>
    project.save(name, Buffer.from(project.text(name).replace(from, to), 'latin1'));

  test('is not built from', () => {
    expect(() => run(inLatin1(built(), SOURCE, 'Dried', 'Séché'), build)).toThrow(/not valid UTF-8/);
  });

  test('is not carried into the source', () => {
    expect(() => run(inLatin1(built(), EN, 'Dried', 'Séché'), carryIntoSource)).toThrow(/not valid UTF-8/);
  });

  test('is not rewritten on the way back', () => {
    const project = inLatin1(built(), EN, 'Dried', 'Séché');
    project.save(SOURCE, project.text(SOURCE).replace('Dried', 'S\uFFFDch\uFFFD'));
    expect(() => flattened(project)).toThrow(/not valid UTF-8/);
  });
});

describe('a file that cannot be read', () => {
  function withUnreadable(project, name) {
    const read = project.disk.read.bind(project.disk);
    project.disk.read = (path) => {
      const result = read(path);
      if (path !== project.path(name)) return result;
      return { ...result, file: { ...result.file, text: '', unreadable: 'it is locked' } };
    };
    return project.save(name, project.text(name));
  }

  test('is not built from', () => {
    expect(() => run(withUnreadable(built(), SOURCE), build)).toThrow(/cannot be read: it is locked/);
  });

  test.each([
    ['built over, even if asked', (project) => run(project, build, { overwrite: true })],
    ['written over on the way back', flattened],
  ])('is not %s', (_, change) => {
    const project = withUnreadable(new Project(VINTAGE_STORY, NESTED, `//- ${EN}\n{ "oar": "Oar" }`), EN);
    expect(() => change(project)).toThrow(/cannot be read: it is locked/);
  });

  test('is not carried into the source as if its texts had been removed', () => {
    expect(() => run(withUnreadable(built(), EN), carryIntoSource)).toThrow(/cannot be read: it is locked/);
  });
});

describe('carrying changes into the source', () => {
  const carried = (project) => run(project, carryIntoSource).text(SOURCE);
  const builtFrom = (text) => run(new Project(VINTAGE_STORY, `//- ${SOURCE}\n${text}`), build);

  test('does nothing if only the source has changed', () => {
    const project = edit(built(), SOURCE, 'Dried', 'Dry');
    expect(carryIntoSource(project.mod, project.langFile(SOURCE))).toEqual([]);
  });

  test('does not take the texts after a syntax error for removed', () => {
    expect(() => carried(edit(built(), EN, '"Dried",', '"Dried" }'))).toThrow(/syntax error/);
  });

  test("keeps the author's new, changed and removed texts", () => {
    const project = builtFrom('{\n  "a": "1",\n  "b": "2",\n  "c": "3"\n}');
    project.save(SOURCE, '{\n  "a": "one",\n  "c": "3",\n  "d": "4"\n}\n');
    expect(carried(edit(project, EN, '"3"', '"three"'))).toBe('{\n  "a": "one",\n  "c": "three",\n  "d": "4"\n}\n');
  });

  test('puts a new text after its neighbour', () => {
    const project = edit(built(), EN, '"fig-wet"', '"fig-old": "Old", "fig-wet"');
    expect(carried(project)).toContain('"dry": "Dried", // keep\n    "old": "Old",\n    "wet": "Fresh"\n');
  });

  test('takes a new text that comes first', () => {
    const project = builtFrom('{\n  "b": "2"\n}').save(EN, '{ "a": "1", "b": "2" }');
    expect(carried(project)).toBe('{\n  "a": "1",\n  "b": "2"\n}\n');
  });

  test('keeps the lines of a comment in their order', () => {
    const project = edit(built(), EN, '"title": "Grove"', '// ---\n// sure?\n// ---\n"title": "Wood"');
    expect(carried(project)).toContain('  // ---\n  // sure?\n  // ---\n  "title": "Wood"');
  });

  test('does not give a new text the name of an object beside it', () => {
    const project = builtFrom('{\n  "a": {\n    "x": "1",\n    "b": { "c": "2" }\n  }\n}');
    edit(project, EN, '"a-b-c"', '"a-b": "3", "a-b-c"');
    expect(carried(project)).toBe('{\n  "a": {\n    "x": "1",\n    "b": { "c": "2" }\n  },\n  "a-b": "3"\n}\n');
  });

  test('keeps a comment beside a text, and one after the last', () => {
    const project = edit(edit(built(), EN, '"Fresh",', '"Wet", // sure?'), EN, '"Grove"', '"Grove"\n  // more');
    expect(carried(project)).toBe(
      dedent(`
      {
        "fig": {
          "dry": "Dried", // keep
          // sure?
          "wet": "Wet"
        },
        "title": "Grove"
      }

      // more
    `).trimEnd(),
    );
  });

  test('keeps a comment that was written above two texts', () => {
    const project = edit(edit(built(), EN, '"fig-wet"', '// sure?\n"fig-wet"'), EN, '"title"', '// sure?\n"title"');
    edit(project, SOURCE, 'Dried', 'Dry');
    expect(carried(project)).toContain('// sure?\n    "wet": "Fresh"\n  },\n  // sure?\n  "title"');
  });

  test('refuses a wildcard that would lose in the flat file and win in the source', () => {
    const project = builtFrom('{ "*-z": "1", "a": "2" }').save(SOURCE, '{ "a": "2", "*-z": "1" }');
    project.save(EN, '{ "*-z": "1", "a": "2", "*-y-z": "3" }');
    expect(() => carried(project)).toThrow(/has no clear place there/);
  });

  test('refuses a wildcard that would win in the flat file and lose in the source', () => {
    const project = builtFrom('{ "a": { "x": "1", "*-z": "2" } }');
    edit(project, EN, '"a-*-z"', '"*-y-z": "3", "a-*-z"');
    expect(() => carried(project)).toThrow(/has no clear place there/);
  });

  test('refuses wildcards that were put in another order, as a build does', () => {
    const project = builtFrom('{ "a-*": "1", "a-b-*": "2" }').save(EN, '{ "a-b-*": "2", "a-*": "1" }');
    expect(() => carried(project)).toThrow(/another order/);
    expect(() => run(project, build)).toThrow(/another order/);
    project.remove(RECORD);
    expect(() => run(project, build)).toThrow(/another order/);
  });

  test('refuses to remove a key that the source has twice', () => {
    const project = builtFrom('{ "a": { "b": "1" }, "a-b": "2", "c": "3" }').save(EN, '{ "c": "3" }');
    expect(() => carried(project)).toThrow(/"grove:a-b" has no clear place there/);
  });
});

describe('converting to nested', () => {
  const nest = (project, name) => convert(project.mod, project.langFile(name), 'nest');

  test('does not overwrite a source that is excluded', () => {
    const excluded = '//- modlang.json\n{ "exclude": ["lang-src/"] }';
    const project = new Project(VINTAGE_STORY, excluded, NESTED).save(EN, ORIGINAL);
    expect(() => nest(project, EN)).toThrow(/exists already/);
  });

  test('makes no source where there is nothing to nest', () => {
    expect(nest(new Project(VINTAGE_STORY, `//- ${EN}\n{ "a": "1", "b": "2" }`), EN).changes).toEqual([]);
  });

  test('keeps a source, and nests it in place', () => {
    const project = new Project(VINTAGE_STORY, `//- ${SOURCE}\n{\n  "a-b": "1",\n  "a-c": "2"\n}`);
    expect(project.apply(nest(project, SOURCE).changes).text(SOURCE)).toBe(
      '{\n  "a": {\n    "b": "1",\n    "c": "2"\n  }\n}\n',
    );
  });

  test('writes no flat file from a text that the game would stop at', () => {
    const project = new Project(VINTAGE_STORY, `//- ${EN}\n{ "a-b": "1", "a-c": "2", "*(-x": "3" }`);
    expect(() => nest(project, EN)).toThrow(/regular expression/);
  });
});

test('flattening a nested file that the game drops makes no source', () => {
  const project = new Project(VINTAGE_STORY, `//- ${EN}\n{\n  "a": { "b": "1" }\n}`);
  project.apply(convert(project.mod, project.langFile(EN), 'flatten').changes);
  expect([project.text(EN), project.text(SOURCE)]).toEqual(['{\n  "a-b": "1"\n}\n', undefined]);
});

test('the way back does not delete a source with a syntax error', () => {
  expect(() => flattened(edit(built(), SOURCE, '"Fresh"', '"Fresh'))).toThrow(/line 4/);
});

test('the way back does not overwrite a new comment that stands among old ones', () => {
  expect(() => flattened(edit(nested(), EN, '"z"', '// sure?\n"z"'))).toThrow(/comments that its source lacks/);
});

test("the way back keeps a source's edit that is only in blanks, and the flat file's line ends", () => {
  const project = edit(edit(nested(), SOURCE, '// figs', '// f i g s'), EN, /\n/g, '\r\n');
  const text = flattened(project).text(EN);
  expect(text).toContain('// f i g s\r\n');
  expect(text).not.toMatch(/[^\r]\n/);
});

test('the way back does not delete the source if the flat file cannot be compared with it', () => {
  const project = new Project(VINTAGE_STORY, `//- ${SOURCE}\n{ "a": "1" } // why`);
  project.save(EN, Buffer.from('{ "a": "1" } // café', 'latin1'));
  expect(() => flattened(project)).toThrow(/not valid UTF-8/);
});

test('the way back deletes no record that is not there', () => {
  const project = new Project(VINTAGE_STORY, NESTED);
  const { changes } = convert(project.mod, project.langFile(SOURCE), 'flatten');
  expect(changes.map(({ kind, path }) => `${kind} ${project.name(path)}`)).toEqual([
    `create ${EN}`,
    `delete ${SOURCE}`,
  ]);
});
