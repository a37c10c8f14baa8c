import { describe, expect, test } from 'vitest';
import { encode } from '../../server/src/host/encoding';
import { expectDiagnostics, INSTALLED, Project } from '../support/fixture';
import { DE, EN, VINTAGE_STORY } from '../support/mods';

const check = (fixture) => expectDiagnostics(VINTAGE_STORY, fixture);
const checkText = (marked) => check(`//- ${EN}\n{ "a": "${marked}" }`);
const checkTranslation = (base, marked) => check(`//- ${EN}\n{ "a": "${base}" }\n//- ${DE}\n{ "a": "${marked}" }`);

test('a half-typed base file causes one fault and no others anywhere', () => {
  check(`
    //- ${EN}
    {
      "a": "A",
      "b": ⟦error syntax|"B⟧
      "c": "{"
    }
    //- ${DE}
    { "a": "A", "d": "D" }
    //- Code.cs
    Lang.Get("grove:c"); Lang.Get("grove:d");
  `);
});

describe('nesting', () => {
  const patch = '//- Patch.cs\n[HarmonyPatch(typeof(TranslationService), "Load")] class Patch {}';
  const nestedLang = '//- modlang.json\n{ "nestedLang": true }';

  test('drops the whole file, whose keys still resolve in the editor', () => {
    const project = check(`
      //- ${EN}
      { "flat": "F", ⟦error nested-unsupported|"a"⟧: { "b": "B" }, "c": {} }
      //- Code.cs
      Lang.Get("grove:a-b");
    `);
    expect(project.langFile(EN).loaded).toEqual([]);
  });

  test('is only noted in a mod that patches the loader', () => {
    expectDiagnostics(VINTAGE_STORY, patch, `//- ${EN}\n{ ⟦info nested-unsupported|"a"⟧: { "b": "B" } }`);
  });

  test('joins names before it looks for a domain', () => {
    const project = expectDiagnostics(
      VINTAGE_STORY,
      nestedLang,
      `//- ${EN}\n{ "game:tab": { "x": "X" }, "a": { "": "E", "b": { "c": "C" } } }`,
    );
    expect(project.langFile(EN).loaded.map(({ key }) => key)).toEqual(['game:tab-x', 'grove:a-', 'grove:a-b-c']);
  });

  test('stops at a value that is not text', () => {
    const project = expectDiagnostics(
      VINTAGE_STORY,
      nestedLang,
      `//- ${EN}\n{ "a": { "b": "B", "c": ⟦error syntax|1⟧, "d": "D" } }`,
    );
    expect(project.langFile(EN).loaded.map(({ key }) => key)).toEqual(['grove:a-b']);
  });

  test('loses a repeated object whole', () => {
    expectDiagnostics(
      VINTAGE_STORY,
      nestedLang,
      `//- ${EN}\n{ ⟦warning duplicate-key|"a"⟧: { "b": "B" }, "a": { "c": "C" } }`,
    );
  });

  test('never takes lists', () => {
    expectDiagnostics(VINTAGE_STORY, nestedLang, `//- ${EN}\n{ ⟦error nested-unsupported|"a"⟧: ["B"] }`);
  });
});

test('the last of two definitions wins, across spellings and files', () => {
  check(`
    //- ${EN}
    {
      ⟦warning duplicate-key|"a"⟧: "1", "a": "2",
      ⟦info duplicate-key|"b"⟧: "same", "grove:b": "same",
      "game:c": "later", "C": "another key"
    }
    //- assets/game/lang/en.json
    { ⟦warning duplicate-key|"c"⟧: "earlier" }
  `);
});

test('a wildcard is shadowed by an earlier prefix, and a pattern by any prefix', () => {
  check(`
    //- ${EN}
    {
      "fig-dry-*": "1", "fig-*": "2", ⟦warning shadowed-wildcard|"fig-wet-*"⟧: "3", ⟦info shadowed-wildcard|"fig-old-*"⟧: "2",
      ⟦warning shadowed-wildcard|"pear-*-cut"⟧: "4", "pear-*": "5",
      "*-north": "6", ⟦warning shadowed-wildcard|"oar-*-north"⟧: "7", "oar-*-south": "8"
    }
  `);
});

test('the wildcards of the installed game come before those of a mod', () => {
  const project = check(`
    //- ${INSTALLED}/assets/game/lang/en.json
    { "torch-*": "Torch", "lamp-oil-*": "Oil lamp", "*-up": "Up" }
    //- assets/game/lang/en.json
    {
      ⟦warning shadowed-wildcard|"torch-wax-*"⟧: "Wax torch", "torch-fat-up": "Fat torch",
      "lamp-*": "Lamp", "lamp-oil-*": "Our oil lamp", "taper-*": "Taper", ⟦warning shadowed-wildcard|"rush-*-up"⟧: "Rush"
    }
  `);
  expect(project.diagnostics('assets/game/lang/en.json')[0].message).toContain('"torch-*" of the base game');
});

test('an invalid pattern aborts the rest of the file', () => {
  const project = check(`//- ${EN}\n{ "a": "A", "ok(*": "B", ⟦error syntax|"*-(x"⟧: "C", "d": "D" }`);
  expect(project.langFile(EN).loaded).toHaveLength(2);
});

test('translations that are empty, missing or without a base', () => {
  check(`
    //- ${EN}
    { "a": "A", "b": "B", "blank": " ", "fig-dry": "F", "pear-*": "P", "null": ⟦error empty-translation|null⟧ }
    //- ${DE}
    ⟦info missing-translation|{⟧
      "a": ⟦warning empty-translation|""⟧, "blank": "", ⟦info orphan-translation|"c"⟧: "C",
      "fig-*": "F", "pear-*": "P", "pear-red": "R", "game:theirs": "T"
    }
    //- Code.cs
    Lang.Get("⟦info missing-translation|grove:b⟧"); Lang.Get("grove:a"); Lang.GetMatching("grove:fig-dry");
  `);
});

test('a translated key is a warning if it is a slip for one that the locale lacks', () => {
  check(`
    //- ${EN}
    { "basket-full": "A", "basket-empty": "B", "basket-size1": "C", "basket-lid": "D" }
    //- ${DE}
    ⟦info missing-translation|{⟧
      ⟦warning orphan-translation|"baskett-full"⟧: "A", ⟦info orphan-translation|"basket-size2"⟧: "C",
      "basket-empty": "B", ⟦info orphan-translation|"basket-emty"⟧: "B", ⟦warning orphan-translation|"basketLid"⟧: "D"
    }
  `);
});

test('a translation that code asks for is no orphan, and the lookup names its language', () => {
  const project = check(`
    //- ${EN}
    { "a": "A" }
    //- ${DE}
    { "a": "A", "only-here": "B" }
    //- Code.cs
    Lang.Get("⟦warning undefined-key|grove:only-here⟧");
  `);
  expect(project.diagnostics('Code.cs')[0].message).toMatch(
    /only in de. Players of other languages see the key itself/,
  );
});

test('an entry that serves as a comment is neither unused nor an orphan', () => {
  check(`
    //- ${EN}
    { "//": "Tools", ⟦hint unused-key|"saw-blade"⟧: "Blade" }
    //- ${DE}
    { "//": "Werkzeug", "_comment-1": "Von mir", "saw-blade": "Blatt" }
    //- Code.cs
    class C { }
  `);
});

test('a language may need nothing where English has a word to join to another', () => {
  check(`
    //- ${EN}
    { "of": "Jar of ", "long": "This jar is full of " }
    //- ${DE}
    { "of": ⟦info empty-translation|""⟧, "long": ⟦warning empty-translation|""⟧ }
  `);
});

test('required locales raise missing translations to warnings', () => {
  const project = check(`
    //- modlang.json
    { "requiredLocales": ["DE", "fr"] }
    //- ${EN}
    ⟦warning missing-translation|{⟧ "a": "A", "b": "B" }
    //- ${DE}
    ⟦warning missing-translation|{⟧}
  `);
  expect(project.diagnostics(DE)[0].message).toMatch(/de lacks 2 keys/);
  expect(project.diagnostics(EN)[0].locale).toBe('fr');
});

test('a mod that only translates another has no orphans', () => {
  check('//- assets/othermod/lang/de.json\n{ "a": "A" }');
});

describe('placeholders', () => {
  test.each([
    '{0} {1,5} {2:0.##} {3,-4:P0} {{braces}}',
    '{p0:no figs|# fig|# figs} for {1} and {p10:a|b}',
    'Hello {playername}, I am {npcname}',
    'Hello {{playername}}, {0}',
    '{0}% and 1⟦warning bad-format|}⟧',
    'escaped \\" \\u00e9 ⟦warning bad-format|{⟧0',
    '⟦warning bad-format|{ 0}⟧',
    '⟦warning bad-format|{playername}⟧ has {0}',
    '⟦warning bad-format|{p:a|b}⟧',
    'Hello ⟦info bad-format|{name}⟧',
  ])('%s', (marked) => void checkText(marked));

  test.each([
    ['{0} of {1}', '{1:0} / {0}'],
    ['{0} and {2}', '{0} {1} {2}'],
    ['{p0:fig|figs}', '{0} Feigen'],
    ['{0}', '{0} ⟦warning placeholder-mismatch|{1}⟧'],
    ['{0}, {0}', '{0}, ⟦info placeholder-mismatch|{1}⟧'],
    ['plain', '⟦error placeholder-mismatch|{p0:a|b}⟧'],
    ['{0} of {1}', '⟦info placeholder-mismatch|nur {0}⟧'],
    ['Hi {playername}', 'Hallo ⟦warning placeholder-mismatch|{spielername}⟧'],
    ['Hi {playername}', 'Hallo'],
  ])('%s → %s', (base, marked) => void checkTranslation(base, marked));

  test('braces are plain text where nothing formats them', () => {
    check(`//- ${EN}\n{ "a": "smile :}" }\n//- Code.cs\nLang.GetUnformatted("grove:a");`);
  });
});

describe('file names', () => {
  test.each([
    ['assets/grove/lang/es.json', 'warning', 'es-es.json'],
    ['assets/grove/lang/zn-cn.json', 'warning', 'zh-cn.json'],
    ['assets/grove/lang/pt_BR.json', 'warning', 'pt-br.json'],
    ['assets/grove/lang/German.json', 'warning', 'de.json'],
    ['assets/grove/lang/worldconfig-ua.json', 'warning', 'worldconfig-uk.json'],
    ['assets/grove/lang/en_us.json', 'info', 'loads en.json'],
    ['assets/grove/lang/el.json', 'info', 'list of languages'],
    ['assets/lang/de.json', 'warning', 'assets/<domain>/lang/de.json'],
    ['assets/grove/compatibility/other/lang/en.json', 'info', 'does not load'],
  ])('%s is not loaded', (name, severity, advice) => {
    const project = new Project(VINTAGE_STORY, `//- ${EN}\n{}\n//- ${name}\n{}`);
    expect(project.diagnostics(name)).toMatchObject([
      { code: 'unloaded-file', severity, message: expect.stringContaining(advice) },
    ]);
  });

  test.each(['Assets/Grove/Lang/EN.JSON', 'assets/grove/lang/items/en.json', 'assets/grove/lang/worldconfig-en.json'])(
    '%s is',
    (name) => {
      expect(check(`//- ${name}\n{ "a": "A" }`).langFile(name).loaded).toMatchObject([
        { key: 'grove:a', locale: 'en' },
      ]);
    },
  );

  test('a mod can add a language', () => {
    check('//- assets/game/lang/languages.json\n[{ "code": "tok" }]\n//- assets/grove/lang/tok.json\n{}');
  });
});

describe('encodings', () => {
  const text = '{ "a": "Füße 梨 🍐" }';

  test.each([
    ['utf-8', []],
    ['utf-16le', ['warning encoding']],
    ['utf-16be', ['warning encoding']],
    ['utf-32le', ['warning encoding']],
    ['utf-32be', ['warning encoding']],
  ])('%s with a byte order mark', (name, codes) => {
    const project = new Project(VINTAGE_STORY).save(EN, encode(text, { name, hasBom: true }));
    expect(project.langFile(EN).entries[0].value).toBe('Füße 梨 🍐');
    expect(project.codes(EN)).toEqual(codes);
  });

  test('a legacy code page is reported at its first garbled character', () => {
    const project = new Project(VINTAGE_STORY).save(EN, Buffer.from('{ "a": "Füße" }', 'latin1'));
    expect(project.diagnostics(EN)).toMatchObject([{ code: 'encoding', start: 9 }]);
  });

  test('UTF-16 without a mark is named as the cause', () => {
    expect(new Project(VINTAGE_STORY).save(EN, Buffer.from(text, 'utf16le')).codes(EN)).toEqual(['error encoding']);
  });
});
