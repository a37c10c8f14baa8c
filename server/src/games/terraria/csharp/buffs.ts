import type { Program } from '../../../csharp/program/program';
import type { MemberScope, TypeSymbol } from '../../../csharp/program/scope';
import { textOf } from '../../../text/span';

/** The game passes a buff's description to `ModifyBuffText`, which may show another (BuffLoader.ModifyBuffText). */
export const mayReplaceDescription = (buff: TypeSymbol, program: Program): boolean =>
  program.membersOf(buff, 'ModifyBuffText').some(writesTip);

/** Whether it assigns to its second parameter, or hands that on by `ref`. */
function writesTip({ file, member }: MemberScope): boolean {
  const tip = member.parameters[1]?.name;
  const writes = textOf(file.text, member).matchAll(/\b(\w+)\s*=(?![=>])|\bref\s+(\w+)/g);
  return [...writes].some(([, assigned, passed]) => (assigned ?? passed) === tip);
}
