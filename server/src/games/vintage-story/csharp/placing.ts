// Which methods decide whether a block can be placed. Only their failure code is shown to the player.

import { NameQuery } from '../../../csharp/program/nameQuery';
import type { Use } from '../../../csharp/program/scope';
import type { Expression } from '../../../syntax/csharp/expression';

/** vsapi Common/Collectible/Block/Block.cs, and the same in BlockBehavior.cs. */
const PLACING_METHOD = /^(Try|Can)PlaceBlock$/;

const isInPlacingMethod = ({ member }: Use): boolean => PLACING_METHOD.test(member?.name ?? '');

/** In such a method, or in a helper of the same class that it hands its failure code to. */
export function decidesPlacing(use: Use): boolean {
  if (isInPlacingMethod(use)) return true;
  const { member, program, type } = use;
  if (!member?.parameters.some(({ name }) => name === 'failureCode')) return false;
  const calls = program.usesOf(new NameQuery([member.name]));
  return calls.some((call) => call.type === type && isInPlacingMethod(call) && isLastWord(call.expression));
}

/** As in `return Fits(…)` or `if (!Fits(…))`. After one of several tries, the code may be replaced. */
function isLastWord({ parent }: Expression): boolean {
  if (parent?.kind === 'return') return true;
  return parent?.kind === 'operation' && parent.operator === '!' && parent.parent?.kind !== 'operation';
}
