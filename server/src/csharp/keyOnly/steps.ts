// The steps of a value that `fateOf` does not take: into and out of collections, and into lambdas.

import { bodyOf } from '../../syntax/csharp/body';
import { type Call, type Expression, type Lambda, valuesOf } from '../../syntax/csharp/expression';
import { assignmentTo, isWritten } from '../../syntax/csharp/walk';
import type { Evaluator } from '../evaluator';
import { type Invocation, invocationsOf, positionOf } from '../program/calls';
import { implementationsOf } from '../program/members';
import { declaredTypeOf, membersMeantBy } from '../program/resolve';
import { collectionMethods } from '../values/collectionMethods';
import { enterLambda, type Frame, isTooDeep, type Located, within } from '../values/frame';
import { RANDOM_PICKERS } from '../values/libraries';

const ADDS_ELEMENT = collectionMethods('addsElement', 'forwards');
const IGNORES_ELEMENTS = collectionMethods('ignoresElements', 'forwards');
const KEEPS_ELEMENTS = collectionMethods('keepsElements', 'forwards');
const PICKS_ELEMENT = collectionMethods('picksElement', 'forwards');
const VISITS_ELEMENTS = collectionMethods('visitsElements', 'forwards');
const LIST_TYPE = /^(List|Queue|Stack|WeightedRandom)\b/;

/** The collections that a value is put into where it stands. Undefined if it is not, or is the key of a dictionary. */
export function holdersOf({ expression, frame }: Located): Located[] | undefined {
  const { parent } = expression;
  if (parent?.kind === 'new' && parent.initializers.includes(expression)) return within(frame, [parent]);
  if (parent?.kind === 'collection') {
    const creation = parent.parent;
    const isPair = creation?.kind === 'new' && creation.initializers.includes(parent);
    if (!isPair) return within(frame, [parent]);
    const isKey = parent.items[0]?.value === expression;
    if (isKey) return undefined;
    return within(frame, [creation]);
  }
  if (parent?.kind === 'assignment' && parent.value === expression && parent.parent?.kind === 'new') {
    const isIndexed = parent.target.kind === 'element' || parent.target.kind === 'collection';
    if (!isIndexed) return undefined;
    return within(frame, [parent.parent]);
  }
  const isAdded = parent?.kind === 'call' && ADDS_ELEMENT.has(parent.name) && parent.args[0]?.value === expression;
  if (!isAdded || !parent.receiver) return undefined;
  return readsOfLocalList(parent.receiver, frame);
}

/** The reads of a list that this code has made. Undefined for one that it was given, which has other readers too. */
function readsOfLocalList(list: Expression, frame: Frame): Located[] | undefined {
  if (list.kind !== 'name' || !list.variable?.declaration) return undefined;
  const { reads, writes } = list.variable;
  const isMadeHere = writes.every((write) => {
    const kind = assignmentTo(write)?.value.kind;
    return kind === 'new' || kind === 'collection';
  });
  if (!isMadeHere || !LIST_TYPE.test(declaredTypeOf(list, frame)?.name ?? '')) return undefined;
  return within(frame, reads);
}

export interface Taken {
  /** The expressions that give a collection of the same elements. */
  readonly collections: readonly Located[];
  /** The expressions that give a single element. */
  readonly elements: readonly Located[];
}

/** What is taken from a collection where it stands. Undefined if something else is done with it. */
export function elementsTakenFrom({ expression, frame }: Located): Taken | undefined {
  const { parent } = expression;
  const elementsAt = (reads: readonly Expression[]): Taken => ({ collections: [], elements: within(frame, reads) });
  if (parent?.kind === 'element' && parent.receiver === expression) {
    if (isWritten(parent)) return elementsAt([]);
    return elementsAt([parent]);
  }
  if (parent?.kind === 'assignment' && parent.operator === 'in') {
    const { target } = parent;
    if (target.kind !== 'name' || !target.variable) return undefined;
    return elementsAt(target.variable.reads);
  }
  if (parent?.kind !== 'call' && parent?.kind !== 'name') return undefined;
  if (RANDOM_PICKERS.has(parent.name)) return elementsAt([parent]);
  if (parent.receiver !== expression) return undefined;
  if (IGNORES_ELEMENTS.has(parent.name)) return elementsAt([]);
  if (KEEPS_ELEMENTS.has(parent.name)) return { collections: within(frame, [parent]), elements: [] };

  const args = parent.kind === 'call' ? valuesOf(parent.args) : [];
  const lambda = args.find((argument) => argument.kind === 'lambda');
  const readsInLambda = lambda?.parameters[0]?.variable?.reads ?? [];
  if (PICKS_ELEMENT.has(parent.name)) return elementsAt([parent, ...readsInLambda]);
  if (lambda && VISITS_ELEMENTS.has(parent.name)) return elementsAt(readsInLambda);
  return undefined;
}

export interface Parameters {
  readonly reads: readonly Located[];
  /** How many levels deep the value lies in what is read: 1 where it becomes an element of `params`, and else 0. */
  readonly levels: number;
}

/** Where an argument is read in a lambda, a local function or a method's `params`. Undefined for any other call. */
export function parametersGiven({ expression, frame }: Located, evaluator: Evaluator): Parameters | undefined {
  const call = expression.parent;
  if (call?.kind !== 'call' || call.receiver === expression || isTooDeep(frame)) return undefined;
  const [invocation, overload] = invocationsOf(call, frame);
  if (overload) return undefined;
  if (invocation) return readsOfParams(expression, invocation);

  const closures = closuresRunBy(call, frame, evaluator);
  if (!closures) return undefined;
  const position = valuesOf(call.args).indexOf(expression);
  const name = call.args[position]?.name;
  const reads: Located[] = [];
  for (const { lambda, enclosing } of closures) {
    let parameter = lambda.parameters[position];
    if (name !== undefined) parameter = lambda.parameters.find((candidate) => candidate.name === name);
    if (!parameter?.variable) continue;
    const inLambda = enterLambda(lambda, enclosing, call, frame);
    for (const read of parameter.variable.reads) reads.push({ expression: read, frame: inLambda });
  }
  return { reads, levels: 0 };
}

function readsOfParams(argument: Expression, invocation: Invocation): Parameters | undefined {
  const position = positionOf(argument, invocation);
  if (invocation.callee.member.parameters[position]?.modifier !== 'params') return undefined;
  const targets = implementationsOf(invocation.callee);
  const reads = targets.flatMap((target) => within(target, bodyOf(target).parameters[position]?.reads ?? []));
  return { reads, levels: 1 };
}

interface Closure {
  readonly lambda: Lambda;
  readonly enclosing: Frame;
}

/** The lambdas that a call of a delegate can run. Undefined unless all that it can run is known. */
function closuresRunBy(call: Call, frame: Frame, evaluator: Evaluator): Closure[] | undefined {
  const delegate = call.name === 'Invoke' ? call.receiver : ({ ...call, kind: 'name' } as const);
  if (delegate?.kind !== 'name') return undefined;
  if (!delegate.variable && membersMeantBy(delegate, frame).length === 0) return undefined;

  const [write, otherWrite] = delegate.variable?.writes ?? [];
  const assigned = write && assignmentTo(write)?.value;
  if (assigned?.kind === 'lambda' && !otherWrite) return [{ lambda: assigned, enclosing: frame }];

  const closures: Closure[] = [];
  for (const origin of evaluator.originsOf(delegate, frame)) {
    if (origin.expression.kind !== 'lambda') return undefined;
    closures.push({ lambda: origin.expression, enclosing: origin.frame });
  }
  return closures.length > 0 ? closures : undefined;
}
