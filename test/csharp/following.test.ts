import { describe, expect, test } from 'vitest';
import { expectDiagnostics, Project } from '../support/fixture';
import { DE, DEFAULT, EN, EN_US, STARDEW_VALLEY, TERRARIA, VINTAGE_STORY } from '../support/mods';

const TEXTS = `//- ${EN}\n{\n"gui-ok": "OK",\n"gui-count": "{0} of {1}",\n"gui-figs": "{p0:none|some}"\n}`;
const NO = '"⟦warning undefined-key|no⟧"';
const inMethod = (code, members = '') => `//- Code.cs\nclass C { ${members} void M(string p, int n) { ${code}; } }`;

describe('a key expression', () => {
  const NAMES = `
    //- Names.cs
    static class Names {
      public const string Domain = "grove", Gui = Domain + ":gui-";
      public static readonly string Ok = $"{Gui}ok";
      public static string Loose = "grove:", Changed = "grove:";
      public static string Code(string key, string kind = "gui") => $"{Domain}:{kind}-{key}";
      static void Reset() { Changed = "other:"; }
      const string A = B + "a", B = A + "b";
    }
    class Settings { public string Prefix = "grove:"; public virtual string Kind => "gui"; }
  `;

  test.each([
    ['Lang.Get‸(Names.Ok)', ['grove:gui-ok']],
    ['Lang.Get‸(Names.Gui + nameof(ok))', ['grove:gui-ok']],
    ['Lang.Get‸(Names.Loose + "a"); Lang.Get(Names.Changed + "a")', ['grove:a', 'grove:a', 'other:a']],
    ['Lang.Get‸(string.Format("{0}:gui-{1}-{2:00}", Names.Domain, "a", n))', ['grove:gui-a-…']],
    ['Lang.Get‸(Names.Code("ok")); Lang.Get(Names.Code(kind: "item", key: "fig"))', ['grove:gui-ok', 'grove:item-fig']],
    ['var key = "grove:" + "A".ToLower(); Lang.Get‸(key)', ['grove:a']],
    ['var key = "grove:a"; key += n; Lang.Get‸(key)', ['grove:a…']],
    ['Lang.Get‸("grove:" + (n > 1 ? "a" : n < 0 ? "b" : "c"))', ['grove:a', 'grove:b', 'grove:c']],
    ['Lang.Get‸(n switch { 0 => "grove:a", > 9 => "grove:b", _ => throw new E() })', ['grove:a', 'grove:b']],
    ['Lang.Get‸("grove:a-" + (map["x"] ?? "") + (n + 1))', ['grove:a-…']],
    ['Lang.Get‸(Mod.Info.ModID + \':\' + "a")', ['grove:a']],
    ['var s = new Settings(); Lang.Get‸(s.Prefix + s.Kind)', ['grove:gui']],
    ['var s = api.LoadModConfig<Settings>(); Lang.Get‸(s.Prefix + s.Kind)', ['grove:gui', '…gui']],
    ['Lang.Get‸(Names.A)', ['…aba']],
  ])('%s', (code, keys) => {
    const { mod, cursor } = new Project(VINTAGE_STORY, NAMES, inMethod(code));
    expect(mod.referencesIn(cursor.path).map(({ key }) => key.join('…'))).toEqual(keys);
  });

  test('with a hole is undefined only if it can match nothing', () => {
    expectDiagnostics(
      VINTAGE_STORY,
      TEXTS,
      inMethod('Lang.Get("grove:gui-" + n); Lang.Get(⟦warning undefined-key|"grove:hud-" + n⟧); Lang.Get(n + ":hud")'),
    );
  });

  test('with two conditions is not undefined for a pair that may never occur', () => {
    expectDiagnostics(
      VINTAGE_STORY,
      TEXTS,
      inMethod('Lang.Get((n > 0 ? "grove:gui" : "grove:hud") + (n > 0 ? "-ok" : "-x"))'),
    );
  });

  test('in a local variable has hover and completion there', () => {
    const project = new Project(VINTAGE_STORY, TEXTS, inMethod('var key = "grove:gui-o‸k"; Lang.Get(key)'));
    expect([project.definitions(), project.labels()[0]]).toEqual([['en.json:2'], 'grove:gui-ok']);
  });
});

describe('wrappers', () => {
  const HELPERS = `
    //- Helpers.cs
    static class Texts {
      public static string Get(string key, params object[] args) => Lang.Get("grove:" + key, args);
      public static string Get(int id) => "";
      public static string Gui(bool bold, string name, string kind = "gui") { return Get(kind + "-" + name); }
      public static string Translated(this string key) => Gui(false, key);
      public static string Either(string key) => key.Contains(":") ? Lang.Get(key) : Lang.Get("grove:" + key);
      public static string IfThere(string key) => Lang.HasTranslation("grove:" + key) ? Get(key) : "";
      public static string OrElse(string name) { var key = "grove:" + name; var text = Lang.Get(key); return text == key ? "" : text; }
      public static string Again(string key) => Again(key + "!") + Get(key);
    }
    class Panel { public string Get(string a, string b) => Lang.Get($"grove:{b}-{a}"); }
    class Cache { public string Get(string key) => key; }
    class Label { public Label(string key) { Text = Lang.Get("grove:gui-" + key); } }
  `;

  test.each([
    `Texts.Get("gui-ok"); Texts.Get(${NO}); Texts.Get(3)`,
    `Texts.Gui(true, "ok"); Texts.Gui(name: ${NO}, bold: false); Texts.Gui(true, ${NO}, "gui")`,
    `"ok".Translated(); ${NO}.Translated()`,
    `new Panel().Get("ok", "gui"); var panel = new Panel(); panel.Get(${NO}, "gui"); new Cache().Get("no"); unknown.Get("no")`,
    `new Label("ok"); new Label(${NO})`,
    'Texts.Either("gui-ok"); Texts.Either("game:theirs"); Texts.IfThere("no"); Texts.OrElse("no"); Texts.Again("gui-ok")',
    'Texts.Get("gui-count", 1, 2); Texts.Get("⟦warning placeholder-mismatch|gui-count⟧", 1)',
  ])('%s', (code) => void expectDiagnostics(VINTAGE_STORY, TEXTS, HELPERS, inMethod(code)));

  test('complete relative to their prefix', () => {
    expect(new Project(VINTAGE_STORY, TEXTS, HELPERS, inMethod('Texts.Gui(true, "‸')).labels()).toEqual([
      'count',
      'figs',
      'ok',
    ]);
  });

  test('that are edited change what their callers are told', () => {
    const project = new Project(VINTAGE_STORY, TEXTS, HELPERS, inMethod('"ok".Translated()'));
    expect(project.diagnostics('Code.cs')).toEqual([]);
    project.workspace.setText(project.path('Helpers.cs'), project.text('Helpers.cs').replace('= "gui"', '= "hud"'));
    expect(project.diagnostics('Code.cs')).toMatchObject([{ key: 'grove:hud-ok' }]);
  });

  test('in a library are declared in modlang.json', () => {
    const config =
      '//- modlang.json\n{ "wrappers": [{ "method": "Lib.Say", "key": "grove:gui-{1}" }, { "method": "Maybe", "key": "grove:{0}", "optional": true }] }';
    expectDiagnostics(
      VINTAGE_STORY,
      TEXTS,
      config,
      inMethod(`Lib.Say(player, "ok"); Lib.Say(player, ${NO}); Other.Say(player, "no"); Maybe("no")`),
    );
  });

  test('work in the other games', () => {
    expectDiagnostics(
      STARDEW_VALLEY,
      `//- ${DEFAULT}\n{ "a": "⟦warning placeholder-mismatch|{{who}}⟧" }`,
      inMethod(
        `T(${NO}); T("⟦warning placeholder-mismatch|a⟧", new { n })`,
        'string T(string key, object tokens = null) => Helper.Translation.Get(key, tokens);',
      ),
    );
    expectDiagnostics(
      TERRARIA,
      `//- ${EN_US}\nA: "{0} {1}"`,
      inMethod(
        `T(${NO}); T("A").Format(1, 2); T("⟦error placeholder-mismatch|A⟧").Format(1)`,
        'LocalizedText T(string key) => Language.GetText("Mods.Lamps." + key);',
      ),
    );
  });
});

describe('arguments at a call', () => {
  test.each([
    'Lang.Get("grove:gui-count", 1, 2, 3); Lang.Get("⟦warning placeholder-mismatch|grove:gui-count⟧", player.Name)',
    'Lang.Get("⟦error placeholder-mismatch|grove:gui-figs⟧")',
    'Lang.Get("grove:gui-count", args); Lang.Get("grove:gui-count", list.ToArray()); Lang.Get("grove:gui-count", new object[] { 1, 2 })',
    'string.Format(Lang.Get("grove:gui-count"), 1, 2)',
    'Lang.GetUnformatted("grove:gui-count")',
  ])('%s', (code) => void expectDiagnostics(VINTAGE_STORY, TEXTS, inMethod(code)));

  test('let a translation use a value that English leaves out', () => {
    expectDiagnostics(
      VINTAGE_STORY,
      TEXTS,
      `//- ${DE}\n{ "gui-ok": "OK, {0}" }`,
      inMethod('Lang.Get("grove:gui-ok", n); Lang.Get("⟦warning placeholder-mismatch|grove:gui-ok⟧")'),
    );
  });

  test('that cannot be seen may fill what a translation adds', () => {
    const german = `//- ${DE}\n{ "gui-count": "{0} {1} ⟦info placeholder-mismatch|{2}⟧" }`;
    expectDiagnostics(VINTAGE_STORY, TEXTS, german, inMethod('Template = "grove:gui-count"'));
  });

  test("reach a class's own tooltip", () => {
    expectDiagnostics(
      TERRARIA,
      `
      //- ${EN_US}
      Items.Lamp.Tooltip: "{0} {1}"
      //- Lamp.cs
      class Lamp : ModItem { public override LocalizedText Tooltip => base.⟦error placeholder-mismatch|Tooltip⟧.WithFormatArgs(1); }
    `,
    );
  });
});

test('a class that is switched off looks nothing up', () => {
  expectDiagnostics(
    TERRARIA,
    '//- A.cs\nclass A : ModNPC { public override bool IsLoadingEnabled(Mod mod) => false; string B => this.GetLocalizedValue("No"); }',
  );
});

describe('a key is unused', () => {
  test('only if nothing could use it', () => {
    expectDiagnostics(
      VINTAGE_STORY,
      `
      //- ${EN}
      {
        "direct": "", "by-hole": "", "wrapped": "", "stored": "", "skill-mining": "", "in-data": "", "declared-x": "",
        "item-fig": "", "game:theirs": "", ⟦hint unused-key|"lonely-one"⟧: ""
      }
      //- modlang.json
      { "usedKeys": ["grove:declared-*"] }
      //- assets/grove/quests/a.json
      { title: "grove:in-data" }
      //- Code.cs
      class C {
        string T(string key) => Lang.Get("grove:" + key);
        void M() { Lang.Get("grove:direct"); Lang.Get("grove:by-" + x); T("wrapped"); Title = "grove:stored"; Name = domain + ":skill-" + id; }
      }
    `,
    );
  });

  test('not where all keys are read, or read by convention', () => {
    expectDiagnostics(
      STARDEW_VALLEY,
      `//- ${DEFAULT}\n{ ⟦hint unused-key|"a"⟧: "A" }`,
      inMethod('Helper.Translation.GetTranslations().Any()'),
    );
    const reading = new Project(
      STARDEW_VALLEY,
      `//- ${DEFAULT}\n{ "a": "A" }`,
      inMethod('foreach (var t in Helper.Translation.GetTranslations()) {}'),
    );
    expect(reading.allDiagnostics(DEFAULT)).toEqual([]);
    expectDiagnostics(
      TERRARIA,
      `
      //- ${EN_US}
      GameTips.One: a
      Items.Lamp.DisplayName: a {$Part}
      Part: a
      Chat.One: a
      ⟦hint unused-key|Items.Gone.DisplayName⟧: a
      //- Lamp.cs
      class Lamp : ModItem { void M() { Language.FindAll(Lang.CreateDialogFilter("Mods.Lamps.Chat")); } }
    `,
    );
  });
});
