// The steps of a value that `fateOf` does not take: into and out of collections, and into lambdas.

import { bodyOf } from '../../syntax/csharp/body';
import { type Call, type Expression, type Lambda, valuesOf } from '../../syntax/csharp/expression';
import { assignmentTo, isWritten } from '../../syntax/csharp/walk';
import type { Evaluator } from '../evaluator';
import { invocationsOf } from '../program/calls';
import { implementationsOf } from '../program/members';
import { declaredTypeOf, membersMeantBy } from '../program/resolve';
import { RANDOM_PICKERS } from '../values/collections';
import { enterLambda, type Frame, isTooDeep, type Located, within } from '../values/frame';

const ADDS = /^(Add|Enqueue|Push)$/;
const IGNORES_ELEMENTS = /^(Length|Count|Clear|RemoveAt|Add|AddRange|Enqueue|Push|Insert|ContainsKey|Keys)$/;
const KEEPS_ELEMENTS = /^(ToArray|ToList|AsReadOnly|Reverse|Skip|Take|Values)$/;
const PICKS = /^((First|Last|ElementAt)(OrDefault)?|GetValueOrDefault|Dequeue|Pop|Peek)$/;
const VISITS = /^(Select|ForEach|ConvertAll|Any|All)$/;

/** The collections that a value is put into where it stands. Undefined if it is not, or is the key of a dictionary. */
export function holdersOf({ expression, frame }: Located): Located[] | undefined {
  const { parent } = expression;
  if (parent?.kind === 'new' && parent.initializers.includes(expression)) return within(frame, [parent]);
  if (parent?.kind === 'collection') {
    const creation = parent.parent;
    if (creation?.kind !== 'new' || !creation.initializers.includes(parent)) return within(frame, [parent]);
    // It is the pair `{ key, value }`.
    return parent.items[0]?.value === expression ? undefined : within(frame, [creation]);
  }
  if (parent?.kind === 'assignment' && parent.value === expression && parent.parent?.kind === 'new') {
    const isIndexed = parent.target.kind === 'element' || parent.target.kind === 'collection';
    return isIndexed ? within(frame, [parent.parent]) : undefined;
  }
  const isAdded = parent?.kind === 'call' && ADDS.test(parent.name) && parent.args[0]?.value === expression;
  return isAdded && parent.receiver ? readsOfLocalList(parent.receiver, frame) : undefined;
}

/** Only of a list that this code has made: one that it was given has other readers too. */
function readsOfLocalList(list: Expression, frame: Frame): Located[] | undefined {
  const variable = list.kind === 'name' ? list.variable : undefined;
  const isMadeHere = variable?.writes.every((write) =>
    /^(new|collection)$/.test(assignmentTo(write)?.value.kind ?? ''),
  );
  const isList = /^(List|Queue|Stack|WeightedRandom)\b/.test(declaredTypeOf(list, frame)?.name ?? '');
  return variable?.declaration && isMadeHere && isList ? within(frame, variable.reads) : undefined;
}

export interface Taken {
  /** Collections of the same elements. */
  readonly same: readonly Located[];
  /** Single elements. */
  readonly inner: readonly Located[];
}

/** What is taken from a collection where it stands. Undefined if something else is done with it. */
export function elementsTakenFrom({ expression, frame }: Located): Taken | undefined {
  const { parent } = expression;
  const elements = (places: readonly Expression[]): Taken => ({ same: [], inner: within(frame, places) });
  if (parent?.kind === 'element' && parent.receiver === expression) return elements(isWritten(parent) ? [] : [parent]);
  if (parent?.kind === 'assignment' && parent.operator === 'in') {
    const variable = parent.target.kind === 'name' ? parent.target.variable : undefined;
    return variable && elements(variable.reads);
  }
  if (parent?.kind !== 'call' && parent?.kind !== 'name') return undefined;
  if (RANDOM_PICKERS.has(parent.name)) return elements([parent]);
  if (parent.receiver !== expression) return undefined;
  if (IGNORES_ELEMENTS.test(parent.name)) return elements([]);
  if (KEEPS_ELEMENTS.test(parent.name)) return { same: within(frame, [parent]), inner: [] };

  const args = parent.kind === 'call' ? valuesOf(parent.args) : [];
  const lambda = args.find((argument) => argument.kind === 'lambda');
  const visits = lambda?.parameters[0]?.variable?.reads ?? [];
  if (PICKS.test(parent.name)) return elements([parent, ...visits]);
  return lambda && VISITS.test(parent.name) ? elements(visits) : undefined;
}

export interface Parameters {
  readonly reads: readonly Located[];
  /** 1 where the value becomes an element of `params`. */
  readonly levels: number;
}

/** Where an argument is read in a lambda, a local function or a method's `params`. Undefined for any other call. */
export function parametersGiven({ expression, frame }: Located, evaluator: Evaluator): Parameters | undefined {
  const call = expression.parent;
  if (call?.kind !== 'call' || call.receiver === expression || isTooDeep(frame)) return undefined;
  const [invocation, overload] = invocationsOf(call, frame);
  if (invocation) {
    const position = invocation.values.findIndex((values) => values.includes(expression));
    if (overload || invocation.callee.member.parameters[position]?.modifier !== 'params') return undefined;
    const targets = implementationsOf(invocation.callee);
    return { reads: targets.flatMap((it) => within(it, bodyOf(it).parameters[position]?.reads ?? [])), levels: 1 };
  }

  const lambdas = lambdasRunBy(call, frame, evaluator);
  const position = valuesOf(call.args).indexOf(expression);
  const name = call.args[position]?.name;
  const reads = lambdas?.flatMap(({ lambda, home }) => {
    const parameter =
      name === undefined ? lambda.parameters[position] : lambda.parameters.find((it) => it.name === name);
    return within(enterLambda(lambda, home, call, frame), parameter?.variable?.reads ?? []);
  });
  return reads && { reads, levels: 0 };
}

/** Undefined unless all that the call can run is known. */
function lambdasRunBy(call: Call, frame: Frame, evaluator: Evaluator): { lambda: Lambda; home: Frame }[] | undefined {
  const held = call.name === 'Invoke' ? call.receiver : ({ ...call, kind: 'name' } as const);
  if (held?.kind !== 'name' || (!held.variable && membersMeantBy(held, frame).length === 0)) return undefined;
  const [write, other] = held.variable?.writes ?? [];
  const sole = write && !other ? assignmentTo(write)?.value : undefined;
  const origins = sole?.kind === 'lambda' ? within(frame, [sole]) : evaluator.originsOf(held, frame);

  const lambdas = [];
  for (const { expression, frame: home } of origins) {
    if (expression.kind !== 'lambda') return undefined;
    lambdas.push({ lambda: expression, home });
  }
  return lambdas.length > 0 ? lambdas : undefined;
}
