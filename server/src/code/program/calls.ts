// Which of the mod's own methods a call goes to, and what each parameter gets.

import { argumentFor, type Call, type Creation, type Expression } from '../../syntax/csharp/expression';
import { isExtension, isStringType, type Parameter, simpleTypeName } from '../../syntax/csharp/outline/declarations';
import { membersMeantBy, typeNameOf } from './resolve';
import type { MemberScope, Scope } from './scope';

export interface Invocation {
  readonly callee: MemberScope;
  /** For each parameter, what the call passes: nothing where it is left out, any number for `params`. */
  readonly values: readonly (readonly Expression[])[];
}

const TAKES_TEXT = /^(string|String|object|Object|dynamic|T\w?|T[A-Z]\w+)$/;
const PRIMITIVE = /^(string|int|long|float|double|bool|byte|short|char)$/;

export const isStringParameter = ({ type }: Parameter): boolean => isStringType(type);

/** The overloads that fit, as far as the arguments show. */
export function invocationsOf(call: Call | Creation, scope: Scope): Invocation[] {
  const fitting = (members: readonly MemberScope[], receiver?: Expression): Invocation[] =>
    members.flatMap((callee) => match(callee, call, receiver, scope) ?? []);

  const direct = fitting(call.kind === 'new' ? constructorsOf(call, scope) : membersMeantBy(call, scope));
  const extensions =
    direct.length === 0 && call.receiver ? fitting(scope.program.extensionsNamed(call.name), call.receiver) : [];
  const all = [...direct, ...extensions];
  // C# prefers an overload that needs neither defaults nor `params`.
  const exact = all.filter(
    ({ values, callee }) =>
      values.every((it) => it.length === 1) && callee.member.parameters.at(-1)?.modifier !== 'params',
  );
  return exact.length > 0 ? exact : all;
}

function constructorsOf({ name }: Creation, scope: Scope): MemberScope[] {
  const type = scope.program.types.find(name, scope);
  return type ? scope.program.membersOf(type, type.name) : [];
}

function match(
  callee: MemberScope,
  call: Call | Creation,
  receiver: Expression | undefined,
  scope: Scope,
): Invocation | undefined {
  const { member } = callee;
  if ((member.kind !== 'method' && member.kind !== 'constructor') || (receiver && !isExtension(member)))
    return undefined;
  const args = receiver ? [{ value: receiver }, ...call.args] : call.args;
  const values = member.parameters.map(({ name, modifier }, position) => {
    if (modifier === 'params') return args.slice(position).map(({ value }) => value);
    const value = argumentFor(args, position, name);
    return value ? [value] : [];
  });

  const usesAll = new Set(values.flat()).size === args.length;
  const fits = member.parameters.every((parameter, position) => {
    const [value] = values[position] ?? [];
    return (
      parameter.modifier === 'params' ||
      (value ? mayConvert(value, simpleTypeName(parameter.type), scope) : parameter.defaultValue)
    );
  });
  return usesAll && fits ? { callee, values } : undefined;
}

function mayConvert(value: Expression, type: string, scope: Scope): boolean {
  const actual = apparentTypeOf(value, scope);
  if (actual === 'string') return TAKES_TEXT.test(type);
  return !(type === 'string' && (PRIMITIVE.test(actual) || scope.program.types.named(actual).length > 0));
}

/** Empty if it is not known. Numbers and booleans all count as `int`: it matters only that they are no strings. */
function apparentTypeOf(value: Expression, scope: Scope): string {
  if (value.kind === 'text') return 'string';
  if (value.kind === 'concatenation' && value.parts.some(({ kind }) => kind === 'text')) return 'string';
  if (value.kind === 'constant') return /^[\dtf]/.test(value.source) ? 'int' : '';
  return typeNameOf(value, scope);
}
