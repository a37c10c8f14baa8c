// Which of the mod's own methods a call goes to, and what each parameter gets.

import { argumentFor, type Call, type Creation, type Expression, valuesOf } from '../../syntax/csharp/expression';
import { isExtension, type Parameter } from '../../syntax/csharp/outline/declarations';
import { isBooleanType, isNumberType } from '../../syntax/csharp/typeNames';
import { unique } from '../../text/collections';
import { Fit, fitOf } from './conversions';
import { membersMeantBy, ownTypeOf } from './resolve';
import type { MemberScope, TypeSymbol, Scope } from './scope';

export interface Invocation {
  readonly call: Call | Creation;
  readonly callee: MemberScope;
  /** For each parameter, what the call passes: nothing where it is left out, any number for `params`. */
  readonly values: readonly (readonly Expression[])[];
}

interface Candidate extends Invocation {
  /** How well each argument suits its parameter. */
  readonly fits: readonly Fit[];
}

/** The position of the parameter that an argument goes to, or -1. */
export const positionOf = (argument: Expression, { values }: Invocation): number =>
  values.findIndex((passed) => passed.includes(argument));

/** The overloads that fit a call best, as far as the arguments show. */
export function invocationsOf(call: Call | Creation, scope: Scope): Invocation[] {
  const candidatesAmong = (members: readonly MemberScope[], receiver?: Expression): Candidate[] =>
    members.map((callee) => match(callee, call, receiver, scope)).filter((candidate) => candidate !== undefined);

  let candidates = candidatesAmong(calleesOf(call, scope));
  if (candidates.length === 0 && call.receiver) {
    candidates = candidatesAmong(scope.program.extensionsNamed(call.name), call.receiver);
  }
  if (candidates.length <= 1) return candidates;

  const likely = preferring(candidates, ({ fits }) => !fits.includes(Fit.Unlikely));
  const mostExactFits = Math.max(...likely.map(countExactFits));
  const mostExact = likely.filter((candidate) => countExactFits(candidate) === mostExactFits);
  const best = preferring(mostExact, needsNoDefaults);
  // Where the best may not fit after all, an overload that takes any values does.
  if (best.some(mayNotFit)) return unique([...best, ...likely.filter(takesAnyNumber)]);
  return best;
}

function preferring(candidates: Candidate[], isBetter: (candidate: Candidate) => boolean): Candidate[] {
  const better = candidates.filter(isBetter);
  return better.length > 0 ? better : candidates;
}

const countExactFits = ({ fits }: Candidate): number => fits.filter((fit) => fit === Fit.Exact).length;

/** Whether a parameter that is a flag or a number gets a value of unknown type. */
function mayNotFit({ callee, values, fits }: Candidate): boolean {
  const { parameters } = callee.member;
  const given = parameters.filter(({ modifier }, position) => modifier !== 'params' && values[position]?.length === 1);
  return given.some(({ type }, index) => (isBooleanType(type) || isNumberType(type)) && fits[index] === Fit.Possible);
}

const takesAnyNumber = ({ callee }: Candidate): boolean => callee.member.parameters.at(-1)?.modifier === 'params';

const needsNoDefaults = (candidate: Candidate): boolean =>
  candidate.values.every((passed) => passed.length === 1) && !takesAnyNumber(candidate);

function calleesOf(call: Call | Creation, scope: Scope): MemberScope[] {
  const { program } = scope;
  const isChained = !call.receiver && (call.name === 'base' || call.name === 'this');
  if (call.kind === 'call' && !isChained) return withInheritedOverloads(membersMeantBy(call, scope), scope);
  if (call.kind === 'new' && call.isArray) return [];
  const typeOrKeyword: Expression = isChained ? { ...call, kind: 'name' } : call;
  const type = ownTypeOf(typeOrKeyword, scope);
  if (!type) return [];
  return constructorsOf(type, program);
}

export const constructorsOf = (type: TypeSymbol, program: Scope['program']): MemberScope[] =>
  program.membersOf(type, type.name).filter(({ member }) => member.kind === 'constructor');

/**
 * Adds the overloads in base classes. A method is taken to hide those with as many parameters, which is near enough.
 */
function withInheritedOverloads(nearest: readonly MemberScope[], { program }: Scope): MemberScope[] {
  const overloads = [...nearest];
  const [first] = nearest;
  const type = first && program.types.of(first.type);
  if (!first || !type) return overloads;
  for (const base of program.types.typeAndBasesOf(type).slice(1)) {
    const counts = overloads.map(({ member }) => member.parameters.length);
    const inherited = program.membersOf(base, first.member.name);
    overloads.push(...inherited.filter(({ member }) => !counts.includes(member.parameters.length)));
  }
  return overloads;
}

/** Matches a call's arguments with a callee's parameters. `receiver` is the first argument of an extension method. */
function match(
  callee: MemberScope,
  call: Call | Creation,
  receiver: Expression | undefined,
  scope: Scope,
): Candidate | undefined {
  const { member } = callee;
  if (member.kind !== 'method' && member.kind !== 'constructor') return undefined;
  if (receiver && !isExtension(member)) return undefined;
  const args = receiver ? [{ value: receiver }, ...call.args] : call.args;
  const valuesFor = ({ name, modifier }: Parameter, position: number): Expression[] => {
    if (modifier === 'params') {
      const rest = args.filter((argument, index) => {
        if (argument.name === undefined) return index >= position;
        return argument.name === name;
      });
      return valuesOf(rest);
    }
    const value = argumentFor(args, position, name);
    return value ? [value] : [];
  };
  const values = member.parameters.map(valuesFor);
  const takesAllArguments = new Set(values.flat()).size === args.length;
  if (!takesAllArguments) return undefined;

  const fits: Fit[] = [];
  for (const [position, { modifier, type, defaultValue }] of member.parameters.entries()) {
    const [value] = values[position] ?? [];
    if (modifier === 'params') continue;
    if (value) fits.push(fitOf(value, type, scope));
    else if (!defaultValue) return undefined;
  }
  if (fits.includes(Fit.Impossible)) return undefined;
  return { call, callee, values, fits };
}
