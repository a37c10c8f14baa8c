import { describe, expect, test } from 'vitest';
import { memberNameOf } from '../../server/src/games/stardew-valley/code/generatedClass';
import { expectFaults, Project } from '../support/fixture';
import { DEFAULT, STARDEW_VALLEY } from '../support/mods';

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
    'void M() { if (Helper.Translation.ContainsKey("no")) Helper.Translation.Get("No"); }',
    'void M() { Helper.Translation.Get("a").Default("A"); Helper.Translation.Get("b").UsePlaceholder(false); Helper.Translation.Get("c").HasValue(); }',
    'void M() { var text = Helper.Translation.Get("no"); if (text.HasValue()) Show(text); }',
    `void M() { Helper.Translation.Get(${NO}).Default(null); }`,
  ])('%s', (members) => void expectFaults(STARDEW_VALLEY, TEXTS, inClass(members)));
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
    const checked = expectFaults(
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
    void expectFaults(STARDEW_VALLEY, TEXTS, inClass('string a = I18n.Other();')));

  test('cannot have one name for two keys', () => {
    expectFaults(project(), `//- ${DEFAULT}\n{ "a-b": "1", ⟦error duplicate-key|"a_b"⟧: "2" }`);
    expectFaults(STARDEW_VALLEY, `//- ${DEFAULT}\n{ "a-b": "1", "a_b": "2" }`);
  });
});
