import { describe, test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { EN_US, TERRARIA } from '../support/mods';

const check = (members) =>
  void expectDiagnostics(
    TERRARIA,
    `//- ${EN_US}\nChat.Hello: Hello`,
    `//- Keeper.cs\nclass Keeper : ModNPC { ${members} }`,
  );
const inChat = (text) => `public override string GetChat() { return ${text}.Value; }`;
const WRAPPER = 'static LocalizedText Line(string name) => Language.GetOrRegister("Mods.Lamps.Chat." + name);';

describe('a missing key that is registered', () => {
  test.each([
    inChat('Language.GetOrRegister("⟦warning undefined-key|Mods.Lamps.Chat.Bye⟧")'),
    inChat('Language.GetOrRegister(Mod, "⟦warning undefined-key|Chat.Bye⟧")'),
    inChat('this.GetLocalization("⟦warning undefined-key|Bye⟧")'),
    inChat('Line("⟦warning undefined-key|Bye⟧")') + WRAPPER,
  ])('only during play is a warning: %s', check);

  test.each([
    inChat('Language.GetOrRegister("⟦info undefined-key|Mods.Lamps.Chat.Bye⟧", () => "Bye")'),
    'public string GetChat() => this.GetLocalization("⟦info undefined-key|Bye⟧").Value;',
    `public override void SetStaticDefaults() { this.GetLocalization("⟦info undefined-key|Bye⟧"); }
     ${inChat('this.GetLocalization("Bye")')}`,
  ])('with a default, or perhaps while loading, is a note: %s', check);
});
