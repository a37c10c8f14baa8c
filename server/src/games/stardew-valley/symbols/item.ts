// Items. An id is unique within its type, and one without a type is searched for in every type.
// Source: Stardew Valley, ItemRegistry.cs, GetMetadata and Create.

import type { ModView } from '../../../mods/modView';
import type { Definition, Occurrence } from '../../../symbols/occurrence';
import { fieldOf, type Node } from '../../../syntax/tree';
import { offsetsOf } from '../../../text/matches';
import type { Description } from '../../symbolKind';
import { outermostTokensIn } from '../contentPatcher/patchTokens';
import { imageNamed } from './asset';
import { shownText } from './displayNames';
import { type Field, ITEM_TYPES } from './itemTypes';
import { entryOf, lookUp } from './ownIds/entries';
import { isGameContent } from './ownIds/gameContent';
import { idKind } from './ownIds/idKind';
import { hasPrefix } from './ownIds/ownership';
import type { IdKind } from './ownIds/rules';

/** The game's objects and big craftables whose id is a word, less the families below. */
const GAME_WORDS = new Set(
  `Anvil BaitMaker BigChest BigStoneChest BlueGrassStarter Broccoli BroccoliSeeds ButterflyPowder CalicoEgg Carrot
  CarrotSeeds CaveJelly ChallengeBait Dehydrator DeluxeBait DeluxeWormBin DriedFruit DriedMushrooms FarAwayStone
  FishSmoker Goby GoldCoin GoldenAnimalCracker GoldenBobber GoldenMysteryBox HeavyFurnace MiniForge MixedFlowerSeeds
  Moss MossSoup MossySeed MushroomLog MysteryBox MysticSyrup MysticTreeSeed PetLicense PotOfGold Powdermelon
  PowdermelonSeeds PrizeTicket PurpleBook Raisins RiverJelly SeaJelly SeedSpot SmokedFish SonarBobber SpecificBait
  StardropTea StatueOfBlessings StatueOfTheDwarfKing SummerSquash SummerSquashSeeds TentKit TextSign TreasureTotem
  TroutDerbyTag VolcanoGoldNode`.split(/\s+/),
);
const GAME_BOOK =
  /^Book_(AnimalCatalogue|Artifact|Bombs|Crabbing|Defense|Diamonds|Friendship|Grass|Horse|Marlon|Mystery|PriceCatalogue|QueenOfSauce|Roe|Speed2?|Trash|Void|WildSeeds|Woodcutting)$/;
const NUMBERED = /^(SkillBook_|GreenRainWeeds|VolcanoCoalNode|BasicCoalNode|CalicoEggStone)/;

/** Mods that add objects by number keep above the game's. */
const GAME_NUMBER = /^\d{1,3}$/;

export const item: IdKind = idKind({
  id: 'item',
  title: 'item',
  effect: 'the game makes an Error Item or finds no match',
  inSaves: 'items that have it become Error Items',
  idsOfGame: (content) => [...ITEM_TYPES].flatMap(([type, { asset }]) => content.keysOf('item', asset, [type])),

  isOfGame(name, { group }) {
    if (GAME_WORDS.has(name) || GAME_BOOK.test(name) || NUMBERED.test(name)) return true;
    const isObject = group?.[0] === '(O)' || group?.[0] === '(BC)';
    return isObject || name.includes('_') ? false : undefined;
  },

  // Wallpaper and flooring are numbered within a sheet, as in `Sheet:3`, and other mods add types of their own.
  isExempt: ({ group, name }) => (group ? !ITEM_TYPES.has(group[0]) : name.some((part) => part.includes(':'))),
  // Gift tastes and some recipes take a context tag in place of an id.
  mayDefine: ({ fields }) => fields.includes('contexttags'),
  mistakenFor,
  describe,
});

function mistakenFor({ name: [name], group }: Occurrence, mod: ModView): string | undefined {
  const wanted = ITEM_TYPES.get(group?.[0] ?? '');
  if (!wanted) return undefined;
  const isObjectNumber = group?.[0] === '(O)' && GAME_NUMBER.test(name);
  if (isObjectNumber && mod.modsLoadedWithIt().some(isGameContent)) return 'the number of no object of the game';

  const type = hasPrefix(name) ? lookUp(item, name, mod)?.definition.group?.[0] : undefined;
  const actual = ITEM_TYPES.get(type ?? '');
  return actual && `${actual.title} ${type ?? ''} and not ${wanted.title}`;
}

function describe(definition: Definition, mod: ModView): Description | undefined {
  const type = ITEM_TYPES.get(definition.group?.[0] ?? '');
  const entry = entryOf(definition, mod);
  if (!type || !entry) return undefined;
  const field = (name: Field): string => fieldText(entry, name);

  const text = shownText(field(type.displayName), mod);
  const texture = field(type.texture) || type.defaultTexture;
  const file = texture === undefined ? undefined : imageNamed(texture, mod);
  const written = type.spriteIndex.map(field).find((value) => value !== '' && value !== '-1');
  // A text with slashes falls back on the item's number, and a model on 0.
  const index = Number(written ?? (entry.type === 'string' ? definition.name[0] : 0));
  if (file === undefined || !Number.isInteger(index)) return { text };
  return { text, picture: { file, area: (sheet) => type.spriteAt(index, sheet, field) } };
}

function fieldText(entry: Node, field: Field): string {
  if (typeof field === 'string') return String(fieldOf(entry, field)?.value ?? '');
  return splitAtSlashes(String(entry.value ?? ''))[field] ?? '';
}

/** A slash inside a token does not count. */
function splitAtSlashes(text: string): string[] {
  const tokens = outermostTokensIn(text);
  const fields: string[] = [];
  let start = 0;
  for (const offset of offsetsOf('/', text)) {
    if (tokens.some((token) => token.start < offset && offset < token.end)) continue;
    fields.push(text.slice(start, offset));
    start = offset + 1;
  }
  return [...fields, text.slice(start)];
}
