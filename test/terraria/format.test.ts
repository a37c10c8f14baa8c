import { describe, test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { DE_DE, EN_US, TERRARIA } from '../support/mods';

const KEY = '"Mods.Lamps.UI.Oil"';
const check = (text, code) =>
  void expectDiagnostics(
    TERRARIA,
    `//- ${EN_US}\nUI.Oil: "${text}"`,
    `//- Lamp.cs\nclass Lamp : ModItem { void M(object[] unknown) { ${code}; } }`,
  );

describe('the values of a NetworkText', () => {
  const TOO_FEW = '"⟦warning placeholder-mismatch|Mods.Lamps.UI.Oil⟧"';

  test.each([
    `NetworkText.FromKey(${TOO_FEW}, 1)`,
    `NetworkText.FromKey(${TOO_FEW})`,
    `NetworkText.FromKey(${TOO_FEW}, new object[] { 1 })`,
    `NetworkText.FromKey(${KEY}, 1, 2)`,
    `NetworkText.FromKey(${KEY}, new object[] { 1, 2 })`,
    `NetworkText.FromKey(${KEY}, unknown)`,
    `Language.GetText(${TOO_FEW}).ToNetworkText(1)`,
    `Language.GetText(${KEY}).ToNetworkText(1, 2)`,
    `NetworkText.FromFormattable(Language.GetTextValue(${TOO_FEW}), 1)`,
    `NetworkText.FromFormattable(Language.GetText(${TOO_FEW}).Value, 1)`,
    `NetworkText.FromFormattable(Language.GetTextValue(${KEY}), 1, 2)`,
    `NetworkText.FromFormattable("{0}!", Language.GetTextValue(${KEY}, 1, 2))`,
    `Language.GetText(${KEY}).WithFormatArgs(1, 2).ToNetworkText()`,
    `NetworkText.FromKey(Language.GetText(${KEY}).Key, 1, 2)`,
  ])('are counted: %s', (code) => check('{0} of {1}', code));

  test('are counted for a text that is kept in a member', () => {
    const code = `class Lamp : ModItem {
      static LocalizedText oil;
      public override void SetStaticDefaults() { oil = Language.GetText(${KEY}); }
      NetworkText Wrong() => ⟦warning placeholder-mismatch|oil⟧.ToNetworkText(1);
      NetworkText Right() => oil.ToNetworkText(1, 2);
    }`;
    expectDiagnostics(TERRARIA, `//- ${EN_US}\nUI.Oil: "{0} of {1}"`, `//- Lamp.cs\n${code}`);
  });
});

describe('braces without a number', () => {
  test.each([
    ['⟦error bad-format|{Amount}⟧ oil', `Language.GetTextValue(${KEY}, 1)`],
    ['⟦error bad-format|{Amount}⟧ oil', `Language.GetText(${KEY}).Format(1)`],
    ['⟦error bad-format|{Amount}⟧ oil', `string.Format(Language.GetTextValue(${KEY}), 1)`],
    ['⟦warning bad-format|{Amount}⟧ oil', `NetworkText.FromKey(${KEY}, 1)`],
    ['⟦warning bad-format|{Amount}⟧ oil', `Language.GetText(${KEY}).ToNetworkText(1)`],
    ['{{Amount}} {0}', `Language.GetTextValue(${KEY}, 1)`],
    ['{Amount} oil', `Language.GetTextValue(${KEY})`],
    ['{Amount} oil', `Language.GetTextValueWith(${KEY}, new { Amount = 1 })`],
    ['{Amount} oil', `string.Format(Language.GetTextValue(${KEY}).Replace("{Amount}", "1"), 1)`],
  ])('%s in %s', check);
});

describe('a plural with a name', () => {
  test.each([
    ['⟦error bad-format|{^Count:drop;drops}⟧', `Language.GetTextValue(${KEY}, 1)`],
    ['{0} ⟦warning bad-format|{^Count:drop;drops}⟧', ''],
    ['⟦info bad-format|{^Count:drop;drops}⟧', ''],
    ['{0} {^0:drop;drops}', `Language.GetTextValue(${KEY}, 1)`],
  ])('%s in %s', check);
});

test.each([
  ['Mods.Lamps.', 'warning'],
  ['Mods.Lamps.Chat.', 'error'],
])('a placeholder too many for a computed key under %s is of severity %s', (start, severity) => {
  expectDiagnostics(
    TERRARIA,
    `//- ${EN_US}\nChat.Hello: Hello`,
    `//- ${DE_DE}\nChat.Hello: "Hallo {0} ⟦${severity} placeholder-mismatch|{1}⟧"`,
    `//- A.cs\nclass A { string M(Item it) => Language.GetTextValue("${start}" + it.Name, 1); }`,
  );
});
