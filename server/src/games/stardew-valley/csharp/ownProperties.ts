// The tokens that an object of the mod's own class gives. SMAPI, Translation.GetTokenValues: every public property and
// field of its class, also a static or inherited one.

import { declaredTypeOf, isThis, ownTypeOf } from '../../../csharp/program/resolve';
import { isEnum, isInterface, type TypeSymbol, type TypeScope } from '../../../csharp/program/scope';
import type { Value } from '../../../csharp/values/frame';

/** Undefined unless the value is of a class whose members are all in sight. */
export function ownPropertiesOf({ expression, frame }: Value): string[] | undefined {
  const hasType = isThis(expression) || declaredTypeOf(expression, frame) !== undefined;
  const type = hasType ? ownTypeOf(expression, frame) : undefined;
  if (!type || isInterface(type) || isEnum(type)) return undefined;

  const { types } = frame.program;
  const possibleTypes = expression.kind === 'new' ? [type] : types.familyOf([type]);
  const declaringTypes = [...new Set(possibleTypes.flatMap((possible) => types.typeAndBasesOf(possible)))];
  if (declaringTypes.some(({ parts }) => parts.some(mayHaveUnseenMembers))) return undefined;
  return declaringTypes.flatMap((declaring) => publicValuesOf(declaring, frame));
}

/** A generator may add to a partial class, and a library's class may bring anything, or be a dictionary. */
function mayHaveUnseenMembers(part: TypeScope): boolean {
  const { modifiers, bases } = part.type;
  return modifiers.includes('partial') || bases.some((base) => !part.program.types.find(base, part));
}

function publicValuesOf(type: TypeSymbol, { program }: Value['frame']): string[] {
  const { keyword, primaryConstructor } = type.parts[0].type;
  const positional = keyword === 'record' ? (primaryConstructor?.parameters ?? []) : [];
  const declared = program
    .allMembersOf(type)
    .map(({ member }) => member)
    .filter(({ kind, modifiers }) => (kind === 'field' || kind === 'property') && modifiers.includes('public'));
  return [...positional, ...declared].map(({ name }) => name);
}
