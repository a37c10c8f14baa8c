// An object of the mod's own class gives a token for every public property and field, also a static or inherited one.
// Source: SMAPI, Translation.cs, GetTokenValues.

import { declaredTypeOf, isThis, ownTypeOf } from '../../../csharp/program/resolve';
import { isEnum, isInterface, type TypeSymbol, type TypeScope } from '../../../csharp/program/scope';
import type { Frame, Value } from '../../../csharp/values/frame';
import { unique } from '../../../text/collections';

/** Returns undefined unless the value is of a class whose members are all in sight. */
export function ownPropertiesOf({ expression, frame }: Value): string[] | undefined {
  const hasType = isThis(expression) || declaredTypeOf(expression, frame) !== undefined;
  if (!hasType) return undefined;
  const type = ownTypeOf(expression, frame);
  if (!type || isInterface(type) || isEnum(type)) return undefined;

  const { types } = frame.program;
  // Unless the object is created here, it may be of a subclass.
  const possibleTypes = expression.kind === 'new' ? [type] : types.familyOf([type]);
  const declaringTypes = unique(possibleTypes.flatMap((possible) => types.typeAndBasesOf(possible)));
  if (declaringTypes.some(({ parts }) => parts.some(mayHaveUnseenMembers))) return undefined;
  return declaringTypes.flatMap((declaring) => publicValuesOf(declaring, frame));
}

/** A generator may add to a partial class, and a library's class may bring anything, or be a dictionary. */
function mayHaveUnseenMembers(part: TypeScope): boolean {
  const { modifiers, bases } = part.type;
  return modifiers.includes('partial') || bases.some((base) => !part.program.types.find(base, part));
}

function publicValuesOf(type: TypeSymbol, { program }: Frame): string[] {
  const { keyword, primaryConstructor } = type.parts[0].type;
  const positional = keyword === 'record' ? (primaryConstructor?.parameters ?? []) : [];
  const declared = program
    .allMembersOf(type)
    .map(({ member }) => member)
    .filter(({ kind, modifiers }) => (kind === 'field' || kind === 'property') && modifiers.includes('public'));
  return [...positional, ...declared].map(({ name }) => name);
}
