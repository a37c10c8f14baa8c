// How C# at some place can get at the mod's ITranslationHelper.

import type { MemberScope, TypeSymbol, Scope } from '../../../csharp/program/scope';
import { dottedName } from '../../../syntax/csharp/expression';
import { lastNameOf, simpleTypeName } from '../../../syntax/csharp/outline/declarations';
import { unique } from '../../../text/collections';
import type { Call, CallSite } from '../../extractionRules';
import { TRANSLATION } from './tables';

/** The nearest way: through the mod's class, a member of this class, a parameter, or a static member of another class. */
export const tableInReach = (site: CallSite): Call | undefined =>
  throughOwnClass(site) ?? throughParameter(site) ?? throughOtherClass(site);

export const isInModClass = (scope: Scope): boolean => isModClass(scope.program.types.of(scope.type), scope);

function isModClass(type: TypeSymbol | undefined, { program }: Scope): boolean {
  const eldest = type && program.types.typeAndBasesOf(type).at(-1);
  return eldest?.parts.some((part) => lastNameOf(part.type.bases[0] ?? '') === 'Mod') ?? false;
}

/** What leads from a value of some type to the table. */
function pathFrom(type: string, scope: Scope): string | undefined {
  if (!/^[\w.]+\??$/.test(type)) return undefined;
  const name = simpleTypeName(type);
  if (name === 'ITranslationHelper') return '';
  if (name === 'IModHelper') return '.Translation';
  const own = scope.program.types.find(type, scope);
  const hasHelper = own ? inheritsHelper(own, scope) : name === 'Mod' || name === 'IMod';
  return hasHelper ? '.Helper.Translation' : undefined;
}

const inheritsHelper = (type: TypeSymbol, scope: Scope): boolean =>
  isModClass(type, scope) && scope.program.membersOf(type, 'Helper').length === 0;

const isStatic = ({ member }: MemberScope): boolean => member.modifiers.includes('static');

const hasModifier = ({ member }: MemberScope, ...wanted: string[]): boolean =>
  wanted.some((modifier) => member.modifiers.includes(modifier));

/** The fields and properties that a type declares and that lead to the table. */
function holdersIn({ parts }: TypeSymbol): (MemberScope & { readonly path: string })[] {
  return parts.flatMap((part) =>
    part.type.members.all().flatMap((member) => {
      const path = member.kind === 'field' || member.kind === 'property' ? pathFrom(member.type, part) : undefined;
      return path === undefined ? [] : { ...part, member, path };
    }),
  );
}

function throughOwnClass(site: CallSite): Call | undefined {
  const { types } = site.program;
  const type = types.of(site.type);
  if (!type) return undefined;
  const writesThis = site.file.text.includes('this.Helper.Translation');
  if (site.seesThis && inheritsHelper(type, site))
    return { source: `${writesThis || site.mayBeVariable('Helper') ? 'this.' : ''}Helper.Translation` };

  // While an object or a class is being set up, its own fields may still be null.
  const parameter = throughParameter(site);
  if (parameter && (site.member.kind === 'constructor' || site.member.modifiers.includes('static'))) return parameter;
  const holder = types
    .typeAndBasesOf(type)
    .flatMap((ancestor) =>
      holdersIn(ancestor).filter((it) => ancestor === type || hasModifier(it, 'public', 'internal', 'protected')),
    )
    .filter(({ member }) => site.program.membersOf(type, member.name)[0]?.member === member)
    .find((it) => isStatic(it) || (site.seesThis && !site.runsAtCreation));
  if (!holder) return undefined;
  const { name } = holder.member;
  if (!site.mayBeVariable(name)) return { source: name + holder.path };
  return isStatic(holder) ? throughClassName(holder) : { source: `this.${name}${holder.path}` };
}

function throughParameter(site: CallSite): Call | undefined {
  for (const { name, type, modifier } of site.seesVariables ? site.member.parameters : []) {
    // A lambda cannot capture a parameter that is passed by reference.
    const path = modifier === undefined || modifier === 'this' ? pathFrom(type, site) : undefined;
    if (path !== undefined) return { source: name + path };
  }
  return undefined;
}

/** Among the mod's class and those through which other code reaches the table. */
function throughOtherClass(site: CallSite): Call | undefined {
  const { program } = site;
  const used = program
    .usesOf(TRANSLATION)
    .flatMap(({ expression }) => program.types.named(dottedName(expression)?.split('.')[0] ?? ''));
  return unique([...used, ...program.types.familyOf(program.types.withBaseNamed('Mod'))])
    .flatMap(holdersIn)
    .filter((it) => isStatic(it) && hasModifier(it, 'public', 'internal'))
    .map(throughClassName)
    .find((call) => call !== undefined);
}

function throughClassName({ type, member, path }: MemberScope & { readonly path: string }): Call | undefined {
  if (type.outer || type.isGeneric) return undefined;
  return { owner: { name: type.name, namespace: type.namespace }, source: member.name + path };
}
