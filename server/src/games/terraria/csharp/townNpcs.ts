// The game registers mood texts for each NPC that lives in town and has happiness.
// Source: tModLoader, NPCLoader.cs, RegisterTownNPCMoodLocalizations.

import { NameQuery } from '../../../csharp/program/nameQuery';
import type { Program } from '../../../csharp/program/program';
import type { TypeSymbol, Use } from '../../../csharp/program/scope';
import { dottedName, isConstant } from '../../../syntax/csharp/expression';
import { getOrAdd } from '../../../text/collections';
import { lazy } from '../../../text/memo';
import { wordsIn } from '../../shared/words';
import type { ContentModel } from './content';
import { classesThatRun, mayRunFor, type RunningClasses } from './runningClasses';

const COMMON_MOODS = [
  'Content',
  'NoHome',
  'FarFromHome',
  'LoveSpace',
  'DislikeCrowded',
  'HateCrowded',
  'LikeNPC_Princess',
  'Princess_LovesNPC',
];
const AFFECTION_LEVELS = ['Love', 'Like', 'Dislike', 'Hate'];
const AFFECTION_TARGETS = ['Biome', 'NPC'];

const STOCK_TOWN_NPC_NAMES = wordsIn(`
  Merchant Nurse ArmsDealer Dryad Guide OldMan Demolitionist Clothier GoblinTinkerer Wizard Mechanic SantaClaus
  Truffle Steampunker DyeTrader PartyGirl Cyborg Painter WitchDoctor Pirate Stylist TravellingMerchant Angler
  TaxCollector DD2Bartender Golfer BestiaryGirl Princess
`);
const STOCK_TOWN_NPCS = new Set([...STOCK_TOWN_NPC_NAMES].map((name) => `NPCID.${name}`));

const TOWN_NAMES = new NameQuery(['townNPC', 'CloneDefaults']);
const NO_HAPPINESS_SETS = new NameQuery(['IsTownPet', 'NoTownNPCHappiness']);
/** What follows the name of a set in `IsTownPet[Type] = true`. */
const ADDS_OWN_TYPE = /^\s*\[\s*(Type|NPC\.type)\s*\]\s*=\s*true\b/;

export class TownNpcs {
  private readonly residents = lazy(() => this.npcsThatRun(this.program.usesOf(TOWN_NAMES, makesTownNpc)));
  private readonly withoutHappiness = lazy(() =>
    this.npcsThatRun(this.program.usesOf(NO_HAPPINESS_SETS).filter(addsOwnType)),
  );
  private readonly byPreference = new Map<string, RunningClasses>();

  constructor(
    private readonly program: Program,
    private readonly model: ContentModel,
  ) {}

  /** The moods that the game registers for an NPC. Each is what follows `TownNPCMood.` in a key. */
  moodsOf(npc: TypeSymbol): string[] {
    if (!mayRunFor(this.residents(), npc) || this.withoutHappiness().types.has(npc)) return [];
    const moods = [...COMMON_MOODS];
    for (const target of AFFECTION_TARGETS) {
      for (const level of AFFECTION_LEVELS) {
        if (mayRunFor(this.npcsWithPreference(level, target), npc)) moods.push(level + target);
      }
    }
    return moods;
  }

  private npcsWithPreference(level: string, target: string): RunningClasses {
    return getOrAdd(this.byPreference, level + target, () => {
      const calls = this.program.usesOf(new NameQuery([`Set${target}Affection`]));
      return this.npcsThatRun(calls.filter((call) => mayHaveLevel(call, level)));
    });
  }

  private npcsThatRun(statements: readonly Use[]): RunningClasses {
    return classesThatRun(statements, ['ModNPC'], this.program, this.model);
  }
}

/** A class becomes a town NPC by setting `townNPC`, or by `CloneDefaults` of one of the game's town NPCs. */
function makesTownNpc({ expression, assigned }: Pick<Use, 'expression' | 'assigned'>): boolean {
  if (expression.kind === 'name') return assigned !== undefined && !isConstant(assigned, 'false');
  const clonedNpc = dottedName(expression.args[0]?.value) ?? '';
  return STOCK_TOWN_NPCS.has(clonedNpc);
}

function addsOwnType({ expression, file }: Use): boolean {
  return ADDS_OWN_TYPE.test(file.text.slice(expression.end));
}

/** Whether a call such as `SetBiomeAffection` may pass a level. A level that is computed may be any. */
function mayHaveLevel({ expression }: Use, level: string): boolean {
  if (expression.kind !== 'call') return false;
  const passed = expression.args.at(-1)?.value;
  if (passed?.kind !== 'name' || !AFFECTION_LEVELS.includes(passed.name)) return true;
  return passed.name === level;
}
