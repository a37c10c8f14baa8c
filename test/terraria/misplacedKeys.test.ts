import { describe, expect, test } from 'vitest';
import { expectDiagnostics, Project } from '../support/fixture';
import { DE_DE, EN_US, TERRARIA } from '../support/mods';

describe('a key in a text', () => {
  test.each([
    '⟦warning unfilled-stub|Mods.Lamps.Old.Name⟧',
    '⟦warning unfilled-stub|$Mods.Other.Name⟧',
    '⟦warning unfilled-stub|Post.Name⟧',
    'A ⟦warning broken-substitution|{Mods.Lamps.Post.Name}⟧ of {0}',
    '⟦warning broken-substitution|{Post.Name@1}⟧',
    '⟦warning broken-substitution|${Post.Name}⟧',
    '{$Post.Name}',
    'Mods.txt',
    'See Mods.Lamps.Post.Name',
    'example.org',
    '{Player.Name} {{Post.Name}}',
  ])('%s', (text) => void expectDiagnostics(TERRARIA, `//- ${EN_US}\nPost.Name: Post\nA: "${text}"`));

  test('is offered as a substitution unless that would lead back to itself', () => {
    const diagnostics = new Project(TERRARIA, `//- ${EN_US}\nPost.Name: Post.Name\nA: Post.Name`).diagnostics(EN_US);
    expect(diagnostics.map(({ message }) => message.includes('{$Post.Name}'))).toEqual([false, true]);
  });
});

describe('an entry with the wrong prefix', () => {
  const CODE = `
    //- Code.cs
    class Wick : ModItem { void M() => this.GetLocalization("Lit"); }
    class Options : ModConfig { public int MaxSize; }
  `;
  const LIT = 'Mods.Lamps.Items.Wick.Lit: Lit';

  test.each([
    'Items.Wick.DisplayName: ⟦warning orphan-translation|Braid⟧',
    'Lamps.Items.Wick.Tooltip: ⟦warning orphan-translation|Burns⟧',
    'Mods.Items.Wick.Tooltip: ⟦warning orphan-translation|Burns⟧',
    'Mods.Lamps.Mods.Lamps.Items.Wick.Tooltip: ⟦warning orphan-translation|Burns⟧',
    'Mods.LAMPS.Items.Wick.Tooltip: ⟦warning orphan-translation|Burns⟧',
    'mods.Lamps.Items.Wick.Tooltip: ⟦warning orphan-translation|Burns⟧',
    'Mods.Lamps.Mods.lamps.Items.Wick.Tooltip: ⟦warning orphan-translation|Burns⟧',
    'Configs.Options.MaxSize.Label: ⟦warning orphan-translation|Size⟧\nMods.Lamps.Configs.Options.MaxSize.Label: Max Size',
    'Items.Wick.Tooltip: ⟦info orphan-translation|Old⟧\nMods.Lamps.Items.Wick.Tooltip: New',
    'Items.Wick.Lit: ⟦info orphan-translation|Lit⟧',
    'Items.Wick.Tooltip: Burns\nMods.Lamps.Items.Wick.Tooltip: "{$Items.Wick.Tooltip}"',
    'Items.Oil.DisplayName: Oil\nMods.Other.Items.Wick.DisplayName: Theirs\nItemName.Torch: Torch',
  ])('%j', (entries) => void expectDiagnostics(TERRARIA, CODE, `//- en-US.hjson\n${LIT}\n${entries}`));

  test('is not reported where code computes that very key', () => {
    const reader = '//- Reader.cs\nclass Reader { string M(string name) => Language.GetTextValue("Items." + name); }';
    expectDiagnostics(TERRARIA, CODE, reader, `//- en-US.hjson\n${LIT}\nItems.Wick.Tooltip: Burns`);
  });

  test('is reported in a translation, unless English has it too or the base game may', () => {
    expectDiagnostics(
      TERRARIA,
      `
      //- en-US.hjson
      Mods.Lamps.Chat.Hello: Hello
      Mods.Lamps.Chat.Bye: Bye
      Mods.Lamps.UI.Back: Back
      Chat.Bye: Bye
      //- de-DE.hjson
      Chat.Hello: ⟦warning orphan-translation|Hallo⟧
      Chat.Bye: Ade
      UI.Back: Retour
    `,
    );
  });

  test('is reported once where a translation has the prefix twice', () => {
    expectDiagnostics(TERRARIA, `//- ${EN_US}\nA: a\n//- ${DE_DE}\n⟦info orphan-translation|Mods.Lamps.A⟧: b`);
  });
});

describe('a lookup that leaves out `Mods.`', () => {
  test.each([
    'Language.GetTextValue("⟦warning undefined-key|Lamps.Chat.Hello⟧")',
    'NetworkText.FromKey("⟦warning undefined-key|Lamps.Chat.Hello⟧")',
    'Language.GetTextValue("Lamps.Chat.Unknown")',
    'Language.GetTextValue("Other.Chat.Hello")',
    'Language.GetTextValue("Lamps.Chat.Bye")',
    'Language.Exists("Lamps.Chat.Hello")',
    'Language.GetOrRegister("Lamps.Chat.Hello", () => "Hello")',
  ])('%s', (call) => {
    expectDiagnostics(
      TERRARIA,
      `
      //- en-US.hjson
      Mods.Lamps.Chat.Hello: Hello
      Mods.Lamps.Chat.Bye: Bye
      Mods.Other.Chat.Hello: Hello
      Lamps.Chat.Bye: Bye
      //- Code.cs
      class Greeter { void M() => ${call}; }
    `,
    );
  });
});
