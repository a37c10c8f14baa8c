// Which values can reach a lookup.

import { describe, expect, test } from 'vitest';
import { usesAt } from '../../server/src/features/references';
import { expectDiagnostics, Project } from '../support/fixture';
import { check, inMethod, TEXTS } from '../support/markedCode';
import { EN, VINTAGE_STORY } from '../support/mods';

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

test('one lookup of any key does not make all keys used', () => {
  expectDiagnostics(
    VINTAGE_STORY,
    `//- ${EN}\n{ "fig": "", "mood-calm": "", "in-data": "", ⟦hint unused-key|"lonely-one"⟧: "" }`,
    '//- assets/grove/quests/a.json\n{ title: "in-data" }',
    '//- Code.cs\nenum Mood { Calm } class Fig { string T => Lang.Get("grove:" + Library.Name()); }',
  );
});

test('a string that a number is added to may be the start of a key', () => {
  expectDiagnostics(
    VINTAGE_STORY,
    `//- ${EN}\n{ "hunger0": "", "hunger12": "", ⟦hint unused-key|"thirst0"⟧: "" }`,
    '//- Code.cs\nclass C { string T(int n) => Library.Text("grove:hunger" + n); }',
  );
});
