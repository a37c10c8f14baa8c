import { describe, expect, test } from 'vitest';
import { Draft } from '../../server/src/edits/draft';
import { rename } from '../../server/src/edits/translation/rename';
import { confirmTables } from '../../server/src/edits/translation/rename/confirmation';
import { renamingOf } from '../../server/src/edits/translation/rename/mapping';
import { updateReview } from '../../server/src/edits/translation/review';
import { editsBetween } from '../../server/src/text/edit';
import { filesOf, Project } from '../support/fixture';
import {
  CONTENT_PACK,
  DE,
  DE_DE,
  DEFAULT,
  EN,
  EN_US,
  FR,
  STARDEW_VALLEY,
  TERRARIA,
  VINTAGE_STORY,
} from '../support/mods';

/** In a fixture, «old→new» is what a rename changes. */
function check(game, from, to, marked, leftovers = []) {
  const project = new Project(game, marked.replace(/«([^→]*)→[^»]*»/g, '$1'));
  const result = rename(project.mod, renamingOf(project.mod, from, to));
  expect([...result.breakages, ...result.leftovers].map(project.lineOf)).toEqual(leftovers);
  project.apply(result.changes);
  for (const [name, text] of filesOf(marked.replace(/«[^→]*→([^»]*)»/g, '$1')))
    expect(project.text(name), name).toBe(text);
}

test('a key changes in every locale, literal, constant, wrapper call and asset', () => {
  check(
    VINTAGE_STORY,
    'gui-ok',
    'gui-yes',
    `
    //- ${EN}
    { "gui-«ok→yes»": "OK", /* stays */ "gui-okay": "Okay" }
    //- ${DE}
    { 'grove:gui-«ok→yes»': 'Ja' }
    //- assets/grove/config/handbook/a.json
    { title: "grove:gui-«ok→yes»" }
    //- Code.cs
    class C {
      const string Ok = "grove:gui-«ok→yes»", Domain = "grove";
      string T(string key) => Lang.Get(Domain + ":gui-" + key);
      void M() { Lang.Get(Ok); Lang.Get($"{Domain}:gui-«ok→yes»"); T("«ok→yes»"); T("okay"); } // "grove:gui-ok"
    }
  `,
  );
});

test('a prefix changes in the wrapper and in patterns, and what is left behind is named', () => {
  check(
    VINTAGE_STORY,
    'grove:gui',
    'grove:hud-main',
    `
    //- ${EN}
    { "«gui→hud-main»-ok": "OK", "«gui→hud-main»-tab-*": "Tab", "guide": "Guide" }
    //- Code.cs
    class C {
      string T(string key) => Lang.Get("grove:«gui→hud-main»-" + key);
      void M() { T("ok"); Lang.GetMatching("grove:«gui→hud-main»-tab-" + n); }
      void N() { Lang.Get("grove:" + name); }
      string stored = "grove:gui-ok";
    }
  `,
    ['Code.cs:4', 'Code.cs:5'],
  );
});

test('a key of the base game keeps the way it is written', () => {
  check(
    VINTAGE_STORY,
    'game:ingameerror-full',
    'game:ingameerror-no-room',
    `
    //- ${EN}
    { "game:ingameerror-«full→no-room»": "Full" }
    //- Code.cs
    player.SendIngameError("«full→no-room»"); Lang.Get("ingameerror-«full→no-room»"); Lang.Get("game:ingameerror-«full→no-room»");
  `,
  );
});

test('generated members and tokens follow, in any letter case', () => {
  check(
    STARDEW_VALLEY,
    'shop.buy',
    'store.buy-now',
    `
    //- A.csproj
    <PackageReference Include="Pathoschild.Stardew.ModTranslationClassBuilder" />
    //- ${DEFAULT}
    { "«shop.buy→store.buy-now»": "Buy" }
    //- ${FR}
    { "«SHOP.buy→store.buy-now»": "Acheter" }
    //- Code.cs
    I18n.«Shop_Buy→Store_BuyNow»(); Use(I18n.Keys.«Shop_Buy→Store_BuyNow»);
  `,
  );
  check(
    CONTENT_PACK,
    'a',
    'say "b"',
    `
    //- ${DEFAULT}
    { "«a→say \\"b\\"»": "A" }
    //- content.json
    { "Changes": [{ "Entries": { "x": "{{i18n: «A→say \\"b\\"» |n=1}} [LocalizedText Strings:a]" } }] }
  `,
  );
});

test('an object is renamed by its name alone', () => {
  check(
    TERRARIA,
    'Box',
    'Crate',
    `
    //- ${EN_US}
    «Box→Crate»: {
      Name: Box
      Tip: a {$Name}
    }
    Other: a {$«Box→Crate».Name} {$Mods.Lamps.«Box→Crate».Name}
    //- ${DE_DE}
    «Box→Crate»: {
      // Name: Box
    }
  `,
  );
});

test('a config label with a key of its own can be renamed', () => {
  check(
    TERRARIA,
    'A',
    'B',
    `//- ${EN_US}\n«A→B»: a\n//- C.cs\nclass C : ModConfig { [LabelKey("$Mods.Lamps.«A→B»")] public int Size; }`,
  );
});

test('an entry moves between objects with its comments, commented out or not', () => {
  const project = new Project(TERRARIA).save(
    EN_US,
    "A: {\n\tName: a\n\t# why\n\tTip:\n\t\t'''\n\t\t{$Name}\n\t\ttwo\n\t\t'''\n}\nB: {\n\tC: {\n\t\tName: c\n\t}\n}\n",
  );
  project.save(DE_DE, 'A: {\n\tName: a\n\t// Tip: x\n}\nB: {\n\tC: {\n\t}\n}\n');
  project.apply(rename(project.mod, renamingOf(project.mod, 'A.Tip', 'B.C.Tip')).changes);
  expect(project.text(EN_US)).toBe(
    "A: {\n\tName: a\n}\nB: {\n\tC: {\n\t\tName: c\n\t\t# why\n\t\tTip:\n\t\t\t'''\n\t\t\t{$A.Name}\n\t\t\ttwo\n\t\t\t'''\n\t}\n}\n",
  );
  expect(project.text(DE_DE)).toBe('A: {\n\tName: a\n}\nB: {\n\tC: {\n\t\t// Tip: x\n\t}\n}\n');
});

test('many entries move at once, in their order, and the blocks that they empty go', () => {
  const project = new Project(TERRARIA).save(
    EN_US,
    'Old: {\n\tA: {\n\t\tX: 1\n\t\tY: 2\n\t}\n\tB: {\n\t\tX: 3\n\t}\n\t# why\n\tC: 4\n}\nNew: {\n\tA: {\n\t\tW: 0\n\t}\n}\n',
  );
  project.apply(rename(project.mod, renamingOf(project.mod, 'Old.', 'New.')).changes);
  expect(project.text(EN_US)).toBe('New: {\n\tA: {\n\t\tW: 0\n\t\tX: 1\n\t\tY: 2\n\t}\n\tB.X: 3\n\t# why\n\tC: 4\n}\n');
});

test('entries that move out of a JSON object leave no comma behind', () => {
  const source = 'lang-src/grove/en.json';
  const project = new Project(
    VINTAGE_STORY,
    `//- ${EN}\n{}\n//- ${source}\n{\n  "b": {\n    "w": "0"\n  },\n  "a-x": "1",\n  "a-y": "2"\n}`,
  );
  project.apply(rename(project.mod, renamingOf(project.mod, 'a-', 'b-')).changes);
  expect(project.text(source)).toBe('{\n  "b": {\n    "w": "0",\n    "x": "1",\n    "y": "2"\n  }\n}\n');
});

test('an entry moves to the file whose prefix it gets', () => {
  check(
    TERRARIA,
    'A.One',
    'B.One',
    '//- en-US_Mods.Lamps.A.hjson\n«One: 1\n→»Two: 2\n//- en-US_Mods.Lamps.B.hjson\nThree: 3«→\nOne: 1»',
  );
});

describe('refuses', () => {
  const BUILDER = '//- A.csproj\n<PackageReference Include="ModTranslationClassBuilder" />';

  test.each([
    [
      'a collision',
      VINTAGE_STORY,
      `//- ${EN}\n{ "a": "A" }\n//- ${DE}\n{ "b": "B" }`,
      'a',
      'b',
      /exists already, on line 1 of .*de.json/,
    ],
    [
      'a file with a syntax error',
      VINTAGE_STORY,
      `//- ${EN}\n{ "a": "A" }\n//- ${DE}\n{\n"a" "A" }`,
      'a',
      'b',
      /de.json, line 2, column 1/,
    ],
    [
      'a data file with a syntax error, which may hide a reference',
      CONTENT_PACK,
      `//- ${DEFAULT}\n{ "a": "A" }\n//- content.json\n{ "Changes": [{ "x": "{{i18n:a}}" }\n{ "y": "{{i18n:a}}" }] }`,
      'a',
      'b',
      /content.json, line \d, column/,
    ],
    [
      'a shadowed wildcard',
      VINTAGE_STORY,
      `//- ${EN}\n{ "a-*": "A", "b-*": "B" }`,
      'b-*',
      'a-b-*',
      /which wildcard wins/,
    ],
    [
      'another winner',
      VINTAGE_STORY,
      `//- ${EN}\n{ "a-*": "A", "b": "B" }\n//- C.cs\nLang.GetMatching("grove:a-x");`,
      'b',
      'a-x',
      /wildcard winner/,
    ],
    [
      'an implied name',
      VINTAGE_STORY,
      `//- ${EN}\n{ "item-a": "A" }\n//- assets/grove/itemtypes/a.json\n{ code: "a" }`,
      'item-a',
      'b',
      /Rename that instead/,
    ],
    [
      'a class name',
      TERRARIA,
      `//- ${EN_US}\nItems.Lamp.DisplayName: a\n//- A.cs\nclass Lamp : ModItem {}`,
      'Items',
      'Gear',
      /line 1 of A.cs/,
    ],
    [
      'a captured substitution',
      TERRARIA,
      `//- ${EN_US}\nName: a\nBox.Tip: a {$Name}\nB: b`,
      'B',
      'Box.Name',
      /captured/,
    ],
    [
      'a name that a substitution cannot have',
      TERRARIA,
      `//- ${EN_US}\nA: a\nB: b {$A}`,
      'A',
      'A-1',
      /cannot be written/,
    ],
    [
      'one generated name for two keys',
      BUILDER,
      `//- ${DEFAULT}\n{ "a-b": "1", "c": "2" }`,
      'c',
      'a_b',
      /both generate/,
    ],
    [
      'a name that breaks a token',
      CONTENT_PACK,
      `//- ${DEFAULT}\n{ "a": "A" }\n//- content.json\n{ "Changes": [{ "x": "{{i18n:a}}" }] }`,
      'a',
      'b|c',
      /cannot be written/,
    ],
    ['a name with a blank at its end', STARDEW_VALLEY, `//- ${DEFAULT}\n{ "a": "A" }`, 'a', 'b ', /not a usable name/],
    ['a name with a line break', STARDEW_VALLEY, `//- ${DEFAULT}\n{ "a": "A" }`, 'a', 'b\nc', /not a usable name/],
    [
      'a wildcard that would move ahead of one that it competes with',
      VINTAGE_STORY,
      `//- modlang.json\n{ "nestedLang": true }\n//- ${EN}\n{ "a": { "x": "X" }, "*-z": "Z", "b-*-y-z": "B" }`,
      'b-*-y-z',
      'a-*-y-z',
      /which wildcard wins/,
    ],
    [
      'a wildcard that would take a lookup from another',
      VINTAGE_STORY,
      `//- ${EN}\n{ "b-*": "B", "a-*-z": "A" }\n//- C.cs\nLang.GetMatching("grove:a-x-z");`,
      'b-*',
      'a-x-*',
      /wildcard winner/,
    ],
    [
      'a data file that is too deep to be read to its end',
      CONTENT_PACK,
      `//- ${DEFAULT}\n{ "a": "A" }\n//- content.json\n{ "Changes": [{ "x": "{{i18n:a}}", "y": ${'['.repeat(600)}${']'.repeat(600)} }] }`,
      'a',
      'b',
      /content.json, line 1, column/,
    ],
    ['an empty name', STARDEW_VALLEY, `//- ${DEFAULT}\n{ "a": "A" }`, 'a', '', /not a usable name/],
    ['a namespace for a name', VINTAGE_STORY, `//- ${EN}\n{ "a": "A" }`, 'a', 'grove:', /not a usable name/],
    [
      'a name under which the game would find no text',
      STARDEW_VALLEY,
      `//- ${DEFAULT}\n{ "a": "A" }`,
      'a',
      '$schema',
      /"\$schema" cannot be written into the default files/,
    ],
    [
      'a name that the game would read as another',
      TERRARIA,
      `//- ${EN_US}\nA: a`,
      'A',
      'B.$parentVal',
      /No en-US file of this mod can hold/,
    ],
    [
      'a new winner for what a renamed wildcard answered',
      VINTAGE_STORY,
      `//- ${EN}\n{ "a-*": "A", "c-*": "C" }\n//- C.cs\nLang.GetMatching("grove:a-x");`,
      'a-*',
      'b-*',
      /wildcard winner/,
    ],
    [
      'a shadowed wildcard, although another was shadowed before',
      VINTAGE_STORY,
      `//- ${EN}\n{ "a-*": "A", "a-c-*": "C", "b-*": "B" }`,
      'b-*',
      'a-b-*',
      /which wildcard wins/,
    ],
  ])('%s', (_, game, fixture, from, to, reason) => {
    const { mod } = new Project(game, fixture);
    expect(() => rename(mod, renamingOf(mod, from, to))).toThrow(reason);
  });
});

test('a kept string changes if it is a whole key, and is only named if it may be an id', () => {
  check(
    VINTAGE_STORY,
    'gui-ok',
    'gui-yes',
    `
    //- ${EN}
    { "gui-«ok→yes»": "OK" }
    //- Button.cs
    class Button { public string Key, Id; string Text => Lang.Get(Key) + Lang.Get("grove:gui-" + Id); }
    //- Menu.cs
    class Menu { Button Ok = new Button { Key = "grove:gui-«ok→yes»",
      Id = "ok" }; }
  `,
    ['Menu.cs:2', 'Button.cs:1'],
  );
});

test('a key can change in letter case alone', () => {
  check(
    STARDEW_VALLEY,
    'shop.buy',
    'Shop.Buy',
    `//- ${DEFAULT}\n{ "«shop.buy→Shop.Buy»": "Buy" }\n//- C.cs\nHelper.Translation.Get("«shop.buy→Shop.Buy»");`,
  );
});

test('a new name stays in the namespace of the old one', () => {
  check(
    VINTAGE_STORY,
    'game:a',
    'b',
    `//- ${EN}\n{ "a": "Ours" }\n//- assets/game/lang/en.json\n{ "«a→b»": "Theirs" }`,
  );
});

test('wildcards that keep their winners do not stand in the way', () => {
  check(
    VINTAGE_STORY,
    'a-',
    'b-',
    `
    //- ${EN}
    { "«a→b»-*": "Any", "«a→b»-x-*": "Shadowed", "«a→b»-y": "Y", "c-*": "C" }
    //- ${DE}
    {}
    //- C.cs
    Lang.GetMatching("grove:«a→b»-y"); Lang.GetMatching("grove:«a→b»-z"); Lang.GetMatching("grove:c-y");
  `,
  );
});

test("an object's own text moves out of it, and the rest stays", () => {
  const project = new Project(TERRARIA).save(EN_US, 'Hat: {\n\t$parentVal: Hat\n\tTip: Warm\n}\n');
  project.apply(rename(project.mod, renamingOf(project.mod, 'Hat', 'Cap')).changes);
  expect(project.text(EN_US)).toBe('Hat: {\n\tTip: Warm\n}\nCap: Hat\n');
});

test('a text that stays in its object keeps its place and its comments', () => {
  check(TERRARIA, 'A.One', 'A.Uno', `//- ${EN_US}\nA: {\n\t# first\n\t«One→Uno»: "1" // why\n\n\tTwo: 2\n}`);
});

test('an entry that moves stays in its file if that can hold it', () => {
  const other = 'Localization/en-US_Mods.Lamps.B.hjson';
  const project = new Project(TERRARIA, `//- ${EN_US}\nA: {\n\tOne: 1\n\tTwo: 2\n}\n//- ${other}\nThree: 3`);
  project.apply(rename(project.mod, renamingOf(project.mod, 'A.One', 'B.One')).changes);
  expect([project.text(EN_US), project.text(other)]).toEqual(['A: {\n\tTwo: 2\n}\nB.One: 1\n', 'Three: 3\n']);
});

test('entries that leave one file each go to the file that can hold them', () => {
  check(
    TERRARIA,
    'A.',
    'B.',
    `
    //- en-US_Mods.Lamps.A.hjson
    «X.One: 1
    Y.Two: 2
    →»//- en-US_Mods.Lamps.B.X.hjson
    Three: 3«→
    One: 1»
    //- en-US_Mods.Lamps.B.Y.hjson
    Four: 4«→
    Two: 2»
  `.replace(/^ {4}/gm, ''),
  );
});

test('a file with a syntax error and no reference does not stand in the way, nor does one with a warning', () => {
  check(
    CONTENT_PACK,
    'a',
    'b',
    `
    //- ${DEFAULT}
    { "«a→b»": "A" }
    //- content.json
    { "Changes": [{ "Action": "Include", "FromFile": "more.json" }, { "x": "{{i18n:«a→b»}}", "y": "{{i18n:}}" }] }
    //- more.json
    { "Changes": [{ "x": "1" } { "y": "2" }] }
  `,
  );
});

test('an object does not take the name of its neighbour, which would replace it', () => {
  const project = new Project(TERRARIA).save(EN_US, 'A: {\n\tX: 1\n}\nB: Text\n');
  project.apply(rename(project.mod, renamingOf(project.mod, 'A.', 'B.')).changes);
  expect(project.text(EN_US)).toBe('B: Text\nB.X: 1\n');
});

test('substitutions follow in texts that change places', () => {
  const project = new Project(TERRARIA).save(
    EN_US,
    'A: {\n\tName: a\n\tTip: a {$Name}\n}\nOther: b {$A.Tip} {$Last}\nB: {\n\tName: b\n\tLong: c {$Name}\n}\nLast: d\n',
  );
  project.apply(rename(project.mod, renamingOf(project.mod, 'A.Tip', 'B.Tip')).changes);
  expect(project.text(EN_US)).toBe(
    'A: {\n\tName: a\n}\nOther: b {$B.Tip} {$Last}\nB: {\n\tName: b\n\tLong: c {$Name}\n\tTip: a {$A.Name}\n}\nLast: d\n',
  );
});

test('of two literals that make a key only one changes, and a constant only if it must', () => {
  check(
    VINTAGE_STORY,
    'gui-',
    'gui-main-',
    `
    //- ${EN}
    { "gui-«→main-»ok": "OK", "gui-«→main-»no": "No" }
    //- Code.cs
    class C {
      string T(string key) => Lang.Get("grove:gui-«→main-»" + key);
      void M() { T("ok"); T("no"); }
    }
  `,
  );
  check(
    VINTAGE_STORY,
    'gui-ok',
    'gui-not-ok',
    `
    //- ${EN}
    { "gui-«→not-»ok": "OK" }
    //- Code.cs
    class C { const string Gui = "grove:gui-"; string M() => Lang.Get(Gui + "«→not-»ok"); }
  `,
  );
});

test('the review record follows a key', () => {
  const project = new Project(VINTAGE_STORY, `//- ${EN}\n{ "a": "One" }\n//- ${DE}\n{ "a": "Eins" }`);
  const before = project.apply(updateReview(project.mod)).text('modlang-review.jsonl');
  project.apply(rename(project.mod, renamingOf(project.mod, 'a', 'b')).changes);
  expect(project.text('modlang-review.jsonl')).toBe(before.replace('grove:a', 'grove:b'));
});

test.each([
  ['another text', '{ "b": "A", "c": "See" }', /"grove:c" cannot be written/],
  ['the old key beside the new one', '{ "a": "A", "b": "A", "c": "C" }', /"grove:b" cannot be written/],
])('a rename that would leave %s is caught when it is read back', (_, after, reason) => {
  const project = new Project(VINTAGE_STORY, `//- ${EN}\n{ "a": "A", "c": "C" }`);
  const draft = new Draft(project.mod);
  draft.edit(project.path(EN), editsBetween(project.text(EN), after));
  expect(() => confirmTables(draft, renamingOf(project.mod, 'a', 'b'))).toThrow(reason);
});

test('a computed lookup is named if it may mean any one of the old keys', () => {
  check(
    VINTAGE_STORY,
    'fig-',
    'pear-',
    `//- ${EN}\n{ "«fig→pear»-name": "Fig", "«fig→pear»-tip": "Sweet" }\n//- C.cs\nLang.Get("grove:" + fruit + "-tip");`,
    ['C.cs:1'],
  );
});
