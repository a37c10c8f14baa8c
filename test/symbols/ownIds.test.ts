import { describe, expect, test } from 'vitest';
import { expectDiagnostics, Project } from '../support/fixture';
import { defines, uses, wrong } from '../support/idPatches';
import { pack, packManifest, packOfPatches } from '../support/packs';
import { addIdAssets } from './idAssets';

addIdAssets();

const patches = (...lines) => packOfPatches(lines.join('\n'));
const check = (...lines) => expectDiagnostics(patches(...lines));
const messages = (project) => project.diagnostics('content.json').map(({ message }) => message);
const sibling = (...lines) => packOfPatches(lines.join('\n'), { folder: 'extras/', id: 'Quill.Extras' });
const needing = (id) =>
  `//- manifest.json\n${packManifest().replace(/}$/, `, "Dependencies": [{ "UniqueID": "${id}" }] }`)}`;

const HOUSE = defines('object', 'Fen_BogPlum', 'Fen_Peach', 'Fen_Gate1', 'Fen_LanternA', 'Fen_NorthSign');

describe('an id under the own prefix', () => {
  test('is reported however far it is from all others', () => {
    check(uses('item', wrong('{{ModId}}_Eel'), wrong('Quill.Fenmoor_Eel'), wrong('quill.fenmoor.Eel')));
  });

  test("is told from the game's and from other mods'", () => {
    check(
      defines('object', '{{ModId}}_BogPlum'),
      uses('item', '388', '(O)Moss', 'Tansy.Orchards_BogPlum', 'Quill.Fenmoor.Extras_Eel', 'Quill.FenmoorFarm_Eel'),
    );
  });

  test('is not the own if a longer id of a needed mod starts it', () => {
    expectDiagnostics(patches(uses('item', 'Quill.Fenmoor_Fish_Eel')), needing('Quill.Fenmoor_Fish'));
  });

  test('is offered the id whose suffix it lacks', () => {
    const project = check(
      defines('string', '{{ModId}}_Sedge_Name'),
      uses('string', `Strings/Objects:${wrong('{{ModId}}_Sedge')}`),
    );
    expect(project.fix('content.json')).toContain('Objects:{{ModId}}_Sedge_Name"');
  });

  test('passes where it is only removed', () => {
    check(uses('removed', '{{ModId}}_Eel'));
  });

  test("may be a sibling's", () => {
    expectDiagnostics(patches(uses('item', '{{ModId}}_Eel')), sibling(defines('object', 'Quill.Fenmoor_Eel')));
  });

  test("of a pack in view is judged like the pack's own", () => {
    const used = uses('item', 'Quill.Extras_Eel', wrong('Quill.Extras_Pike'));
    expectDiagnostics(patches(used), sibling(defines('object', '{{ModId}}_Eel')));
  });

  test('with a token in it must fit some id', () => {
    check(
      defines('object', '{{ModId}}_Jam_spring'),
      uses('item', '{{ModId}}_Jam_{{Season}}', wrong('{{ModId}}_Jelly_{{Season}}')),
    );
  });
});

describe("what is named after an NPC or a location of the pack's", () => {
  const entries = (target, entry) => `{ "Action": "EditData", "Target": "${target}", "Entries": { ${entry} } },`;

  test('an animation', () => {
    check(
      defines('npc', 'Heron', 'Linus'),
      uses('animation', wrong('heron_fish'), 'linus_fish', 'otter_fish', 'heron'),
    );
  });

  test('a line of a schedule, if the pack loads its asset', () => {
    const names = ['Heron', 'Crake', 'Otter'];
    check(
      defines('npc', 'Heron', 'Crake'),
      defines('asset', 'Strings/schedules/Heron', 'Strings/schedules/Otter'),
      ...names.map((name) => entries(`Strings/schedules/${name}`, '"Mon.000": "Hi"')),
      uses('string', `Strings/schedules/Heron:${wrong('Mon.001')}`),
      uses('string', 'Strings/schedules/Crake:Mon.001', 'Strings/schedules/Otter:Mon.001'),
    );
  });

  test('a branch, if the pack loads the events', () => {
    const event = (branch) => `"1/": "none/0 0/farmer 0 0 0/switchEvent ${branch}"`;
    check(
      defines('location', 'Jetty', 'Pier', 'Town'),
      defines('asset', 'Data/Events/Jetty', 'Data/Events/Town'),
      entries('Data/Events/Jetty', event(wrong('row'))),
      entries('Data/Events/Town', event('row')),
    );
  });
});

describe('a slip', () => {
  test.each(['fen_bogplum', 'Fen.BogPlum', 'Fen_Bog Plum', 'Fen_BogPlums', 'Fen_BogPulm', 'Fen_BgPlum', 'BogPlum'])(
    'under a house prefix: %s',
    (slip) => {
      const project = check(HOUSE, uses('object', wrong(slip)));
      expect(messages(project)).toEqual([expect.stringContaining('Did you mean "Fen_BogPlum"?')]);
    },
  );

  test('is not a far name, nor the next of a series', () => {
    check(HOUSE, uses('object', 'Fen_Eel', 'Fen_Beach', 'Fen_Gate2', 'Fen_LanternB', 'Fen_SouthSign', 'Bog_BogPlum'));
  });

  test('needs a prefix that several ids have, or a long name', () => {
    check(defines('npc', 'Old_Heron', 'Marigoldine'), uses('npc', 'Old_Herron', wrong('Marigldine')));
  });

  test.each(['Quill.Fenmor_BogPlum', 'Fenmoor_BogPlum', 'Quill_BogPlum'])('in the own prefix: %s', (slip) => {
    check(defines('object', '{{ModId}}_BogPlum'), uses('item', wrong(slip)));
  });

  test('in the definition is named as such', () => {
    const project = check(defines('shop', 'Stall'), uses('shop', wrong('{{ModId}}_Stall')));
    expect(messages(project)).toEqual([expect.stringContaining('Its definition lacks the prefix.')]);
  });

  test("is not a name of the game's that an own id ends with", () => {
    check(
      defines('object', '{{ModId}}_Moss', '{{ModId}}_388'),
      defines('location', '{{ModId}}_Beach'),
      defines('npc', '{{ModId}}_Gunther'),
      defines('shop', '{{ModId}}_Saloon'),
      defines('event', '{{ModId}}_112'),
      uses('object', 'Moss', '388'),
      uses('location', 'Beach'),
      uses('npc', 'Gunther'),
      uses('shop', 'Saloon'),
      uses('event', '112'),
    );
  });

  test("is only a note where the bare name may be the game's", () => {
    check(
      defines('cooking', '{{ModId}}_Salad', '{{ModId}}_PlumTart'),
      uses('cooking', '⟦info undefined-name|Salad⟧', wrong('PlumTart')),
    );
  });
});

test("the game's own prefixes are no house prefix", () => {
  check(
    defines('asset', 'Maps/Town', 'Maps/spring_beach', 'Maps/spring_pond', 'Maps/spring_hill'),
    uses('map', 'spring_town', 'Beach'),
  );
});

describe('an event', () => {
  const edit = (field, entries) =>
    `{ "Action": "EditData", "Target": "Data/Events/Town", "${field}": { ${entries} } },`;

  test('that the pack deletes may have been seen in an older version', () => {
    check(edit('Entries', '"{{ModId}}_Old/t 600 900": null'), uses('event', '{{ModId}}_Old', wrong('{{ModId}}_Gone')));
  });

  test('is not asked for where a patch changes a branch', () => {
    check(
      edit('Entries', '"{{ModId}}_Row": "pause 300/end"'),
      edit('Fields', `"{{ModId}}_Row": { "0": "pause 100" }, "${wrong('{{ModId}}_Wade')}": { "0": "pause 100" }`),
    );
  });
});

describe('an id of another sort', () => {
  test('an item of another type', () => {
    const project = check(defines('hat', 'Fen_Cap'), uses('item', `(O)${wrong('Fen_Cap')}`, '(H)Fen_Cap', 'Fen_Cap'));
    expect(messages(project)).toEqual([expect.stringContaining('is a hat (H) and not an object')]);
  });

  test("a type in small letters, but not another mod's type or a wallpaper", () => {
    check(uses('item', `${wrong('(o)')}388`, '(XY){{ModId}}_Eel', '(WP){{ModId}}_Reeds:0', '{{ModId}}_Reeds:0'));
  });

  test('an item or a crafting recipe for a cooking recipe', () => {
    check(
      defines('object', 'Fen_Tart', 'Pizza'),
      defines('crafting', 'Fen_Raft'),
      uses('cooking', wrong('Fen_Tart'), wrong('Fen_Raft'), 'Pizza'),
    );
  });

  test('a branch of another location', () => {
    check(defines('beachbranch', 'Fen_Row', 'leave'), uses('branch', wrong('Fen_Row'), 'leave'));
  });
});

describe('an underscore stands for a space', () => {
  const letter = (text) => `{ "Action": "EditData", "Target": "Data/Mail", "Entries": { "a": "%item ${text} %%" } },`;

  test("only in a letter's crafting recipe", () => {
    check(
      defines('crafting', 'Reed Mat'),
      defines('cooking', 'Reed Cake'),
      letter('craftingRecipe Reed_Mat'),
      letter(`cookingRecipe ${wrong('Reed_Cake')}`),
      uses('crafting', wrong('Reed_Mat')),
    );
  });

  test('there after a rename too', () => {
    const project = new Project(patches(defines('crafting', 'Reed M‸at'), letter('craftingRecipe Reed_Mat')));
    project.rename('Rush Mat');
    expect(project.text('content.json')).toMatch(/"Rush Mat"[^]*Rush_Mat/);
  });
});

describe('letter case', () => {
  test('does not count in locations and assets', () => {
    check(
      defines('location', '{{ModId}}_Jetty'),
      defines('asset', 'Maps/{{ModId}}_Jetty'),
      uses('location', '{{ModId}}_jetty'),
      uses('asset', 'maps\\\\quill.fenmoor_jetty'),
      uses('map', '{{ModId}}_JETTY'),
    );
  });
});

describe('assets and strings', () => {
  test('a fix leaves out the folder that the game adds', () => {
    const project = check(defines('asset', 'Maps/{{ModId}}_Jetty'), uses('map', wrong('{{ModId}}_Jety')));
    expect(project.fix('content.json')).toContain('"0": "{{ModId}}_Jetty"');
  });

  test("another mod's asset may be named after the pack", () => {
    check(uses('asset', 'Tansy.Orchards/{{ModId}}/Trees', 'SMAPI/{{ModId}}/a.png', wrong('Mods/{{ModId}}/Trees')));
  });

  test('an own asset that nothing loads is one fault, not one more for its key', () => {
    check(uses('string', `${wrong('Strings/{{ModId}}')}:{{ModId}}_Hello`));
  });

  test('every key of an own asset is judged', () => {
    check(defines('asset', 'Strings/{{ModId}}'), uses('string', `Strings/{{ModId}}:${wrong('Hello')}`));
  });
});

describe('letters and flags', () => {
  test('a flag needs no letter, and may stay unset', () => {
    check(uses('letter', '{{ModId}}_Paid'), uses('flag', '{{ModId}}_Paid', '{{ModId}}_Never'));
  });

  test('a near miss of a letter is reported, unless it is tested as a flag', () => {
    check(
      defines('letter', '{{ModId}}_Welcome'),
      uses('letter', wrong('{{ModId}}_Welcom_e'), '{{ModId}}_Welcomes'),
      uses('flag', '{{ModId}}_Welcomes'),
    );
  });

  test('a flag that only sending sets is defined there', () => {
    const project = new Project(patches(uses('letter', '{{ModId}}_Paid'), uses('flag', '{{ModId}}_Pa‸id')));
    expect(project.definitions()).toEqual(['content.json:3']);
  });

  test('a letter is defined by its text alone', () => {
    const lines = [defines('letter', 'Fen_Hi'), uses('letter', 'Fen_Hi'), uses('flag', 'Fen_H‸i')];
    expect(new Project(patches(...lines)).definitions()).toEqual(['content.json:3']);
  });
});

describe('a definition made of tokens', () => {
  const withTokens = (tokens, ...lines) => pack(`"DynamicTokens": [${tokens}],\n"Changes": [\n${lines.join('\n')}\n]`);

  test("defines only what the pack's tokens can make", () => {
    const tokens = `{ "Name": "Fish", "Value": "{{ModId}}_Eel" }, { "Name": "Fish", "Value": "{{ModId}}_Pike", "When": { "Season": "fall" } }`;
    const used = uses('item', '{{ModId}}_Eel', '{{ModId}}_Pike', wrong('{{ModId}}_Carp'));
    expectDiagnostics(withTokens(tokens, defines('object', '{{Fish}}'), used));
  });

  test('takes the local tokens of each Include', () => {
    const include = (crop) => `{ "Action": "Include", "FromFile": "crop.json", "LocalTokens": { "Crop": "${crop}" } },`;
    expectDiagnostics(
      patches(include('Reed'), include('Sedge'), uses('item', '{{ModId}}_Sedge', wrong('{{ModId}}_Rush'))),
      `//- crop.json\n{ "Changes": [${defines('object', '{{ModId}}_{{Crop}}')}] }`,
    );
  });

  test('follows Random and Lowercase', () => {
    check(
      defines('animation', '{{Lowercase: {{ModId}}_{{Random: Sit, Fish}} }}'),
      uses('animation', 'quill.fenmoor_fish', wrong('quill.fenmoor_dance')),
    );
  });

  test("has the pack's id in it only where the pack could put it", () => {
    check(defines('npc', '{{Spouse}}'), uses('npc', wrong('{{ModId}}_Heron')));
    check(defines('npc', '{{Merge: {{ModId}}_Heron}}'), uses('npc', '{{ModId}}_Heron'));
  });
});

describe('what no parser has read', () => {
  const USES = uses('item', '{{ModId}}_Eel', wrong('{{ModId}}_Pike'));

  test('a broken file silences only the ids that it spells', () => {
    const project = new Project(
      patches('{ "Action": "Include", "FromFile": "fish.json" },', USES),
      '//- fish.json\n{ "Changes": [ ] ] "{{ModId}}_Eel": 1 }',
    );
    expect(messages(project)).toEqual([expect.stringContaining('_Pike')]);
  });

  test("another mod's data may define an id, and a comment or a LogName may not", () => {
    check(
      '{ "Action": "EditData", "Target": "Tansy.Orchards/Fish", "Entries": { "{{ModId}}_Eel": 1 }, "LogName": "{{ModId}}_Pike" },',
      '// {{ModId}}_Pike',
      USES,
    );
  });

  test('so may a pack for another framework', () => {
    const manifest = packManifest('Quill.Fish').replace('Pathoschild.ContentPatcher', 'Tansy.Orchards');
    expectDiagnostics(patches(USES), `//- fish/manifest.json\n${manifest}\n//- fish/a.json\n["Quill.Fenmoor_Eel"]`);
  });

  test('a text in i18n may mark an event as seen', () => {
    expectDiagnostics(
      patches(uses('event', '{{ModId}}_Raft', wrong('{{ModId}}_Ferry'))),
      '//- i18n/default.json\n{ "a": "Hi#$action MarkEventSeen Current Quill.Fenmoor_Raft", "b": "Quill.Fenmoor_Ferry" }',
    );
  });

  test("a needed mod of the same author may make events and assets, but the pack's items are its own", () => {
    expectDiagnostics(
      patches(uses('event', '{{ModId}}_Raft'), uses('asset', 'Mods/{{ModId}}/A'), uses('item', wrong('{{ModId}}_Eel'))),
      needing('Quill.FenmoorCode'),
    );
  });
});

describe('an unused branch', () => {
  const hints = (...fixtures) =>
    new Project(...fixtures).allDiagnostics('content.json').filter(({ code }) => code === 'unused-name');

  test("is hinted at only if it is the pack's own and nothing could lead to it", () => {
    const row = defines('branch', '{{ModId}}_Row');
    expect(hints(patches(row))).toHaveLength(1);
    expect(hints(patches(defines('branch', 'Row')))).toEqual([]);
    expect(hints(patches(row, uses('branch', '{{Season}}')))).toEqual([]);
    expect(hints(patches(row), '//- i18n/default.json\n{ "a": "fork Quill.Fenmoor_Row" }')).toEqual([]);
  });
});

describe('a rename', () => {
  test('reaches siblings, keeps tokens, and leaves a namesake of another type', () => {
    const project = new Project(
      patches(defines('object', '{{ModId}}_E‸el'), defines('hat', '{{ModId}}_Eel')),
      sibling(uses('item', '(O)Quill.Fenmoor_Eel', '(H)Quill.Fenmoor_Eel')),
    );
    const { warning } = project.rename('Quill.Fenmoor_Pike');
    expect(warning.reason).toBe("Players' saves may hold the old id: items that have it become Error Items.");
    expect(project.text('content.json')).toMatch(/\{\{ModId\}\}_Pike[^]*\{\{ModId\}\}_Eel/);
    expect(project.text('extras/content.json')).toMatch(/\(O\)Quill.Fenmoor_Pike.*\(H\)Quill.Fenmoor_Eel/);
  });

  test('names the maps and other files in which the old id stays', () => {
    const project = new Project(
      patches(defines('location', '{{ModId}}_Je‸tty')),
      '//- assets/town.tmx\n<property name="Warp" value="1 2 Quill.Fenmoor_Jetty 3 4"/>',
      '//- assets/beach.tmx\n<property name="Warp" value="1 2 Quill.Fenmoor_Jetty2 3 4"/>',
    );
    expect(project.rename('Quill.Fenmoor_Pier').warning.reason).toContain('stays in town.tmx, where');
  });

  test('refuses a token as the new name', () => {
    const project = new Project(patches(defines('shop', '{{ModId}}_St‸all')));
    expect(() => project.rename('{{ModId}}_Cart')).toThrow('Type the id in full');
  });
});
