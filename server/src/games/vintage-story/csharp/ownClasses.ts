// Which of a mod's C# classes a name in its assets means, and whether that class changes the name that a player sees.

import { Evaluator } from '../../../csharp/evaluator';
import { patternOfParts } from '../../../csharp/stringValue';
import { NameQuery } from '../../../csharp/program/nameQuery';
import type { Program } from '../../../csharp/program/program';
import type { MemberScope, TypeSymbol, Scope } from '../../../csharp/program/scope';
import { ANY_KEY, type KeyPattern, literalKeyOf, matchesPattern } from '../../../symbols/pattern';
import { dottedName, type Expression } from '../../../syntax/csharp/expression';
import { lastNameOf } from '../../../syntax/csharp/outline/declarations';
import { textOf } from '../../../text/span';
import type { TypeKind } from '../data/types/definition';

export type Role = 'class' | 'behavior';

/** Each takes a name and a type (vsapi Common/API/ICoreAPICommon.cs). */
const REGISTERING_METHODS: Record<TypeKind, Record<Role, readonly string[]>> = {
  block: {
    class: ['RegisterBlockClass'],
    behavior: ['RegisterBlockBehaviorClass', 'RegisterCollectibleBehaviorClass'],
  },
  item: { class: ['RegisterItemClass'], behavior: ['RegisterCollectibleBehaviorClass'] },
  entity: { class: ['RegisterEntity'], behavior: ['RegisterEntityBehaviorClass'] },
};

const REGISTRATIONS = new NameQuery(Object.values(REGISTERING_METHODS).flatMap((roles) => Object.values(roles).flat()));

export interface OwnClass {
  readonly program: Program;
  readonly type: TypeSymbol;
}

interface Registration extends OwnClass {
  readonly method: string;
  readonly name: KeyPattern;
}

export class OwnClasses {
  private readonly registrations: Registration[];

  constructor(private readonly programs: readonly Program[]) {
    this.registrations = programs.flatMap(registrationsIn);
  }

  /** Those that are registered under exactly this name. They replace a class of the game. */
  registeredAs(name: string, kind: TypeKind, role: Role): OwnClass[] {
    return this.registrationsOf(kind, role).filter((registration) => literalKeyOf(registration.name) === name);
  }

  /** For names that are put together, or that a helper takes from the class itself. */
  likelyMeantBy(name: string, kind: TypeKind, role: Role): OwnClass[] {
    const fitting = this.registrationsOf(kind, role).filter(
      (registration) => /\w/.test(registration.name.join('')) && matchesPattern(registration.name, name),
    );
    if (fitting.length > 0) return fitting;
    const className = name.split(/[.:]/).at(-1) ?? name;
    return this.programs.flatMap((program) => program.types.named(className).map((type) => ({ program, type })));
  }

  private registrationsOf(kind: TypeKind, role: Role): Registration[] {
    return this.registrations.filter(({ method }) => REGISTERING_METHODS[kind][role].includes(method));
  }
}

function registrationsIn(program: Program): Registration[] {
  const registrations: Registration[] = [];
  for (const use of program.usesOf(REGISTRATIONS)) {
    const { expression } = use;
    const [name, typeOf] = expression.kind === 'call' ? expression.args.map(({ value }) => value) : [];
    if (!name || typeOf?.kind !== 'call' || typeOf.name !== 'typeof') continue;
    const type = program.types.find(dottedName(typeOf.args[0]?.value) ?? '', use);
    if (type) registrations.push({ program, type, method: expression.name, name: patternOfName(name, use) });
  }
  return registrations;
}

function patternOfName(expression: Expression, scope: Scope): KeyPattern {
  const [name, other] = new Evaluator().evaluate(expression, scope);
  return name && !other ? patternOfParts(name.parts) : ANY_KEY;
}

/** The classes outside the mod that it may inherit from. A partial class may name an interface first in some parts. */
export function outerBasesOf({ program, type }: OwnClass): string[] {
  const parts = program.types.typeAndBasesOf(type).at(-1)?.parts ?? [];
  return parts.flatMap((part) => part.type.bases.slice(0, 1)).map(lastNameOf);
}

/** Whether it or one of the mod's classes above it may show another name in place of the usual one, or none. */
export function mayRename({ program, type }: OwnClass, kind: TypeKind): boolean {
  const names = kind === 'entity' ? ['GetName', 'IsInteractable'] : ['GetHeldItemName'];
  const members = program.types
    .typeAndBasesOf(type)
    .flatMap((ancestor) => names.flatMap((name) => program.membersOf(ancestor, name)));
  return !members.every(keepsName);
}

/** The behaviors that rename a stack and that code creates by itself, to give them to any block or item. */
export function renamersAttachedIn(program: Program): string[] {
  const isBehavior = (type: TypeSymbol): boolean =>
    program.membersOf(type, 'GetHeldItemName').some(({ member }) => member.type === 'void');
  const renamers = program.types.all().filter((type) => isBehavior(type) && mayRename({ program, type }, 'item'));
  if (renamers.length === 0) return [];
  const uses = program.usesOf(new NameQuery(renamers.map(({ name }) => name)));
  return uses.filter(({ expression }) => expression.kind === 'new').map(({ expression }) => expression.name);
}

function keepsName({ file, member }: MemberScope): boolean {
  const source = textOf(file.text, member);
  if (member.name === 'IsInteractable') return /\btrue\b/.test(source) && !/\b(false|if)\b|[?&|]/.test(source);

  // A behavior is handed the name in a builder, and keeps it if it only adds to that.
  const builder = member.parameters.find(({ type }) => type.endsWith('StringBuilder'));
  if (builder) {
    const body = source.slice(source.indexOf(')')).replace(/\bbase\.GetHeldItemName\([^()]*\)/g, '');
    const uses = body.match(/\w+(\.\w+)?/g)?.filter((use) => use.split('.')[0] === builder.name) ?? [];
    return uses.every((use) => /\.(Append\w*|Insert)$/.test(use));
  }
  const results = source.match(/(\breturn\b|=>)[^;]*/g) ?? [];
  return (
    results.length > 0 && results.every((result) => result.includes(`base.${member.name}(`) && !result.includes('?'))
  );
}
