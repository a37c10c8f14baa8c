import type { Program } from '../../../csharp/program/program';
import type { MemberScope, TypeSymbol } from '../../../csharp/program/scope';
import { textOf } from '../../../text/span';

const ASSIGNED_OR_PASSED_BY_REF = /\b(\w+)\s*=(?![=>])|\bref\s+(\w+)/g;

/**
 * The game passes a buff's description to the buff's `ModifyBuffText`, which may show another text.
 * Source: tModLoader, BuffLoader.cs, ModifyBuffText.
 */
export function mayReplaceDescription(buff: TypeSymbol, program: Program): boolean {
  return program.membersOf(buff, 'ModifyBuffText').some(writesDescription);
}

/** Whether a `ModifyBuffText` assigns to its second parameter, the description, or hands that on by `ref`. */
function writesDescription({ file, member }: MemberScope): boolean {
  const parameterName = member.parameters[1]?.name;
  const writes = [...textOf(file.text, member).matchAll(ASSIGNED_OR_PASSED_BY_REF)];
  return writes.some(([, assigned, passed]) => (assigned ?? passed) === parameterName);
}
