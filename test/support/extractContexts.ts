// Places for a string in C#, and what Extract makes of each. test/compiler builds the results.

import { extractionAt } from '../../server/src/edits/translation/extract';
import { Project } from './fixture';
import { DEFAULT, EN, EN_US, STARDEW_VALLEY, TERRARIA, VINTAGE_STORY } from './mods';

const MODS = {
  vintage: [VINTAGE_STORY, `//- ${EN}\n{}`],
  stardew: [STARDEW_VALLEY, `//- ${DEFAULT}\n{}`],
  builder: ['//- Stall.csproj\n<PackageReference Include="ModTranslationClassBuilder" />', `//- ${DEFAULT}\n{}`],
  terraria: [TERRARIA, `//- ${EN_US}\nA: a`],
};

const inMod = (members, others = '') => `using System;
using System.Collections.Generic;
using StardewModdingAPI;
class Entry : Mod { ${members}
  static void Say(string text) {} }
class TipAttribute : Attribute { public TipAttribute(string text) {} }
${others}`;

const NEED_CONSTANTS = [
  'const string A = "x", B = "Ripe‸ figs";',
  'void M() { const string a = "x", b = "Ripe‸ figs"; }',
  'void M() { const String a = ("x" + "Ripe‸ figs"); }',
  'void M(string s) { switch (s) { case ("Ripe‸ figs"): break; } }',
  'void M(string s) { switch (s) { case "x": goto case "Ripe‸ figs"; } }',
  'void M(string s) { switch (s) { case "x": { } case "Ripe‸ figs" when s != null: break; } }',
  'bool M(string s) => s is "x" + "Ripe‸ figs";',
  'bool M(string s) => s is not "Ripe‸ figs";',
  'bool M(string s) => s is "x" or "Ripe‸ figs";',
  'bool M(string[] s) => s is [_, "Ripe‸ figs"];',
  'bool M(object o) => o is Pair<int, string> { Key: 1, Value: "Ripe‸ figs" };',
  'int M(string s, bool b) => s switch { "x" => 0, "Ripe‸ figs" when b => 1 };',
  'int M(string s) => (s, 1) switch { ("Ripe‸ figs", _) => 1 };',
  'void M() { void Local(int a, string? b = "Ripe‸ figs") {} }',
  'void M() { var f = (string b = "Ripe‸ figs") => b; }',
  'void M() { [Tip("Ripe‸ figs")] void Local() {} }',
  'void M() { var f = [Pure][Tip("Ripe‸ figs")] () => 1; }',
  'void M([Tip("Ripe‸ figs")] int a) {}',
  'int P { [Tip("Ripe‸ figs")] get { return 1; } }',
  'int this[int a, string b = "Ripe‸ figs"] => 1;',
];

const NEED_OTHER_TYPES = [
  'ReadOnlySpan<byte> M() => "Ripe‸ figs"u8;',
  'FormattableString M(int n) => $"Ripe‸ {n}";',
  'string M(int n) => FormattableString.Invariant($"Ripe‸ {n}");',
  'void M(int n) { Keep($"Ripe‸ {n}"); } void Keep(IFormattable text) {}',
  'string M(TimeSpan t) => $@"Ripe‸ in {t:hh\\:mm}";',
  'const int Wide = 4; string M(int n) => $"Ripe‸ {n,Wide}";',
  'string M(int n) => $"Ripe‸ {n++} and {n++}";',
];

const TAKE_ANY_STRING = [
  'void M() { Say("Ripe‸ figs"); }',
  'void M() { const int a = 1; Say("Ripe‸ figs" + a); }',
  'string M() => "Ripe‸ figs".ToUpper();',
  'char M() => "Ripe‸ figs"[0];',
  'void M() { var text = "Ripe‸ figs"; Say(text.Trim()); }',
  'void M() { foreach (char c in "Ripe‸ figs") {} }',
  'string[] M() => new[] { "Ripe‸ figs" };',
  'string M(bool b) => (b ? "Ripe‸ figs" : null).Trim();',
  'string M(object o) => o is string ? "Ripe‸ figs" : "";',
  'bool M(object o, string s) => o is string && s == "Ripe‸ figs";',
  'void M(object o) { if (o is string) Say("Ripe‸ figs"); }',
  'void M(int n) { switch (n) { case 1: Say("Ripe‸ figs"); break; } }',
  'void M() { for (string s = "Ripe‸ figs"; s != ""; s = "") {} }',
  'object M() => new Dictionary<string, int> { ["Ripe‸ figs"] = 1 };',
  'bool M(Dictionary<string, object> bag) => bag["Ripe‸ figs"] is string;',
  'Func<int> M() => () => "Ripe‸ figs".Length;',
  'string M(bool b) => $"{(b ? "Ripe‸ figs" : "")}!";',
  'string M(int Base, int @class) => $"Ripe‸ {Base} {@class} {this}";',
  'string M(int n, int N, int n3) => $"Ripe‸ {n3} {n} {N,3:0.#}";',
  'string M(int Helper, int Lang, int Language) => "Ripe‸ figs";',
  'string P { get { return "Ripe‸ figs"; } }',
];

/** No `Helper` is in reach, or it is still null. */
const LACK_THE_TABLE = [
  inMod('static void M() { Say("Ripe‸ figs"); }'),
  inMod('static string P => "Ripe‸ figs";'),
  inMod('string field = "Ripe‸ figs";'),
  inMod('string P { get; } = "Ripe‸ figs";'),
  inMod('Func<string> field = () => "Ripe‸ figs";'),
  inMod('Entry() { Say("Ripe‸ figs"); }'),
  inMod('Func<string> M(IModHelper helper) => static () => "Ripe‸ figs";'),
  inMod('void M() { static string Local() { return "Ripe‸ figs"; } }'),
  inMod('class Inner { string M() => "Ripe‸ figs"; }'),
  inMod('static IModHelper Shared;', 'class Jar { string M() => "Ripe‸ figs"; }'),
  inMod('public static IModHelper Shared;', 'class Jar { static string field = "Ripe‸ figs"; }'),
  inMod('', 'class Rot : Exception { Rot() : base("Ripe‸ figs") {} }'),
  inMod('', 'struct Jar { IModHelper helper; Func<string> M() => () => "Ripe‸ figs"; }'),
  inMod('', 'class Pot { IModHelper helper; } class Jar : Pot { string M() => "Ripe‸ figs"; }'),
];

const say = 'string M(int n) => $"Ripe‸ {n}";';
const wrapper = (values) =>
  `namespace Kit { static class Texts { public static string T(string k, ${values}) => Vintagestory.API.Config.Lang.Get("grove:" + k, a); static string Ok() => T("ok"); } }`;

/** `result` is a part of the new code, or undefined where Extract is not offered. Mono cannot build `isNewSyntax`. */
const context = (game, code, result, isNewSyntax = false) => ({ game, code, result, isNewSyntax });

export const CONTEXTS = [
  ...[...NEED_CONSTANTS, ...NEED_OTHER_TYPES].map((members) => context('vintage', inMod(members), undefined)),
  ...Object.keys(MODS).flatMap((game) => TAKE_ANY_STRING.map((members) => context(game, inMod(members), ''))),
  ...LACK_THE_TABLE.map((code) => context('stardew', code, undefined)),
  ...[
    [inMod('void M() { Say("Ripe‸ figs"); }'), 'Say(Helper.Translation.Get("entry.ripe-figs"));'],
    [inMod('object M() => "Ripe‸ figs";'), 'Get("entry.ripe-figs").ToString();'],
    [inMod('void M() { Show("Ripe‸ figs"); } void Show(object o) {} void Show(string s) {}'), '.ToString());'],
    [inMod('string M(int Base) => $"Ripe‸ {Base}";'), 'new { baseValue = Base }'],
    [inMod(`public static IModHelper Shared; static ${say}`), '=> Shared.Translation.Get('],
    [inMod('public static Entry It;', `class Jar { ${say} }`), '=> Entry.It.Helper.Translation.Get('],
    [
      inMod('internal static IModHelper H;', 'class Rot : Exception { Rot() : base("Ripe‸ figs") {} }'),
      'base(Entry.H.',
    ],
    [inMod('', `class Jar { ITranslationHelper n; ${say} }`), '=> this.n.Get('],
    [inMod('', 'class Jar { IModHelper h; Jar(IModHelper given) { var s = "Ripe‸ figs"; } }'), '= given.Translation.'],
    [inMod('', `class Heir : Entry { ${say} }`), '=> Helper.Translation.Get('],
    [
      `using StardewModdingAPI;\nnamespace A { class Entry : Mod { public static IModHelper H; } }\nnamespace B { class Jar { ${say} } }`,
      '=> A.Entry.H.Translation.',
    ],
  ].map(([code, result]) => context('stardew', code, result)),
  context('builder', `namespace Stall.Jars { class Jar { ${say} } }`, '=> I18n.Jar_Ripe(n: n)'),
  context('builder', `class Jar { ${say} }`, 'using Stall;'),
  context('builder', 'class Jar { static string field = "Ripe‸ figs"; }', undefined),
  context('builder', 'class Jar { string M() => "Ripe‸ {{fruit}}"; }', undefined),
  ...[
    [`using System;\n#if DEBUG\nusing System.IO;\n#endif\nclass A { ${say} }`, 'using System;\nusing Vintagestory'],
    [`#if DEBUG\nusing Vintagestory.API.Config;\n#endif\nclass A { ${say} }`, 'Config;\n#if DEBUG'],
    [`#define FAST\nclass A { ${say} }`, 'FAST\nusing Vintagestory'],
    [`#if DEBUG\n#define FAST\n#endif\nclass A { ${say} }`, '#endif\nusing Vintagestory'],
    [`/*\nusing System;\n*/\nclass A { ${say} }`, 'Config;\n/*'],
    [`using System; /* a\nb */\nclass A { ${say} }`, 'Config;\nusing System;'],
    [
      `namespace A {\nusing Vintagestory.API.Config;\nclass A {} }\nnamespace B { class B { ${say} } }`,
      'Config;\nnamespace A',
    ],
    [`class A { string Lang; ${say} }`, '=> Vintagestory.API.Config.Lang.Get('],
    [`class A { string Lang; } class B : A { class C { ${say} } }`, '=> Vintagestory.API.Config.Lang.Get('],
    [`class A<Lang> { ${say} }`, '=> Vintagestory.API.Config.Lang.Get('],
    [`using Lang = System.String;\nclass A { ${say} }`, '=> Vintagestory.API.Config.Lang.Get('],
    [`using Kit;\nnamespace Kit { class GamePaths {} }\nclass A { GamePaths p; ${say} }`, '=> Vintagestory.API.'],
    [`${wrapper('params object[] a')}\nclass A { ${say} }`, '=> Kit.Texts.T("a-ripe", n)'],
    [`${wrapper('params string[] a')}\nclass A { ${say} }`, '=> Lang.Get('],
    [`${wrapper('object a = null')}\nclass A { string M(int n, int m) => $"Ripe‸ {n} {m}"; }`, '=> Lang.Get('],
    [
      'using Vintagestory.API.Config;\nstatic class A { public static string T(string k) => Lang.Get("grove:" + k) ?? "No‸ text"; }',
      '?? Lang.Get(',
    ],
  ].map(([code, result]) => context('vintage', code, result)),
  context(
    'terraria',
    `namespace Lamps.Language { class B {} } namespace Lamps { class A { ${say} } }`,
    '=> Terraria.Localization.',
  ),
  context(
    'terraria',
    'class A { int Language, Terraria; string M(bool b) => $"{(b ? "Ripe‸ figs" : "")}"; }',
    '(global::Terraria.',
    true,
  ),
  context('vintage', `global using System;\nclass A { ${say} }`, 'System;\nusing Vintagestory', true),
  context('vintage', inMod('string M(int n) => n switch { 1 => "Ripe‸ figs", _ => "" };'), '1 => Lang.Get(', true),
  context(
    'vintage',
    inMod('void M(string s) { switch (s) { case "x" when s.StartsWith("Ripe‸ figs"): break; } }'),
    'StartsWith(Lang.Get(',
    true,
  ),
  context('vintage', inMod('string[] M() => ["x", "Ripe‸ figs"];'), '["x", Lang.Get(', true),
  context('stardew', inMod('void M() { static void Local() {} Say("Ripe‸ figs"); }'), 'Say(Helper.', true),
];

/** The mod after Extract, or undefined if it is not offered. */
export function extracted({ game, code }) {
  const project = new Project(...MODS[game], `//- Code.cs\n${code}`);
  const extraction = extractionAt(project.mod, project.cursor.path, project.cursor.start);
  return extraction && project.apply(extraction.changesFor(extraction.suggestedKey));
}
