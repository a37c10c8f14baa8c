// The code and the text that Extract leaves, where a slip would break the build or change what the player reads.

import { describe, expect, test } from 'vitest';
import { extractionAt } from '../../server/src/edits/translation/extract';
import { Project } from '../support/fixture';
import { CONTENT_PACK, DEFAULT, EN, STARDEW_VALLEY, VINTAGE_STORY } from '../support/mods';

const GROVE = [VINTAGE_STORY, `//- ${EN}\n{}`];
const STALL = [STARDEW_VALLEY, `//- ${DEFAULT}\n{}`];
const BUILDER = '//- Stall.csproj\n<PackageReference Include="ModTranslationClassBuilder" />';

const extractionIn = ({ mod, cursor }) => extractionAt(mod, cursor.path, cursor.start);

/** In `marked`, «old→new» is what Extract changes. Returns the new text. */
function check(fixtures, marked) {
  const project = new Project(...fixtures, `//- Code.cs\n${marked.replace(/«([^→]*)→[^»]*»/g, '$1')}`);
  const { suggestedKey, changesFor, text } = extractionIn(project);
  project.apply(changesFor(suggestedKey));
  expect(project.text('Code.cs')).toBe(`${marked.replace(/«[^→]*→([^»]*)»/g, '$1')}\n`);
  return text;
}

const USING = 'using Vintagestory.API.Config;\n';
const CALL = '«"Ripe‸"→Lang.Get("grove:a-ripe")»';
const FULL_CALL = '«"Ripe‸"→Vintagestory.API.Config.Lang.Get("grove:a-ripe")»';
const classWith = (call) => `class A { string M() => ${call}; }`;

describe('the class of the call', () => {
  test.each([
    ['a type of the mod', 'class Lang {}\n'],
    ['a type in a namespace of the mod', 'namespace Kit { class Lang {} }\n'],
  ])('is named in full beside %s in another file', (_, other) => {
    check([...GROVE, `//- Other.cs\n${other}`], USING + classWith(FULL_CALL));
  });

  test.each([
    ['an alias', `${USING}using Lang = System.String;\n${classWith(FULL_CALL)}`],
    [
      'a member that is imported',
      `${USING}using static Kit;\nstatic class Kit { public static int Lang; }\n${classWith(FULL_CALL)}`,
    ],
    ['a member of an outer class', `${USING}class Outer { static int Lang; ${classWith(FULL_CALL)} }`],
  ])('is named in full beside %s', (_, marked) => void check(GROVE, marked));

  test('is named in full if its using would make a type of the mod ambiguous', () => {
    const texts =
      'namespace Kit { class Jar {} static class Texts { public static string T(string k) => Lang.Get("grove:" + k); static string Ok() => T("ok"); } }';
    check(
      [...GROVE, `//- Texts.cs\n${USING}${texts}\nnamespace Shop { class Jar { public static int Size; } }`],
      'using Shop;\nclass A { int size = Jar.Size; string M() => «"Ripe‸"→Kit.Texts.T("a-ripe")»; }',
    );
  });

  test('is named from the top if the first name of its namespace is taken', () => {
    check(
      [...GROVE, '//- Other.cs\nclass Lang {}\nnamespace Kit { class Vintagestory {} }'],
      `namespace Kit { ${classWith('«"Ripe‸"→global::Vintagestory.API.Config.Lang.Get("grove:a-ripe")»')} }`,
    );
  });

  test('needs no using if it is in no namespace', () => {
    const texts = `//- Texts.cs\n${USING}static class Texts { public static string T(string k) => Lang.Get("grove:" + k); static string Ok() => T("ok"); }`;
    check([...GROVE, texts], `namespace Kit { ${classWith('«"Ripe‸"→Texts.T("a-ripe")»')} }`);
  });

  test('is named as the file names it already', () => {
    check(
      [BUILDER, `//- ${DEFAULT}\n{ "ok": "OK" }`],
      'class A { string N() => I18n.Ok(); string M() => «"Ripe‸"→I18n.A_Ripe()»; }',
    );
  });

  test('is not guessed if its name is taken and its namespace is not known', () => {
    const code = '//- Code.cs\nclass A { string N() => I18n.Ok(); string M(int I18n) => "Ripe‸"; }';
    const extraction = extractionIn(new Project(BUILDER, `//- ${DEFAULT}\n{ "ok": "OK" }`, code));
    expect(() => extraction.changesFor('ripe')).toThrow(/I18n means something else/);
  });
});

describe('a using', () => {
  const added = `«→${USING}»`;

  test.each([
    ['among the others', `using Kit;\n${added}using Vintagestory.GameContent;\n`],
    ['below an extern alias that follows a define', `#define FAST\nextern alias Old;\n${added}`],
    ['below a global using that follows a comment', `// Grove\nglobal using System;\n${added}`],
    ['below the others, whatever comments stand around', `// Grove\nusing System;\n${added}// The mod.\n`],
    ['beside an alias for the namespace', `${added}using Config = Vintagestory.API.Config;\n`],
  ])('goes %s', (_, head) => void check(GROVE, head + classWith(CALL)));

  test('is not repeated if it is global, or stands in the namespace', () => {
    check([...GROVE, `//- Usings.cs\nglobal ${USING}`], classWith(CALL));
    check(GROVE, `namespace Kit {\n${USING}${classWith(CALL)} }`);
  });

  test.each([
    ['of another namespace', 'global using System;'],
    ['that is an alias', 'global using Config = Vintagestory.API.Config;'],
  ])('is added in spite of a global one %s', (_, other) => {
    check([...GROVE, `//- Usings.cs\n${other}`], added + classWith(CALL));
  });
});

test("a mod's helper is called from its neighbours, but not from itself", () => {
  const texts = (inHelper, beside) =>
    `${USING}static class A { public static string T(string k) => Lang.Get("grove:" + k) ?? ${inHelper}; static string Ok() => T("ok") + ${beside}; }`;
  check(GROVE, texts(CALL, '"!"'));
  check(GROVE, texts('"?"', '«"Ripe‸"→A.T("a-ripe")»'));
});

describe('a Translation', () => {
  const GET = 'Helper.Translation.Get("a.ripe")';
  const inMod = (members) => `using System.Collections.Generic;\nclass A : StardewModdingAPI.Mod { ${members} }`;

  test.each([
    'int M() { var text = STRING; return text.Length; }',
    'void M(string text) { text += STRING; }',
    'int M(bool b) { string text = b ? STRING : null; return text.Length; }',
    'void M() { Show(b: STRING, a: ""); } void Show(string a, object b) {}',
    'void M(List<string> texts) { texts.Add(STRING); }',
    'void M() { Show(STRING); } void Show(object text) {}',
  ])('is made a string in %s', (members) => {
    check(STALL, inMod(members.replace('STRING', `«"Ripe‸"→${GET}.ToString()»`)));
  });

  test.each([
    'string M() => STRING;',
    'void M() { string text = STRING; }',
    'string text; void M() { text = STRING; }',
  ])('converts by itself in %s', (members) => void check(STALL, inMod(members.replace('STRING', `«"Ripe‸"→${GET}»`))));
});

describe('the values in a text', () => {
  test.each([
    ['{a.Count} {b.Count}', '{{count}} {{count2}}', 'count = a.Count, count2 = b.Count'],
    ['{aB} {ab}', '{{aB}} {{ab2}}', 'aB, ab2 = ab'],
    ['{n2} {a.N} {b.N} {n3}', '{{n2}} {{n}} {{n3}} {{n34}}', 'n2, n = a.N, n3 = b.N, n34 = n3'],
    ['{n * 2} {n * 2f}', '{{value}} {{value2}}', 'value = n * 2, value2 = n * 2f'],
    ['{@class}', '{{classValue}}', 'classValue = @class'],
    ['{(n + m)}', '{{value}}', 'value = (n + m)'],
    ['{"x"} {n}', '{{x}} {{n}}', 'x = "x", n'],
    ['{Next()} {n} {n}', '{{next}} {{n}} {{n}}', 'next = Next(), n'],
  ])('%s are passed once each, under names that C# takes', (holes, tokens, values) => {
    const call = `«$"Ripe‸ ${holes}"→Helper.Translation.Get("a.ripe", new { ${values} })»`;
    expect(check(STALL, `class A : Mod { string M() => ${call}; }`)).toBe(`Ripe ${tokens}`);
  });
});

describe('nothing is extracted from', () => {
  test.each([
    ['a name', 'string M(string ripe) => ri‸pe;'],
    ['the blank before a string', 'string M() => ‸  "Ripe";'],
    ['a string for a handler', 'void M(int n) { Log($"Ripe‸ {n}"); } void Log(LogInterpolatedStringHandler text) {}'],
    ['a span in a hole', 'string M(string s) => $"Ripe‸ {s.AsSpan(1)}";'],
    ['a call that is made twice', 'string M() => $"Ripe‸ {Next()} {Next()}";'],
    ['a second attribute', 'void M() { [Pure][Tip("Ripe‸")] void Local() {} }'],
    ['words that are only the start of a key', 'string M(string s) => Lang.Get("Ripe‸ figs " + s);'],
    ['words that are only the end of a key', 'const string D = "grove:"; string M() => Lang.Get(D + "Ripe‸ figs");'],
    ['words that are a key', 'string M() => Lang.Get("grove:Dry‸ figs");'],
    ['a key that has no text yet', 'string M() => Lang.Get("grove:ripe‸-figs");'],
  ])('%s', (_, members) => {
    const project = new Project(
      VINTAGE_STORY,
      `//- ${EN}\n{ "Dry figs": "Dry" }`,
      `//- Code.cs\nclass A { ${members} }`,
    );
    expect(extractionIn(project)).toBeUndefined();
  });

  test.each([
    ['a static lambda', 'Func<string> M() => static () => { return "Ripe‸"; };'],
    ['a static lambda with braces in its value', 'Func<string> M() => static () => new Jar { }.Name + "Ripe‸";'],
    ['a lambda for another constructor', 'A(Func<string> text) {} A() : this(() => "Ripe‸") {}'],
    ["another constructor's arguments", 'A(string text) {} A() : this("Ripe‸") {}'],
  ])('%s, which cannot reach the table', (_, members) => {
    const code = `//- Code.cs\nclass A { IModHelper helper; ${members} }`;
    expect(extractionIn(new Project(...STALL, code))).toBeUndefined();
  });
});

describe('the key', () => {
  test('that is suggested is not one with another text, and only one with the same text is offered', () => {
    const texts = `//- ${EN}\n{ "a-ripe": "Old", "a-ripe2": "Older", "same": "Ripe", "any-*": "Ripe" }`;
    const extraction = extractionIn(new Project(VINTAGE_STORY, texts, `//- Code.cs\n${classWith('"Ripe‸"')}`));
    expect([extraction.suggestedKey, extraction.existingKeys]).toEqual(['grove:a-ripe3', ['grove:same']]);
  });

  test('is refused if the call would not find it', () => {
    const code = '//- content.json\n{ "Changes": [{ "Entries": { "a": "Ripe‸", "b": "{{i18n:ok}}" } }] }';
    const extraction = extractionIn(new Project(CONTENT_PACK, `//- ${DEFAULT}\n{ "ok": "OK" }`, code));
    expect(() => extraction.changesFor('ok|b')).toThrow(/cannot be written here/);
  });

  test('is refused if its generated member has the name of another, but not for an older clash', () => {
    const texts = `//- ${DEFAULT}\n{ "fig-jar.a": "0", "c-d": "2", "cD": "3", "figJar.b": "1" }`;
    const extraction = extractionIn(new Project(BUILDER, texts, `//- Code.cs\n${classWith('"Ripe‸"')}`));
    expect(() => extraction.changesFor('fig-jar.b')).toThrow(/both generate/);
    expect(extraction.changesFor('ripe')).toHaveLength(2);
  });
});
