// What a call can see and when it runs, at the location of a string in C#.

import { expectedTypeOf } from '../../../csharp/program/resolve';
import type { MemberScope } from '../../../csharp/program/scope';
import type { CallSite } from '../../../games/extractionRules';
import { isPrimaryConstructor } from '../../../syntax/csharp/body';
import type { Expression } from '../../../syntax/csharp/expression';
import { isStringType, type MemberDeclaration } from '../../../syntax/csharp/outline/declarations';
import { Kind, Tokens } from '../../../syntax/csharp/tokens';
import { enclosingLambda } from '../../../syntax/csharp/walk';
import type { Span } from '../../../text/span';
import { Surroundings } from './surroundings';

/** A string literal and what is known about where it stands. */
interface LiteralContext {
  readonly scope: MemberScope;
  readonly tokens: Tokens;
  /** The literal's first token. */
  readonly index: number;
  readonly node: Expression | undefined;
  readonly surroundings: Surroundings;
  readonly targetType: string | undefined;
  readonly parts: CallSite['parts'];
}

export function callSiteOf({ scope, tokens, index, node, surroundings, targetType, parts }: LiteralContext): CallSite {
  const { member } = scope;
  const isInLambda = node !== undefined && enclosingLambda(node) !== undefined;
  const isInInitializer = initializes(tokens, index, member);
  const seesVariables = !surroundings.isInStaticFunction;
  // A lambda in a struct cannot capture `this`.
  const isCutOffFromThis = isInInitializer || !seesVariables || (isInLambda && isStruct(scope));
  return {
    ...scope,
    parts,
    seesVariables,
    seesThis: !isCutOffFromThis && !member.modifiers.includes('static'),
    runsAtCreation: !isInLambda && (isInInitializer || member.kind === 'constructor'),
    becomesString: isStringType(targetType ?? ''),
    isInInterpolation: surroundings.isInInterpolation,
    mayBeVariable: (name) => mayBeVariable(tokens, scope, name),
  };
}

/** The declared type of the variable, result or parameter that a value goes straight to, where that is certain. */
export function targetTypeOf(value: Expression, scope: MemberScope): string | undefined {
  const { parent } = value;
  const isAssigned = parent?.kind === 'assignment' && parent.operator === '=' && parent.value === value;
  const isInferred = isAssigned && parent.target.kind === 'name' && parent.target.declaredType === '';
  const isPassed = parent?.kind === 'call' && parent.name !== 'Add' && parent.args.every(({ name }) => !name);
  const isCertain = (isAssigned && !isInferred) || isPassed || parent?.kind === 'return';
  if (!isCertain) return undefined;
  return expectedTypeOf(value, scope, 0)?.name;
}

/** Whether a token is in the value of a field or property, or among the arguments for another constructor. */
function initializes(tokens: Tokens, index: number, member: MemberDeclaration): boolean {
  if (member.kind === 'field' || isPrimaryConstructor(member)) return true;
  const code = { from: tokens.indexAt(member.code.start), to: index + 1 };
  const body = tokens.find(code, Kind.OpenBrace, Kind.Arrow);
  const isAfterAccessors = tokens.kind(body) === Kind.OpenBrace && tokens.partner(body) < index;
  return body > index || isAfterAccessors;
}

const isStruct = ({ file, type }: MemberScope): boolean =>
  /\bstruct\b/.test(file.text.slice(type.start, type.nameStart));

/** A name that stands alone somewhere in the member, or in the head of its type, may be declared there. */
function mayBeVariable(tokens: Tokens, { type, member }: MemberScope, name: string): boolean {
  const typeHead = { start: type.nameStart + type.name.length, end: type.headEnd };
  return standsAloneIn(tokens, member, name) || standsAloneIn(tokens, typeHead, name);
}

function standsAloneIn(tokens: Tokens, { start, end }: Span, name: string): boolean {
  for (let at = tokens.indexAt(start); tokens.start(at) < end; at++) {
    if (!tokens.isWord(at, name)) continue;
    if (tokens.kind(at - 1) !== Kind.Dot && tokens.kind(at + 1) !== Kind.Dot) return true;
  }
  return false;
}
