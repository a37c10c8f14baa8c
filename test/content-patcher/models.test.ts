import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MODEL_ASSETS } from '../../server/src/games/stardew-valley/schemas/models';
import { fieldHoverAt } from '../../server/src/features/fields';
import { BoundNode } from '../../server/src/schema/boundNode';
import { map, model } from '../../server/src/schema/schema';
import { expectDiagnostics, Project } from '../support/fixture';
import { packOfPatches } from '../support/packs';

const edit = (asset, body) => `{ "Action": "EditData", "Target": "Data/${asset}", ${body} }`;
const entries = (asset, body, options?) => packOfPatches(edit(asset, `"Entries": { ${body} }`), options);
const fields = (asset, body) => packOfPatches(edit(asset, `"Fields": { "388": { ${body} } }`));
const check = (fixture) => void expectDiagnostics(fixture);
const messagesOf = (fixture) => new Project(fixture).allDiagnostics('content.json').map(({ message }) => message);

describe('the tables', () => {
  function fieldsBelow(schema, path) {
    const named = Object.entries(schema.properties ?? {}).map(([name, field]) => [`${path}.${name}`, field]);
    const inner = [schema.items, schema.additionalProperties].filter((part) => typeof part === 'object');
    return [
      ...named,
      ...named.flatMap(([name, field]) => fieldsBelow(field, name)),
      ...inner.flatMap((part) => fieldsBelow(part, path)),
    ];
  }

  test.each(Object.entries(MODEL_ASSETS))(
    '%s describes each field, and names only fields that it has',
    (name, build) => {
      const asset = build();
      const all = fieldsBelow(asset, name);
      expect(all.length).toBeGreaterThan(1);
      expect(all.filter(([, field]) => !field.description).map(([path]) => path)).toEqual([]);
      for (const schema of [asset, ...all.map(([, field]) => field)]) {
        const model = schema.items ?? schema.additionalProperties ?? schema;
        expect(Object.keys(model.properties ?? {})).toEqual(expect.arrayContaining(model.required ?? []));
        if (schema.enum && schema.default !== undefined) expect(schema.enum).toContain(schema.default);
      }
    },
  );
});

describe('a value is converted as Newtonsoft.Json does it', () => {
  test.each([
    ['Objects', '"price": "120", "Edibility": 2.4, "IsDrink": "TRUE", "Name": 5, "Buffs": null, "ContextTags": ""'],
    ['Objects', '"Price": ⟦error asset|"120g"⟧, "Category": ⟦error asset|null⟧, "ContextTags": ⟦error asset|"a"⟧'],
    ['Objects', '"Price": 2147483647, "Edibility": ⟦error asset|2147483648⟧, "Category": ⟦error asset|"-2147483649"⟧'],
    ['Characters', '"BirthSeason": "", "Gender": " female ", "Age": 1, "Manner": "2", "FlowerDanceCanDance": null'],
    ['Characters', '"BirthSeason": ⟦error asset|"Autumn"⟧, "Gender": ⟦error asset|""⟧, "Age": ⟦error asset|null⟧'],
    ['Characters', '"Size": ⟦error asset|"16, 32"⟧, "EmoteOffset": ⟦error asset|""⟧, "MugShotSourceRect": null'],
    ['Crops', '"Seasons": ["spring", ⟦warning asset|"Summer, Fall"⟧, ⟦error asset|"Summer Fall"⟧]'],
    [
      'Crops',
      '"PlantableLocationRules": [{ "PlantedIn": "ground, GardenPot" }, { "PlantedIn": ⟦error asset|"Ground, Pot"⟧ }]',
    ],
    ['Crops', '"TintColors": ["", "SkyBlue", "#87ceeb", "#87CEEB80", "1 2 3", " 1 2 3 4", "{{Season}}"]'],
    ['Crops', '"TintColors": [⟦warning asset|"#FFF"⟧, ⟦warning asset|"1, 2, 3"⟧, ⟦warning asset|"Sky Blue"⟧]'],
    ['FishPondData', '"PopulationGates": { "3": [], "{{Day}}": [], ⟦error asset|"three"⟧: [] }'],
    ['Powers', '"CustomFields": { "a": [1] }'],
    ['Buffs', '"CustomFields": { ⟦error asset|"a"⟧: [1] }'],
  ])('%s: %s', (asset, body) => check(fields(asset, body)));

  test('a loaded file may write a point as a text', () => {
    check(`${packOfPatches('{ "Action": "Load", "Target": "Data/Minecarts", "FromFile": "carts.json" }')}
//- carts.json
{ "Default": { "Destinations": [{ "Id": "a", "TargetLocation": "Town", "TargetTile": "3, 4", "Price": ⟦error asset|"x"⟧ }] } }`);
  });
});

test('the credits are a list, unlike the other strings', () => {
  const load = packOfPatches('{ "Action": "Load", "Target": "Strings/credits", "FromFile": "credits.json" }');
  check(`${load}\n//- credits.json\n["Made by", "Quill"]`);
});

describe('an unknown field', () => {
  test.each([
    '⟦warning asset|"Edibilty"⟧: 1',
    '"Price": 1, ⟦info asset|"Seasons"⟧: [], "RegrowDays": 1',
    '⟦warning asset|"Seasons"⟧: [], "RegrowDays": 1',
    '"Id": "388", "//": "", "Comment": "", "Other.Mod/Key": 1, "{{Season}}": 1',
  ])('%s', (body) => check(fields('Objects', body)));

  test('that stands for a required one is reported once', () => {
    check(entries('Objects', '"a": { ⟦warning asset|"DisplayNmae"⟧: "A", "Description": "B" }'));
    check(entries('Objects', '⟦info asset|"a"⟧: { ⟦warning asset|"DisplayNmae"⟧: "A" }'));
  });

  test('does not hide an error', () => {
    check(
      entries('TriggerActions', '⟦error asset|"a"⟧: { "Id": "a", ⟦warning asset|"Triger"⟧: "Manual", "Actions": [] }'),
    );
  });
});

describe('the Id of an item of a list', () => {
  const action = (id) => `{ "Id": ${id}, "Trigger": "DayStarted", "Action": "AddMoney 1" }`;
  const items = (body) => entries('Shops', `"SeedShop": { "Items": [${body}] }`);

  test.each([
    '⟦error asset|"a"⟧: { "Trigger": "DayStarted", "Action": "AddMoney 1" }',
    `"a": ${action('"a"')}, "b": ${action('⟦error asset|"A"⟧')}`,
    `"a": ${action('"b"')}, "b": ${action('"b"')}, "c": null`,
    `"a": ${action('"{{Random: a, b}}"')}, "b": ${action('"{{Random: a, b}}"')}`,
    '⟦warning asset|"a"⟧: { "Id": "a", "Trigger": "DayStarted" }, "b": { "Id": "b", "Trigger": "Manual", "Actions": [] }',
  ])('of trigger actions: %s', (body) => check(entries('TriggerActions', body)));

  test.each([
    '{ "Id": "a", "ItemId": "1" }, { "Id": "A", "ItemId": "1" }, { "Id": ⟦warning asset|"a"⟧, "ItemId": "2" }',
    '{ "ItemId": "(O)24" }, { "ItemId": "(O)24", "IsRecipe": true }, ⟦warning asset|{⟧ "ItemId": "(O)24" }',
    '{ "RandomItemId": ["1", "2"] }, { "RandomItemId": ["2", "1"] }, ⟦warning asset|{⟧ "RandomItemId": ["1", "2"] }',
    '{ "ItemId": "1" }, { "ItemId": "1", "IsRecipe": "{{IsMainPlayer}}" }',
    '⟦warning asset|{⟧ "Id": "a", "Price": 1 }, { "Id": "b", ⟦warning asset|"ItemIds"⟧: "1" }',
  ])('of a shop: %s', (body) => check(items(body)));

  test('may repeat where the game does not mind', () => {
    check(fields('Locations', '"Forage": [{ "Id": "a", "ItemId": "16" }, { "Id": "a", "ItemId": "18" }]'));
  });

  test('of movies and of minecart stops', () => {
    check(
      entries('Movies', '⟦warning asset|"a"⟧: { "Id": null }, "b": { "Id": "b" }, "c": { "Id": ⟦warning asset|"b"⟧ }'),
    );
    check(fields('Minecarts', '"Destinations": [⟦warning asset|{⟧ "TargetLocation": "Town" }]'));
  });

  test("is not the entry's key in a patch of single fields", () => {
    check(packOfPatches(edit('TriggerActions', '"Fields": { "a": { "HostOnly": true } }')));
    check(packOfPatches(edit('TriggerActions', '"TargetField": ["a"], "Entries": { "HostOnly": true }')));
  });
});

describe("an item's type", () => {
  test("must stand before a machine's id", () => {
    const body = '"⟦warning asset|Kiln⟧": {}, "(BC)12": {}, "{{Spouse}}": {}, "13": null';
    const project = expectDiagnostics(entries('Machines', body));
    expect(project.fix('content.json')).toContain('"(BC)Kiln"');
  });

  test('must not stand where the game compares bare ids', () => {
    check(fields('FarmAnimals', '"EggItemIds": ["176", "⟦warning asset|(O)174⟧"]'));
    const tree = '{ "DisplayName": "A", "Seasons": [], "Fruit": [], "Texture": "B" }';
    const project = expectDiagnostics(entries('FruitTrees', `"⟦warning asset|(O)628⟧": ${tree}`));
    expect(project.fix('content.json')).toContain('"628"');
  });
});

describe('a special order', () => {
  test.each([
    '"Objectives": [{ "Type": ⟦warning asset|"collect"⟧, "RequiredCount": 3 }, { "Type": "Juggle", "RequiredCount": "{N}" }]',
    '"Rewards": [{ "Type": "Money", "Data": { "Amount": 5, "Other": "" } }, { "Type": "Friendship" }]',
    '"Rewards": [{ "Type": "Object", ⟦error asset|"Data"⟧: { "Item": "24" } }, ⟦error asset|{⟧ "Type": "Mail" }]',
    '"Rewards": [{ "Type": "Gems", "Data": { "{{Spouse}}": 5 } }]',
  ])('%s', (body) => check(fields('SpecialOrders', body)));
});

describe('a field leads to the id that it holds', () => {
  const OBJECT = edit('Objects', '"Entries": { "Reed": { "DisplayName": "A", "Description": "B" } }');
  const LOCATION = edit('Locations', '"Entries": { "Fen": { "CreateOnLoad": { "MapPath": "Maps/Town" } } }');
  const MAP = '{ "Action": "Load", "Target": "Maps/Nook", "FromFile": "nook.tmx" }';
  const STRING = '{ "Action": "EditData", "Target": "Strings/SpecialOrderStrings", "Entries": { "Title": "A" } }';

  test.each([
    [OBJECT, 'Shops', '"Items": [{ "ItemId": "(O)Re‸ed" }]'],
    [OBJECT, 'Shops', '"Items": [{ "ItemId": "FLAVORED_ITEM Juice Re‸ed" }]'],
    [OBJECT, 'Shops', '"Items": [{ "ItemId": "LOST_BOOK_OR_ITEM Re‸ed" }]'],
    [OBJECT, 'Crops', '"HarvestItemId": "Re‸ed"'],
    [OBJECT, 'Buffs', '"ActionsOnApply": ["AddItem (O)Re‸ed"]'],
    [OBJECT, 'SpecialOrders', '"Rewards": [{ "Type": "Object", "Data": { "Item": "Re‸ed" } }]'],
    [OBJECT, 'Movies', '"Scenes": [{ "Script": "/addItem (O)Re‸ed" }]'],
    [LOCATION, 'Characters', '"Home": [{ "Location": "F‸en" }]'],
    [LOCATION, 'Locations', '"Fish": [{ "ItemId": "LOCATION_FISH F‸en 1 2 3" }]'],
    [MAP, 'Characters', '"SpouseRoom": { "MapAsset": "No‸ok" }'],
    [STRING, 'SpecialOrders', '"Name": "[Ti‸tle]"'],
  ])('%#', (definition, asset, body) => {
    const project = new Project(packOfPatches(`${definition},\n${edit(asset, `"Fields": { "a": { ${body} } }`)}`));
    expect(project.definitions()).toEqual(['content.json:3']);
  });

  test.each([
    [true, ['content.json:3']],
    [false, []],
  ])('a museum reward with FlagOnCompletion %s', (isFlag, definitions) => {
    const reward = edit('MuseumRewards', `"Entries": { "Shelf": { "FlagOnCompletion": ${isFlag} } }`);
    const use = edit('LostItemsShop', '"Fields": { "a": { "RequireMailReceived": "Sh‸elf" } }');
    expect(new Project(packOfPatches(`${reward},\n${use}`)).definitions()).toEqual(definitions);
  });

  test('but not to a query of another mod, nor to a placeholder', () => {
    const body = '"Items": [{ "ItemId": "{{ModId}}_ALL_REEDS 1" }, { "ItemId": "FLAVORED_ITEM Wine DROP_IN_ID" }]';
    const { mod, path } = new Project(fields('Shops', body));
    expect(mod.symbols.inFile(path('content.json')).occurrences.filter(({ kind }) => kind === 'item')).toEqual([]);
  });
});

describe('a pack of Format 1.x', () => {
  const OLD = { format: '1.30.0' };

  test.each(['Crops', 'Weapons', 'Furniture', 'Boots', 'ObjectInformation'])('edits Data/%s as texts', (asset) => {
    check(entries(asset, '"900": "a/b", ⟦error asset|"901"⟧: { "Name": "c" }', OLD));
  });

  test('loads them as texts', () => {
    const load = packOfPatches('{ "Action": "Load", "Target": "Data/Crops", "FromFile": "crops.json" }', OLD);
    check(`${load}\n//- crops.json\n{ "472": "1 1 1 1/spring/0/24/-1/0/false/false/false" }`);
  });

  test('defines ids by them', () => {
    const use = edit('Shops', '"Fields": { "a": { "Items": [{ "ItemId": "(O)Re‸ed" }] } }');
    const project = new Project(
      packOfPatches(`${edit('ObjectInformation', '"Entries": { "Reed": "a/b" }')},\n${use}`, OLD),
    );
    expect(project.definitions()).toEqual(['content.json:3']);
  });
});

describe('the editor', () => {
  test('shows the type, the default and the meaning of a field', () => {
    const hover = new Project(fields('Objects', '"Edib‸ility": 5')).hover();
    expect(hover).toMatch(/^`Edibility` · a whole number · by default `-300`\n\nEating it/);
  });

  test('shows the type and default of a field that has no description, but nothing for such an entry', () => {
    const { mod, cursor } = new Project(packOfPatches('{ "Cou‸nt": 1 }'));
    const [{ node, origin }] = mod.assetOf(cursor.path).values;
    function hoverWith(patch) {
      const schema = model({ Changes: { type: 'array', items: patch } });
      const assetOf = () => ({ values: [new BoundNode(node, schema, origin, 'The file')] });
      return fieldHoverAt({ assetOf } as never, cursor.path, cursor.start)?.markdown;
    }
    const count = { type: 'integer', default: 3 } as const;
    expect(hoverWith(model({ Count: count }))).toBe('`Count` · a whole number · by default `3`');
    expect(hoverWith(map('', count))).toBeUndefined();
  });

  test('offers the fields that are left, with their defaults', () => {
    const project = new Project(fields('Crops', '"IsRaised": true, ‸'));
    expect(project.labels()).not.toContain('IsRaised');
    expect(project.accept('RegrowDays')).toContain('"IsRaised": true, "RegrowDays": -1');
  });

  test('completes each of several flags', () => {
    const project = new Project(
      fields('Machines', '"OutputRules": [{ "Triggers": [{ "Trigger": "DayUpdate, Out‸" }] }]'),
    );
    expect(project.accept('OutputCollected')).toContain('"DayUpdate, OutputCollected"');
  });

  test("offers queries beside the pack's items", () => {
    const item = edit('Objects', '"Entries": { "Rush": {} }');
    const shop = edit('Shops', '"Fields": { "a": { "Items": [{ "ItemId": "R‸" }] } }');
    expect(new Project(packOfPatches(`${item},\n${shop}`)).labels()).toEqual(
      expect.arrayContaining(['Rush', 'RANDOM_ITEMS']),
    );
  });

  test('names the item that an entry without an Id is called after', () => {
    const shop = fields('Shops', '"Items": [{ "ItemId": "(O)24" }, { "ItemId": "(O)24" }]');
    expect(messagesOf(shop)).toEqual([expect.stringContaining('this item is called "(O)24"')]);
  });
});

test('any value in any field is judged without an exception, and inside the file', () => {
  const scalar = fc.constantFrom(
    null,
    '',
    ' ',
    'a, b',
    '{{',
    '{{ModId}}',
    '[',
    '(O)',
    '/x "',
    'ALL_ITEMS @',
    -1,
    0.5,
    true,
  );
  function valueFor(schema, depth) {
    const wrong = fc.oneof(scalar, fc.constant([]), fc.constant({}));
    if (depth === 0) return wrong;
    const others = schema.items ?? schema.additionalProperties;
    if (schema.properties) {
      const members = Object.entries(schema.properties).map(([name, field]) => [name, valueFor(field, depth - 1)]);
      return fc.record(Object.fromEntries(members), { requiredKeys: [] });
    }
    if (typeof others !== 'object') return wrong;
    const member = fc.oneof({ arbitrary: valueFor(others, depth - 1), weight: 4 }, wrong);
    return schema.items
      ? fc.array(member, { maxLength: 2 })
      : fc.dictionary(scalar.map(String), member, { maxKeys: 2 });
  }

  let reported = 0;
  for (const [name, build] of Object.entries(MODEL_ASSETS)) {
    const samples = fc.sample(valueFor(build(), 6), { seed: 16, numRuns: 4 });
    const patches = samples.map((data) => JSON.stringify({ Action: 'EditData', Target: name, Entries: { ...data } }));
    const project = new Project(packOfPatches(patches.join(',\n')));
    const { length } = project.text('content.json');
    const diagnostics = project.allDiagnostics('content.json', { isOpen: true });
    expect(diagnostics.filter(({ start, end }) => !(start >= 0 && start <= end && end <= length))).toEqual([]);
    reported += diagnostics.filter(({ code }) => code === 'asset').length;
  }
  expect(reported).toBeGreaterThan(500);
});
