import { typeArgumentsOf } from '../../syntax/csharp/typeNames';
import type { WrittenType } from './resolve';
import type { MemberScope, TypeSymbol, TypeScope } from './scope';

/**
 * The type of a member that is declared with a type parameter of its generic class. That is the type which `holder`, a
 * subtype of the class, puts in for it, or failing that the type which a `where` asks for.
 */
export function typeForParameter(found: MemberScope, holder: TypeSymbol | undefined): WrittenType | undefined {
  if (!found.type.isGeneric) return undefined;
  const { types } = found.program;
  const parameter = found.member.type.replace(/\?$/, '');
  if (!typeParametersOf(found).includes(parameter)) return undefined;

  const typeAndBases = holder ? types.typeAndBasesOf(holder) : [];
  const declaringPosition = typeAndBases.findIndex((type) => type === types.of(found.type));
  const subtypes = typeAndBases.slice(0, Math.max(0, declaringPosition));

  // Each class on the way down to the holder may put in a type, or pass on a type parameter of its own.
  let scope: TypeScope = found;
  let name = parameter;
  for (const subtype of subtypes.reverse()) {
    const part = subtype.parts.find(({ type }) => type.bases.length > 0) ?? subtype.parts[0];
    const position = typeParametersOf(scope).indexOf(name);
    const passed = typeArgumentsOf(baseListOf(part))[position];
    if (passed === undefined) break;
    scope = { ...part, program: found.program };
    name = passed;
  }
  return { name: constraintOn(name, scope) ?? name, scope };
}

const headOf = ({ file, type }: TypeScope): string => file.text.slice(type.nameStart, type.headEnd);

function typeParametersOf(scope: TypeScope): string[] {
  if (!scope.type.isGeneric) return [];
  return typeArgumentsOf(headOf(scope));
}

function baseListOf(scope: TypeScope): string {
  const head = headOf(scope);
  return head.slice(head.indexOf(':') + 1);
}

const WHERE_CLAUSE = /\bwhere\s+(\w+)\s*:\s*(?:class\s*,\s*)?([\w.]+)/g;

function constraintOn(parameter: string, scope: TypeScope): string | undefined {
  for (const [, name, constraint] of headOf(scope).matchAll(WHERE_CLAUSE)) {
    if (name === parameter) return constraint;
  }
  return undefined;
}
