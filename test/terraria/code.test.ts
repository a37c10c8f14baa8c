import { describe, expect, test } from 'vitest';
import { expectDiagnostics, Project } from '../support/fixture';
import { EN_US, TERRARIA } from '../support/mods';

const TEXTS = `//- ${EN_US}\nChat.Hello: Hello\nItems.Lamp.Lit: Lit\nUI.Back: Back`;
const inLamp = (code) =>
  `//- Lamp.cs\nclass Lamps : Mod { static Lamps Instance; }\nclass Lamp : ModItem { void M() { ${code}; } }`;
const keysAt = (project) => {
  const { path, start } = project.cursor;
  const references = project.mod.referencesIn(path).filter((it) => it.start <= start && start <= it.end);
  return references.map(({ key }) => key.join('…').replace('Mods.Lamps.', ''));
};

describe('calls', () => {
  test.each([
    ['Language.GetText("Mods.Lamps.A‸")', 'A'],
    ['LanguageManager.Instance.GetTextValue($"Mods.{nameof(Lamps)}.A‸")', 'A'],
    ['Language.GetOrRegister(Mod, "A‸")', 'A'],
    ['Mod.GetLocalization("A‸")', 'A'],
    ['Lamps.Instance.GetLocalization("A‸")', 'A'],
    ['ModContent.GetInstance<Lamps>().GetLocalizationKey("A‸")', 'A'],
    ['this.GetLocalization(nameof(A‸))', 'Items.Lamp.A'],
    ['ModContent.GetInstance<Lamp>().GetLocalizedValue("A‸")', 'Items.Lamp.A'],
    ['item.ModItem.GetLocalizedValue("A‸")', '….A'],
    ['NetworkText.FromKey("Mods.Lamps.A‸", 1)', 'A'],
    ['new Condition("Mods.Lamps.A‸", () => true)', 'A'],
    ['Language.SelectRandom(Lang.CreateDialogFilter("Mods.Lamps.Chat‸"))', 'Chat…'],
    ['KeybindLoader.RegisterKeybind(Mod, "Big Dash‸", "P")', 'Keybinds.Big Dash.DisplayName'],
    ['errorKey = "Mods.Lamps.A‸"', 'A'],
  ])('%s', (code, key) => expect(keysAt(new Project(TERRARIA, inLamp(code)))).toEqual([key]));

  test.each([
    'Language.GetTextValue("⟦warning undefined-key|Mods.Lamps.No⟧"); this.GetLocalizedValue("⟦warning undefined-key|No⟧")',
    'this.GetLocalization("⟦info undefined-key|New⟧"); this.GetLocalizedValue("New"); Language.GetText("Mods.Lamps.Items.Lamp.Tooltip")',
    'Language.GetTextValue("⟦warning undefined-key|Chat.Hello⟧"); Language.GetTextValue("⟦info undefined-key|UI.Back⟧")',
    'Language.GetText("LegacyMisc.37"); Language.GetText("Mods.Other.No"); Language.Exists("Mods.Lamps.No")',
    'new FlavorTextBestiaryInfoElement("A lamp. It glows."); new FlavorTextBestiaryInfoElement("⟦warning undefined-key|Mods.Lamps.No⟧")',
  ])('%s', (code) => void expectDiagnostics(TERRARIA, TEXTS, inLamp(code)));

  test('complete relative to their receiver', () => {
    expect(new Project(TERRARIA, TEXTS, inLamp('this.GetLocalization("‸")')).labels()).toEqual(['Lit']);
  });

  test('in a base class mean one key for each heir', () => {
    const code =
      'abstract class Base : ModPrefix { string A => this.GetLocalizedValue("A‸"); } class One : Base {} class Two : Base {}';
    expect(keysAt(expectDiagnostics(TERRARIA, `//- ${EN_US}\nPrefixes.Two.A: a`, `//- A.cs\n${code}`))).toEqual([
      'Prefixes.One.A',
      'Prefixes.Two.A',
    ]);
  });
});

describe('a class implies keys', () => {
  const BASES = `
    //- Bases.cs
    namespace Lamps.Bases;
    abstract class Weapon : ModProjectile, ILocalizedModType { public new string LocalizationCategory => "Shots.Melee"; }
    abstract class Plain : ModProjectile { public new string LocalizationCategory => "Ignored"; }
  `;

  test.each([
    ['class A‸ : ModItem {}', ['Items.A.DisplayName', 'Items.A.Tooltip']],
    ['class A‸ : Weapon {}', ['Shots.Melee.A.DisplayName']],
    ['class A‸ : Plain {}', ['Projectiles.A.DisplayName']],
    ['class A‸ : Plain { public override string LocalizationCategory => "Own"; }', ['Own.A.DisplayName']],
    ['class A‸ : Weapon { public override string Name => "B" + kind; }', ['Shots.Melee.B….DisplayName']],
    ['class A‸ : ModItem { public override LocalizedText Tooltip => LocalizedText.Empty; }', ['Items.A.DisplayName']],
    [
      'class A‸ : ModBuff { public override LocalizedText Description => base.Description.WithFormatArgs(1); }',
      ['Buffs.A.DisplayName', 'Buffs.A.Description'],
    ],
    ['partial class A‸ {} partial class A : ModPrefix {}', ['Prefixes.A.DisplayName']],
    ['abstract class A‸ : ModItem {}', []],
    ['class A‸ : ModPlayer {}', []],
  ])('%s', (code, keys) =>
    expect(keysAt(new Project(TERRARIA, BASES, `//- A.cs\nusing Lamps.Bases;\n${code}`))).toEqual(keys),
  );

  test('that show in its hover and lead back to it', () => {
    const texts = (name) => `//- ${EN_US}\nItems.Lamp.${name}: Brass Lamp\nItems.Lamp.Tooltip: It glows`;
    expect(new Project(TERRARIA, texts('DisplayName'), '//- Lamp.cs\nclass La‸mp : ModItem {}').hover()).toMatch(
      /Brass Lamp[^]*It glows/,
    );
    expect(
      new Project(TERRARIA, texts('Display‸Name'), '//- Lamp.cs\n\nclass Lamp : ModItem {}').definitions(),
    ).toEqual(['Lamp.cs:2']);
  });
});

describe('a config implies keys', () => {
  const config = (members, rest = '') => `//- Config.cs\nclass Options : ModConfig { ${members} }\n${rest}`;

  test.each([
    [config('public int Si‸ze;'), ['Configs.Options.Size.Label', 'Configs.Options.Size.Tooltip']],
    [config('[LabelKey("$Mods.Lamps.A")] public int Si‸ze { get; set; }'), ['A', 'Configs.Options.Size.Tooltip']],
    [config('[Header("Lo‸oks")] public int Size;'), ['Configs.Options.Headers.Looks']],
    [config('[JsonIgnore] public int Si‸ze;'), []],
    [
      '//- Config.cs\nusing System.Text.Json.Serialization;\nclass Options : ModConfig { [JsonIgnore] public int Si‸ze; }',
      ['Configs.Options.Size.Label', 'Configs.Options.Size.Tooltip'],
    ],
    [
      '//- Config.cs\nusing System.Text.Json.Serialization;\nclass Options : ModConfig { [Newtonsoft.Json.JsonIgnore] public int Si‸ze; }',
      [],
    ],
    [config('public static int Si‸ze;'), []],
    [
      config('public List<Pair> Pairs;', 'class Pair { public Mode Mode; } enum Mode { O‸n }'),
      ['Configs.Mode.On.Label'],
    ],
    [config('', 'enum Mode { O‸n }'), []],
  ])('%j', (code, keys) => expect(keysAt(new Project(TERRARIA, code))).toEqual(keys));

  test('and fails to load with a bad attribute', () => {
    expectDiagnostics(
      TERRARIA,
      TEXTS,
      config(`
      [Header("⟦error bad-format|Two words⟧"), LabelKey("⟦error bad-format|Mods.Lamps.A⟧")]
      [TooltipArgs("$Chat.Hello", "plain", "$⟦warning undefined-key|Mods.Lamps.No⟧")] public int Size;
    `),
    );
  });
});
