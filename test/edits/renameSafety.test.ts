import { describe, expect, test } from 'vitest';
import { tryRenames } from '../../scripts/audit/renames';
import { rename } from '../../server/src/edits/translation/rename';
import { renamingOf } from '../../server/src/edits/translation/rename/mapping';
import { checkedRename } from '../../server/src/features/translation/renaming';
import { exampleProject } from '../support/examples';
import { Project } from '../support/fixture';
import { CONTENT_PACK, DEFAULT, EN, EN_US, STARDEW_VALLEY, TERRARIA, VINTAGE_STORY } from '../support/mods';

function renameIn(project, from, to) {
  const { breakages, leftovers, changes } = checkedRename(project.mod, renamingOf(project.mod, from, to));
  const reasons = breakages.map((it) => `${project.lineOf(it)} ${it.reason}`);
  const named = leftovers.map(project.lineOf);
  project.apply(changes);
  return { reasons, named };
}

const TEXTS = `//- ${DEFAULT}\n{ "mode.hot": "Hot", "mode.hot.tip": "Tip", "mode.cold": "Cold" }`;
const GET = 'Helper.Translation.Get';
const T = `string T(string id) => ${GET}("mode." + id);`;
const kiln = (members) => new Project(STARDEW_VALLEY, TEXTS, `//- Kiln.cs\nclass Kiln : Mod { ${T} ${members} }`);

describe('a literal stays, and its lookup is said to break, if it is', () => {
  test.each([
    ['a save key', `const string Id = "hot"; void M() { T(Id); Helper.Data.ReadSaveData<A>(Id); }`, /to ReadSaveData/],
    ['part of a path', `void N(string n) { T(n); Load($"assets/{n}.png"); } void M() { N("hot"); }`, /to Load/],
    ['joined to a path', `void N(string n) { T(n); Path.Join(dir, n); } void M() { N("hot"); }`, /to Join/],
    ['compared', `void N(string n) { if (n == "hot") Light(); T(n); } void M() { N("hot"); }`, /compared/],
    [
      'compared with the new name',
      `void N(string n) { T(n); if (n is "a" or "fierce") X(); } void M() { N("hot"); }`,
      /compared/,
    ],
    [
      'compared with the unknown',
      `void N(string n) { T(n); if (n.Equals(saved)) X(); } void M() { N("hot"); }`,
      /compared/,
    ],
    [
      'switched on',
      `void N(string n) { T(n); switch (n) { case "hot": X(); break; } } void M() { N("hot"); }`,
      /compared/,
    ],
    [
      'a case',
      `const string Id = "hot"; void M(string s) { T(Id); var a = s switch { Id => 1, _ => 2 }; }`,
      /compared/,
    ],
    ['an index', `void N(string n) { T(n); player.modData[n] = "1"; } void M() { N("hot"); }`, /index/],
    ["a library's field", `void N(string n) { T(n); item.Name = n; } void M() { N("hot"); }`, /given to item.Name/],
    ['a setting', `public string Mode { get; set; } = "hot"; void M() { T(Mode); }`, /may be saved/],
    ['in a record', `record Saved(string Mode); void M() { var s = new Saved("hot"); T(s.Mode); }`, /may be saved/],
    ['marked to be saved', `[JsonProperty] string mode = "hot"; void M() { T(mode); }`, /may be saved/],
    [
      "an heir's id",
      `abstract class A { protected abstract string Id { get; } void M(Kiln k) { k.T(Id); Save(Id); } } class B : A { protected override string Id => "hot"; }`,
      /to Save/,
    ],
    [
      "a dictionary's key",
      `Dictionary<string, int> ids = new() { { "hot", 1 } }; void M() { foreach (var id in ids.Keys) T(id); }`,
      /./,
    ],
    ['read by the game', `public override string Name => "hot"; void M() { T(Name); }`, /Name that the game reads/],
    ['in an attribute', `const string Id = "hot"; [JsonProperty(Id)] int a; void M() { T(Id); }`, /attribute/],
    [
      'a default that is compared',
      `void N(string n = "hot") { T(n); if (n == saved) X(); } void M() { N(); }`,
      /compared/,
    ],
    [
      'in a list of ids',
      `string[] ids = { "hot" }; void M() { foreach (var id in ids) { T(id); Save(id); } }`,
      /to Save/,
    ],
    ['in a list that is handed on', `string[] ids = { "hot" }; void M() { T(ids[0]); Offer(ids); }`, /to Offer/],
    [
      'in params that are saved',
      `void N(params string[] a) { foreach (var n in a) { T(n); Save(n); } } void M() { N("hot"); }`,
      /to Save/,
    ],
    ['saved by a local function', `void M() { void N(string n) { T(n); Save(n); } N("hot"); }`, /to Save/],
    ["a lambda's result", `const string Id = "hot"; void M() { T(Id); Register(() => Id); }`, /cannot follow/],
    [
      'part of another key',
      `void N(string n) { T(n); T(n + ".tip"); } void M() { N("hot"); }`,
      /also part of "mode.hot.tip"/,
    ],
  ])('%s', (_, members, reason) => {
    const project = kiln(members);
    const before = project.text('Kiln.cs');
    expect(renameIn(project, 'mode.hot', 'mode.fierce').reasons[0]).toMatch(reason);
    expect(project.text('Kiln.cs')).toBe(before);
  });

  test('the name of a keybind', () => {
    const code =
      '//- Keys.cs\nclass Keys : ModSystem { void M() { KeybindLoader.RegisterKeybind(Mod, "Stoke", "K"); } }';
    const project = new Project(TERRARIA, `//- ${EN_US}\nKeybinds.Stoke.DisplayName: Stoke`, code);
    expect(renameIn(project, 'Keybinds.Stoke.', 'Keybinds.Feed.').reasons).toEqual([expect.stringMatching(/keybind/)]);
    expect(project.text('Keys.cs')).toContain('"Stoke"');
  });

  test('a failure code that is tested', () => {
    const project = new Project(
      VINTAGE_STORY,
      `//- ${EN}\n{ "game:placefailure-wet": "Wet" }`,
      '//- A.cs\nclass A { void M(ref string failureCode) { failureCode = "wet"; if (failureCode == "wet") Dry(); } }',
    );
    expect(renameIn(project, 'game:placefailure-wet', 'game:placefailure-damp').reasons[0]).toMatch(/compared/);
  });

  test('in code that another mod needs', () => {
    const mod = (name) => `
      //- ${name}/manifest.json
      { "Name": "${name}", "UniqueID": "Test.${name}", "Version": "1.0.0", "EntryDll": "${name}.dll" }
      //- ${name}/${name}.csproj
      <Project Sdk="Microsoft.NET.Sdk"><ItemGroup><Compile Include="../Shared/Menu.cs" /></ItemGroup></Project>
      //- ${name}/${DEFAULT}
      { "menu.ok": "OK" }`;
    const project = new Project(
      mod('A'),
      mod('B'),
      `//- Shared/Menu.cs\nclass Menu { string M() => ${GET}("menu.ok"); }`,
    );
    expect(renameIn(project, 'menu.ok', 'menu.yes').reasons[0]).toMatch(/in code that B shares/);
  });
});

describe('a literal changes if it is only a key, although it is', () => {
  test.each([
    ['a constant', `const string Id = "hot"; void M() { Show(T(Id)); }`],
    [
      "an heir's",
      `abstract class A { protected abstract string Id { get; } void M(Kiln k) { k.T(Id); } } class B : A { protected override string Id => "hot"; }`,
    ],
    ['a default', `void N(string n = "hot") { T(n); } void M() { N(); }`],
    ['in a list', `void M() { foreach (var id in new[] { "hot", "cold" }) Show(T(id)); }`],
    ['picked from a list', `static List<string> ids = new() { "hot", "cold" }; void M() { T(ids[Pick(ids.Count)]); }`],
    ['selected from a list', `string[] ids = ["hot", "cold"]; void M() { Show(ids.Select(id => T(id))); }`],
    ['added to a list', `void M() { var ids = new List<string>(); ids.Add("hot"); T(ids.First()); }`],
    [
      "a dictionary's value",
      `Dictionary<int, string> ids = new() { { 1, "hot" }, { 2, "cold" } }; void M(int n) { T(ids[n]); }`,
    ],
    ['passed to a local function', `void M() { string N(string n) => T(n); Show(N("hot")); }`],
    ['passed to a delegate', `Func<string, string> n = id => ${GET}("mode." + id); void M() { Show(n("hot")); }`],
    [
      'tested for something else',
      `void N(string n) { if (n == null || n == "none" || n.StartsWith("$")) return; T(n); } void M() { N("hot"); }`,
    ],
    ['logged', `void N(string n) { Monitor.Log($"Asking for {n}"); T(n); } void M() { N("hot"); }`],
    [
      'shown for a miss',
      `string N(string n) { var t = T(n); if (t == n) return n; return t; } void M() { Show(N("hot")); }`,
    ],
    ['an alternative to its text', `void N(string n) { Show(flag ? T(n) : n); } void M() { N("hot"); }`],
  ])('%s', (_, members) => {
    const project = kiln(members);
    const before = project.text('Kiln.cs');
    expect(renameIn(project, 'mode.hot', 'mode.fierce').reasons).toEqual([]);
    expect(project.text('Kiln.cs')).toBe(before.replace('"hot"', '"fierce"'));
  });
});

test('a lookup whose prefix other keys share would break', () => {
  const project = kiln('void M() { T("hot");\nT("cold"); }');
  expect(renameIn(project, 'mode.cold', 'state.cold').reasons).toEqual([
    expect.stringMatching(/^Kiln.cs:2 .*"mode.cold"/),
  ]);
});

test('names that the game makes from a prefix would break, although their variants are not known', () => {
  const type = '{ code: "rod", variantgroups: [{ code: "wood", loadFromProperties: "block/wood" }] }';
  const project = new Project(
    VINTAGE_STORY,
    `//- ${EN}\n{ "block-rod-oak": "Rod" }\n//- assets/grove/blocktypes/rod.json\n${type}`,
  );
  expect(renameIn(project, 'block-rod-', 'block-pole-').reasons).toEqual([expect.stringMatching(/the game makes it/)]);
});

test('a lookup that has no text to lose does not break', () => {
  const project = kiln('void M() { T("hot"); }');
  project.save('Other.cs', `class O : Mod { const string Id = "mode.gone"; void M() { ${GET}(Id); Save(Id); } }`);
  const { mod } = project;
  expect(rename(mod, renamingOf(mod, 'mode.', 'state.')).breakages).toEqual([]);
});

test('a new warning is a breakage, at its place before the rename, and an old one is not', () => {
  const code = '//- A.cs\nLang.Get("grove:fig-dry"); Lang.Get("grove:lost");\nLang.Get("grove:fig-" + state);';
  const grove = () => new Project(VINTAGE_STORY, `//- ${EN}\n{ "fig-dry": "Dry" }`, code);
  expect(renameIn(grove(), 'fig-dry', 'fig-dried')).toEqual({ reasons: [], named: ['A.cs:2'] });

  const { mod } = grove();
  const { breakages, leftovers } = checkedRename(mod, renamingOf(mod, 'fig-dry', 'a-much-longer-name'));
  expect(breakages.map(({ path, start, end }) => mod.read(path).text.slice(start, end))).toEqual([
    '"grove:fig-" + state',
  ]);
  expect(leftovers).toEqual([]);
});

test('one word is named only where a lookup could take it', () => {
  const namedWith = (token) => {
    const tokens = '[{ "Name": "Line", "Value": "hello" }, { "Name": "Line", "Value": "bye", "When": { "Day": 1 } }]';
    const content = `//- content.json\n{ "DynamicTokens": ${tokens},\n"Changes": [{ "Entries": { "a": "${token}" } }] }`;
    const project = new Project(CONTENT_PACK, `//- ${DEFAULT}\n{ "hello": "Hi", "bye": "Bye" }`, content);
    return renameIn(project, 'hello', 'greeting').named;
  };
  expect(namedWith('{{i18n:{{Line}}}}')).toEqual(['content.json:1']);
  expect(namedWith('{{i18n:hello}} {{Line}}')).toEqual([]);
});

test('no rename of a key or a prefix of the examples adds a warning', () => {
  const trials = tryRenames(exampleProject().workspace, { sample: Infinity, seed: '1' });
  expect(trials.filter(({ outcome }) => outcome === 'harmful')).toEqual([]);
  expect(trials.filter(({ outcome }) => outcome === 'clean').length).toBeGreaterThan(trials.length / 4);
}, 60_000);

test('a literal that is only the start of a key is not taken for a whole key', () => {
  const project = kiln(`public string Mode { get; set; } = "mode.hot"; void M() { ${GET}(Mode + ".tip"); }`);
  const before = project.text('Kiln.cs');
  expect(renameIn(project, 'mode.hot.tip', 'mode.warm.tip').reasons[0]).toMatch(/may be saved/);
  expect(project.text('Kiln.cs')).toBe(before);
});

describe('a literal among others in shared code', () => {
  const mod = (name, texts) => `
    //- ${name}/manifest.json
    { "Name": "${name}", "UniqueID": "Test.${name}", "Version": "1.0.0", "EntryDll": "${name}.dll" }
    //- ${name}/${name}.csproj
    <Project Sdk="Microsoft.NET.Sdk"><ItemGroup><Compile Include="../Shared/Menu.cs" /></ItemGroup></Project>
    //- ${name}/${DEFAULT}
    ${texts}`;
  const BOTH = '{ "menu.ok": "OK", "menu.no": "No" }';
  const code = (name) =>
    `class Menu { const string Start = "menu."; string M() => ${GET}(Start + "${name}") + ${GET}("menu.no"); }\n`;
  const sharedWith = (texts) => new Project(mod('A', BOTH), mod('B', texts), `//- Shared/Menu.cs\n${code('ok')}`);

  test('stays if the other mod has a text for it', () => {
    const project = sharedWith(BOTH);
    expect(renameIn(project, 'menu.ok', 'menu.yes').reasons[0]).toMatch(/in code that B shares/);
    expect(project.text('Shared/Menu.cs')).toBe(code('ok'));
  });

  test('changes if the other mod has none', () => {
    const project = sharedWith('{ "menu.no": "No" }');
    expect(renameIn(project, 'menu.ok', 'menu.yes').reasons).toEqual([]);
    expect(project.text('Shared/Menu.cs')).toBe(code('yes'));
  });
});

test('every lookup that would break is named', () => {
  const save = (name) => `const string ${name} = "hot"; void Use${name}() { T(${name}); Save(${name}); }`;
  const { reasons } = renameIn(kiln(`${save('A')}\n${save('B')}`), 'mode.hot', 'mode.fierce');
  expect(reasons).toEqual([expect.stringMatching(/^Kiln.cs:1 .*"hot"/), expect.stringMatching(/^Kiln.cs:2 .*"hot"/)]);
});
