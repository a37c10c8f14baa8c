// How the C# at a call site can get at the mod's ITranslationHelper. The way starts at the mod's class, whose `Helper`
// SMAPI sets. Source: SMAPI, SCore.cs, TryLoadMod.

import { isStatic } from '../../../csharp/program/members';
import type { MemberScope, TypeSymbol, Scope } from '../../../csharp/program/scope';
import { dottedName } from '../../../syntax/csharp/expression';
import { lastNameOf, simpleTypeName } from '../../../syntax/csharp/outline/declarations';
import { unique } from '../../../text/collections';
import type { Call, CallSite } from '../../extractionRules';
import { TRANSLATION } from './tables';

const MOD_TYPES = ['Mod', 'IMod'];

/** A field or property that leads to the table. */
interface Holder extends MemberScope {
  /** The members that lead on from it, such as `.Translation`. */
  readonly path: string;
}

/**
 * Finds the nearest way: through the mod's class, a member of this class, a parameter, or a static
 * member of another class.
 */
export const tableInReach = (site: CallSite): Call | undefined =>
  throughOwnClass(site) ?? throughParameter(site) ?? throughOtherClass(site);

export const isInModClass = (scope: Scope): boolean => isModClass(scope.program.types.of(scope.type), scope);

function isModClass(type: TypeSymbol | undefined, { program }: Scope): boolean {
  if (!type) return false;
  const rootClass = program.types.typeAndBasesOf(type).at(-1);
  if (!rootClass) return false;
  return rootClass.parts.some((part) => lastNameOf(part.type.bases[0] ?? '') === 'Mod');
}

/** The members that lead from a value of some type to the table. Undefined if none do. */
function pathToTable(type: string, scope: Scope): string | undefined {
  if (!/^[\w.]+\??$/.test(type)) return undefined;
  const name = simpleTypeName(type);
  if (name === 'ITranslationHelper') return '';
  if (name === 'IModHelper') return '.Translation';

  const ownType = scope.program.types.find(type, scope);
  const hasHelper = ownType ? inheritsHelper(ownType, scope) : MOD_TYPES.includes(name);
  return hasHelper ? '.Helper.Translation' : undefined;
}

const inheritsHelper = (type: TypeSymbol, scope: Scope): boolean =>
  isModClass(type, scope) && scope.program.membersOf(type, 'Helper').length === 0;

const hasModifier = ({ member }: MemberScope, ...wanted: string[]): boolean =>
  wanted.some((modifier) => member.modifiers.includes(modifier));

function holdersIn({ parts }: TypeSymbol): Holder[] {
  const holders: Holder[] = [];
  for (const part of parts) {
    for (const member of part.type.members.all()) {
      if (member.kind !== 'field' && member.kind !== 'property') continue;
      const path = pathToTable(member.type, part);
      if (path !== undefined) holders.push({ ...part, member, path });
    }
  }
  return holders;
}

/** The holders that a type declares or inherits, without those that a member of the same name hides. */
function holdersVisibleIn(type: TypeSymbol, { program }: Scope): Holder[] {
  const visible: Holder[] = [];
  for (const owner of program.types.typeAndBasesOf(type)) {
    for (const holder of holdersIn(owner)) {
      const isAccessible = owner === type || hasModifier(holder, 'public', 'internal', 'protected');
      if (!isAccessible) continue;
      const [nearest] = program.membersOf(type, holder.member.name);
      if (nearest?.member === holder.member) visible.push(holder);
    }
  }
  return visible;
}

function throughOwnClass(site: CallSite): Call | undefined {
  const type = site.program.types.of(site.type);
  if (!type) return undefined;
  if (site.seesThis && inheritsHelper(type, site)) {
    const needsThis = site.file.text.includes('this.Helper.Translation') || site.mayBeVariable('Helper');
    return { source: needsThis ? 'this.Helper.Translation' : 'Helper.Translation' };
  }

  // While an object or a class is being set up, its own fields may still be null.
  const parameter = throughParameter(site);
  if (parameter && (site.member.kind === 'constructor' || isStatic(site.member))) return parameter;

  const canUseInstance = site.seesThis && !site.runsAtCreation;
  const holder = holdersVisibleIn(type, site).find(({ member }) => canUseInstance || isStatic(member));
  if (!holder) return undefined;

  const source = holder.member.name + holder.path;
  if (!site.mayBeVariable(holder.member.name)) return { source };
  if (isStatic(holder.member)) return throughClassName(holder);
  return { source: `this.${source}` };
}

function throughParameter(site: CallSite): Call | undefined {
  if (!site.seesVariables) return undefined;
  for (const { name, type, modifier } of site.member.parameters) {
    // A lambda cannot capture a parameter that is passed by reference.
    if (modifier !== undefined && modifier !== 'this') continue;
    const path = pathToTable(type, site);
    if (path !== undefined) return { source: name + path };
  }
  return undefined;
}

/** Looks for a static holder in the classes through which other code reaches the table, and in the mod's class. */
function throughOtherClass({ program }: CallSite): Call | undefined {
  const firstNames = program.usesOf(TRANSLATION).map(({ expression }) => dottedName(expression)?.split('.')[0] ?? '');
  const usedClasses = firstNames.flatMap((name) => program.types.named(name));
  const modClasses = program.types.familyOf(program.types.withBaseNamed('Mod'));

  for (const holder of unique([...usedClasses, ...modClasses]).flatMap(holdersIn)) {
    if (!isStatic(holder.member) || !hasModifier(holder, 'public', 'internal')) continue;
    const call = throughClassName(holder);
    if (call) return call;
  }
  return undefined;
}

function throughClassName({ type, member, path }: Holder): Call | undefined {
  if (type.outer || type.isGeneric) return undefined;
  return { owner: { name: type.name, namespace: type.namespace }, source: member.name + path };
}
