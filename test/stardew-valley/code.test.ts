import { describe, expect, test } from 'vitest';
import { memberNameOf } from '../../server/src/games/stardew-valley/csharp/generatedClass';
import { expectDiagnostics, Project } from '../support/fixture';
import { DEFAULT, FR, STARDEW_VALLEY } from '../support/mods';

const TEXTS = `//- ${DEFAULT}\n{\n"shop.buy-now": "Buy",\n"shop.sell": "Sell"\n}`;
const NO = '"⟦warning undefined-key|no⟧"';
const inClass = (members) => `//- Code.cs\nclass ModEntry : Mod { static ModEntry Instance; ${members} }`;

describe('tables', () => {
  test.each([
    `void M() { Helper.Translation.Get(${NO}); this.Helper.Translation.Get("SHOP.SELL"); }`,
    `void M(IModHelper h) { h.Translation.Get(${NO}); ModEntry.Instance.Helper.Translation.Get(${NO}); }`,
    `void M() { var t = Helper.Translation; t.Get(${NO}); }`,
    `ITranslationHelper T => Helper.Translation; void M() { T.Get(${NO}); pack.Translation.Get("no"); }`,
    `static ITranslationHelper T; void E(IModHelper h) { T = h.Translation; } void M() { ModEntry.T.Get(${NO}); pack.Translation.Get("no"); }`,
    `ITranslationHelper t; ModEntry(ITranslationHelper t) { this.t = t; } void M() { this.t.Get(${NO}); }`,
    'void M(ITranslationHelper t) { t.Get("no"); } void N(IContentPack p) { M(p.Translation); }',
    'ITranslationHelper T; void E(IContentPack p) { T = p.Translation; T.Get("no"); }',
    'void M(IMod other) { other.Helper.Translation.Get("no"); cache.Get("no"); }',
    'void M() { if (Helper.Translation.GetKeys().Contains("no")) Helper.Translation.Get("no"); }',
    'void M() { if (Helper.Translation.ContainsKey("no")) Helper.Translation.Get("No"); }',
    'void M() { Helper.Translation.Get("a").Default("A"); Helper.Translation.Get("b").UsePlaceholder(false); Helper.Translation.Get("c").HasValue(); }',
    'void M() { var text = Helper.Translation.Get("no"); if (text.HasValue()) Show(text); }',
    `void M() { Helper.Translation.Get(${NO}).Default(null); }`,
  ])('%s', (members) => void expectDiagnostics(STARDEW_VALLEY, TEXTS, inClass(members)));
});

describe('whose table it is', () => {
  const READS_PACKS = 'void Read(IContentPack pack) { pack.Translation.Get("no"); }';
  const check = (entry, classes = '') =>
    void expectDiagnostics(STARDEW_VALLEY, TEXTS, `${inClass(`${READS_PACKS} ${entry}`)}\n${classes}`);

  test.each([
    ['new Sign(Helper.Translation);', `class Sign(ITranslationHelper t) { string M() => t.Get(${NO}); }`],
    ['new Sign(Helper);', `record Sign(IModHelper Api) { string M() => Api.Translation.Get(${NO}); }`],
    [
      'new Sign { Texts = Helper.Translation };',
      `class Sign { internal ITranslationHelper Texts { get; init; } string M() => Texts.Get(${NO}); }`,
    ],
    [
      'new Sign(Helper.Translation);',
      `class Board { protected ITranslationHelper T; public Board(ITranslationHelper t) { T = t; } }
       class Sign(ITranslationHelper t) : Board(t) { string M() => T.Get(${NO}); }`,
    ],
    [
      'new Sign(this);',
      `class Page<T>(T mod) where T : Mod { protected T Owner { get; } = mod; }
       class Sign(ModEntry mod) : Page<ModEntry>(mod) { string M() => Owner.Helper.Translation.Get(${NO}); }`,
    ],
    [
      'Post.Texts = Helper.Translation;',
      `class Note { public ITranslationHelper Texts; }
       class Post { public static ITranslationHelper Texts; void M() { new Note { Texts = Texts }; Texts.Get(${NO}); } }`,
    ],
    [`Api().Translation.Get(${NO}); IModHelper Api() => helper;`, ''],
    [`Func<IModHelper> api = () => helper; IModHelper own = api(); own.Translation.Get(${NO});`, ''],
    [`var own = helper; own?.Translation?.Get(${NO});`, ''],
  ])('follows the own table from %s into %s', (code, classes) =>
    check(`public override void Entry(IModHelper helper) { ${code} }`, classes),
  );

  test('takes a table of unknown origin for the own one only if the mod reads no other', () => {
    const sign = (key) => `class Sign(ITranslationHelper t) { string M() => t.Get(${key}); }`;
    expectDiagnostics(STARDEW_VALLEY, TEXTS, `${inClass('')}\n${sign(NO)}`);
    check('', sign('"no"'));
  });

  test('follows the own helper through a method', () =>
    check(`static IModHelper kept; void Entry(IModHelper helper) { kept = helper; }
      IModHelper Api() => kept; void M() { IModHelper own = Api(); own.Translation.Get(${NO}); }`));

  test.each([
    'if (other.GetType().GetProperty("Helper").GetValue(other) is IModHelper helper) helper.Translation.Get("no");',
    'var helper = (IModHelper)property.GetValue(other); helper.Translation.Get("no");',
    'var helper = property.GetValue(other) as IModHelper; helper.Translation.Get("no");',
    'Helper.Reflection.GetProperty<IModHelper>(other, "Helper").GetValue().Translation.Get("no");',
    'var read = getter.Compile(); if (read(other) is not IModHelper helper) return; Run(() => helper.Translation.Get("no"));',
    'var read = getter.Compile(); IModHelper helper = read(other); helper.Translation.Get("no");',
    'var read = getter.Compile(); Show(read(other)); void Show(IModHelper helper) => helper.Translation.Get("no");',
    'var read = getter.Compile(); var helper = read(other); helper.Translation.Get("no");',
    'if (other is Mod mod) mod.Helper.Translation.Get("no");',
    '((Mod)other).Helper.Translation.Get("no");',
    'var texts = other is IContentPack pack ? pack.Translation : Helper.Translation; texts.Get("no");',
  ])('leaves a table that may be of another mod: %s', (code) => check(`void M(object other) { ${code} }`));

  test('leaves a helper that reflection has put into a field', () =>
    check(`IModHelper theirs; void Find(object other) { theirs = (IModHelper)getter.Invoke(other, null); }
      void M() { theirs.Translation.Get("no"); }`));
});

describe('what becomes of a translation', () => {
  test.each([
    'void M() { Translation text; text = Helper.Translation.Get("no"); if (text.HasValue()) Show(text); }',
    'string Or(Translation text) => text.HasValue() ? text : "none"; void M() { Or(Helper.Translation.Get("no")); }',
    'Translation Find() => Helper.Translation.Get("no"); void M() { Show(Find().Default("none")); }',
    'Translation kept; void M() { kept = Helper.Translation.Get("no"); } bool Has => kept.HasValue();',
    'void M() { string text = Helper.Translation.Get("no"); if (!text.StartsWith("(no translation")) Show(text); }',
    'void M(bool isDebug) { Show(Helper.Translation.Get("no").UsePlaceholder(isDebug)); }',
    `void M() { Show(Helper.Translation.Get(${NO}).UsePlaceholder(true)); }`,
    `void M() { Show(Helper.Translation.Get(${NO}).Default("")); }`,
    `void M() { string text = Helper.Translation.Get(${NO}); if (text.StartsWith("A")) Show(text); }`,
  ])('%s', (members) => void expectDiagnostics(STARDEW_VALLEY, TEXTS, inClass(members)));
});

describe('tokens', () => {
  const HENS = `//- ${DEFAULT}\n{ "hens": "{{count}} hens" }`;
  const FILLED = 'Helper.Translation.Get("hens"';
  const UNFILLED = 'Helper.Translation.Get("⟦warning placeholder-mismatch|hens⟧"';
  const inMethod = (code) => inClass(`void M(int count, bool isDay, object unseen) { ${code} }`);

  test.each([
    `${FILLED}, new { count });`,
    `${FILLED}, tokens: new { COUNT = 1 });`,
    `${FILLED}, new { coop.Count });`,
    `${FILLED}, unseen);`,
    `${FILLED}, new Coop());`,
    `var values = new { count }; ${FILLED}, values);`,
    `${FILLED}, new Dictionary<string, int> { ["count"] = 1 });`,
    `${FILLED}, new Dictionary<string, int> { { "count", 1 } });`,
    `${FILLED}, new Dictionary<string, int> { [" count "] = 1 });`,
    `${FILLED}, new Dictionary<string, int>(shared) { ["eggs"] = 1 });`,
    `${FILLED}, new Dictionary<string, int> { [unseen.ToString()] = 1 });`,
    `Dictionary<string, int> values = new(); values["count"] = 1; ${FILLED}, values);`,
    `var values = new Dictionary<string, int>(); values.Add("count", 1); ${FILLED}, values);`,
    `var values = new Dictionary<string, int> { ["eggs"] = 1 }; Library.Fill(values); ${FILLED}, values);`,
    `var values = new Dictionary<string, int>(); Library.Fill(values); ${FILLED}, values);`,
    `var text = isDay ? ${FILLED}) : null; Monitor.Log(text.Tokens(new { count }));`,
    `Translation text = count switch { 0 => null, _ => ${FILLED}) }; Monitor.Log(text.Tokens(new { count }));`,
    `void Show(Translation text) => Monitor.Log(text.Tokens(new { count })); Show(${FILLED}));`,
    `queue.Add(${FILLED}));`,
    `string text = ${FILLED}); Monitor.Log(text[..text.IndexOf("{{count}}")]);`,
    `string text = ${FILLED}); Monitor.Log(text[..text.IndexOf("{{", StringComparison.Ordinal)]);`,
    `Monitor.Log(${FILLED}).ToString().Replace("{{count}}", "4"));`,
  ])('may be filled by %s', (code) => void expectDiagnostics(STARDEW_VALLEY, HENS, inMethod(code)));

  test.each([
    `${UNFILLED}));`,
    `${UNFILLED}, 4));`,
    `${UNFILLED}, count));`,
    `${UNFILLED}, $"{count}"));`,
    `${UNFILLED}, null));`,
    `${UNFILLED}, count.ToString()));`,
    `${UNFILLED}, new[] { count }));`,
    `${UNFILLED}, (count: 4, eggs: 2)));`,
    `${UNFILLED}, new { eggs = count }));`,
    `${UNFILLED}, new Dictionary<string, int> { ["eggs"] = 1 }));`,
    `${UNFILLED}, new Dictionary<string, int> { { "eggs", 1 } }));`,
    `${UNFILLED}).Tokens(new { eggs = 1 }));`,
    `${UNFILLED}).ToString().Replace("{{eggs}}", "4"));`,
    `${UNFILLED}).ToString().IndexOf("{{eggs}}"));`,
    `${UNFILLED}).ToString().IndexOf(":"));`,
  ])('are not filled by %s', (call) => {
    expectDiagnostics(STARDEW_VALLEY, HENS, inMethod(`Monitor.Log(${FILLED}, new { count })); Monitor.Log(${call}`));
  });

  test.each([
    ['class Coop { public int Count { get; set; } }', 'new Coop()', FILLED],
    ['class Coop { public int eggs, count; }', 'new Coop()', FILLED],
    ['class Coop { public const int Count = 4; }', 'new Coop()', FILLED],
    ['class Coop { public required (int, int)? Count { get; init; } }', 'new Coop()', FILLED],
    ['record Coop(int Count);', 'new Coop(4)', FILLED],
    ['record struct Coop(int Count);', 'new Coop(4)', FILLED],
    ['class Coop : Shed { } class Shed { public int Count => 4; }', 'new Coop()', FILLED],
    ['class Coop : Building { }', 'new Coop()', FILLED],
    ['partial class Coop { }', 'new Coop()', FILLED],
    ['class Coop { } class Big : Coop { public int Count; }', 'coop', FILLED],
    ['interface Coop { }', 'coop', FILLED],
    ['class Coop { }', 'Coop', FILLED],
    ['class Coop { } class Big : Coop { public int Count; }', 'new Coop()', UNFILLED],
    ['class Coop { public int Hens; int count; internal int Count; }', 'new Coop()', UNFILLED],
    ['class Coop(int count) { public int Count() => count; }', 'new Coop(4)', UNFILLED],
    ['record Coop(int Hens);', 'coop', UNFILLED],
  ])('are the public values of %s, given %s', (types, value, call) => {
    const code = inClass(`public void M(Coop coop) { Show(${FILLED}, new { count = 1 })); Show(${call}, ${value})); }`);
    expectDiagnostics(STARDEW_VALLEY, HENS, `${code} ${types}`);
  });

  test.each([
    `Game1.showRedMessage(${UNFILLED}, count));`,
    `Game1.showRedMessage(${UNFILLED}, new object[] { count }));`,
    `Game1.showRedMessage(${UNFILLED}, count.ToString()));`,
    `Game1.showRedMessage(${FILLED}));`,
    `Game1.showRedMessage(${FILLED}, null));`,
    `Game1.showRedMessage(${FILLED}, unseen));`,
    `Game1.showRedMessage(string.Format(${FILLED}, count), count));`,
    `Game1.showRedMessage(${FILLED}, count).ToString().Replace("{0}", "4"));`,
    `Library.Format(${FILLED}, count), count);`,
    `strings["hens"] = ${FILLED}, count).ToString();`,
  ])('do not fill {0}: %s', (code) => {
    expectDiagnostics(STARDEW_VALLEY, `//- ${DEFAULT}\n{ "hens": "{0} hens" }`, inMethod(code));
  });

  test.each([
    ['{0} hens', 'Text("⟦warning placeholder-mismatch|hens⟧", 4)'],
    ['{0} hens', 'Text("hens")'],
    ['{0} hens', 'string.Format(Text("hens"), 4)'],
    ['{{count}} hens', 'Text("⟦warning placeholder-mismatch|hens⟧", 4)'],
  ])('do not come from a params array, for %j and %s', (text, call) => {
    const wrapper = 'string Text(string key, params object[] values) => Helper.Translation.Get(key, values);';
    const code = inClass(`${wrapper} void M() { Game1.showRedMessage(${call}); Show(${FILLED}, new { count = 1 })); }`);
    expectDiagnostics(STARDEW_VALLEY, `//- ${DEFAULT}\n{ "hens": "${text}" }`, code);
  });

  test('may be other ones in a translation, if they are passed', () => {
    const french = `//- ${FR}\n{ "hens": "{{count}} poules, {{eggs}} œufs, ⟦warning placeholder-mismatch|{{coqs}}⟧" }`;
    const call = 'Helper.Translation.Get("⟦info placeholder-mismatch|hens⟧", new { count, eggs = 2 })';
    expectDiagnostics(STARDEW_VALLEY, HENS, french, inMethod(`Monitor.Log(${call});`));
  });

  test.each([
    ['info', 'Helper.Translation.Get($"coop.{unseen}", unseen);'],
    ['info', 'foreach (var key in new[] { "coop.hens", "coop.eggs" }) Helper.Translation.Get(key, unseen);'],
    ['warning', 'Helper.Translation.Get("coop.hens", unseen); Helper.Translation.Get("coop.eggs", unseen);'],
  ])('of another default text are a %s in a translation, given %s', (severity, code) => {
    const english = `//- ${DEFAULT}\n{ "coop.hens": "Hens!{{smile}}", "coop.eggs": "Eggs!{{wink}}" }`;
    const french = `//- ${FR}\n{
      "coop.hens": "Poules !⟦${severity} placeholder-mismatch|{{wink}}⟧",
      "coop.eggs": "Œufs !⟦warning placeholder-mismatch|{{clin}}⟧" }`;
    expectDiagnostics(STARDEW_VALLEY, english, french, inMethod(code));
  });

  test('are not called translated where the mod fills them by its own means', () => {
    const french = `//- ${FR}\n{ "hens": "⟦info placeholder-mismatch|{{dozens}}⟧ douzaines" }`;
    const code = inMethod(`Monitor.Log(Regex.Replace(${FILLED}), pattern, match => Fill(match)));`);
    const project = expectDiagnostics(STARDEW_VALLEY, HENS, french, code);
    expect(project.diagnostics(FR)[0].message).toContain('Unless the code passes it');
  });
});

describe('string.Format', () => {
  const check = (english, french, code) =>
    void expectDiagnostics(
      STARDEW_VALLEY,
      `//- ${DEFAULT}\n{ "milk": "${english}" }`,
      `//- ${FR}\n{ "milk": "${french}" }`,
      inClass(`void M(object[] unseen) { ${code} }`),
    );
  const MILK = 'Helper.Translation.Get("milk")';
  const TOO_FEW = 'Helper.Translation.Get("⟦error placeholder-mismatch|milk⟧")';

  test.each([
    `string.Format(${MILK}, 2, 6);`,
    `string.Format(${MILK}, unseen);`,
    `string.Format(${MILK}, new object[] { 2, 6 });`,
    `string.Format(CultureInfo.InvariantCulture, ${MILK}, 2, 6);`,
    `string.Format("{0}", ${MILK});`,
    `string.Format(${TOO_FEW}, 2);`,
    `String.Format(${TOO_FEW}.ToString(), 2);`,
    `string.Format(CultureInfo.InvariantCulture, ${TOO_FEW}, 2);`,
    `string pattern = ${TOO_FEW}; string.Format(pattern, 2);`,
  ])('counts the values of %s', (code) => check('{0} of {1}', '{0} sur {1}', code));

  test.each([
    ['{0} pails', '⟦error bad-format|{zéro}⟧ seaux'],
    ['{0:N1} pails', '{0,4} seaux'],
    ['{{0}} has {0}', '{{0}} a {0}'],
  ])('reads %j and %j as formats', (english, french) => check(english, french, `string.Format(${MILK}, 2);`));

  test('blames the translation that needs more values than the default text', () => {
    const code = 'string.Format(Helper.Translation.Get("⟦info placeholder-mismatch|milk⟧"), 2);';
    check('{0} pails', '⟦error placeholder-mismatch|{1}⟧ seaux', code);
  });

  test.each([
    ['⟦warning placeholder-mismatch|{{n}}⟧ pails', '{0} seaux', `string.Format(${MILK}, 2)`],
    ['{0} of {1}', '{0} sur ⟦warning placeholder-mismatch|{{1}}⟧', `string.Format(${MILK}, 2, 6)`],
    ['{{n}} pails', '{{n}} seaux', 'string.Format(Helper.Translation.Get("milk", new { n = 2 }), 2)'],
    ['{{n}} pails', '{{n}} seaux', 'string.Format(Helper.Translation.Get("milk", Library.Tokens), 2)'],
    ['{{n}} pails', '{{n}} seaux', `string.Format(${MILK}, 2).Replace("{n}", "2")`],
  ])('fills no token of %j or %j in %s', (english, french, text) =>
    check(english, french, `Game1.showRedMessage(${text});`),
  );

  test('gets a text whose tokens are filled', () =>
    check('{{cow}}: {0}', '{{cow}} : {0}', 'string.Format(Helper.Translation.Get("milk", new { cow = "Bess" }), 2);'));
});

test('keys may be used by the views of StardewUI', () => {
  const unusedWith = (code) =>
    new Project(STARDEW_VALLEY, TEXTS, inClass(`void M() { ${code} }`)).allDiagnostics(DEFAULT);
  const lookup = 'Helper.Translation.Get("shop.sell");';
  expect(unusedWith(lookup)).toMatchObject([{ code: 'unused-key' }]);
  expect(unusedWith(`${lookup} engine.RegisterViews("Mods/Stall/Views", "assets/views");`)).toEqual([]);
});

describe('the generated class', () => {
  const project = (properties = '', extra = '') =>
    `//- Stall.csproj\n<PackageReference Include="Pathoschild.Stardew.ModTranslationClassBuilder" />${properties}\n${extra}`;
  const at = (code, ...fixtures) => new Project(TEXTS, project(), ...fixtures, inClass(`void M() { ${code} }`));

  test.each([
    ['shop.buy-now', 'Shop_BuyNow'],
    ['shop_buy', 'ShopBuy'],
    ['ui.HUDtext', 'Ui_HUDtext'],
    ['row-2nd', 'Row2nd'],
    ['3d.view', '_3d_View'],
    ['init', '_Init'],
    ['i18n', '_I18n'],
    ['éa.ßb', 'Éa_ßb'],
  ])('names %s %s', (key, name) => expect(memberNameOf(key, 'I18n')).toBe(name));

  test.each([
    'I18n.Shop_Bu‸yNow();',
    'Add(tooltip: I18n.Shop_Bu‸yNow);',
    'Stall.I18n.Keys.Shop_Bu‸yNow;',
    'I18n.GetByKey("shop.bu‸y-now");',
  ])('leads to the entry from %s', (code) => expect(at(code).definitions()).toEqual(['default.json:2']));

  test.each([
    ['I18n.‸\nOther();', 'I18n.Shop_Sell\n'],
    ['I18n.Keys.‸ ', 'I18n.Keys.Shop_Sell '],
    ['I18n.sel‸();', 'I18n.Shop_Sell()'],
  ])('completes %j', (code, result) => expect(at(code).accept('Shop_Sell')).toContain(result));

  test('takes its name from an imported file', () => {
    const settings = project(
      '<Import Project="build\\common.props" />',
      '//- build/common.props\n<TranslationClassBuilder_ClassName>Texts</TranslationClassBuilder_ClassName>',
    );
    expect(at('Texts.Shop_Se‸ll();', settings).definitions()).toEqual(['default.json:3']);
  });

  test('tells a missing key from a member written by hand', () => {
    const checked = expectDiagnostics(
      TEXTS,
      project(),
      `
      //- Code.cs
      partial class I18n { static string List() => GetByKey(${NO}); }
      class C { void M() { I18n.Init(t); I18n.List(); I18n.⟦warning undefined-key|Shop_Sel⟧(); } }
    `,
    );
    expect(checked.fix('Code.cs', /Shop_Sell/)).toContain('I18n.Shop_Sell()');
  });

  test('is not assumed where the package is absent', () =>
    void expectDiagnostics(STARDEW_VALLEY, TEXTS, inClass('string a = I18n.Other();')));

  test('cannot have one name for two keys', () => {
    expectDiagnostics(project(), `//- ${DEFAULT}\n{ "a-b": "1", ⟦error duplicate-key|"a_b"⟧: "2" }`);
    expectDiagnostics(STARDEW_VALLEY, `//- ${DEFAULT}\n{ "a-b": "1", "a_b": "2" }`);
  });
});
