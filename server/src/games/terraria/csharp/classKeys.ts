import { NameQuery } from '../../../csharp/program/nameQuery';
import type { Program } from '../../../csharp/program/program';
import type { TypeScope, Use } from '../../../csharp/program/scope';
import { joinPatterns } from '../../../symbols/pattern';
import { nameSpanOf } from '../../../syntax/csharp/expression';
import { lazy } from '../../../text/memo';
import { emptySpanAt, type Span } from '../../../text/span';
import {
  impliedReference,
  type Lookup,
  OPTIONAL_LOOKUP,
  PLAIN_LOOKUP,
  type Reference,
  REGISTERING_LOOKUP,
} from '../../../translation/reference';
import { mayReplaceDescription } from './buffs';
import { type Content, type ContentModel, isNamedLikeInterface } from './content';
import { classesThatRun, mayRunFor } from './runningClasses';
import { TownNpcs } from './townNpcs';

const BLOCK_BASES = ['ModTile', 'ModPylon', 'ModWall'];
const CREATE_MAP_ENTRY_NAME = new NameQuery(['CreateMapEntryName']);
const SET_DEFAULT = new NameQuery(['SetDefault']);

/** Finds the keys that the game reads for a content class. */
export class ClassKeys {
  private readonly townNpcs: TownNpcs;
  private readonly blocksNamedOnMap = lazy(() =>
    classesThatRun(this.program.usesOf(CREATE_MAP_ENTRY_NAME), BLOCK_BASES, this.program, this.model),
  );
  /** Before 1.4.4, code gave the texts, as in `Description.SetDefault("…")`. */
  private readonly hasTextsInCode = lazy(() => this.program.usesOf(SET_DEFAULT).some(isOnDescription));

  constructor(
    private readonly program: Program,
    private readonly model: ContentModel,
  ) {
    this.townNpcs = new TownNpcs(program, model);
  }

  /** Places the references at `declaration`, of which a partial class has several. */
  referencesOf(content: Content, declaration: TypeScope): Reference[] {
    const references: Reference[] = [];
    for (const suffix of content.suffixes) {
      const key = joinPatterns(content.prefix, [suffix]);
      const lookup = this.lookupOf(content, suffix);
      const implied = impliedReference(declaration.file.path, nameSpanOf(declaration.type), key, lookup);
      references.push(implied);
      if (lookup !== PLAIN_LOOKUP) continue;

      // A missing key is reported only for a reference that is not implied, so we add one at the base class's name.
      const baseSpan = baseSpanOf(declaration);
      if (baseSpan) references.push({ ...implied, ...baseSpan, isImplied: false });
    }
    if (content.base === 'ModNPC') references.push(...this.moodReferencesOf(content, declaration));
    return references;
  }

  private lookupOf(content: Content, suffix: string): Lookup {
    if (!content.isAutoloaded) return OPTIONAL_LOOKUP;
    // Only a call of the mod's registers a map entry. Source: tModLoader, ModBlockType.cs, CreateMapEntryName.
    if (suffix === 'MapEntry' && !mayRunFor(this.blocksNamedOnMap(), content.type)) return OPTIONAL_LOOKUP;
    if (suffix === 'Description' && this.needsDescription(content)) return PLAIN_LOOKUP;
    return REGISTERING_LOOKUP;
  }

  /**
   * A buff's description has no default text, so the player sees the key unless `ModifyBuffText` replaces it.
   * Source: tModLoader, ModBuff.cs, Description.
   */
  private needsDescription({ base, type, prefix }: Content): boolean {
    const isKeyKnown = prefix.length === 1;
    if (base !== 'ModBuff' || !isKeyKnown || this.hasTextsInCode()) return false;
    return !mayReplaceDescription(type, this.program);
  }

  /** The mood keys lead to the class, but are too many to be what its name means. So their span is empty. */
  private moodReferencesOf({ type, prefix, isAutoloaded }: Content, declaration: TypeScope): Reference[] {
    const span = emptySpanAt(declaration.type.start);
    const lookup = isAutoloaded ? REGISTERING_LOOKUP : OPTIONAL_LOOKUP;
    return this.townNpcs.moodsOf(type).map((mood) => {
      const key = joinPatterns(prefix, [`TownNPCMood.${mood}`]);
      return impliedReference(declaration.file.path, span, key, lookup);
    });
  }
}

function isOnDescription({ expression }: Use): boolean {
  const { receiver } = expression;
  return receiver?.kind === 'name' && receiver.name === 'Description';
}

/** Where a declaration names its base class. A part of a partial class may name none. */
function baseSpanOf({ file, type }: TypeScope): Span | undefined {
  const [base] = type.bases;
  if (base === undefined || isNamedLikeInterface(base)) return undefined;

  const nameSpan = nameSpanOf(type);
  const start = file.text.indexOf(base, nameSpan.end);
  if (start < 0 || start >= type.headEnd) return nameSpan;
  return { start, end: start + base.length };
}
