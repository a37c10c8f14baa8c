// Is a literal only ever a key? Follows it forwards, and looks at everything that is done with it on the way.

import { bodyOf } from '../../syntax/csharp/body';
import { dottedName, type Expression, type Named, valuesOf } from '../../syntax/csharp/expression';
import type { Return } from '../../syntax/csharp/statement';
import { enclosingLambda } from '../../syntax/csharp/walk';
import type { Location } from '../../text/span';
import type { Evaluator } from '../evaluator';
import type { KeyFinder } from '../lookups/route';
import type { Program } from '../program/program';
import type { KeyUse } from '../rules';
import type { Stop, TrackedText } from '../texts/fate';
import { fateOf } from '../texts/follower';
import { callsOfLambda } from '../values/delegates';
import { type Frame, type Located, Visits, within } from '../values/frame';
import { comparisonAt, isUnaffected, type Retyping } from './comparisons';
import { headMentioning, isSerialisable, overridesLibrary } from './hiddenUses';
import { startsOf } from './starts';
import { elementsTakenFrom, holdersOf, parametersGiven } from './steps';

export interface Literal extends Location, Retyping {
  /** The literal is a whole key of several words, which no file of settings or saved game is likely to hold. */
  readonly isPlainlyKey: boolean;
}

/** Where a literal is, or may be, something other than a key. */
export interface OtherUse extends Location {
  /** The rest of a sentence that starts with "It". */
  readonly how: string;
}

/** Methods that change the spelling of a key on its way. Reading the rename back covers what they do. */
const RESPELLS = /^(ToString|ToLower\w*|ToUpper\w*|Trim\w*|Replace|Format|Concat|Join)$/;
/** Methods that tell the same of any key, or only show it: in a log, or in place of a missing text. */
const IS_HARMLESS = /^(IsNullOr\w+|ThrowIfNull\w*|Default|\w*Exception|Log\w*|Warn\w*|Error|Debug|Info|WriteLine)$/;
const OUT_OF_SIGHT = 'goes where Modlang cannot follow it';

/** The first use of a literal as something other than a key. Undefined if it is proved to have none. */
export function otherUseOf(
  literal: Literal,
  program: Program,
  keysAt: KeyFinder,
  evaluator: Evaluator,
): OtherUse | undefined {
  return new Search(literal, keysAt, evaluator).from(startsOf(literal, program));
}

/** The literal on its way, or a collection that has it some levels deep. */
interface Carrier extends Located {
  readonly levels: number;
}

class Search {
  private readonly pending: Carrier[] = [];
  private readonly visits = new Visits();
  private found: OtherUse | undefined;

  constructor(
    private readonly literal: Literal,
    private readonly keysAt: KeyFinder,
    private readonly evaluator: Evaluator,
  ) {}

  from(starts: readonly Located[]): OtherUse | undefined {
    this.goOnFrom(starts, 0);
    for (const { expression, frame, levels } of this.pending) {
      const endsAt = (value: TrackedText): boolean => this.found !== undefined || this.handleStep(value, levels);
      const { stops, losses } = fateOf({ expression, frame }, this.evaluator, { endsAt });
      for (const stop of stops) this.judge(stop, levels);
      for (const loss of losses) this.report(loss, OUT_OF_SIGHT);
      if (this.found) break;
    }
    return this.found;
  }

  private goOnFrom(values: readonly Located[], levels: number): void {
    for (const { expression, frame } of values) {
      if (this.visits.add({ expression, frame })) this.pending.push({ expression, frame, levels });
    }
  }

  private report({ expression: { start, end }, frame }: Located, how: string): void {
    this.found ??= { path: frame.file.path, start, end, how };
  }

  /**
   * Deals with the steps that matter to a key and not to a text. Returns false to leave the step to `fateOf`, as does
   * each of the methods that it tries.
   */
  private handleStep(value: TrackedText, levels: number): boolean {
    if (!this.literal.isPlainlyKey && isSerialisable(value)) {
      this.report(value, 'is in a field that may be saved');
      return true;
    }
    if (this.handleLookup(value, levels)) return true;
    if (this.handleComparison(value)) return true;
    if (this.handleCarrier(value, levels)) return true;

    const { expression, frame } = value;
    const { parent } = expression;
    if (parent?.kind === 'element' && parent.receiver !== expression) {
      this.report(value, 'is also an index');
      return true;
    }
    if (parent?.kind === 'return') return this.handleResult(value, parent);
    const isAlternative = parent?.kind === 'choice' || (parent?.kind === 'operation' && parent.operator === '??');
    return isAlternative && this.mayBeText(parent, frame);
  }

  private handleLookup(value: TrackedText, levels: number): boolean {
    const lookups = this.lookupsTaking(value);
    if (lookups.length === 0) return false;
    const naming = lookups.find(({ alsoNames }) => alsoNames !== undefined);
    if (naming) this.report(value, `also names ${naming.alsoNames}`);
    else this.goOnFrom(comparisonsAfterAssignment(value), levels);
    return true;
  }

  private handleComparison(value: TrackedText): boolean {
    const { expression, frame } = value;
    const others = comparisonAt(expression);
    if (!others) return false;
    const isSafe = (other: Expression): boolean =>
      isUnaffected(other, frame, this.literal, this.evaluator) || this.mayBeText(other, frame);
    if (!others.every(isSafe)) this.report(value, 'is also compared');
    return true;
  }

  /** Follows a value out of a collection, into one, or into the parameters of a lambda or `params`. */
  private handleCarrier(value: TrackedText, levels: number): boolean {
    const taken = levels > 0 && elementsTakenFrom(value);
    if (taken) {
      this.goOnFrom(taken.collections, levels);
      this.goOnFrom(taken.elements, levels - 1);
      return true;
    }
    const holders = holdersOf(value);
    if (holders) {
      this.goOnFrom(holders, levels + 1);
      return true;
    }
    const parameters = parametersGiven(value, this.evaluator);
    if (!parameters) return false;
    this.goOnFrom(parameters.reads, levels + parameters.levels);
    return true;
  }

  private handleResult(value: TrackedText, statement: Return): boolean {
    const { frame } = value;
    const { file, member } = frame;
    const lambda = enclosingLambda(statement);
    if (lambda && !callsOfLambda(lambda, frame, this.evaluator).hasOthers) return false;
    if (lambda || !member) {
      this.report(value, OUT_OF_SIGHT);
      return true;
    }
    // A wrapper gives back the key in place of a text that is missing.
    if (bodyOf({ file, member }).results.some((result) => this.mayBeText(result, frame))) return true;
    if (!frame.call && overridesLibrary(frame)) {
      this.report(value, `is also the ${member.name} that the game reads`);
      return true;
    }

    if (!member.modifiers.includes('const')) return false;
    const head = headMentioning(member.name, frame.program);
    if (!head) return false;
    this.found ??= { ...head, how: 'is also in an attribute or a default value' };
    return true;
  }

  /** Reports a place where the value leaves the mod's own code, unless it is known to do no harm there. */
  private judge({ node, text, position }: Stop, levels: number): void {
    if (node.kind === 'assignment') {
      const isToVariable = node.target.kind === 'name' && node.target.variable !== undefined;
      if (!isToVariable) this.report(text, `is also given to ${dottedName(node.target) ?? 'a library'}`);
      return;
    }
    if (node.kind === 'operation') {
      this.report(text, OUT_OF_SIGHT);
      return;
    }
    if (IS_HARMLESS.test(node.name)) return;
    if (levels === 0 && isRespelling(node, position)) return;
    this.report(text, `also goes to ${node.name || 'a library'}`);
  }

  /** The lookups of the game's API that have a value as their key. */
  private lookupsTaking({ expression, frame }: Located): KeyUse[] {
    let taker = expression.parent;
    let assigned: Expression | undefined;
    if (taker?.kind === 'assignment' && taker.value === expression) {
      taker = taker.target;
      assigned = expression;
    }
    if (taker?.kind !== 'call' && taker?.kind !== 'new' && taker?.kind !== 'name') return [];

    const takesValue = ({ key, fallback }: KeyUse): boolean => {
      if (key === expression || fallback === expression) return true;
      // The key of a wrapper that modlang.json describes is made up of its arguments.
      return key?.kind === 'concatenation' && key.parts.includes(expression);
    };
    return this.lookupsAt(taker, frame, assigned).filter(takesValue);
  }

  private lookupsAt(expression: Named, frame: Frame, assigned?: Expression): readonly KeyUse[] {
    const use = { ...frame, member: frame.member, expression, assigned, isWritten: assigned !== undefined };
    return this.keysAt(use, this.evaluator);
  }

  /** Whether an expression can be the result of a lookup. */
  private mayBeText(expression: Expression, frame: Frame): boolean {
    return this.evaluator.originsOf(expression, frame).some((origin) => {
      let link: Expression | undefined = origin.expression;
      while (link?.kind === 'call' || link?.kind === 'name') {
        if (link.name.endsWith('Key')) return false;
        if (this.lookupsAt(link, origin.frame).some(({ lookup }) => lookup.miss !== 'probed')) return true;
        link = link.receiver;
      }
      return false;
    });
  }
}

/** Where the mod's code tests a parameter that it has assigned for the game to read, such as `failureCode`. */
function comparisonsAfterAssignment({ expression: { parent }, frame }: Located): Located[] {
  if (parent?.kind !== 'assignment' || parent.target.kind !== 'name') return [];
  const reads = parent.target.variable?.reads ?? [];
  const compared = reads.filter((read) => comparisonAt(read));
  return within(frame, compared);
}

/** `Path.Join` has the name of a method of strings, and `Replace` may look for the value instead of changing it. */
function isRespelling(node: Named, position: number | undefined): boolean {
  if (position === undefined || node.kind === 'name') return RESPELLS.test(node.name);
  if (node.name === 'Replace') return valuesOf(node.args).length === position + 1;
  return RESPELLS.test(node.name) && /(^|\.)string$/i.test(dottedName(node.receiver) ?? '');
}
