import { describe, test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { EN_US, TERRARIA } from '../support/mods';

const TEXTS = `//- ${EN_US}\nUI.Lit: Lit\nUI.Oil: "{0} oil"`;
const KEY = '"Mods.Lamps.UI.Lit"';
const EARLY = '"⟦warning early-lookup|Mods.Lamps.UI.Lit⟧"';
const inSystem = (members) =>
  `//- Panel.cs\nclass Panel : ModSystem { static string title; LocalizedText caption; ${members} }`;
const inLoad = (code) => `public override void Load() { ${code}; }`;
const check = (members) => void expectDiagnostics(TERRARIA, TEXTS, inSystem(members));

describe('a string that is read while mods load', () => {
  test.each([
    inLoad(`title = Language.GetTextValue(${EARLY})`),
    inLoad(`title = Language.GetText(${EARLY}).Value`),
    inLoad(`title = Language.GetText(${EARLY}).ToString()`),
    inLoad(`title = Language.GetOrRegister(${EARLY}).Value`),
    inLoad(`title = $"{Language.GetText(${EARLY})}!"`),
    inLoad(`var text = Language.GetTextValue(${EARLY}); title = text + "!"`),
    inLoad('title = Mod.GetLocalization("⟦warning early-lookup|UI.Lit⟧").Value'),
    inLoad('title = Mod.GetLocalization("⟦warning early-lookup|UI.Oil⟧").Format(3)'),
    `public override void OnModLoad() => title = Language.GetTextValue(${EARLY});`,
    `string Name { get; set; } ${inLoad(`Name = Language.GetTextValue(${EARLY})`)}`,
    `${inLoad('Fill()')} void Fill() { title = Language.GetTextValue(${EARLY}); }`,
    `${inLoad(`title = Language.GetTextValue(${EARLY})`)} public override void Unload() { title = null; }`,
    `${inLoad(`title = Language.GetTextValue(${EARLY})`)} public override void Unload() { title = ""; }`,
    `${inLoad('title = Text("⟦warning early-lookup|Lit⟧")')}
     static string Text(string name) => Language.GetTextValue("Mods.Lamps.UI." + name);`,
  ])('is reported if it is kept: %s', check);

  test('is reported in an ILoadable', () => {
    const load = `public void Load(Mod mod) { title = Language.GetTextValue(${EARLY}); }`;
    expectDiagnostics(TERRARIA, TEXTS, `//- Panel.cs\nclass Panel : ILoadable { string title; ${load} }`);
  });

  test('is not reported in another method named Load', () => {
    const load = `public void Load(Mod mod) { title = Language.GetTextValue(${KEY}); }`;
    expectDiagnostics(TERRARIA, TEXTS, `//- Panel.cs\nclass Panel { string title; ${load} }`);
  });

  test("is not reported in a Load that the mod's own class declares", () => {
    const load = `public override void Load() { title = Language.GetTextValue(${KEY}); }`;
    const code = `abstract class Page { public abstract void Load(); } class Cover : Page { string title; ${load} }`;
    expectDiagnostics(TERRARIA, TEXTS, `//- Page.cs\n${code}`);
  });

  test.each([
    inLoad(`caption = Language.GetText(${KEY})`),
    inLoad(`Mod.Logger.Info(Language.GetTextValue(${KEY}))`),
    inLoad(`Main.OnPostDraw += _ => title = Language.GetTextValue(${KEY})`),
    inLoad(`title = Language.GetText(${KEY}).Key`),
    `public override void PostSetupContent() { title = Language.GetTextValue(${KEY}); }`,
    `${inLoad(`title = Language.GetTextValue(${KEY})`)}
     public override void OnLocalizationsLoaded() { title = Language.GetTextValue(${KEY}); }`,
    `${inLoad('Fill()')} public override void OnWorldLoad() { Fill(); }
     void Fill() { title = Language.GetTextValue(${KEY}); }`,
    `${inLoad('Fill(); Main.OnTickForThirdPartySoftwareOnly += Fill')}
     void Fill() { title = Language.GetTextValue(${KEY}); }`,
    `public void Fill() { title = Language.GetTextValue(${KEY}); }`,
    inLoad('title = Language.GetTextValue("LegacyMisc.37")'),
  ])('is not reported otherwise: %s', check);
});
