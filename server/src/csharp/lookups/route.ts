// The way of a key from a call, through any wrappers, to the game's API.

import { type KeyPattern, NO_TEXT } from '../../symbols/pattern';
import type { Expression } from '../../syntax/csharp/expression';
import type { Guard } from '../../syntax/csharp/guards';
import { NONE } from '../../text/collections';
import type { Evaluator } from '../evaluator';
import { concatenate, type StringValues, outcomesOfPatterns } from '../stringValue';
import type { Invocation } from '../program/calls';
import type { Use } from '../program/scope';
import type { ApiUse, KeyUse, Request } from '../rules';
import { undecidedGuardsOf } from '../values/conditions';
import { commonInstanceOf, enter, type Frame } from '../values/frame';
import { instancesFor } from '../values/instances';

export type Route = ApiRoute | WrapperRoute;

interface ApiRoute {
  readonly use: Use;
  /** Which of the keys that the use looks up. */
  readonly position: number;
}

interface WrapperRoute {
  readonly use: Use;
  readonly invocation: Invocation;
  /** How the key goes on inside the wrapper. */
  readonly inner: Route;
}

export const isThroughWrapper = (route: Route): route is WrapperRoute => 'inner' in route;

/** A route with the values that run along it. */
export interface Flow {
  readonly route: Route;
  readonly request: Request & { readonly key: Expression };
  readonly keys: StringValues;
  /** Those of the wrappers on the route, the outermost first. */
  readonly frames: readonly Frame[];
  /** The conditions inside wrappers that may keep this lookup from happening. */
  readonly guards: readonly { readonly guard: Guard; readonly frame: Frame }[];
}

export type KeyFinder = (use: ApiUse, evaluator: Evaluator) => readonly KeyUse[];

export const opened = (use: Use): ApiUse => ({ isOpen: true, ...use });

/** Nothing if the caller's values keep the key from getting there. */
export function follow(route: Route, keysAt: KeyFinder, evaluator: Evaluator): Flow | undefined {
  const guards: Flow['guards'][number][] = [];
  const frames: Frame[] = [];
  let use = opened(route.use);
  let step = route;
  for (; isThroughWrapper(step); step = step.inner) {
    const frame = enterWrapper(step, use, step === route, evaluator);
    const undecided = frame && undecidedGuardsOf(step.inner.use.expression, frame, evaluator);
    if (!undecided) return undefined;
    frames.push(frame);
    guards.push(...undecided.map((guard) => ({ guard, frame })));
    use = { ...step.inner.use, ...frame, type: frame.type, member: frame.member };
  }
  const keyUse = keysAt(use, evaluator)[step.position];
  const flow = keyUse && flowOf(route, use, keyUse, evaluator);
  return flow && { ...flow, frames, guards };
}

export function flowOf(route: Route, use: ApiUse, keyUse: KeyUse, evaluator: Evaluator): Flow | undefined {
  const { key, prefixes = [NO_TEXT], suffix = NO_TEXT } = keyUse;
  const values = key ? evaluator.evaluate(key, use) : [];
  if (!key || values.length === 0) return undefined;
  const keys = isBare(prefixes, suffix)
    ? values
    : concatenate([outcomesOfPatterns(prefixes), values, outcomesOfPatterns([suffix])]);
  return { route, request: { ...keyUse, key, use, outermost: route.use }, keys, frames: NONE, guards: NONE };
}

const isBare = (prefixes: readonly KeyPattern[], suffix: KeyPattern): boolean =>
  prefixes.length === 1 && prefixes[0] === NO_TEXT && suffix === NO_TEXT;

function enterWrapper(
  { invocation, inner }: WrapperRoute,
  caller: Frame,
  marksArguments: boolean,
  evaluator: Evaluator,
): Frame | undefined {
  const { file, type, member } = inner.use;
  if (!type || !member) return undefined;
  const { program } = caller;
  const target = { program, file, type, member };
  const { call } = invocation;
  const created = call.kind === 'new' ? program.types.of(type) : undefined;
  const instances = created
    ? [{ type: created, creation: { expression: call, frame: caller } }]
    : instancesFor(call.receiver, target, caller, evaluator);
  return enter(invocation, caller, { target, instance: commonInstanceOf(instances), marksArguments });
}
