import { describe, expect, test } from 'vitest';
import { describeFile } from '../../server/src/features/fileDescription';
import { foldsIn } from '../../server/src/features/folding';
import { markupIn } from '../../server/src/features/translation/markup';
import { sectionsIn } from '../../server/src/features/translation/sections';
import { dedent, Project } from '../support/fixture';
import { DE, EN, VINTAGE_STORY } from '../support/mods';

const TEXTS = `
  //- ${EN}
  {
    "item-fig-dry": "Dried fig",
    "item-fig-wet": "Fresh fig",
    "item-pear-*": "Pear",
    "item-pear-red-*": "Red pear",
    "title": "Grove",
    "game:ingameerror-full": "Full"
  }
  //- ${DE}
  { "item-fig-*": "Feige", "item-fig-wet": "Frische Feige" }
  //- assets/grove/lang/fr.json
  { "title": "" }
`;
const inCode = (code) => new Project(VINTAGE_STORY, TEXTS, `//- Code.cs\n${code}`);

describe('hover', () => {
  test('shows each locale with a link, and those that lack the key', () => {
    expect(`${inCode('Lang.Get("grove:item-‸fig-wet")').hover()}\n`).toBe(
      dedent(`
      \`grove:item-fig-wet\`

      | | |
      |:-|:-|
      | [en](en.json:3) | Fresh fig |
      | [de](de.json:1) | Frische Feige |

      Missing in fr (players see English)
    `),
    );
  });

  test('follows the wildcard rule of the call', () => {
    expect(inCode('Lang.Get("grove:item-‸fig-dry")').hover()).toContain('Missing in de, fr');
    expect(inCode('Lang.GetMatching("grove:item-‸fig-dry")').hover()).toContain('Feige *(from item-fig-\\*)*');
    expect(inCode('Lang.GetUnformatted("grove:item-‸fig-dry")').hover()).toContain('*no text:*');
  });

  test('on an entry shows its full key and the other locales', () => {
    const hover = new Project(VINTAGE_STORY, TEXTS, `//- ${DE}\n{ "ti‸tle": "Hain" }`).hover();
    expect(hover).toMatch(/`grove:title`[^]*Grove[^]*Hain[^]*empty: the player sees no text/);
  });

  test('lists what a computed key can be', () => {
    expect(inCode('Lang.Get("grove:item-‸fig-" + state)').hover()).toMatch(/can be 2 keys[^]*Dried fig[^]*Fresh fig/);
  });

  test('keeps the text of a mod as text', () => {
    const project = new Project(VINTAGE_STORY, `//- ${EN}\n{ "‸a": "[x](command:y) <b>*z*</b> | $(bug)\\nhttp://h" }`);
    expect(project.hover()).toContain('\\[x\\](command:y) \\<b\\>\\*z\\*\\</b\\> \\| $\\(bug) ↵ http\\://h');
  });

  test('says nothing about a key of the base game', () =>
    expect(inCode('Lang.Get("the‸irs")').hover()).toBeUndefined());
});

test('definition goes to the wildcard that wins, and from a translation to its base', () => {
  expect(inCode('Lang.GetMatching("grove:item-pear-red-‸big")').definitions()).toEqual(['en.json:4']);
  expect(new Project(VINTAGE_STORY, TEXTS, `//- ${DE}\n{ "ti‸tle": "Hain" }`).definitions()).toEqual(['en.json:6']);
});

describe('completion of a reference', () => {
  test('offers the next segment before whole keys', () => {
    expect(inCode('Lang.Get("grove:item-‸")').labels()).toEqual([
      'grove:item-fig-',
      'grove:item-pear-',
      'grove:item-fig-dry',
      'grove:item-fig-wet',
    ]);
  });

  test('matches scattered characters and shows the text', () => {
    expect(inCode('Lang.Get("FGdry‸")').suggestions()).toMatchObject([
      { label: 'grove:item-fig-dry', detail: 'Dried fig' },
    ]);
  });

  test.each([
    ['Lang.Get("tit‸")', 'grove:title', 'Lang.Get("grove:title")'],
    ['Lang.Get("it‸")', 'grove:item-', 'Lang.Get("grove:item-")'],
    ['Lang.Get("grove:ti‸xx", 1)', 'grove:title', 'Lang.Get("grove:title", 1)'],
    ['Lang.Get("tit‸', 'grove:title', 'Lang.Get("grove:title'],
    ['a(Lang.Get("tit‸));\nb("x");', 'grove:title', 'a(Lang.Get("grove:title));\nb("x");'],
    ['Lang.Get($"tit‸', 'grove:title', 'Lang.Get($"grove:title'],
    ['Lang.Get("grove:item-" + "‸")', 'fig-dry', 'Lang.Get("grove:item-" + "fig-dry")'],
    ['player.SendIngameError("‸")', 'full', 'player.SendIngameError("full")'],
  ])('%s', (code, label, result) => expect(inCode(code).accept(label)).toBe(`${result}\n`));

  test('works in an unclosed string of an asset file', () => {
    const project = new Project(VINTAGE_STORY, TEXTS, '//- assets/grove/config/handbook/a.json\n{\ntitle: "tit‸\n}');
    expect(project.accept('grove:title')).toBe('{\ntitle: "grove:title\n}\n');
  });
});

describe('completion in a translation', () => {
  const inGerman = (text) => new Project(VINTAGE_STORY, TEXTS, `//- ${DE}\n${text}`);

  test('offers only what is missing, and only where a name goes', () => {
    expect(inGerman('{ "item-*": "x", ‸ }').labels()).toEqual(['game:ingameerror-full', 'title']);
    expect(inGerman('{ "title": "‸" }').labels()).toEqual([]);
    expect(inGerman('{ /* ‸ */ }').labels()).toEqual([]);
  });

  test.each([
    ['{\n"a": "A" // a, b\n"ti‸"\n}', 'title', '{\n"a": "A", // a, b\n"title": "Grove"\n}'],
    ['{\n"ti‸\n"a": "A"\n}', 'title', '{\n"title": "Grove",\n"a": "A"\n}'],
    ["{ 'a': 'A', ‸ }", 'title', "{ 'a': 'A', 'title': 'Grove' }"],
    ['{ "ti‸tel": "Hain" }', 'title', '{ "title": "Hain" }'],
    ['{ "item": { "‸" } }', 'fig-dry', '{ "item": { "fig-dry": "Dried fig" } }'],
  ])('%j', (text, label, result) => expect(inGerman(text).accept(label)).toBe(`${result}\n`));
});

describe('a flat file has the structure of a nested one', () => {
  const project = new Project(
    VINTAGE_STORY,
    `
    //- ${EN}
    {
      // one
      // two
      "item-oar": "Oar",
      "item-fig-dry": "Dried",
      "item-fig-wet": "Fresh",
      "title": "Grove",
      "gui": {
        "ok": "OK"
      }
    }
  `,
  );
  const { source } = project.langFile(EN);

  test('in folds', () => {
    const folds = foldsIn(project.mod.game, source).map(({ firstLine, lastLine }) => `${firstLine}-${lastLine}`);
    expect(folds).toEqual(['1-2', '3-5', '4-5', '7-8']);
  });

  test('in the outline', () => {
    const show = (sections) =>
      sections.map(({ name, children }) => (children.length ? `${name}(${show(children)})` : name)).join(' ');
    expect(show(sectionsIn(project.mod.game, source))).toBe('item(oar fig(dry wet)) title gui(ok)');
  });
});

test('the placeholders and tags of a lang file are found in its texts alone', () => {
  const text = '{ "{1}": "{0:n} <b>{{ name }}</b> {p0:#|#} a < b" } // {2}';
  const { mod, path } = new Project(VINTAGE_STORY, `//- ${EN}\n${text}`);
  const found = markupIn(mod, mod.read(path(EN))).map(({ start, end, kind }) => `${kind} ${text.slice(start, end)}`);
  expect(found).toEqual(['placeholder {0:n}', 'tag <b>', 'placeholder {{ name }}', 'tag </b>', 'placeholder {p0:']);
});

test.each([
  [EN, '{}', undefined],
  [EN, '{ "a": "b" } // note', 'jsonc'],
  [EN, '{ // note\n "a": "b"\n "half": ', 'jsonc'],
  [EN, '{ "a": "b", } // note', 'modlang-json'],
  [EN, '{ "a": "two\nlines" }', 'modlang-json'],
  ['assets/grove/itemtypes/a.json', '{ code: "a", }', 'modlang-json'],
  ['assets/grove/itemtypes/a.json', '{ "code": "a" }', undefined],
  ['assets/grove/itemtypes/a.json', '{ "code": "a"\n  "half": ', undefined],
])('the language of %s with %j is %s', (name, text, languageId) => {
  const project = new Project(VINTAGE_STORY, `//- ${name}\n${text}`);
  expect(describeFile(project.mod, project.mod.read(project.path(name))).languageId).toBe(languageId);
});
