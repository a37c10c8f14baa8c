import { isWrite } from '../../../code/program/footprint';
import { NameQuery } from '../../../code/program/nameQuery';
import type { Program } from '../../../code/program/program';
import { isThis, membersMeantBy, ownTypeOf, typeNameOf } from '../../../code/program/resolve';
import type { MemberScope, Scope, Use } from '../../../code/program/scope';
import type { Expression } from '../../../syntax/csharp/expression';
import { simpleTypeName } from '../../../syntax/csharp/outline/declarations';
import { lazy } from '../../../text/memo';

/** Every mod and content pack has its own table of texts. */
export type Table = 'own' | 'foreign' | 'unsure';

const HELPER_TYPE = 'ITranslationHelper';
export const TRANSLATION = new NameQuery(['Translation']);
const LONGEST_ALIAS_CHAIN = 8;

/** Tells whose table an expression is. */
export class Tables {
  private readonly readsForeignTables = lazy(() =>
    this.program.hasUse(
      TRANSLATION,
      ({ expression: { receiver }, ...scope }) =>
        receiver !== undefined &&
        !isThis(receiver) &&
        !ownTypeOf(receiver, scope) &&
        ownerOf(receiver, scope) !== 'own',
    ),
  );

  constructor(private readonly program: Program) {}

  /** Undefined for anything that is not a table at all. */
  tableOf(expression: Expression | undefined, scope: Scope, depth = 0): Table | undefined {
    if (expression?.kind !== 'name' || depth > LONGEST_ALIAS_CHAIN) return undefined;
    const { variable, receiver, name } = expression;
    if (variable?.value) return this.tableOf(variable.value, scope, depth + 1);
    if (variable) return simpleTypeName(variable.type) === HELPER_TYPE ? this.injected() : undefined;

    const [field] = membersMeantBy(expression, scope);
    if (field) return simpleTypeName(field.member.type) === HELPER_TYPE ? this.tableIn(field, depth + 1) : undefined;
    return name === 'Translation' && receiver ? ownerOf(receiver, scope) : undefined;
  }

  private tableIn(field: MemberScope, depth: number): Table {
    const isOfField = (use: Use): boolean =>
      use.assigned !== undefined && membersMeantBy(use.expression, use)[0]?.member === field.member;
    const values = [
      ...(field.member.value ? [this.tableOf(field.member.value, field, depth)] : []),
      ...this.program
        .usesOf(new NameQuery([field.member.name]), isWrite)
        .filter(isOfField)
        .map((use) => (use.assigned?.kind === 'constant' ? 'own' : this.tableOf(use.assigned, use, depth))),
    ];
    if (values.length === 0) return this.injected();
    return values.every((it) => it === 'own') ? 'own' : values.every((it) => it === 'foreign') ? 'foreign' : 'unsure';
  }

  /** A table that is handed in can only be the mod's own, if the mod never touches another. */
  private injected(): Table {
    return this.readsForeignTables() ? 'unsure' : 'own';
  }
}

/** Whose `.Translation` this is. */
function ownerOf(holder: Expression, scope: Scope): Table {
  if (holder.kind !== 'name') return 'foreign';
  if (holder.variable?.value) return ownerOf(holder.variable.value, scope);
  const type = typeNameOf(holder, scope);
  if (type ? type !== 'IModHelper' : !/helper$/i.test(holder.name)) return 'foreign';

  const mod = holder.receiver;
  return !mod ||
    isThis(mod) ||
    ownTypeOf(mod, scope) ||
    isStaticOfOwnType(mod, scope) ||
    typeNameOf(mod, scope) === 'Mod'
    ? 'own'
    : 'unsure';
}

const isStaticOfOwnType = (expression: Expression, scope: Scope): boolean =>
  expression.kind === 'name' &&
  expression.receiver !== undefined &&
  /^instance$/i.test(expression.name) &&
  ownTypeOf(expression.receiver, scope) !== undefined;
