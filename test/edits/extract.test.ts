import { describe, expect, test } from 'vitest';
import { extractionAt } from '../../server/src/edits/translation/extract';
import { CONTEXTS, extracted } from '../support/extractContexts';
import { Project } from '../support/fixture';
import { CONTENT_PACK, DEFAULT, EN, EN_US, STARDEW_VALLEY, TERRARIA, VINTAGE_STORY } from '../support/mods';

const inPress = (code, rest = '') =>
  `//- Code.cs\nusing System;\nclass FruitPress : Mod { void M() { ${code}; } }\n${rest}`;
const extractionIn = ({ mod, cursor }) => extractionAt(mod, cursor.path, cursor.start);
const GAMES = {
  vintage: [VINTAGE_STORY, `//- ${EN}\n{ "ok": "Done" }`],
  stardew: [STARDEW_VALLEY, `//- ${DEFAULT}\n{}`],
  builder: ['//- A.csproj\n<PackageReference Include="ModTranslationClassBuilder" />', `//- ${DEFAULT}\n{}`],
  terraria: [TERRARIA, `//- ${EN_US}\nA: a`],
  pack: [CONTENT_PACK, `//- ${DEFAULT}\n{}`],
};
const HOLES = 'Say($"Has‸ {fruit.Count} of {max,3:0.#} {{ok}} {fruit.Count}")';

test.each([
  [
    'vintage',
    inPress(HOLES),
    'Has {0} of {1,3:0.#} {{ok}} {0}',
    'using System;\nusing Vintagestory.API.Config;\nclass FruitPress : Mod { void M() { Say(Lang.Get("grove:fruit-press-has-of-ok", fruit.Count, max))',
  ],
  ['vintage', inPress('Say(@"It\'s ""‸full""")'), 'It\'s "full"', 'Say(Lang.Get("grove:fruit-press-its-full"))'],
  [
    'vintage',
    inPress(
      'Say($"{n}‸ left"); Texts.T("ok")',
      'static class Texts { public static string T(string k, params object[] a) => Lang.Get("grove:" + k, a); }',
    ),
    '{0} left',
    'Say(Texts.T("fruit-press-left", n))',
  ],
  ['vintage', inPress('Lang.Get("Holds‸ {0} figs", n)'), 'Holds {0} figs', 'Lang.Get("grove:code-holds-0-figs", n)'],
  [
    'vintage',
    '//- assets/grove/config/handbook/figs.json\n{ title: "All‸ about figs" }',
    'All about figs',
    'title: "grove:figs-all-about-figs"',
  ],
  [
    'stardew',
    inPress('Say($"Hi‸ {player.Name}, {n:0}")'),
    'Hi {{name}}, {{n}}',
    'Helper.Translation.Get("fruit-press.hi", new { name = player.Name, n = $"{n:0}" })',
  ],
  ['builder', inPress('Say($"Hi‸ {who}")'), 'Hi {{who}}', 'Say(I18n.FruitPress_Hi(who: who))'],
  [
    'terraria',
    inPress('Say("{one}‸\\nline")'),
    '{one}\nline',
    'Language.GetTextValue("Mods.Lamps.FruitPress.OneLine")',
  ],
  [
    'pack',
    '//- content.json\n{ "Format": "2.0.0", "Changes": [{ "Action": "EditData", "Target": "Characters/Dialogue/Linus", "Entries": { "Mon": "Hi‸ {{PlayerName}}!" } }] }',
    'Hi {{playerName}}!',
    '"{{i18n:mon.hi |playerName={{PlayerName}} }}"',
  ],
])('%s: %j', (game, fixture, text, result) => {
  const project = new Project(...GAMES[game], fixture);
  const { suggestedKey, changesFor } = extractionIn(project);
  project.apply(changesFor(suggestedKey));
  expect(project.text(project.cursor.name)).toContain(result);
  expect(project.mod.catalog.exact(suggestedKey, project.mod.baseLocale).value).toBe(text);
  expect(project.diagnostics(project.cursor.name)).toEqual([]);
});

test('a key with the same text is offered, and one with another is refused', () => {
  const extraction = extractionIn(new Project(...GAMES.vintage, inPress('Say("Do‸ne")')));
  expect([extraction.existingKeys, extraction.changesFor('grove:ok').length]).toEqual([['grove:ok'], 1]);
  expect(() => extractionIn(new Project(...GAMES.vintage, inPress('Say("O‸ther")'))).changesFor('grove:ok')).toThrow(
    /another text/,
  );
});

describe('nothing is extracted from', () => {
  test.each([
    'class A { const string B = "a‸ b"; }',
    'class A { [Tip("a‸ b")] void M() {} }',
    'class A { void M(string b = "a‸ b") {} }',
    'class A { void M() { switch (b) { case "a‸ b": break; } } }',
    'class A { void M() { Lang.Get("grove:o‸k"); } }',
    'class A { void M() { Say("1‸2"); } }',
  ])('%s', (code) => expect(extractionIn(new Project(...GAMES.vintage, `//- Code.cs\n${code}`))).toBeUndefined());
});

test.each(CONTEXTS)('$game: %# $code', (context) => {
  const code = extracted(context)?.text('Code.cs');
  expect(code, context.code).toEqual(
    context.result === undefined ? undefined : expect.stringContaining(context.result),
  );
});

test('a key that would generate the same member as another is refused', () => {
  const project = new Project(GAMES.builder[0], `//- ${DEFAULT}\n{ "a-b": "Other" }`, inPress('Say("Ripe‸ figs")'));
  expect(() => extractionIn(project).changesFor('aB')).toThrow(/does not compile|cannot be written/);
});

test('nothing is extracted from a file that another mod compiles too', () => {
  const mod = (name) => `
    //- ${name}/manifest.json
    { "Name": "${name}", "UniqueID": "Test.${name}", "Version": "1.0.0", "EntryDll": "${name}.dll" }
    //- ${name}/${name}.csproj
    <Project Sdk="Microsoft.NET.Sdk"><ItemGroup><Compile Include="../Code.cs" /></ItemGroup></Project>
    //- ${name}/${DEFAULT}
    {}
  `;
  const code = inPress('Say("Ripe‸ figs")');
  expect(extractionIn(new Project(mod('A'), code))).toBeDefined();
  expect(extractionIn(new Project(mod('A'), mod('B'), code))).toBeUndefined();
});

test.each([
  [['Mods.Lamps.Items.Tools', 'Mods.Lamps.Signs', 'Mods.Oil'], 'Mods.Lamps.Signs.FruitPress.RipeFigs'],
  [['Mods.Oil'], 'Mods.Oil.FruitPress.RipeFigs'],
])('with files for only %j, the key is %s', (prefixes, key) => {
  const files = prefixes.map((prefix) => `//- Localization/en-US_${prefix}.hjson\nA: a`);
  const project = new Project(
    TERRARIA,
    ...files,
    `//- Lamps.cs\nnamespace Lamps;\nclass Lamps : Mod {}`,
    inPress('Say("Ripe‸ figs")'),
  );
  const { suggestedKey, changesFor } = extractionIn(project);
  expect(suggestedKey).toBe(key);
  project.apply(changesFor(suggestedKey));
  expect(project.mod.catalog.exact(key, 'en-US').value).toBe('Ripe figs');
});
