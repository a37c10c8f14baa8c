import { typeArgumentsOf } from '../../syntax/csharp/typeNames';
import type { WrittenType } from './resolve';
import type { MemberScope, TypeSymbol, TypeScope } from './scope';

/**
 * For a member whose type is a parameter of its generic class: the type that `holder`, an heir of that class, puts in
 * for it. Failing that, the type that a `where` asks for.
 */
export function typeForParameter(found: MemberScope, holder: TypeSymbol | undefined): WrittenType | undefined {
  if (!found.type.isGeneric) return undefined;
  const { types } = found.program;
  const parameter = found.member.type.replace(/\?$/, '');
  if (!typeParametersOf(found).includes(parameter)) return undefined;

  const lineage = holder ? types.typeAndBasesOf(holder) : [];
  const subtypes = lineage
    .slice(
      0,
      Math.max(
        0,
        lineage.findIndex((type) => type === types.of(found.type)),
      ),
    )
    .reverse();
  let scope: TypeScope = found;
  let name = parameter;
  for (const heir of subtypes) {
    const part = heir.parts.find(({ type }) => type.bases.length > 0) ?? heir.parts[0];
    const passed = typeArgumentsOf(baseListOf(part))[typeParametersOf(scope).indexOf(name)];
    if (passed === undefined) break;
    scope = { ...part, program: found.program };
    name = passed;
  }
  return { name: constraintOn(name, scope) ?? name, scope };
}

const headOf = ({ file, type }: TypeScope): string => file.text.slice(type.nameStart, type.headEnd);

const typeParametersOf = (scope: TypeScope): string[] => (scope.type.isGeneric ? typeArgumentsOf(headOf(scope)) : []);

function baseListOf(scope: TypeScope): string {
  const head = headOf(scope);
  return head.slice(head.indexOf(':') + 1);
}

function constraintOn(parameter: string, scope: TypeScope): string | undefined {
  for (const [, name, constraint] of headOf(scope).matchAll(/\bwhere\s+(\w+)\s*:\s*(?:class\s*,\s*)?([\w.]+)/g))
    if (name === parameter) return constraint;
  return undefined;
}
