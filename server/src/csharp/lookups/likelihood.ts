// Not every value that can reach a lookup does. Some only fill a variable until it gets a real one.

import { bodyOf } from '../../syntax/csharp/body';
import type { Expression, Name } from '../../syntax/csharp/expression';
import { type Guard, guardsOf } from '../../syntax/csharp/guards';
import { isNullTest } from '../../syntax/csharp/nullTests';
import type { SyntaxNode } from '../../syntax/csharp/statement';
import { assignmentTo, namesIn } from '../../syntax/csharp/walk';
import type { StringValue } from '../stringValue';
import { MAX_GUARDS } from '../values/conditions';
import type { Located } from '../values/frame';
import { type Flow, isThroughWrapper } from './route';

/** From the most to the least likely. */
const LIKELIHOODS = ['likely', 'doubtful', 'unlikely'] as const;

export type Likelihood = (typeof LIKELIHOODS)[number];

/** What programmers write where they have no real value. */
const FILLER = /^(unknown|none|null|default|unset|undefined|invalid|error|missing|empty|base|todo|placeholder)$/i;
/** The start of a key, to which more is added. */
const UNFINISHED = /[-.:_]$/;

/** How likely it is that one of a flow's keys is ever looked up. */
export function likelihoodOf(outcome: StringValue, flow: Flow, isGuarded: boolean): Likelihood {
  if (flow.keys.length === 1) return 'likely';
  const found = outcome.pieces.map((_, position) => likelihoodOfPiece(outcome, position, flow, isGuarded));
  if (mayBeReplaced(outcome, flow)) found.push('doubtful');
  return LIKELIHOODS.findLast((likelihood) => found.includes(likelihood)) ?? 'likely';
}

function likelihoodOfPiece(outcome: StringValue, position: number, flow: Flow, isGuarded: boolean): Likelihood {
  const { text, givenAt, isStored } = outcome.pieces[position] ?? {};
  if (!text || !givenAt) return 'likely';
  const isStandIn = standsInForNull(outcome, position, flow) || isInitialValue(givenAt, isGuarded);
  const isLast = position === outcome.pieces.length - 1;
  if (isStandIn && (FILLER.test(text) || (isLast && UNFINISHED.test(text)))) return 'unlikely';
  if (FILLER.test(text)) return isGuarded ? 'unlikely' : 'doubtful';
  // A field may hold a key at one time and a message at another.
  const isMessage = isStored === true && outcome.pieces.length === 1 && /\s/.test(text);
  return isStandIn || isMessage || hangsOnSameCondition(givenAt, flow) ? 'doubtful' : 'likely';
}

/** Whether a wrapper may look up something of its own, such as an alias, in place of what the caller has passed. */
function mayBeReplaced({ isSure }: StringValue, { route, keys }: Flow): boolean {
  return !isSure && isThroughWrapper(route) && keys.some(({ pieces }) => !pieces.some(({ argument }) => argument));
}

/** In `"block-" + (block?.Code ?? "air")` the literal only keeps the code from failing. */
function standsInForNull({ pieces }: StringValue, position: number, { keys }: Flow): boolean {
  const given = pieces[position]?.givenAt?.expression;
  const isArm = given?.parent?.kind === 'choice' || given?.parent?.kind === 'operation';
  if (!given || !isArm || pieces.length === 1) return false;
  const [innermost] = guardsOf(given);
  const hasHoleThere = (other: StringValue): boolean =>
    other.pieces.length === pieces.length && other.pieces[position]?.text === undefined;
  return innermost !== undefined && isNullTest(innermost) && keys.some(hasHoleThere);
}

/** What a variable, a field or a virtual member has until other code gives it another value, which that may always do. */
function isInitialValue({ expression, frame }: Located, isGuarded: boolean): boolean {
  const { parent } = expression;
  if (parent?.kind === 'assignment') {
    const { target } = parent;
    if (target.kind !== 'name' || target.declaredType === undefined) return false;
    const laterWrites = target.variable?.writes.filter((write) => write !== target) ?? [];
    return isGuarded || !laterWrites.every(isUnderLoneIf);
  }
  const { file, member } = frame;
  if (parent?.kind !== 'return' || !member) return false;
  const { isStorage, results } = bodyOf({ file, member });
  return results.length === 1 && (isStorage || member.modifiers.includes('virtual'));
}

/** An `if` without an `else` is there because it sometimes does not hold. */
function isUnderLoneIf(write: Name): boolean {
  const conditional = assignmentTo(write)?.parent?.parent;
  const isLone = conditional?.kind === 'if' && !conditional.subject && conditional.branches.length === 1;
  return isLone && conditional.parent?.parent?.kind !== 'loop';
}

/** As in `var part = isBig ? "big" : "small"; if (isBig) Get(part + "-hint");` */
function hangsOnSameCondition(givenAt: Located, { route: { use } }: Flow): boolean {
  if (givenAt.frame.member !== use.member) return false;
  const atValue = conditionsAround(givenAt.expression);
  const atLookup = conditionsAround(use.expression);
  const deciding = new Set(atValue.filter((condition) => !atLookup.includes(condition)).flatMap(namesIn));
  const between = atLookup.filter((condition) => !atValue.includes(condition));
  return between.flatMap(namesIn).some((name) => deciding.has(name));
}

function conditionsAround(node: SyntaxNode): Expression[] {
  const guards: Guard[] = [];
  for (const guard of guardsOf(node)) if (guards.push(guard) === MAX_GUARDS) break;
  return guards.map(({ subject, condition }) => subject ?? condition);
}
