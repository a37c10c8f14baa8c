import { NameQuery } from '../../../csharp/program/nameQuery';
import type { Program } from '../../../csharp/program/program';
import type { TypeScope } from '../../../csharp/program/scope';
import { joinPatterns } from '../../../symbols/pattern';
import {
  impliedReference,
  type Lookup,
  OPTIONAL_LOOKUP,
  PLAIN_LOOKUP,
  type Reference,
  REGISTERING_LOOKUP,
} from '../../../translation/reference';
import { nameSpanOf } from '../../../syntax/csharp/expression';
import { lazy } from '../../../text/memo';
import { emptySpanAt, type Span } from '../../../text/span';
import { mayReplaceDescription } from './buffs';
import type { Content, ContentModel } from './content';
import { mayRunFor, runnersOf } from './runners';
import { TownNpcs } from './townNpcs';

const BLOCK_BASES = ['ModTile', 'ModPylon', 'ModWall'];
const CREATE_MAP_ENTRY_NAME = new NameQuery(['CreateMapEntryName']);
const SET_DEFAULT = new NameQuery(['SetDefault']);

/** The keys that the game reads for a content class. */
export class ClassKeys {
  private readonly townNpcs: TownNpcs;
  private readonly namedOnMap = lazy(() =>
    runnersOf(this.program.usesOf(CREATE_MAP_ENTRY_NAME), BLOCK_BASES, this.program, this.model),
  );
  /** Before 1.4.4, code gave the texts, as in `Description.SetDefault("…")`. */
  private readonly hasTextsInCode = lazy(() =>
    this.program
      .usesOf(SET_DEFAULT)
      .some(({ expression: { receiver } }) => receiver?.kind === 'name' && receiver.name === 'Description'),
  );

  constructor(
    private readonly program: Program,
    private readonly model: ContentModel,
  ) {
    this.townNpcs = new TownNpcs(program, model);
  }

  /** `part` is one of the class's declarations. */
  referencesOf(content: Content, part: TypeScope): Reference[] {
    const references: Reference[] = [];
    for (const suffix of content.suffixes) {
      const key = joinPatterns(content.prefix, [suffix]);
      const lookup = this.lookupOf(content, suffix);
      const implied = impliedReference(part.file.path, nameSpanOf(part.type), key, lookup);
      references.push(implied);
      // Only a reference that is not implied is reported when its key is missing.
      const base = lookup === PLAIN_LOOKUP ? baseSpanOf(part) : undefined;
      if (base) references.push({ ...implied, ...base, isImplied: false });
    }
    if (content.base === 'ModNPC') references.push(...this.moodsOf(content, part));
    return references;
  }

  private lookupOf(content: Content, suffix: string): Lookup {
    if (!content.isAutoloaded) return OPTIONAL_LOOKUP;
    // Nothing but ModBlockType.CreateMapEntryName registers it.
    if (suffix === 'MapEntry') return mayRunFor(this.namedOnMap(), content.type) ? REGISTERING_LOOKUP : OPTIONAL_LOOKUP;
    if (suffix === 'Description' && this.needsDescription(content)) return PLAIN_LOOKUP;
    return REGISTERING_LOOKUP;
  }

  /** ModBuff.Description has no default text, so the player sees the key unless `ModifyBuffText` replaces it. */
  private needsDescription({ base, type, prefix }: Content): boolean {
    if (base !== 'ModBuff' || prefix.length > 1 || this.hasTextsInCode()) return false;
    return !mayReplaceDescription(type, this.program);
  }

  /** These lead to the class, but are too many to be what its name means. */
  private moodsOf({ type, prefix, isAutoloaded }: Content, part: TypeScope): Reference[] {
    const span = emptySpanAt(part.type.start);
    const lookup = isAutoloaded ? REGISTERING_LOOKUP : OPTIONAL_LOOKUP;
    const moods = this.townNpcs.moodsOf(type);
    return moods.map((mood) =>
      impliedReference(part.file.path, span, joinPatterns(prefix, [`TownNPCMood.${mood}`]), lookup),
    );
  }
}

/** Where a declaration names its base class. A part of a partial class may not. */
function baseSpanOf({ file, type }: TypeScope): Span | undefined {
  const [base] = type.bases;
  if (base === undefined || /^I[A-Z]/.test(base)) return undefined;
  const start = file.text.indexOf(base, nameSpanOf(type).end);
  return start >= 0 && start < type.headEnd ? { start, end: start + base.length } : nameSpanOf(type);
}
