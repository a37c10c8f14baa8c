import { describe, test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { DE, EN, VINTAGE_STORY } from '../support/mods';

const check = (...fixtures) => void expectDiagnostics(VINTAGE_STORY, ...fixtures);
const text = (marked, key = 'a') => `//- ${EN}\n{ "${key}": "${marked}" }`;

test.each([
  '<strong>a</strong><br><br/><icon name=dice/> <a href=\\"x\\">b</a> &lt;',
  'a > b, /give <player>',
  '<font color=red>',
  'see ⟦warning markup|<a href=x>⟧ here',
  '<i>a</i> -⟦warning markup|>⟧ b',
  'a⟦warning markup|</br>⟧b',
  '<i><strong>a⟦info markup|</i>⟧</strong>',
  '⟦warning markup|<strong>⟧Figs<br>are sweet<br>',
  '⟦warning markup|<strong>⟧Figs',
  'Figs ⟦info markup|<font color=red>⟧<i>are sweet</i><br>',
])('%s', (marked) => check(text(marked)));

describe('an attribute', () => {
  test.each([`<a href= 'x y'>a</a>`, '<a class=b href=x>a</a>', `<font size='2' color='#fff'>a</font>`])(
    'is read in %s',
    (marked) => check(text(marked)),
  );

  test.each(['<a>', `<a href = 'x'>`, `<a href=\\\\'x\\\\'>`, '<a href=“x”>', `<a href='x>`, `<a href=''>`])(
    'is not in %s',
    (tag) => check(text(`⟦warning markup|${tag}⟧a</a>`)),
  );

  test('that gives a colour is checked too', () => check(text(`⟦warning markup|<font color='#fff»>⟧a</font>`)));
});

describe('an unknown tag', () => {
  test.each([
    '<br>⟦warning markup|<b>⟧a</b>',
    'a⟦warning markup|<BR>⟧b<br>',
    '<i>/give</i> ⟦warning markup|<player>⟧',
    '<br>if a ⟦warning markup|<⟧ 3 and b > 4',
  ])('is reported in %s', (marked) => check(text(marked)));

  test.each([
    'api.RegisterVtmlTagConverter("rune", Draw);',
    'VtmlUtil.TagConverters["rune"] = Draw;',
    'text.Replace("<rune>", name);',
  ])('is known from %s', (code) => check(text('<br>a <rune>'), `//- Code.cs\n${code}`));

  test('is not made known by the registration of another', () =>
    check(text('<br>a ⟦warning markup|<rune>⟧'), '//- Code.cs\napi.RegisterVtmlTagConverter("glyph", Draw);'));

  test('may come from a DLL', () => check(text('<br>a ⟦info markup|<rune>⟧'), '//- Grove.dll\nMZ'));

  test('may come from a dependency, unless it is HTML', () => {
    expectDiagnostics(`
      //- modinfo.json
      { "type": "code", "modid": "grove", "name": "Grove", "dependencies": { "runes": "" } }
      //- ${EN}
      { "a": "<br>⟦info markup|<rune>⟧a</rune>", "b": "<br>⟦warning markup|<u>⟧b</u>" }
    `);
  });
});

describe('a text without a tag is rich', () => {
  const COLD = 'Below ⟦warning markup|<⟧ 5';

  test('as a description', () => check(text(COLD, 'itemdesc-fig')));

  test('as the text of a handbook page, but not as its title', () =>
    check(`
      //- ${EN}
      { "page": "${COLD}", "title": "a < b" }
      //- assets/grove/config/handbook/a.json
      { title: "grove:title", text: "grove:page" }
    `));

  test('if the English text has a tag', () => check(text('<i>Cold</i> days'), `//- ${DE}\n{ "a": "${COLD}" }`));
});

describe('the id of a hotkey', () => {
  test.each(['.grove help', '/grove', 'Ctrl+C', 'right mouse', 'E', 'F5', 'RightClick', 'RightMouse'])(
    'cannot be %s',
    (id) => check(text(`Use ⟦warning markup|<hk>${id}<⟧/hk>`)),
  );

  test.each(['rightmouse', 'Shift', 'hotbarslot1', 'otherMod:open-map', '{0} {1}'])('may be %s', (id) =>
    check(text(`Use <hk>${id}</hk>`)),
  );

  test('may be anything that the mod registers', () =>
    check(text('Use <hk>Pick Figs</hk>'), '//- Code.cs\napi.Input.RegisterHotKey("pick figs", title, key);'));

  test('is not registered by a mere mention', () =>
    check(text('Use ⟦warning markup|<hk>/grove<⟧/hk>'), '//- Code.cs\nvar usage = "/grove";'));
});

describe('the hotkey of a translation', () => {
  const translate = (base, id, ...others) =>
    check(text(`<hk>${base}</hk>`), `//- ${DE}\n{ "a": "${id}/hk>" }`, ...others);

  test.each([
    ['pick', '<hk>Pick<'],
    ['rightmouse', '<hk>secondarymouse<'],
    ['shift', '<hk>sneak<'],
    ['sneak', '⟦warning markup|<hk>schleichen<⟧'],
    ['rightmouse', '⟦warning markup|<hk>RightMouse<⟧'],
  ])('for %s: %s', (base, id) => translate(base, id));

  test('may be one that the mod registers', () =>
    translate('shift', '<hk>prune<', '//- Code.cs\napi.Input.RegisterHotKey("prune", title, key);'));
});

describe('a text that speaks of a tag', () => {
  const code = (body) => `//- Code.cs\nclass Menu { void Draw() { ${body} } }`;
  const GET = 'Lang.Get("game:a")';

  test.each([
    `ImGui.Checkbox(${GET} + "##id", ref isOn);`,
    `var label = ${GET}; composer.AddStaticText(label, font, bounds);`,
    `api.Logger.Warning(${GET});`,
  ])('is no markup in %s', (body) => check(text('Mends <font color> tags', 'game:a'), code(body)));

  test.each([
    `composer.AddHoverText(${GET}, font, 200, bounds);`,
    `ImGui.Text(${GET}); api.ShowChatMessage(${GET});`,
    `var label = ${GET}; ImGui.Text(label); api.ShowChatMessage(label);`,
    `var label = ${GET}; ImGui.Text(label); Show(new[] { label });`,
    `${GET};`,
  ])('may be markup in %s', (body) => check(text('Mends ⟦warning markup|<font color>⟧ tags', 'game:a'), code(body)));

  test('is no markup behind a wrapper', () =>
    check(
      text('Mends <font color> tags', 'game:menu-a'),
      `//- Code.cs
      class Menu {
        void Draw() { Box("a"); }
        void Box(string name) { ImGui.Checkbox(Lang.Get("game:menu-" + name), ref isOn); }
      }`,
    ));

  test('is not made plain by a lookup that may mean any key', () =>
    check(
      text('Mends ⟦warning markup|<font color>⟧ tags', 'game:a-b'),
      code('ImGui.Text(Lang.Get("game:a-" + name));'),
    ));

  test('stays markup if the game shows it too', () =>
    check(
      text('Mends ⟦warning markup|<font color>⟧ tags', 'game:trait-a'),
      code('ImGui.Text(Lang.Get("game:trait-a"));'),
    ));
});

describe('an entry that is a comment', () => {
  test.each(['_comment-tools', '// tools'])('is not checked: %s', (name) =>
    check(text('Use <i>tool-<kind></i> with {0} and {victim}', name)),
  );

  test('is checked if code shows it', () =>
    check(text('<i>a</i> -⟦warning markup|>⟧ b', '#1'), '//- Code.cs\nLang.Get("grove:#1");'));
});
