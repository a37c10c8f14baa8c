import { describe, test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { EN_US, TERRARIA } from '../support/mods';

const TEXTS = `//- ${EN_US}
UI.Oil: "{0} of {1}"
UI.OilLow: Low
Items.Lamp.Tooltip: Shines
Items.Lamp.TooltipLit: Burns
Items.Lamp.Hint: Rub it
Items.Lamp.HintLit: Do not`;

function check(code: string, members = '', others = ''): void {
  expectDiagnostics(
    TERRARIA,
    TEXTS,
    `//- Lamp.cs\nclass Lamp : ModItem { void M() { ${code}; } ${members} } ${others}`,
  );
}

describe('the Key of a text', () => {
  test.each([
    ['Tooltip', ''],
    ['base.Tooltip', ''],
    ['ModContent.GetInstance<Lamp>().Tooltip', ''],
    ['Tooltip', 'public override LocalizedText Tooltip => base.Tooltip.WithFormatArgs(1);'],
    ['Tooltip', 'public override LocalizedText Tooltip => this.GetLocalization("Hint");'],
    [
      'hint',
      'static LocalizedText hint; void Set() { hint = this.GetLocalization("Hint"); } void Unset() { hint = null; }',
    ],
    ['Language.GetText("Mods.Lamps.Items.Lamp.Hint")', ''],
    ['Language.GetOrRegister("Mods.Lamps.Items.Lamp.Hint")', ''],
  ])('is known for %s %s', (text, members) => {
    const right = `Language.GetTextValue(${text}.Key + "Lit")`;
    const wrong = `Language.GetTextValue(⟦warning undefined-key|${text}.Key + "Out"⟧)`;
    check(`${right}; ${wrong}`, members);
  });

  test.each([
    ['Tooltip', 'public override LocalizedText Tooltip => Library.Text;', ''],
    ['Tooltip', '', 'class Torch : Lamp { public override LocalizedText Tooltip => Library.Text; }'],
    ['Main.LocalPlayer.HeldItem.ModItem.Tooltip', '', ''],
    ['Language.GetOrRegister(Mod, "UI.Oil")', '', ''],
    ['Library.GetText("Mods.Lamps.UI.Oil")', '', ''],
  ])('is not known for %s %s %s', (text, members, others) =>
    check(`Language.GetTextValue(${text}.Key + "Out")`, members, others),
  );

  test('has its values counted', () => {
    const members = 'static LocalizedText oil = Language.GetText("Mods.Lamps.UI.Oil");';
    check(
      'NetworkText.FromKey(oil.Key, 1, 2); NetworkText.FromKey(⟦warning placeholder-mismatch|oil.Key⟧, 1)',
      members,
    );
  });
});

describe('a WeightedRandom', () => {
  const draw = (type: string, key: string): string =>
    `var chat = new ${type}<string>(); chat.Add("Oil", 2); chat.Add("Out"); Language.GetText(${key})`;

  test('gives the keys that were added', () =>
    check(draw('WeightedRandom', '⟦warning undefined-key|"Mods.Lamps.UI." + chat.Get()⟧')));

  test('is not any class that has Get', () => check(draw('Sieve', '"Mods.Lamps.UI." + chat.Get()')));
});
