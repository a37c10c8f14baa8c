import { describe, expect, test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { EN_US, TERRARIA } from '../support/mods';

const TEXTS = `//- ${EN_US}\nUI.Lit: Lit\nItems.Lamp.Lit: Lit\nFlames.Lamp: Small`;
const MOD = `
  //- Lamps.cs
  class Lamps : Mod {
    public static Lamps Instance;
    public static Mod Own => Instance;
    public override void Load() { Instance = this; }
    public override void Unload() { Instance = null; }
  }`;
const inLamp = (code, members = '') => `//- Lamp.cs\nclass Lamp : ModItem { void M(Mod any) { ${code}; } ${members} }`;
const check = (code, members) => expectDiagnostics(TERRARIA, TEXTS, MOD, inLamp(code, members));

describe("a mod's Name", () => {
  const TEXT = 'static string Text(Mod mod, string key) => Language.GetTextValue($"Mods.{mod.Name}.{key}");';

  test.each([
    'Mod',
    'this.Mod',
    'Lamps.Instance',
    'Lamps.Own',
    'ModContent.GetInstance<Lamps>()',
    'ModLoader.GetMod("Lamps")',
  ])(
    'is known for %s',
    (mod) => void check(`Text(${mod}, "UI.Lit"); Text(${mod}, "⟦warning undefined-key|UI.No⟧")`, TEXT),
  );

  test.each(['any', 'ModLoader.GetMod("Candles")', 'Main.LocalPlayer.HeldItem.ModItem.Mod'])(
    'is not taken to be its own for %s',
    (mod) => void check(`Text(${mod}, "UI.No")`, TEXT),
  );

  test('is known from the type of a field whose name is too common to follow', () => {
    const others = Array.from({ length: 200 }, (_, n) => `//- Sky${n}.cs\nclass Sky${n} { object a = Sky.Instance; }`);
    const code = `Text(Lamps.Instance, "⟦warning undefined-key|UI.No⟧");
      Text(Main.dayTime ? Lamps.Instance : any, "UI.Theirs")`;
    expectDiagnostics(TERRARIA, TEXTS, MOD, inLamp(code, TEXT), ...others);
  });

  test('is known for the mod that an ILoadable is handed', () => {
    const load = 'public void Load(Mod mod) { mod.GetLocalization("⟦info undefined-key|UI.No⟧"); }';
    expectDiagnostics(TERRARIA, TEXTS, `//- Panel.cs\nclass Panel : ILoadable { ${load} }`);
  });
});

describe('content', () => {
  const FLAME = 'Language.GetTextValue("Mods.Lamps.Flames." + Name)';

  test('has the Name of its class', () => {
    const project = check(FLAME);
    expect(project.mod.referencesIn(project.path('Lamp.cs')).map(({ key }) => key)).toContainEqual([
      'Mods.Lamps.Flames.Lamp',
    ]);
  });

  test.each([
    'var lamp = ModContent.GetInstance<Lamp>(); lamp.GetLocalizedValue("⟦warning undefined-key|No⟧")',
    'ModItem lamp = new Lamp(); lamp.GetLocalizedValue("⟦warning undefined-key|No⟧")',
    'if (Item.ModItem is Lamp lamp) lamp.GetLocalizedValue("⟦warning undefined-key|No⟧")',
    '((Lamp)Item.ModItem).GetLocalizedValue("⟦warning undefined-key|No⟧")',
    'Item.ModItem.GetLocalizedValue("No")',
  ])('gives its prefix if its class is known: %s', (code) => void check(code));
});

describe('GetLocalizationKey', () => {
  test.each([
    'Language.GetTextValue(this.GetLocalizationKey("Lit"))',
    'Language.GetTextValue(this.GetLocalizationKey("⟦warning undefined-key|No⟧"))',
    'string key = Mod.GetLocalizationKey("UI.No"); Language.GetTextValue(⟦warning undefined-key|key⟧)',
    'NetworkText.FromKey(Mod.GetLocalizationKey("⟦warning undefined-key|UI.No⟧"))',
    'Language.GetTextValue(any.GetLocalizationKey("UI.No"))',
  ])('makes a key for another lookup: %s', (code) => void check(code));
});

describe('a category', () => {
  test.each([
    'Language.RandomFromCategory("⟦warning undefined-key|Mods.Lamps.UI⟧")',
    'Language.RandomFromCategory("⟦warning undefined-key|Mods.Lamps.UI.Lit⟧", Main.rand)',
    'LanguageManager.Instance.IndexedFromCategory("⟦warning undefined-key|Mods.Lamps.UI⟧", 0)',
    'Language.GetCategorySize("⟦warning undefined-key|Mods.Lamps.UI⟧")',
    'Language.RandomFromCategory("GuideNames"); Language.GetCategorySize("UI")',
  ])("holds only the base game's keys: %s", (code) => void check(code));
});
