// Which values can reach a lookup. In each case ✗ is a missing key that must be reported there, and only there.

import { describe, expect, test } from 'vitest';
import { usesAt } from '../../server/src/features/references';
import { expectFaults, Project } from '../support/fixture';
import { DEFAULT, EN, EN_US, STARDEW_VALLEY, TERRARIA, VINTAGE_STORY } from '../support/mods';

const TEXTS = `//- ${EN}\n{\n"ok": "OK",\n"gui-ok": "OK",\n"gui-ok-tip": "Tip",\n"hud-ok": "OK"\n}`;
const marked = (code) =>
  code.replace(/"✗([^"]*)"/g, '"⟦warning undefined-key|$1⟧"').replace(/"\?([^"]*)"/g, '"⟦info undefined-key|$1⟧"');
const check = (...files) =>
  void expectFaults(VINTAGE_STORY, TEXTS, ...files.map((code, index) => `//- File${index}.cs\n${marked(code)}`));
const inMethod = (code) => `class C { void M(bool b, int n, object o) { ${code} } }`;

describe('locals', () => {
  test.each([
    'string k = "grove:ok"; if (b) k = "✗grove:no"; Lang.Get(k);',
    'string k; if (b) k = "✗grove:no"; else k = "grove:ok"; Lang.Get(k);',
    'string k = "grove:replaced"; if (b) k = "grove:ok"; else k = "grove:gui-ok"; Lang.Get(k);',
    'string k = "grove:ok"; Lang.Get(k); k = "grove:later"; Log(k);',
    'string k = "grove:ok"; while (b) { Lang.Get(k); k = "✗grove:no"; }',
    'string k = "grove:ok"; if (b) { k = "grove:logged"; Log(k); return; } Lang.Get(k);',
    'string k = null; switch (n) { case 1: k = "grove:ok"; break; default: k = "✗grove:no"; break; } Lang.Get(k);',
    'var k = n switch { 1 => "ok", 2 => "✗no", _ => throw new E() }; Lang.Get("grove:gui-" + k);',
    'var k = "grove:gui-"; if (b) k += "ok"; else k += "✗no"; Lang.Get(k);',
    'string k = ""; if (b) k = "ok"; if (n > 0) Lang.Get("grove:gui-" + k);',
    'string k = "grove:ok"; try { Run(); } catch { k = "✗grove:no"; } Lang.Get(k);',
    'string k = null; k ??= "✗grove:no"; Lang.Get(k ?? "grove:ok");',
    'var k = Library.Find()?.Code ?? "?air"; Lang.Get("grove:gui-" + k);',
    'var k = o == null ? "unknown" : Library.Code(o); Lang.Get("grove:gui-" + k);',
    'var k = o == null ? "✗no" : "ok"; Lang.Get("grove:gui-" + k);',
    'Lang.Get(Library.Key() ?? "✗grove:no");',
    'Lang.Get(⟦warning undefined-key|$"grove:gui-{0}"⟧, 1); Lang.Get($"grove:gui-{n + 1}");',
    'var (k, count) = b ? ("grove:ok", 1) : ("✗grove:no", 2); Lang.Get(k);',
    'var k = b ? "ok" : "gui-ok"; Lang.Get(⟦warning undefined-key|"grove:no-" + k⟧);',
  ])('%s', (code) => check(inMethod(code)));
});

describe('a lambda that is kept or handed on', () => {
  test.each([
    [
      'class C { static Func<string, string> T = k => Lang.Get("grove:" + k); }',
      inMethod('C.T("ok"); C.T?.Invoke("✗no");'),
    ],
    [
      'class Menu { Func<string, string> t; public Menu(Func<string, string> text) { t = text; } string A => t("ok") + t("✗no"); }',
      inMethod('new Menu(k => Lang.Get("grove:" + k));'),
    ],
    [
      'class Menu(Func<string, string> t) { string A => t("ok") + t("✗no"); }',
      inMethod('new Menu(k => Lang.Get("grove:" + k));'),
    ],
    [
      'interface IMenu { void AddTextOption(string[] allowedValues, Func<string, string> formatAllowedValue); }',
      'class C { string[] all = { "ok", "✗no" }; void M(IMenu menu) { menu.AddTextOption(all, v => Lang.Get("grove:gui-" + v)); } }',
    ],
    [
      '',
      inMethod(
        'menu.AddTextOption(allowedValues: ["ok", "✗no"], formatAllowedValue: v => Lang.Get("grove:gui-" + v));',
      ),
    ],
    [
      'static class Menu { public static void Build(Func<string, string> t) { t("ok"); t("✗no"); } }',
      inMethod('Menu.Build(k => Lang.Get("grove:" + k));'),
    ],
  ])('%s %s', check);
});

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

describe('other ways of a value', () => {
  test.each([
    'var ks = new List<string>(new[] { "✗grove:no" }); ks.AddRange(["✗grove:nor"]); foreach (var k in ks) Lang.Get(k);',
    'var ks = ImmutableArray.Create("grove:ok", "✗grove:no").Concat(["✗grove:nor"]).Append("✗grove:not"); foreach (var k in ks) Lang.Get(k);',
    'var d = new Dictionary<string, string> { ["key"] = "ok", ["icon"] = "a.png" }; Lang.Get("grove:" + d["key"]); Lang.Get(⟦warning undefined-key|"grove:" + d["icon"]⟧);',
    'var a = rand.Next(new[] { "ok", "✗no" }); var c = Utils.SelectRandom(Main.rand, "ok", "✗no"); Lang.Get("grove:" + a); Lang.Get("grove:" + c);',
    'Lang.Get("grove:gui-o" + rand.Next(1, 4)); Lang.Get("grove:gui-o" + rand.Next(n));',
  ])('%s', (code) => check(inMethod(code)));

  test.each([
    'async Task<string> K() { return "grove:no"; } async void M() { Lang.Get(⟦warning undefined-key|await K()⟧); }',
    'string T(params string[] parts) => Lang.Get("grove:" + string.Join("-", parts)); string A => T("gui", "ok") + T("gui", "✗no") + T(all);',
    'void K(ref string k) { k = "✗grove:no"; } void M() { var k = "grove:ok"; K(ref k); Lang.Get(k); }',
    'string T([CallerMemberName] string k = "") => Lang.Get("grove:" + k); string ok => T(); string no => ⟦warning undefined-key|T⟧();',
    'string T(object v, [CallerArgumentExpression("v")] string k = "x") => Lang.Get("grove:" + k); string A => T(ok);',
    'void T(string k, bool log = true, params object[] args) => Lang.Get("grove:" + k, args); void M() { T("✗no", args: 1); }',
  ])('%s', (members) => check(`class C { ${members} }`));
});

describe('local functions and lambdas', () => {
  test.each([
    'T("ok"); T("✗no"); string T(string k) => Lang.Get("grove:gui-" + k);',
    'Func<string, string> t = k => Lang.Get("grove:" + k); t("ok"); t("✗no");',
    'string Key(string k) => "grove:gui-" + k; Lang.Get(Key("ok")); Lang.Get(Key("✗no"));',
    'void Add(string k, bool tip) { if (tip) Lang.Get($"grove:{k}-ok-tip"); } Add("gui", true); Add("hud", false); Add("✗map", true);',
  ])('%s', (code) => check(inMethod(code)));
});

describe('collections', () => {
  test.each([
    'foreach (var k in new[] { "grove:ok", "✗grove:no" }) Lang.Get(k);',
    'string[] keys = { "ok", "✗no" }; for (int i = 0; i < 2; i++) Lang.Get("grove:" + keys[i]);',
    'string[] keys = ["grove:ok", "grove:sound"]; Lang.Get(keys[0]);',
    'var keys = new List<string> { "grove:ok" }; keys.Add("✗grove:no"); keys.ForEach(k => Lang.Get(k));',
    'new[] { "ok", "✗no" }.Select(k => "grove:" + k).ToList().Select(k => Lang.Get(k));',
    'var keys = new[] { "grove:ok", "grove:left-out" }; keys.Where(IsKey).Select(k => Lang.Get(k));',
    'var map = new Dictionary<string, string> { { "grove:id", "grove:ok" }, ["x"] = "✗grove:no" }; Lang.Get(map[id]);',
    'var map = new Dictionary<string, int> { ["✗grove:no"] = 1 }; map.Add("grove:ok", 2); foreach (var p in map) Lang.Get(p.Key);',
    'var map = new Dictionary<int, string>(); map[1] = "✗grove:no"; if (map.TryGetValue(n, out var k)) Lang.Get(k);',
    '(string icon, string key)[] rows = { ("grove:png", "grove:ok"), ("a", "✗grove:no") }; foreach (var r in rows) Lang.Get(r.key);',
    'foreach (var (k, icon) in new[] { ("✗grove:no", "grove:png") }) Lang.Get(k);',
    'var rows = new[] { new { Key = "✗grove:no", Icon = "grove:png" } }; foreach (var r in rows) Lang.Get(r.Key);',
  ])('%s', (code) => check(inMethod(code)));

  test('in a field of another file', () =>
    check(
      'static class Keys { public static readonly List<string> All = new() { "grove:ok", "✗grove:no" }; }',
      inMethod('Lang.Get(Keys.All[n]);'),
    ));

  test('that a method yields', () =>
    check(
      'class Keys { public static IEnumerable<string> All(bool b) { if (b) yield return "grove:ok"; yield return "✗grove:no"; } }',
      inMethod('foreach (var k in Keys.All(true)) Lang.Get(k);'),
    ));

  test('as the arguments of a wrapper', () =>
    check(
      'static class T { public static void All(params string[] keys) { foreach (var k in keys) Lang.Get("grove:" + k); } }',
      inMethod('T.All("ok", "✗no"); T.All(new[] { "✗neither", "ok" });'),
    ));
});

describe('fields and properties', () => {
  const SIGN = 'class Sign { public string Key { get; set; } string Text => Lang.Get(Key); }';

  test.each([
    [
      SIGN,
      inMethod(
        'new Sign { Key = "✗grove:no" }; Sign sign = new() { Key = "✗grove:nor" }; sign.Key = "✗grove:neither";',
      ),
    ],
    [SIGN, 'class Door { public string Key; void M() { Key = "grove:brass"; new Door { Key = "grove:iron" }; } }'],
    [
      'class Sign { readonly string key; public Sign(string key) { this.key = "grove:" + key; } string Text => Lang.Get(key); }',
      inMethod('new Sign("ok"); new Sign("✗no"); Sign s = new("✗nor");'),
    ],
    [
      'class Sign(string key) { string Text => Lang.Get(key); }',
      'class Post() : Sign("✗grove:no");',
      inMethod('new Sign("grove:ok");'),
    ],
    [
      'record Row(string Icon, string Key); class Table { string Text(Row row) => Lang.Get(row.Key); }',
      inMethod('new Row("grove:png", "✗grove:no");'),
    ],
    [
      'class Sign { string key; protected Sign(string key) : this(key, 1) { } Sign(string k, int n) => key = k; string Text => Lang.Get(key); }',
      'class Post : Sign { Post() : base("✗grove:no") { } }',
    ],
    [
      'class Sign { string key; public string Key { get => key; set => key = value; } string Text => Lang.Get(Key); }',
      inMethod('new Sign().Key = "✗grove:no";'),
    ],
    [
      'class Sign { string key; public void Show(string k) { key = k; } string Text => Lang.Get(key); }',
      inMethod('new Sign().Show("✗grove:no");'),
    ],
    [
      'class Loc { readonly string prefix; public Loc(string p) { prefix = p; } public string Get(string k) => Lang.Get(prefix + k); }',
      'class C { static readonly Loc Gui = new("grove:gui-"), Hud = new("grove:hud-"); string A => Gui.Get("ok-tip") + Hud.Get("✗ok-tip"); }',
    ],
    [
      'abstract class Sign { protected readonly string id; protected Sign(string i) { id = i; } }',
      'class Post : Sign { Post() : base("post") { } } class Page(string id) : Sign(id);',
      'class Menu : Sign { public Menu(string i) : base(i) { } string A => Lang.Get($"grove:{id}-ok"); }',
      inMethod('new Page("page"); new Menu("gui"); new Menu("✗map");'),
    ],
    [
      'abstract class Sign(string id) { protected string Id => id; }',
      'class Post() : Sign("post"); class Menu(string name) : Sign(name) { string A => Lang.Get($"grove:{Id}-ok"); }',
      'class Hud() : Menu("hud"); class Map() : Menu("✗map");',
    ],
    [
      'class Sign { protected string id; } class Post : Sign { Post() { id = "post"; } }',
      'class Menu : Sign { Menu(bool b) { id = b ? "gui" : "✗map"; } string A => Lang.Get($"grove:{id}-ok"); }',
    ],
    [
      'static class Keys { public static void Pick(bool b, out string k) { k = b ? "grove:ok" : "✗grove:no"; } }',
      inMethod('Keys.Pick(b, out var k); Lang.Get(k);'),
    ],
  ])('%s %s', check);

  test('whose lookup may be skipped give a note, unless the value is plainly a key', () =>
    check(
      'class Tab { string id; bool named; public Tab(string i, bool n) { id = i; named = n; } string Text => named ? Lang.Get("grove:" + id) : id; }',
      inMethod(
        'new Tab("ok", true); new Tab("gui-ok", true); new Tab("hud-ok", true); new Tab("?Plain", false); new Tab("✗gui-okk", true);',
      ),
    ));
});

describe('overrides', () => {
  test.each([
    [
      'abstract class Hive { protected abstract string Key { get; } public virtual string T() => Lang.Get(Key); }',
      'class A : Hive { protected override string Key => "grove:id"; public override string T() => ""; } class B : Hive { protected override string Key => "✗grove:no"; public override string T() => base.T() + "!"; }',
    ],
    [
      'abstract class Hive { protected virtual string Key => "grove:never"; string T => Lang.Get(Key); }',
      'class A : Hive { protected override string Key => "✗grove:no"; }',
    ],
    [
      'class Hive { public virtual string Key() => "✗grove:no"; string T => Lang.Get(Key()); }',
      'class A : Hive { public override string Key() { return "grove:ok"; } }',
    ],
    [
      'interface IHive { string Key { get; } } class V { string T(IHive h) => Lang.Get(h.Key); }',
      'class A : Block, IHive { public string Key { get; } = "✗grove:no"; }',
    ],
    [
      'abstract class Hive<T> { public abstract string Id { get; } string A => Lang.Get($"grove:{Id}-ok"); string B => Lang.Get($"grove:{Id}-ok-tip"); }',
      'class A : Hive<int> { public override string Id => "hud"; } class B : Hive<int> { public override string Id => "gui"; } class D : Hive<int> { public override string Id => "✗no"; }',
    ],
    [
      'abstract class Page { protected abstract string Id { get; } protected string T(string k) => Lang.Get($"grove:{Id}-{k}"); }',
      'class Hud : Page { protected override string Id => "hud"; string A => T("ok") + T("✗ok-tip"); } class Gui : Page { protected override string Id => "gui"; string A => T("ok-tip"); }',
    ],
    [
      'class Hive { public virtual string Key => "grove:ok"; string T => Lang.Get(Key); }',
      'class A : Hive { public new string Key => "grove:hidden"; }',
    ],
    [
      'interface IText { string Get(string k); } class Text : IText { public string Get(string k) => Lang.Get("grove:" + k); }',
      'class C { IText text; string A => text.Get("✗no"); }',
    ],
  ])('%s %s', check);

  test.each([
    ['if (p.Options != null) Lang.Get($"grove:{p.Id}-ok");', '"?map"'],
    ['if (p.Options is null) return; var id = p.Id; Lang.Get($"grove:{id}-ok");', '"?map"'],
    ['if (p.Options != null) Lang.Get($"grove:{p.Id}-ok-tip");', '"map"'],
    ['if (p != null && p.Id != null) Lang.Get($"grove:{p.Id}-ok");', '"✗map"'],
  ])('may be ruled out by a test of another member: %s', (lookup, id) =>
    check(
      `abstract class Page { public abstract string Id { get; } public virtual string[] Options => null; static void M(Page p) { ${lookup} } }`,
      `class A : Page { public override string Id => "gui"; } class B : Page { public override string Id => "hud"; } class D : Page { public override string Id => ${id}; }`,
    ),
  );

  test('have hover, completion and references where the key is given', () => {
    const project = new Project(
      VINTAGE_STORY,
      TEXTS,
      '//- Hive.cs\nabstract class Hive { protected abstract string Id { get; }\nstring T => Lang.Get("grove:gui-" + Id); }',
      '//- Skep.cs\nclass Skep : Hive { protected override string Id => "o‸k"; }',
    );
    const { path, start } = project.cursor;
    expect([project.definitions(), project.labels()]).toEqual([['en.json:3'], ['ok', 'ok-tip']]);
    expect(usesAt(project.mod, path, start, false).map(project.lineOf)).toEqual(['Hive.cs:2', 'Skep.cs:1']);
  });
});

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
      'T("ok"); T("✗gui-no"); T("Plain words"); T("?Word");',
    ],
    ['Lang.HasTranslation("grove:" + k) ? Lang.Get("grove:" + k) : null', 'T("gui-no"); T("✗hud-okk");'],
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

test('a prefix that no key has is reported once, however many wrappers lead to it', () =>
  check(
    'class C { string T(string k) => Lang.Get(⟦warning undefined-key|"grove:map-" + k⟧); string U(string k) => T(k); string V(string k) => U(k); }',
  ));

test('a letter in a legacy code page may be any', () =>
  check(inMethod('Lang.Get("grove:gui-\uFFFDk"); Lang.Get("✗grove:map-\uFFFDk");')));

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
  expectFaults(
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

describe('a key that may not be the mod’s', () => {
  const GAME =
    '//- assets/game/lang/en.json\n{ "blockhelp-press": "Press", "tier1": "One", "tool-saws": "Saws", "rank-low": "Low" }';
  const checkCode = (code) => void expectFaults(VINTAGE_STORY, TEXTS, GAME, `//- Code.cs\n${marked(inMethod(code))}`);

  test.each([
    'Lang.Get("blockhelp-press"); Lang.Get("✗blockhelp-prass");',
    'Lang.Get("tier2"); Lang.Get("tool-saws"); Lang.Get("tool-saw");',
    'Lang.Get(⟦warning undefined-key|"raank-" + n⟧); Lang.Get("material-" + n);',
    'Lang.Get("✗grovee:gui-ok"); Lang.Get("orchard:gui-ok");',
    'Lang.Get("✗grove-title"); Lang.Get("✗pie-single-grove:fig"); Lang.Get("tree-grove-title");',
    'Library.Show("✗grove:gui-okk"); Library.Play("grove:sound-ok"); Lang.Get("grove:hud-ok"); Library.Play("grove:hud-oak");',
  ])('%s', checkCode);
});

test('one lookup of any key does not make all keys used', () => {
  expectFaults(
    VINTAGE_STORY,
    `//- ${EN}\n{ "fig": "", "mood-calm": "", "in-data": "", ⟦hint unused-key|"lonely-one"⟧: "" }`,
    '//- assets/grove/quests/a.json\n{ title: "in-data" }',
    '//- Code.cs\nenum Mood { Calm } class Fig { string T => Lang.Get("grove:" + Library.Name()); }',
  );
});

test('a key that the game registers is a note, unless an idle key shows it to be a typo', () => {
  expectFaults(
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

test('a string that a number is added to may be the start of a key', () => {
  expectFaults(
    VINTAGE_STORY,
    `//- ${EN}\n{ "hunger0": "", "hunger12": "", ⟦hint unused-key|"thirst0"⟧: "" }`,
    '//- Code.cs\nclass C { string T(int n) => Library.Text("grove:hunger" + n); }',
  );
});

test('comparing a text with its own Key asks whether it exists', () => {
  expectFaults(
    TERRARIA,
    `//- ${EN_US}\nTitle: Lamps`,
    '//- Code.cs\nclass C { string T(string k) { var t = Language.GetText(k); return t.Value == t.Key ? null : t.Value; } string A => T("Mods.Lamps.Rare"); }',
  );
});

test('words in a field that also holds keys get a note', () => {
  expectFaults(
    STARDEW_VALLEY,
    `//- ${DEFAULT}\n{ "ok": "OK" }`,
    '//- Code.cs\nclass C : Mod { string text; void A() { text = "ok"; Helper.Translation.Get(text); } void B() { text = "⟦info undefined-key|Plain words⟧"; } }',
  );
});
