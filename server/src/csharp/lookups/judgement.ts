// How far a lookup can be relied on: whether it happens, whether a miss shows, and what values the text gets.

import { type Lookup, tolerant } from '../../translation/reference';
import type { MemberDeclaration } from '../../syntax/csharp/outline/declarations';
import { NONE } from '../../text/collections';
import type { Evaluator } from '../evaluator';
import { isOpen, patternOfParts } from '../stringValue';
import type { CodeRules, Usage } from '../rules';
import type { Fate } from '../texts/fate';
import { fateOf } from '../texts/follower';
import { handlingIn, isNeverShown } from '../texts/handling';
import { isGuarded, mayBeSkippedFor } from './certainty';
import { complaintOf, echoOf, isComparedWithKey, looksLikeKey } from './missHandling';
import type { JudgedFlow, Traits } from './references';
import { type Flow, isThroughWrapper } from './route';
import type { Lookups } from './wrappers';

export interface Context {
  readonly rules: CodeRules;
  readonly evaluator: Evaluator;
  /** Whether the use is in a wrapper whose callers have references of their own. */
  readonly isInCalledWrapper: () => boolean;
}

const isProbe = (lookup: Lookup): boolean => lookup.miss === 'probed';

function calleeOf({ route }: Flow): MemberDeclaration | undefined {
  if (!isThroughWrapper(route)) return undefined;
  return route.invocation.callee.member;
}

/** The flows of one use are judged together, as one may ask about the key that another looks up. */
export function judge(lookups: Lookups, context: Context): JudgedFlow[] {
  const judged = lookups.flows.map((flow) => judgeFlow(flow, lookups, context));
  // A probe excuses a miss, but not where the wrapper then shows the key, or complains of it.
  const isShown = judged.some(({ showsMiss }) => showsMiss);
  if (!isShown) return judged;
  return judged.filter(({ traits }) => !isProbe(traits.lookup));
}

function judgeFlow(flow: Flow, lookups: Lookups, context: Context): JudgedFlow & { readonly showsMiss: boolean } {
  const { rules, evaluator } = context;
  const { request, keys, guards } = flow;
  const isForwarding = keys.some(isOpen) && context.isInCalledWrapper();
  // Where the text of a wrapper goes is worked out for each of its callers.
  const isLeftToCallers = isForwarding && keys.every(isOpen);
  const start = { expression: request.use.expression, frame: request.use };
  const fate = fateOf(start, evaluator, { goesToCallers: !isLeftToCallers });
  const usage = rules.usageOf(request, fate, evaluator);
  const { lookup, echo, complaint } = missAt(flow, lookups, usage.lookup, fate, evaluator);
  const showsMiss = (echo ?? complaint) !== undefined;

  const fallbacks = request.fallback && evaluator.evaluate(request.fallback, request.use);
  const rivals = lookups.flows.filter((other) => other !== flow && !isProbe(other.request.lookup));
  const hasRivals = rivals.length > 0;
  const isOneOfOverloads = rivals.some((rival) => calleeOf(rival) !== calleeOf(flow));
  const textTraits = isLeftToCallers ? { flaw: request.flaw } : textTraitsOf(flow, usage, fate, evaluator);
  const fills = isLeftToCallers ? undefined : usage.fills;
  return {
    flow,
    traits: {
      lookup,
      complaint,
      ...textTraits,
      fallbacks: fallbacks?.map(({ parts }) => rules.qualify(patternOfParts(parts))),
    },
    // Which of several lookups happens is up to the conditions in the wrapper.
    isSure: !hasRivals || (guards.length === 0 && !isOneOfOverloads),
    isDoubtful: mayBeSkippedFor(flow, hasRivals || showsMiss) || (echo !== undefined && !looksLikeKey(echo)),
    isGuarded: isGuarded(flow),
    isForwarding,
    fills: fills ?? NONE,
    showsMiss,
  };
}

function textTraitsOf({ request }: Flow, usage: Usage, fate: Fate, evaluator: Evaluator): Omit<Traits, 'lookup'> {
  const needsNoValues = isNeverShown(fate) && !usage.args?.count;
  return {
    args: needsNoValues ? undefined : usage.args,
    handling: handlingIn(fate, evaluator),
    flaw: usage.flaw ?? request.flaw,
  };
}

interface Miss {
  readonly lookup: Lookup;
  /** What the caller has passed, if a wrapper gives that back in place of a missing text. */
  readonly echo?: string;
  /** What a wrapper gives back to complain of a missing text. */
  readonly complaint?: string;
}

/** What a missing key means to this caller. */
function missAt(flow: Flow, { flows, isAmbiguous }: Lookups, lookup: Lookup, fate: Fate, evaluator: Evaluator): Miss {
  if (isAmbiguous) return { lookup: tolerant(lookup) };
  const isCompared = isComparedWithKey(flow, fate, evaluator);
  const knowsOfMiss = isCompared || lookup.miss === 'expected' || flows.some(({ request }) => isProbe(request.lookup));
  if (knowsOfMiss && flow.request.lookup.miss === 'shown') {
    const echo = echoOf(flow, evaluator);
    if (echo !== undefined) return { lookup: { ...lookup, miss: 'prose' }, echo };
    const complaint = complaintOf(flow, evaluator);
    if (complaint !== undefined) return { lookup: { ...lookup, miss: 'shown' }, complaint };
  }
  if (isCompared) return { lookup: { ...lookup, miss: 'probed' } };
  return { lookup };
}
