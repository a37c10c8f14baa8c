// Which methods decide whether a block can be placed. Only their failure code is shown to the player.

import { NameQuery } from '../../../csharp/program/nameQuery';
import type { Use } from '../../../csharp/program/scope';
import type { Expression } from '../../../syntax/csharp/expression';

/** Source: vsapi, Block.cs and BlockBehavior.cs, TryPlaceBlock and CanPlaceBlock. */
const PLACING_METHOD = /^(Try|Can)PlaceBlock$/;

const isInPlacingMethod = ({ member }: Use): boolean => PLACING_METHOD.test(member?.name ?? '');

/** Whether a use is in a placing method, or in a helper of the same class that such a method hands its failure code to. */
export function decidesPlacing(use: Use): boolean {
  if (isInPlacingMethod(use)) return true;
  const { member, program, type } = use;
  if (!member?.parameters.some(({ name }) => name === 'failureCode')) return false;
  const calls = program.usesOf(new NameQuery([member.name]));
  return calls.some((call) => call.type === type && isInPlacingMethod(call) && decidesResult(call.expression));
}

/** A call decides in `return Fits(…)` and in `if (!Fits(…))`. If it is one of several tries, its code may be replaced. */
function decidesResult({ parent }: Expression): boolean {
  if (parent?.kind === 'return') return true;
  return parent?.kind === 'operation' && parent.operator === '!' && parent.parent?.kind !== 'operation';
}
