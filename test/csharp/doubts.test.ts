// Missing keys that may never be looked up, or may not be the mod’s.

import { describe, test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { check, inMethod, marked, TEXTS } from '../support/markedCode';
import { DEFAULT, EN_US, STARDEW_VALLEY, TERRARIA, VINTAGE_STORY } from '../support/mods';

describe('a value that may never get to the lookup', () => {
  test.each([
    'var p = b ? "gui" : "hud"; if (p == "gui") Lang.Get($"grove:{p}-ok-tip");',
    'var p = b ? "gui" : "✗hud"; if (p != "map") Lang.Get($"grove:{p}-ok-tip");',
    'var p = b ? "gui" : "?hud"; if (b) Lang.Get($"grove:{p}-ok-tip");',
    'var p = b ? "gui" : "✗hud"; if (n > 0) Lang.Get($"grove:{p}-ok-tip");',
    'foreach (var p in new[] { "gui", "skip" }) { if (p == "skip") continue; var k = p; Lang.Get($"grove:{k}-ok"); }',
    'string[] ps = { "gui", "skip" }; switch (ps[n]) { case "skip": break; default: Lang.Get($"grove:{ps[n]}-ok"); break; }',
    'var p = b ? "gui" : "hud"; if (p != "map") { if (n > 0) p = "✗map"; Lang.Get($"grove:{p}-ok"); }',
    'string k = "none"; bool found = false; if (b) { k = "ok"; found = true; } if (found) Lang.Get("grove:" + k);',
    'string k = "✗first"; if (b) k = "ok"; Lang.Get("grove:" + k);',
    'string k = "?first"; switch (n) { case 0: k = "ok"; break; case 1: k = "gui-ok"; break; } Lang.Get("grove:" + k);',
    'string k = "error"; switch (n) { case 0: k = "ok"; break; case 1: k = "gui-ok"; break; } Lang.Get("grove:" + k);',
    'string k = "✗grove:no"; switch (n) { case 0: k = "grove:ok"; break; } Lang.Get(k);',
    'string k = "grove:gui-"; while (b) k += "ok"; Lang.Get(k);',
    'string[] tiers = { "?none", "ok" }; Lang.Get("grove:" + tiers[n]);',
    'Lang.Get("grove:gui-" + (char)(\'a\' + n) + "k");',
  ])('%s', (code) => check(inMethod(code)));

  test.each([
    'class C { string k = "unset"; void Init() { k = "ok"; } string A => Lang.Get("grove:" + k); }',
    'class C { string k = "?first"; void Init() { k = "ok"; } string A => Lang.Get("grove:" + k); }',
    'class B { protected virtual string K => "base"; string A => Lang.Get("grove:" + K); } class D : B { protected override string K => "ok"; }',
    'class C { void T(string k, int n) { if (n > 0) Lang.Get("grove:" + k); } void M() { T("spare", 0); T("✗no", 1); } }',
  ])('%s', (code) => check(code));
});

describe('only some objects get to a lookup', () => {
  const ITEM = 'class Item { public string Name; public Item(string n) { Name = n; } }';

  test.each([
    [ITEM, inMethod('var i = b ? new Item("ok") : new Item("✗no"); Lang.Get("grove:" + i.Name);')],
    [
      'record Item(string Name);',
      inMethod('Item[] a = { new("ok"), new("✗no") }; foreach (var i in a) Lang.Get("grove:" + i.Name);'),
    ],
    [
      'class Item { public string Name; }',
      inMethod(
        'Item[] a = { new() { Name = "ok" }, new() { Name = "✗no" } }; foreach (var i in a) Lang.Get("grove:" + i.Name);',
      ),
    ],
    [
      `${ITEM} class Big(string n) : Item("gui-" + n);`,
      inMethod('Item[] a = { new Big("ok"), new Big("✗no") }; foreach (var i in a) Lang.Get("grove:" + i.Name);'),
    ],
    [
      ITEM,
      'class C { Item[] shown = { new("ok"), new("✗no") }, hidden = { new("inner") }; void M() { foreach (var i in shown) Lang.Get("grove:" + i.Name); } }',
    ],
    [
      ITEM,
      'class C { string T(Item i) => Lang.Get("grove:" + i.Name); void M() { T(new Item("ok")); T(new Item("✗no")); Log(new Item("inner")); } }',
    ],
    [
      'abstract class Page { string id; protected Page(string i) { id = i; } public virtual string Title => Lang.Get("grove:" + id); }',
      'class A() : Page("ok"); class B() : Page("✗no"); class D() : Page("secret") { public override string Title => ""; }',
    ],
    [
      'abstract class Page { public abstract string Id { get; } protected string Tip() => Lang.Get($"grove:{Id}-ok-tip"); }',
      'class A : Page { public override string Id => "gui"; string X => Tip(); } class B : Page { public override string Id => "hud"; } class D : Page { public override string Id => "✗map"; string X => Tip(); }',
    ],
    [
      'class Row { string k, tip; public Row(string a, string b = null) { k = a; tip = b; } string T => tip ?? Lang.Get($"grove:{k}-ok-tip"); }',
      inMethod('new Row("gui"); new Row("?hud", "Own words");'),
    ],
    [
      'class Row { string k; Api api; public Row(string a) { k = a; } void M() { if (api is not null) Lang.Get($"grove:{k}-ok-tip"); } }',
      inMethod('new Row("gui"); new Row("✗hud");'),
    ],
  ])('%s %s', check);
});

test('a letter in a legacy code page may be any', () =>
  check(inMethod('Lang.Get("grove:gui-\uFFFDk"); Lang.Get("✗grove:map-\uFFFDk");')));

describe('a key that may not be the mod’s', () => {
  const GAME =
    '//- assets/game/lang/en.json\n{ "blockhelp-press": "Press", "tier1": "One", "tool-saws": "Saws", "rank-low": "Low" }';
  const checkCode = (code) =>
    void expectDiagnostics(VINTAGE_STORY, TEXTS, GAME, `//- Code.cs\n${marked(inMethod(code))}`);

  test.each([
    'Lang.Get("blockhelp-press"); Lang.Get("✗blockhelp-prass");',
    'Lang.Get("tier2"); Lang.Get("tool-saws"); Lang.Get("tool-saw");',
    'Lang.Get(⟦warning undefined-key|"raank-" + n⟧); Lang.Get("material-" + n);',
    'Lang.Get("grove:gui-ok-tip"); Lang.Get(⟦warning undefined-key|domain + ":guii-ok-" + n⟧); Lang.Get(domain + ":guis-ok-" + n);',
    'Lang.Get("✗grovee:gui-ok"); Lang.Get("orchard:gui-ok");',
    'Lang.Get("✗grove-title"); Lang.Get("✗pie-single-grove:fig"); Lang.Get("tree-grove-title");',
    'Library.Show("✗grove:gui-okk"); Library.Play("grove:sound-ok"); Lang.Get("grove:hud-ok"); Library.Play("grove:hud-oak");',
  ])('%s', checkCode);
});

test('a key that the game registers is a note, unless an idle key shows it to be a typo', () => {
  expectDiagnostics(
    TERRARIA,
    `//- ${EN_US}\nUI.Title: Lamps`,
    `//- Code.cs
    class C : ModSystem { void M(int n) {
      Mod.GetLocalization("⟦info undefined-key|UI.New⟧");
      Mod.GetLocalization(⟦info undefined-key|"Tips." + n⟧);
      Mod.GetLocalization("⟦warning undefined-key|UI.Titel⟧");
    } }`.replace(/^ +/gm, ''),
  );
});

test('words in a field that also holds keys get a note', () => {
  expectDiagnostics(
    STARDEW_VALLEY,
    `//- ${DEFAULT}\n{ "ok": "OK" }`,
    '//- Code.cs\nclass C : Mod { string text; void A() { text = "ok"; Helper.Translation.Get(text); } void B() { text = "⟦info undefined-key|Plain words⟧"; } }',
  );
});
