import { describe, expect, it } from 'vitest';
import { expectDiagnostics, Project } from '../support/fixture';
import { packOfPatches } from '../support/packs';

const edit = (target: string, fields: object) => JSON.stringify({ Action: 'EditData', Target: target, ...fields });
const entry = (target: string, key: string, value: unknown) => edit(target, { Entries: { [key]: value } });
const trigger = (fields: object) =>
  entry('Data/TriggerActions', 'A', { Id: 'A', Trigger: 'DayStarted', Action: 'Null', ...fields });

const DEFINITIONS = [
  entry('Data/Hats', '{{ModId}}_Bonnet', 'Bonnet/Warm./true/true//Bonnet'),
  entry('Data/Mail', '{{ModId}}_Welcome', 'Welcome.'),
  entry('Data/CookingRecipes', '{{ModId}}_Porridge', '246 1/1 1/221/default'),
  entry('Data/animationDescriptions', '{{ModId}}_whittle', '1/2/1'),
  entry('Characters/Dialogue/Robin', '{{ModId}}_Reply', 'Good.'),
  entry('Strings/schedules/Robin', '{{ModId}}_Resting', 'Hush.'),
];

/** `«text»` marks an id that nothing defines. */
const packWith = (patch: string) =>
  packOfPatches([...DEFINITIONS, patch].join(',\n').replaceAll('«', '⟦warning undefined-name|').replaceAll('»', '⟧'));

const append = (Target: unknown[], Value: string) => ({
  TextOperations: [{ Operation: 'Append', Target, Value, Delimiter: ' ' }],
});

describe('an id inside a small language', () => {
  it.each([
    trigger({ Condition: 'PLAYER_HAS_ITEM Current (H)«{{ModId}}_Bonet»' }),
    trigger({ Condition: 'PLAYER_HAS_COOKING_RECIPE Current «{{ModId}}_Poridge»' }),
    trigger({ Action: 'AddMail Current «{{ModId}}_Welcame» now' }),
    trigger({ Action: 'AddMail Current «{{ModId}}_Welcom»' }),
    entry('Data/CraftingRecipes', 'Mat', '«{{ModId}}_Bonet» 1 -5 1/Home/328/false/default'),
    entry('Data/Mail', 'Gift', '%item id «{{ModId}}_Bonet» %%'),
    entry('Characters/Dialogue/Robin', 'Mon', 'Here. [(H)«{{ModId}}_Bonet»]'),
    entry('Characters/Dialogue/Robin', 'Mon', '$q 1 null#Well?#$r 1 0 «{{ModId}}_Replyy»#Yes.'),
    entry('Characters/Dialogue/Robin', 'AcceptGift_(H)«{{ModId}}_Bonet»', 'Thanks.'),
    entry('Characters/schedules/Robin', 'Mon', '900 Town 3 4 2 «{{ModId}}_whitle»'),
    entry('Characters/schedules/Robin', 'Mon', '900 Town 3 4 "Strings\\schedules\\Robin:«{{ModId}}_Restin»"'),
    edit('Data/NPCGiftTastes', append(['Fields', 'Robin', 1], '-81 color_red «{{ModId}}_Bonet»')),
    edit('Data/Hats', { Fields: { '«{{ModId}}_Bonet»': { 1: 'Cool.' } } }),
  ])('is reported if it is a slip: %s', (patch) => {
    expectDiagnostics(packWith(patch));
  });

  it.each([
    trigger({ Condition: 'ITEM_ID Target (H){{ModId}}_bonnet' }),
    trigger({ Actions: ['RemoveItem {{ModId}}_Bonet', 'MarkCookingRecipeKnown All {{ModId}}_Poridge false'] }),
    trigger({ Action: 'AddMail Current {{ModId}}_Wel' }),
    trigger({ Action: 'AddMail Current {{ModId}}_Welcomed received' }),
    edit('Data/Mail', append(['Entries', 'Gift'], '%item id {{ModId}}_Bonet')),
  ])('passes where the game copes, or where it may be cut short: %s', (patch) => {
    expectDiagnostics(packWith(patch));
  });

  it('needs its type where the game looks for a caught fish', () => {
    const Condition = 'PLAYER_HAS_CAUGHT_FISH Current (O)128 ⟦warning script|129⟧';
    expectDiagnostics(packWith(trigger({ Condition })));
  });

  it('makes no Error Item among gift tastes', () => {
    const patch = edit('Data/NPCGiftTastes', append(['Fields', 'Robin', 1], '{{ModId}}_Bonet'));
    const [{ message }] = new Project(packWith(patch)).diagnostics('content.json');
    expect(message).toContain('this taste applies to no gift');
  });

  it('is renamed in every language', () => {
    const patches = [
      entry('Data/Mail', 'Gift', '%item id {{ModId}}_Bon‸net %%'),
      trigger({ Condition: 'ANY "PLAYER_HAS_ITEM Any (H){{ModId}}_Bonnet"' }),
      edit('Data/NPCGiftTastes', append(['Entries', 'Universal_Love'], '{{ModId}}_Bonnet')),
    ];
    const project = new Project(packWith(patches.join(',\n')));
    project.rename('Quill.Fenmoor_Cap');
    expect(project.text('content.json').match(/\{\{ModId\}\}_(Cap|Bonnet)/g)).toEqual(Array(4).fill('{{ModId}}_Cap'));
  });
});
