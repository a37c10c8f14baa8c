import { describe, expect, test } from 'vitest';
import { expectDiagnostics, Project } from '../support/fixture';
import { DE_DE, EN_US, TERRARIA } from '../support/mods';

const check = (code, texts = 'A: a') => expectDiagnostics(TERRARIA, `//- ${EN_US}\n${texts}`, `//- Code.cs\n${code}`);

/** Whether a lookup of a key that no file has passes. */
function isRegistered(key, code) {
  const reader = `//- Reader.cs\nclass Reader { string M() => Language.GetTextValue("Mods.Lamps.${key}"); }`;
  return new Project(TERRARIA, `//- ${EN_US}\nA: a`, `//- Code.cs\n${code}`, reader).codes('Reader.cs').length === 0;
}

describe('a map entry', () => {
  const setUp = (statement) => `public override void SetStaticDefaults() { ${statement}; }`;
  const HELPERS = `static class Maps {
    public static void Name(this ModTile tile) => tile.AddMapEntry(Color.Red, tile.CreateMapEntryName());
    public static void Furnish(ModTile tile) { tile.Name(); Furnish(tile); }
  }`;
  const BASE = 'abstract class Base : ModTile { protected void Label() => CreateMapEntryName(); }';

  test.each([
    [false, 'class Post : ModTile {}'],
    [true, `class Post : ModTile { ${setUp('CreateMapEntryName()')} }`],
    [false, `class Post : ModTile {} class Hook : ModTile { ${setUp('CreateMapEntryName()')} }`],
    [true, `class Post : Base {} abstract class Base : ModTile { ${setUp('CreateMapEntryName()')} }`],
    [true, `${BASE} class Post : Base { ${setUp('Label()')} }`],
    [false, `${BASE} class Post : Base {} class Hook : Base { ${setUp('Label()')} }`],
    [true, `${HELPERS} class Post : ModTile { ${setUp('Maps.Furnish(this)')} }`],
    [false, `${HELPERS} class Post : ModTile {} class Hook : ModTile { ${setUp('Maps.Furnish(this)')} }`],
    [
      true,
      `${HELPERS} class Post : ModTile {} class All : ModSystem { ${setUp('foreach (var t in tiles) t.Name()')} }`,
    ],
  ])('is registered: %s, in %s', (expected, code) => expect(isRegistered('Tiles.Post.MapEntry', code)).toBe(expected));
});

describe('a mood', () => {
  const keeper = (statements) => `class Keeper : ModNPC { public override void SetDefaults() { ${statements}; } }`;
  const TOWN = 'NPC.townNPC = true';

  test.each([
    ['NoHome', true, keeper(TOWN)],
    ['NoHouse', false, keeper(TOWN)],
    ['NoHome', false, keeper('NPC.townNPC = false; if (other.townNPC) return')],
    ['NoHome', true, keeper('NPC.CloneDefaults(NPCID.Guide)')],
    ['NoHome', false, keeper('NPC.CloneDefaults(NPCID.Zombie)')],
    [
      'NoHome',
      true,
      `${keeper('Town.Settle(NPC)')} class Town { static void Settle(NPC npc) { npc.townNPC = true; } }`,
    ],
    ['NoHome', true, `${keeper(TOWN).replace('Keeper', 'Base')} class Keeper : Base {}`],
    ['NoHome', false, keeper(`${TOWN}; NPCID.Sets.NoTownNPCHappiness[Type] = true`)],
    ['NoHome', true, keeper(`${TOWN}; if (NPCID.Sets.IsTownPet[other.type]) return`)],
    ['LoveBiome', true, keeper(`${TOWN}; NPC.Happiness.SetBiomeAffection<SnowBiome>(AffectionLevel.Love)`)],
    ['HateBiome', false, keeper(`${TOWN}; NPC.Happiness.SetBiomeAffection<SnowBiome>(AffectionLevel.Love)`)],
    ['LoveNPC', false, keeper(`${TOWN}; NPC.Happiness.SetBiomeAffection<SnowBiome>(AffectionLevel.Love)`)],
    ['HateNPC', true, keeper(`${TOWN}; NPC.Happiness.SetNPCAffection(NPCID.Guide, level)`)],
  ])('%s is registered: %s, in %s', (mood, expected, code) =>
    expect(isRegistered(`NPCs.Keeper.TownNPCMood.${mood}`, code)).toBe(expected),
  );
});

describe("a buff's description", () => {
  const modifying = (statement) =>
    `{ public override void ModifyBuffText(ref string name, ref string tip, ref int rare) { ${statement}; } }`;

  test.each([
    'class Warm : ⟦warning undefined-key|ModBuff⟧ {}',
    'abstract class Base : ModBuff {} partial class Warm {} partial class Warm : ⟦warning undefined-key|Base⟧ {}',
    `class Warm : ⟦warning undefined-key|ModBuff⟧ ${modifying('name = "a"; tip += "b"')}`,
    `class Warm : ModBuff ${modifying('tip = "a"')}`,
    `class Warm : ModBuff ${modifying('Describe(ref tip)')}`,
    'class Lit : ModBuff {}',
    'class Warm : ModBuff { public override LocalizedText Description => LocalizedText.Empty; }',
    'class Warm : ModBuff { public override string Name => "Warm" + level; }',
    '[Autoload(false)] class Warm : ModBuff {}',
    'class Warm : ModBuff { void M() => Description.SetDefault("Cosy"); }',
  ])('%s', (code) => void check(code, 'Buffs.Lit.Description: Bright'));

  test.each([
    ['tip = "a"', 'info'],
    ['tip += "a"', 'warning'],
  ])('is a stub, with %s: %s', (statement, severity) => {
    const stub = `Buffs.Warm.Description: ⟦${severity} unfilled-stub|Mods.Lamps.Buffs.Warm.Description⟧`;
    check(`class Warm : ModBuff ${modifying(statement)}`, stub);
  });
});

describe('a config', () => {
  const config = (members, rest = '') => `class Options : ModConfig { ${members} }\n${rest}`;

  test.each([
    ['Pair', true],
    ['Dictionary<int[], Pair>', true],
    ['Pair[]', false],
    ['List<Pair>[]', false],
    ['Dictionary<int, Pair[,]>', false],
  ])('with a setting of type %s registers its members: %s', (type, expected) => {
    const code = config(`public ${type} Pairs;`, 'class Pair { public int Left; }');
    expect(isRegistered('Configs.Pair.Left.Label', code)).toBe(expected);
  });

  test("shows a header of an array's element as its key", () => {
    check(config('public Pair[] Pairs;', 'class Pair { [Header("⟦warning undefined-key|Sides⟧")] public int Left; }'));
  });

  test('allows a tab in a header, but not a blank one', () => {
    const members = '[Header("A\\tB")] public int Size; [Header("⟦error bad-format|\\t⟧")] public int Count;';
    check(config(members), '"Configs.Options.Headers.A\\tB": Looks');
  });

  test.each([
    '[LabelArgs(1, "$A")]',
    '[⟦error placeholder-mismatch|LabelArgs⟧(ItemID.Torch)]',
    '[LabelArgs(new object[] { 1, 2 })]',
    '[TooltipArgs(1)]',
    '[TooltipKey("$Mods.Lamps.Configs.Options.Size.Label"), ⟦error placeholder-mismatch|TooltipArgs⟧("a")]',
  ])('counts the values in %s', (attributes) => {
    check(config(`${attributes} public int Size;`), 'A: a\nConfigs.Options.Size.Label: "{0} to {1}"');
  });

  test('lets a translation use a value that English leaves out', () => {
    expectDiagnostics(
      TERRARIA,
      `//- ${EN_US}\nConfigs.Options.Size.Label: Size\n//- ${DE_DE}\nConfigs.Options.Size.Label: Bis {0}`,
      `//- Code.cs\n${config('[LabelArgs(9)] public int Size;')}`,
    );
  });
});

test('only what the game or a library mod reads by itself counts as used', () => {
  check(
    'class Moth : ModNPC {}',
    [
      'GameTips.Oil: a',
      'NPCs.Moth.Census.SpawnCondition: a',
      'NPCs.Moth.BossChecklistIntegration.SpawnInfo: a',
      'BossChecklistIntegration.Swarm.EntryName: a',
      '⟦hint unused-key|NPCs.Moth.Greeting⟧: a',
      '⟦hint unused-key|NPCs.Moth.TownNPCMood.NoHome⟧: a',
      '⟦hint unused-key|NPCs.Gone.Census.SpawnCondition⟧: a',
    ].join('\n'),
  );
});

test("the texts of a class that is built on another mod's count as used", () => {
  check(
    `class Beam : Other.BaseLaser {} class Ray : Beam {} abstract class Glow : BaseLaser {}
     class Wick : ModItem {} class Soot : ModDust {} class Plain {}`,
    [
      'Projectiles.Beam.DisplayName: a',
      'Projectiles.Magic.Ray.DisplayName: a',
      '⟦hint unused-key|Projectiles.Beam.Greeting⟧: a',
      '⟦hint unused-key|Projectiles.Glow.DisplayName⟧: a',
      '⟦hint unused-key|Projectiles.Wick.DisplayName⟧: a',
      '⟦hint unused-key|Projectiles.Soot.DisplayName⟧: a',
      '⟦hint unused-key|Projectiles.Plain.DisplayName⟧: a',
    ].join('\n'),
  );
});

test('the texts of an achievement that is given to a library mod count as used', () => {
  check(
    `class Lamps : Mod { void M(Mod other) {
      other.Call("AddAchievement", this, "FirstLight", 1);
      other.Call("AddAchievement", this, "Untitled", 1);
      other.Call("AddShop", this, "Stall");
    } }`,
    [
      'Achievements.FirstLight.Name: a',
      'Achievements.FirstLight.Description: a',
      '⟦hint unused-key|Achievements.Stall.Name⟧: a',
    ].join('\n'),
  );
});
