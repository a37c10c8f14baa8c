// Keys that go through the mod's own methods.

import { describe, test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { check, inMethod } from '../support/markedCode';
import { EN, EN_US, TERRARIA, VINTAGE_STORY } from '../support/mods';

describe('conditions in a wrapper are decided by what the caller passes', () => {
  const wrapper = (body, parameters = '') =>
    `static class T { public static string Of(string k${parameters}) { ${body} } enum Mode { Key, Plain } }`;

  test.each([
    [
      wrapper('if (!k.Contains(\':\')) k = "grove:" + k; return Lang.Get(k);'),
      'T.Of("ok"); T.Of("✗no"); T.Of("other:no"); T.Of("✗grove:nor");',
    ],
    [
      wrapper('if (raw) return k; return Lang.Get("grove:" + k);', ', bool raw = false'),
      'T.Of("no", true); T.Of("✗no"); T.Of("?maybe", b);',
    ],
    [
      wrapper('return m switch { Mode.Key => Lang.Get("grove:" + k), _ => k };', ', Mode m'),
      'T.Of("no", T.Mode.Plain); T.Of("✗no", T.Mode.Key);',
    ],
    [wrapper('return string.IsNullOrEmpty(k) ? "" : Lang.Get("grove:" + k);'), 'T.Of(""); T.Of(null); T.Of("✗no");'],
    [wrapper('if (k is "none" or "-") return ""; return Lang.Get("grove:" + k);'), 'T.Of("none"); T.Of("✗no");'],
    [wrapper('return Lang.Get("grove:" + (other ?? k));', ', string other = null'), 'T.Of("id", "ok"); T.Of("✗no");'],
    [
      wrapper('return Lang.Get($"grove:{k}-ok") + Lang.Get($"grove:{k}-ok-tip");'),
      'T.Of("gui"); T.Of("✗hud"); T.Of("✗no");',
    ],
    [
      wrapper('return Lang.Get($"grove:{k}-ok") + (Settings.Tips ? Lang.Get($"grove:{k}-ok-tip") : "");'),
      'T.Of("hud"); T.Of("✗no");',
    ],
    [wrapper('return Lang.Get("grove:" + k.ToLower().Replace(" ", "-"));'), 'T.Of("Gui Ok"); T.Of("✗Gui No");'],
  ])('%s %s', (helper, calls) => check(helper, inMethod(calls)));
});

describe('a wrapper that knows of a miss', () => {
  test.each([
    [
      'Lang.HasTranslation("grove:" + k) ? Lang.Get("grove:" + k) : k',
      'T("ok"); T("✗map-no"); T("Plain words"); T("?Word");',
    ],
    ['Lang.HasTranslation("grove:" + k) ? Lang.Get("grove:" + k) : null', 'T("gui-no"); T("✗hud-okk");'],
    ['Lang.HasTranslation("grove:" + k) ? Lang.Get("grove:" + k) : "No key found."', 'T("ok"); T("✗map");'],
    ['Lang.HasTranslation("grove:" + k) ? Lang.Get("grove:" + k) : "Unnamed"', 'T("map");'],
  ])('%s', (body, calls) => check(`class C { string T(string k) => ${body}; void M() { ${calls} } }`));
});

test.each([
  'var k = "grove:rare"; if (!Has(k)) k = "grove:ok"; Lang.Get(k);',
  'if (Lang.Get("grove:rare") != "grove:rare") Show(Lang.Get("grove:rare")); Lang.Get("✗grove:no");',
])('comparing a text with its key asks whether it exists: %s', (code) =>
  check(`class C { bool Has(string k) => Lang.Get(k) != k; void M() { ${code} } }`),
);

describe('a caller may keep a wrapper from its lookup', () => {
  test.each([
    [
      'void T(string k, string name = null) => Show(name ?? Lang.Get("grove:" + k));',
      'T("?other", Library.Name); T("✗no");',
    ],
    [
      'void T(string k, Func<string> name = null) { name ??= () => Lang.Get("grove:" + k); }',
      'T("other", () => ""); T("✗no");',
    ],
    ['void T(string k, Player p) { if (p != null) Lang.Get("grove:" + k); }', 'T("✗no", Library.Player);'],
    ['void T(string k, Player p) { if (p.IsAlive) Lang.Get("grove:" + k); }', 'T("✗no", Library.Player);'],
    ['string T(string k) => IsPath(k) ? Load(k) : Lang.Get("grove:" + k);', 'T("?ui/title"); T("✗gui-no");'],
    ['string T(string k) => cache.ContainsKey(k) ? cache[k] : Lang.Get("grove:" + k);', 'T("✗no");'],
    ['string T(string k) => Lang.Get("grove:" + (aliases.ContainsKey(k) ? aliases[k] : k));', 'T("?old");'],
    [
      'void T(string k, int n = 0) { for (int i = 0; i < n; i++) Lang.Get("grove:" + k + i); }',
      'T("?none"); T("✗some", 2);',
    ],
    [
      'void T(string k, params string[] all) { foreach (var a in all) Lang.Get("grove:" + k); }',
      'T("?none"); T("✗some", "a");',
    ],
  ])('%s', (wrapper, calls) => check(`class C { ${wrapper} void M() { ${calls} } }`));
});

test('a prefix that no key has is reported once, however many wrappers lead to it', () =>
  check(
    'class C { string T(string k) => Lang.Get(⟦warning undefined-key|"grove:map-" + k⟧); string U(string k) => T(k); string V(string k) => U(k); }',
  ));

test('a wrapper that asks whether its key exists may have a prefix that no key has', () =>
  check(
    'class C { bool Try(string k, out string text) { text = Lang.Get(k); return text != k; } bool Past(string verb) => Try($"grove:{verb}-past", out _); void M() { Past("gui"); } }',
  ));

describe('overloads', () => {
  const OVERLOADS = `static class T {
    public static void Say(string k, int n) => Lang.Get("grove:gui-" + k);
    public static void Say(string k, Vec3 at) => Lang.Get("grove:hud-" + k);
    public static void Say(string text, bool loud) => Log(text);
  }`;

  test.each([
    'T.Say("ok-tip", n); T.Say("✗ok-tip", new Vec3()); T.Say("✗ok-tip", Vec3.Zero);',
    'T.Say("✗no", Library.Life / 2); T.Say("ok-tip", Library.Life + 1); T.Say("✗ok-tip", new Vec3() * 2);',
    'T.Say("plain", n > 1); T.Say("plain", Unknown.Value);',
  ])('%s', (code) => check(OVERLOADS, inMethod(code)));
});

test.each([
  'T("two", n.ToString(), string.Join(",", all));',
  'T("two", n.ToString(), Library.Name);',
  'T("⟦warning placeholder-mismatch|two⟧", n.ToString(), false);',
  'T("⟦warning undefined-key|no⟧", n.ToString(), Library.Name);',
])('values are counted only for the overload that surely runs: %s', (call) => {
  expectDiagnostics(
    VINTAGE_STORY,
    `//- ${EN}\n{ "two": "{0} of {1}" }`,
    `//- Code.cs
class C {
  string T(string k, params object[] values) => Lang.Get("grove:" + k, values);
  string T(string k, string other, bool isKey = true) => Lang.Get("grove:" + k, other);
  void M(int n) { ${call} }
}`,
  );
});

test('comparing a text with its own Key asks whether it exists', () => {
  expectDiagnostics(
    TERRARIA,
    `//- ${EN_US}\nTitle: Lamps`,
    '//- Code.cs\nclass C { string T(string k) { var t = Language.GetText(k); return t.Value == t.Key ? null : t.Value; } string A => T("Mods.Lamps.Rare"); }',
  );
});
