import { describe, expect, it } from 'vitest';
import { signatureHelpAt } from '../../server/src/features/signatureHelp';
import { QUERIES } from '../../server/src/games/stardew-valley/formats/queryTable';
import { expectDiagnostics, Project } from '../support/fixture';
import { packOfPatches } from '../support/packs';

/** `«text»` marks a warning about a small language. */
const marked = (text: string) => text.replaceAll('«', '⟦warning script|').replaceAll('»', '⟧');
const edit = (target: string, fields: object) =>
  marked(JSON.stringify({ Action: 'EditData', Target: target, ...fields }));
const entries = (target: string, values: object) => packOfPatches(edit(target, { Entries: values }));
const entry = (target: string, key: string) => (text: string) => entries(target, { [key]: text });

const trigger = (fields: object) =>
  entries('Data/TriggerActions', { A: { Id: 'A', Trigger: 'DayStarted', Action: 'Null', ...fields } });
const tile = (property: string) => (text: string) =>
  packOfPatches(
    marked(
      JSON.stringify({
        Action: 'EditMap',
        Target: 'Maps/Town',
        MapTiles: [{ Position: { X: 1, Y: 2 }, Layer: 'Back', SetProperties: { [property]: text } }],
      }),
    ),
  );

/** For each language: a pack with one text in it, and texts with their faults marked. */
const LANGUAGES: Record<string, [(text: string) => string, string[]]> = {
  query: [
    (Condition) => trigger({ Condition }),
    [
      '',
      'year 2, !PLAYER_HAS_SEEN_EVENT current 992553 60367, SEASON Fall winter,',
      'ANY "SEASON fall, YEAR 2" "WEATHER Here Rain Tansy.Fog"',
      'Tansy.Orchards_IS_RIPE Here 3, IS_RIPE, SEASON {{Season}}, DAY_OF_MONTH even 3',
      'PLAYER_HEARTS {{Random: Current Robin, Host Linus}} 4, {{Random: TRUE, FALSE}}',
      'PLAYER_KILLED_MONSTERS Any Bat "Green Slime" 5 9, MUSEUM_DONATIONS 4 Arch, EVENT_ID',
      'PLAYER_HAS_COOKING_RECIPE Current Fried Egg, PLAYER_HEARTS ANY ANY 4, SYNCED_RANDOM YEAR RANDOM 0.5',
      'PLAYER_HAS_PET -4417268832014789123, FARM_NAME TIME',
      '«PLAYERS_HAS_MET» Current Robin',
      'YEAR 2, PLAYER_HAS_SEEN_EVENT «992553» 60367',
      '«PLAYER_HEARTS Current Robin»',
      'SEASON «autumn»',
      'SEASON spring, «summer»',
      'DAY_OF_MONTH 1, «15»',
      'WEATHER «Rain» Storm',
      'WEATHER Here «Sunny»',
      'PLAYER_HAS_MET Current Robin «!PLAYER_HAS_PET» Current',
      'SEASON spring «DAY_OF_WEEK» Mon',
      '«! SEASON spring»',
      'ANY "YEAR 2", "«SEASON fall»"',
      'ANY "YEAR 2" "SEASON «wintr»"',
      'PLAYER_HAS_MAIL Current ccVault «ccPantry»',
      'ITEM_ID «(O)388» (O)390',
    ],
  ],
  action: [
    (Action) => trigger({ Action }),
    [
      'addmail all ccVault RECEIVED',
      'Tansy.Orchards_Ripen 3',
      'MarkCookingRecipeKnown Host "Fried Egg" false',
      'If SEASON spring, YEAR 2 ## AddMoney 5 ## AddItem (O)388 2',
      'Pathoschild.ContentPatcher_MigrateIds Items {{ModId}}_Old 388',
      'AddMail «Any» ccVault',
      'AddMail Current ccVault «Today»',
      '«AddMoneys» 5',
      'If «PLAYER_HAS_PET Current AddMoney 5»',
      'If SEASON «sprng» ## AddMoney 5',
      'If TRUE ## Null ## AddMoney «lots»',
    ],
  ],
  trigger: [
    (Trigger) => trigger({ Trigger }),
    ['dayStarted  LocationChanged Tansy.Orchards_Picked', '«DayStart»', 'Manual «OnDayEnd»', '«DayStarted,» DayEnding'],
  ],
  'tokenizable string': [
    (text) => packOfPatches(edit('Data/Objects', { Fields: { 771: { DisplayName: text } } })),
    [
      '[Reason] [sighs deeply] ] [Tansy.Orchards_Fruit 3] [',
      '[LocalizedText Strings\\UI:Gift [EscapedText [FarmName] Farm]] [NumberWithSeparators [FarmerStat steps]]',
      '[«LocalisedText» Strings\\UI:Gift]',
      '[LocalizedText «Gift»]',
      '[«GenderedText lad»]',
      '«[LocalizedText Strings\\UI:Gift»',
      'A box «[ ]»',
    ],
  ],
  'tile action': [
    tile('Action'),
    [
      'Warp 3 4 Town',
      'Tansy.Orchards_Shake',
      'OpenShop SeedShop down 900 1700',
      'Warp «Town» 3 4',
      '«LockedDoorWarp 3 4 Town»',
      '«warp» 3 4 Town',
      'ConditionalDoor SEASON «autumn»',
    ],
  ],
  'touch action': [
    tile('TouchAction'),
    ['Warp Town 3 4', 'PlayEvent 60367 true true Warp 3 4 Town', 'Warp 3 4 «Town»'],
  ],
  'cooking recipe': [
    entry('Data/CookingRecipes', 'Reed Cake'),
    [
      '246 1 -5 2 245/1 1/221/none/',
      '246 1/1 1/221 2/s Farming 3/Reed Cake',
      '246 1/1 1/221/l 100',
      '{{Random: 246 1, 245 2}} 247 1/1 1/221/default',
      '246 1/1 1/221/false/',
      '246 «(O)245» 1/1 1/221/null',
      '246 1 ⟦error script|246⟧ 2/1 1/221/null',
      '«246 1/221»',
      '246 1/1 1/221/«Default»',
      '246 1/1 1/221/«s Farming»',
      '246 1/1 1/221/«false»/default/Reed Cake',
    ],
  ],
  'crafting recipe': [
    entry('Data/CraftingRecipes', 'Reed Mat'),
    ['771 20/Home/328 1 328 2/false/Foraging 2/', '771 20/Home/328/«default»/Reed Mat', '771 20/Home/«»/false/null'],
  ],
  'gift tastes': [
    entry('Data/NPCGiftTastes', 'Robin'),
    [
      'Lovely!$h/395 -81 color_red/Nice./ /Hm.//Ugh./330/Thanks.// ',
      '{{PlayerName}}',
      '«Lovely!/395/Nice./396»',
      'Lovely!/«395,» 396/Nice.//Hm.//Ugh.//Thanks./',
    ],
  ],
  'universal taste': [entry('Data/NPCGiftTastes', 'Universal_Love'), ['74 -80 446', '«74,446»']],
  letter: [
    entry('Data/Mail', 'Hello'),
    [
      '[letterbg 2][textcolor Red]Hi @.^It is 100% dry [really].%item id (O)388 %%%action AddMoney 5%%[#]Wood',
      '%item id 388 2 390 {{Day}} %% %item cookingRecipe %% %item Tansy.Orchards_Sapling %% %item quest 5 true %%',
      '%item money {{Random: 5 %%, 6 %%}}',
      'Wood.«%item id (O)388 20»[#]Wood',
      '«%item money 5» %item money 6 %%',
      '%item «id (O)388 (O)390» %%',
      '%item «object 388» %%',
      '%item «(O)388» 20 %%',
      '%item «monney» 20 %%',
      '«%Item» money 20 %%',
      '%item craftingRecipe «Wild Bait» %%',
      '%action AddMail «Hello» now %%',
      'Wood.[#]Wood«%item» money 20 %%',
      '[textcolor «grey»]Hi.',
    ],
  ],
  dialogue: [
    entry('Characters/Dialogue/Robin', 'Mon'),
    [
      'Hi.$h#$b#It costs 5$.$1#$e#Take this. [388 (O)390] [sighs]||Bye, ${lad^lass}$.',
      '$q 1/2 null#Well?#$r 1 -5 Tue#Yes.#$r 2 0 Wed#No.',
      "$y 'Tea?_Yes_Good._No_Pity.'",
      '$query SEASON spring#Warm.|$c 0.5#Cold.#Chilly.',
      '{{PlayerName}}$b{{PlayerName}}',
      'Hi.«#$b»Bye.',
      'Hi.«$H»',
      '$q 1 null#Well?#«$r 1 Tue»#Yes.',
      '$q 1 null#Well?#«$r 1 0 Tue Yes.»',
      "«$y 'Tea?_Yes_Good._No'»",
      'Here.#$action AddMoney «lots»',
      '$query SEASON «autumn»#Cold.|Warm.',
      '$d «train»#Toot.|Quiet.',
    ],
  ],
  schedule: [
    entry('Characters/schedules/Linus', 'fall_3'),
    [
      '0 Mountain 30 8 2/0 Tent 2 2/a1200 Railroad 20 57/a1200 22 57 1 square_3_3/2200 bed/',
      '900 Mountain 30 8 "Strings\\schedules\\Linus:fall.000"/\n  1000 Town 3 4 2 linus_sit "Strings\\schedules\\Linus:a"',
      'NOT friendship Robin 6/900 Mountain 30 8 2',
      'MAIL ccVault/GOTO NO_SCHEDULE/900 Mountain 30 8',
      'GOTO season/never read',
      '{{Random: GOTO spring, 900 bed}}',
      '{{Random: 900, 910}} {{Random: Town 3 4, bed}}',
      '«Mountain» 30 8 2/Railroad 20 57 2',
      '900 Mountain 30 8 2/«900» Railroad 20 57 2',
      '«900 Mountain 30»',
      '«960» Mountain 30 8',
      '900 Mountain 30 8/«GOTO» spring',
      '«goto» spring',
      'GOTO «Fall_3»',
      'GOTO «NO_SCHEDULE»',
      '«MAIL ccVault»/GOTO spring',
      '900 Mountain 30 8 2 «"Strings»/schedules/Linus:fall.000"',
      '«»',
    ],
  ],
  'replacement stop': [entry('Characters/schedules/Linus', 'Railroad_Replacement'), ['Town 3 4 2', '«Town 3 4»']],
  'unasked schedule': [entry('Characters/schedules/Linus', 'The end'), ['']],
  hat: [entry('Data/Hats', 'Cap'), ['Cap/Warm./hide/True//Cap', '«Cap/Warm.»', 'Cap/Warm/«dry.»/true/true//Cap']],
  furniture: [
    entry('Data/Furniture', 'Stool'),
    ['Stool/chair/-1/1 1/4/100/-1/Stool/0/Mods\\Tansy\\Seats', 'Stool/chair/«1»/-1/4/100'],
  ],
  fish: [
    entry('Data/Fish', '128'),
    [
      'Crab/trap/.1/684 .45/ocean/2 20/false',
      'Pike/60/dart/15/60/600 2600/fall/both/-1/3/.4/.15/0/false',
      'Pike/60/dart/15/60/600 2600/fall/both/-1/«.4»/.15/0/false',
    ],
  ],
  quest: [
    entry('Data/Quests', 'Reeds'),
    [
      'ItemDelivery/Reeds/Bring some./Reeds./Robin 771 5/-1/50/-1/true/Thanks.',
      'Basic/{{PlayerName}}/null/-1/0/-1/true',
      'ItemDelivery/Reeds/Bring some./Reeds./«771»/-1/50/-1/true/Thanks.',
      '«basic»/Reeds/Bring some./Reeds./null/-1/50',
    ],
  ],
  animation: [entry('Data/animationDescriptions', 'linus_sit'), ['1/2 3/1//laying_down', '1/«2 3 »/1', '«1/2»']],
  'text for code': [entry('Strings/UI', 'Price'), ['#$b [] $X']],
};

describe.each(Object.entries(LANGUAGES))('a %s', (_, [packOf, texts]) => {
  it.each(texts)('is judged as marked: %j', (text) => {
    expectDiagnostics(packOf(text));
  });

  it('is read in any state, with ranges inside its string', () => {
    let seed = 16;
    const random = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
    const pieces = texts.flatMap((text) => text.replace(/[«»⟧]|⟦.*?\|/g, '').split(/(?=[ /#[%"])/));
    for (let round = 0; round < 25; round++) {
      const picked = Array.from({ length: random(12) }, () => pieces[random(pieces.length)]).join('');
      const project = new Project(packOf(`‸${picked.slice(0, picked.length - random(3))}`));
      const { path, start } = project.cursor;
      const end = project.text('content.json').lastIndexOf('"');
      for (const diagnostic of project.diagnostics('content.json').filter(({ code }) => code === 'script')) {
        expect([start <= diagnostic.start, diagnostic.start <= diagnostic.end, diagnostic.end <= end], picked).toEqual([
          true,
          true,
          true,
        ]);
      }
      for (const { edit } of project.suggestions()) expect(edit.end, picked).toBeLessThanOrEqual(end);
      signatureHelpAt(project.mod, path, end);
    }
  });
});

const projectOf = (language: string, text: string) => new Project(LANGUAGES[language][0](text));

describe('the editor', () => {
  it('knows each query of the game once', () => {
    expect(new Set(QUERIES.map(([name]) => name)).size).toBe(115);
  });

  it.each([
    ['query', 'YEAR 2, !PLAYER_HAS_SE‸', 'PLAYER_HAS_SEEN_EVENT'],
    ['query', 'ANY "WEATHER Here ‸"', 'GreenRain'],
    ['action', 'If TRUE ## AddMail ‸', 'Host'],
    ['action', 'AddMail Current ccVault ‸', 'Received'],
    ['trigger', 'DayStarted ‸', 'DayEnding'],
    ['tokenizable string', 'A [Loc‸', 'LocalizedText'],
    ['letter', 'Hi.%item ‸', 'cookingRecipe'],
    ['dialogue', 'Hi.#$‸', '$action'],
    ['dialogue', 'Hi, %sp‸', '%spouse'],
    ['schedule', '900 Town 3 4/2200 ‸', 'bed'],
    ['furniture', 'Stool/‸', 'long table'],
  ])('completes a half-typed %s, with one diagnostic at most: %s', (language, text, label) => {
    const project = projectOf(language, text);
    expect(project.labels()).toContain(label);
    expect(project.diagnostics('content.json').length).toBeLessThanOrEqual(1);
  });

  it.each([
    ['query', 'PLAYER_HE‸ARTS Current Robin 4', 'PLAYER_HEARTS player npc min [max]'],
    ['hat', 'Cap/Warm./true/tr‸ue', '3: ignoresHairOffset'],
    ['fish', 'Crab/trap/.1/684 .45/oc‸ean/2 20', '4: waters'],
    ['dialogue', 'Hi.$‸h', 'happy portrait'],
  ])('explains a word of a %s', (language, text, expected) => {
    expect(projectOf(language, text).hover()).toContain(expected);
  });

  it('shows the signature of the innermost command', () => {
    const { mod, cursor } = projectOf('letter', '%action If PLAYER_HEARTS Any ‸Robin 4 ## Null %%');
    expect(signatureHelpAt(mod, cursor.path, cursor.start)).toMatchObject({
      signature: { name: 'PLAYER_HEARTS' },
      activeParameter: 1,
    });
  });

  it.each([
    ['dialogue', 'Hi.#$bBye.', 'Hi.#$b#Bye.'],
    ['letter', '%item 388 2 %%', '%item id 388 2 %%'],
    ['universal taste', '74,446', '"74 446"'],
  ])('mends a %s', (language, text, mended) => {
    expect(projectOf(language, text).fix('content.json')).toContain(mended);
  });
});

describe('edits of a part of a text', () => {
  const append = (Target: unknown[], Value: string, Delimiter?: string) => ({
    TextOperations: [{ Operation: 'Append', Target, Value, Delimiter }],
  });

  it.each([
    edit('Data/Boots', { Fields: { 504: { 2: 50, 1: 'Dry/50', 3: '«high»' } } }),
    edit('Data/Boots', { Fields: { 504: { '⟦warning patch|Price⟧': 50 } } }),
    edit('Data/Mail', { Fields: { Robin: { 0: 'Hi.', '⟦warning patch|Text⟧': 'Hi.' } } }),
    edit('Data/NPCGiftTastes', append(['Fields', 'Robin', 1], '«395,» 396', ' ')),
    edit('Data/NPCGiftTastes', append(['Entries', 'Universal_Love'], ' «395,» 396')),
    edit('Data/NPCGiftTastes', append(['Fields', 'Robin', '⟦warning patch|love⟧'], '395', ' ')),
    edit('Data/TriggerActions', append(['Fields', 'Mail_Mom', 'Condition'], 'SEASON «autumn»', ', ')),
    edit('Data/TriggerActions', append(['Fields', 'Mail_Mom', 'Condition'], 'summer', ' ')),
    edit('Data/CookingRecipes', append(['Entries', 'Salad'], 'Green Salad', '/')),
    edit('Data/Mail', append(['Entries', 'Robin'], '%item money')),
    edit('Characters/schedules/Linus', append(['Entries', 'spring'], '2 linus_sit', ' ')),
    edit('Data/SecretNotes', { Entries: { 90: 'Dig.', '⟦error asset|Reeds⟧': 'Dig.' } }),
  ])('are judged as marked: %s', (patch) => {
    expectDiagnostics(packOfPatches(patch));
  });
});

describe('a text of a lang file', () => {
  const translated = (target: string, value: string, base: string, german: string) => [
    entries(target, { Reeds: value }),
    `//- i18n/default.json\n{ "a": "${base}" }\n//- i18n/de.json\n{ "a": "${german}" }`,
  ];
  const RECIPE = '246 1/1 1/221/null/{{i18n:a}}';
  const QUEST = 'Basic/{{i18n:a}}/null/-1/0/-1/true';

  it.each([
    ['Data/CookingRecipes', RECIPE, 'Sweet and sour', 'Süß⟦warning bad-format|/⟧sauer'],
    ['Data/CookingRecipes', RECIPE, 'Sweet⟦warning bad-format|/⟧sour', 'Süßsauer'],
    ['Data/NPCGiftTastes', '{{i18n:a}}/1/b/2/c/3/d/4/e/5', 'Friend!', 'Freund⟦warning bad-format|/⟧in!'],
    ['Data/Quests', QUEST, 'Reeds/Cut some./Cut.', 'Schilf/Schneide es./Schneiden.'],
    ['Data/Quests', QUEST, 'Reeds/Cut some./Cut.', '⟦warning bad-format|Schilf/Schneide es.⟧'],
    ['Data/Mail', '{{i18n:a}}', 'Yes', 'Ja/nein'],
    ['Data/Mail', '{{i18n:a}}', 'Hi.%item money 5 %%', 'Tag.⟦warning bad-format|%item⟧ money 5 %'],
    ['Data/Mail', '{{i18n:a}}', 'Hi.%item money 5 %%', '⟦warning placeholder-mismatch|Tag.⟧'],
    ['Data/Mail', '{{i18n:a}}', 'Hi.⟦warning bad-format|%item⟧ money 5[#]Gold', 'Tag.%item money 5 %%[#]Gold'],
    ['Data/Mail', '{{i18n:a}} 5 %%', 'Hi.%item money', 'Tag.%item money'],
    ['Characters/Dialogue/Robin', '{{i18n:a}}', 'Hi.#$b#Bye.', 'Tag.⟦warning bad-format|#$b⟧Ade.'],
  ])('is judged for its place in %s: %s, %s, %s', (target, value, base, german) => {
    expectDiagnostics(...translated(target, value, base, german));
  });
});
