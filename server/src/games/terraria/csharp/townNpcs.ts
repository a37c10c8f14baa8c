import { NameQuery } from '../../../csharp/program/nameQuery';
import type { Program } from '../../../csharp/program/program';
import type { TypeSymbol, Use } from '../../../csharp/program/scope';
import { dottedName, isConstant } from '../../../syntax/csharp/expression';
import { getOrAdd } from '../../../text/collections';
import { lazy } from '../../../text/memo';
import type { ContentModel } from './content';
import { mayRunFor, type Runners, runnersOf } from './runners';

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

/** `CloneDefaults` of one of these makes a town NPC too. */
const STOCK_TOWN_NPCS = new Set(
  `Merchant Nurse ArmsDealer Dryad Guide OldMan Demolitionist Clothier GoblinTinkerer Wizard Mechanic SantaClaus Truffle
   Steampunker DyeTrader PartyGirl Cyborg Painter WitchDoctor Pirate Stylist TravellingMerchant Angler TaxCollector
   DD2Bartender Golfer BestiaryGirl Princess`
    .split(/\s+/)
    .map((name) => `NPCID.${name}`),
);

const TOWN_NAMES = new NameQuery(['townNPC', 'CloneDefaults']);
const NO_HAPPINESS_SETS = new NameQuery(['IsTownPet', 'NoTownNPCHappiness']);

function makesTownNpc({ expression, assigned }: Pick<Use, 'expression' | 'assigned'>): boolean {
  if (expression.kind === 'name') return assigned !== undefined && !isConstant(assigned, 'false');
  return STOCK_TOWN_NPCS.has(dottedName(expression.args[0]?.value) ?? '');
}

function addsOwnType({ expression, file }: Use): boolean {
  return /^\s*\[\s*(Type|NPC\.type)\s*\]\s*=\s*true\b/.test(file.text.slice(expression.end));
}

/** A level that is computed may be any. */
function mayHaveLevel({ expression }: Use, level: string): boolean {
  if (expression.kind !== 'call') return false;
  const written = expression.args.at(-1)?.value;
  return written?.kind !== 'name' || !AFFECTION_LEVELS.includes(written.name) || written.name === level;
}

/** Which NPCs live in town, and what the game registers for them. */
export class TownNpcs {
  private readonly residents = lazy(() => this.runnersOf(this.program.usesOf(TOWN_NAMES, makesTownNpc)));
  private readonly withoutHappiness = lazy(() =>
    this.runnersOf(this.program.usesOf(NO_HAPPINESS_SETS).filter(addsOwnType)),
  );
  private readonly byPreference = new Map<string, Runners>();

  constructor(
    private readonly program: Program,
    private readonly model: ContentModel,
  ) {}

  /** What follows `TownNPCMood.` (NPCLoader.RegisterTownNPCMoodLocalizations). */
  moodsOf(npc: TypeSymbol): string[] {
    if (!mayRunFor(this.residents(), npc) || this.withoutHappiness().types.has(npc)) return [];
    const moods = [...COMMON_MOODS];
    for (const target of AFFECTION_TARGETS) {
      for (const level of AFFECTION_LEVELS)
        if (mayRunFor(this.withPreference(level, target), npc)) moods.push(level + target);
    }
    return moods;
  }

  private withPreference(level: string, target: string): Runners {
    return getOrAdd(this.byPreference, level + target, () => {
      const calls = this.program.usesOf(new NameQuery([`Set${target}Affection`]));
      return this.runnersOf(calls.filter((call) => mayHaveLevel(call, level)));
    });
  }

  private runnersOf(statements: readonly Use[]): Runners {
    return runnersOf(statements, ['ModNPC'], this.program, this.model);
  }
}
