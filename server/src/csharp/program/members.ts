// How a member is tied to the rest of a program: what overrides it, and where it is used.

import { bodyOf } from '../../syntax/csharp/body';
import { isExtension, type MemberDeclaration } from '../../syntax/csharp/outline/declarations';
import { CONSTRUCTOR_KEYWORDS } from '../../syntax/csharp/sites';
import { getOrAdd } from '../../text/collections';
import { memoizeWeak } from '../../text/memo';
import { invocationsOf } from './calls';
import { isAnySite, isWrite, type SiteFilter } from './readSet';
import { NameQuery } from './nameQuery';
import { declaredTypeOf, holderOf, membersMeantBy, ownTypeOf, usedNameOf } from './resolve';
import { isAbstract, isInterface, type MemberScope, type TypeSymbol, type Use } from './scope';

/** A name that more files have is one like `Name` or `Type`. Parsing them all would cost much and tell little. */
const MAX_FILES_TO_SEARCH = 150;

/** The names under which code can reach a member. */
export function namesOf({ name, kind }: MemberDeclaration): string[] {
  if (kind === 'constructor') return [name, ...CONSTRUCTOR_KEYWORDS];
  return [name];
}

const queryFor = memoizeWeak(({ name }: MemberDeclaration) => new NameQuery([name]));

export const isStatic = ({ modifiers }: MemberDeclaration): boolean =>
  modifiers.includes('static') || modifiers.includes('const');

export function isOverridable({ member, type }: MemberScope): boolean {
  const { modifiers } = member;
  if (type.keyword === 'interface') return !isStatic(member);
  return modifiers.includes('virtual') || modifiers.includes('abstract') || modifiers.includes('override');
}

/** The field as which the other members of a class read a parameter of its primary constructor. */
export function fieldCapturing({ program, type, member }: MemberScope, position: number): MemberScope | undefined {
  if (type.primaryConstructor !== member) return undefined;
  const owner = program.types.of(type);
  const parameter = member.parameters[position];
  if (!owner || !parameter) return undefined;
  return program.membersOf(owner, parameter.name)[0];
}

/** The classes that an instance of a type can have. */
export function instanceTypesOf(type: TypeSymbol): TypeSymbol[] {
  const { types } = type.parts[0].program;
  const family = isInterface(type) ? types.implementersOf(type) : types.familyOf([type]);
  return family.filter((member) => !isAbstract(member));
}

/** The members that run when one is used on instances of some classes, by default of all classes that have it. */
export function implementationsOf(declared: MemberScope, instanceTypes?: readonly TypeSymbol[]): MemberScope[] {
  const { program, member } = declared;
  const type = program.types.of(declared.type);
  if (!type || !isOverridable(declared)) return [declared];

  const found = new Map<MemberDeclaration, MemberScope>();
  for (const instanceType of instanceTypes ?? instanceTypesOf(type)) {
    const candidates = program.membersOf(instanceType, member.name);
    const nearest = candidates.find((other) => other.member.parameters.length === member.parameters.length);
    // A member that is declared with `new` hides the inherited one, but does not replace it.
    const replaces = nearest && (isInterface(type) || nearest.member.modifiers.includes('override'));
    const implementation = replaces ? nearest : declared;
    getOrAdd(found, implementation.member, () => implementation);
  }
  if (found.size === 0) return [declared];
  return [...found.values()];
}

/** The uses of a member's name that can mean it. */
export interface MemberUses {
  readonly certain: readonly Use[];
  /** The uses on a receiver whose type is not known. */
  readonly possible: readonly Use[];
  /** How many uses of the name had to be looked at. */
  readonly cost: number;
}

/** Finds the uses of a member. Undefined if its name is too common to search for. */
export function usesOfMember(target: MemberScope, isWanted: SiteFilter = isAnySite): MemberUses | undefined {
  const uses = usesOfName(target, queryFor(target.member), isWanted);
  return uses && classifyUses(uses, target);
}

const NO_USES: MemberUses = { certain: [], possible: [], cost: 0 };

export function writesTo(field: MemberScope): MemberUses | undefined {
  if (field.member.modifiers.includes('const')) return NO_USES;
  if (bodyOf(field).isAssignable) return usesOfMember(field, isWrite);
  const usesInOwnType = field.program.usesWithin(field.type, queryFor(field.member));
  return classifyUses(usesInOwnType.filter(isWrite), field);
}

function classifyUses(uses: readonly Use[], target: MemberScope): MemberUses {
  const certain: Use[] = [];
  const possible: Use[] = [];
  for (const use of uses) {
    const meant = membersMeantBy(use.expression, use);
    if (meant.some((other) => isOrLeadsTo(other, target)) || callsExtension(use, target)) certain.push(use);
    else if (meant.length === 0 && !isStatic(target.member) && hasUnknownHolder(use)) possible.push(use);
  }
  return { certain, possible, cost: uses.length };
}

const callsExtension = (use: Use, { member }: MemberScope): boolean =>
  isExtension(member) &&
  use.expression.kind === 'call' &&
  invocationsOf(use.expression, use).some(({ callee }) => callee.member === member);

/** Finds the uses of a member's name, looking only where the member can be seen from. */
function usesOfName({ program, type, member }: MemberScope, query: NameQuery, isWanted: SiteFilter): Use[] | undefined {
  const { modifiers } = member;
  const isPublic = modifiers.includes('public') || modifiers.includes('internal') || type.keyword === 'interface';
  const isOfRecord = type.keyword === 'record' && modifiers.length === 0;
  if (isPublic || isOfRecord) {
    if (program.isInMoreFilesThan(MAX_FILES_TO_SEARCH, query)) return undefined;
    return program.usesOf(query, isWanted);
  }

  const owner = program.types.of(type);
  if (!owner || !modifiers.includes('protected')) return program.usesWithin(type, query).filter(isWanted);
  const roots = modifiers.includes('override') ? program.types.typeAndBasesOf(owner) : [owner];
  const family = program.types.familyOf(roots);
  if (family.length > MAX_FILES_TO_SEARCH) return undefined;
  const uses = family.flatMap(({ parts }) => program.usesWithin(parts[0].type, query));
  // Two of those classes may share a file.
  return uniqueUses(uses.filter(isWanted));
}

function uniqueUses(uses: readonly Use[]): Use[] {
  const byExpression = new Map(uses.map((use) => [use.expression, use]));
  return [...byExpression.values()];
}

/** Whether using one member may run another: itself, or one that overrides or implements it. */
export function isOrLeadsTo(used: MemberScope, target: MemberScope): boolean {
  if (used.member === target.member) return true;
  if (!isOverridable(used) || used.member.parameters.length !== target.member.parameters.length) return false;
  const { types } = target.program;
  const usedType = types.of(used.type);
  const targetType = types.of(target.type);
  if (!usedType || !targetType) return false;
  if (isInterface(usedType)) return types.implementersOf(usedType).includes(targetType);
  return target.member.modifiers.includes('override') && types.typeAndBasesOf(targetType).includes(usedType);
}

function hasUnknownHolder(use: Use): boolean {
  const holder = holderOf(use.expression);
  if (!holder || (holder.kind === 'new' && !holder.isTargetTyped)) return false;
  return !declaredTypeOf(holder, use) && !ownTypeOf(holder, use);
}

const NAMELESS = new NameQuery(['new']);
const CHAINED = new NameQuery(['base', 'this']);

/** The uses that may call one of a type's constructors. */
export function mayConstruct({ program, type }: MemberScope): Use[] | undefined {
  const query = new NameQuery([type.name]);
  const owner = program.types.of(type);
  if (!owner || program.isInMoreFilesThan(MAX_FILES_TO_SEARCH, query)) return undefined;
  const chained = program.types.familyOf([owner]).flatMap(({ parts }) => program.usesWithin(parts[0].type, CHAINED));
  const nameless = program.usesOf(NAMELESS).filter((use) => usedNameOf(use) === type.name);
  return uniqueUses([...program.usesOf(query), ...nameless, ...chained]);
}
