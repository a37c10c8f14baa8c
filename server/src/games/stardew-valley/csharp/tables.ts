// Every mod and content pack has its own table of texts, an ITranslationHelper. Code can hold another's table too, and
// keys that it looks up there are not the mod's. Source: SMAPI, SCore.cs, ReloadTranslations.

import { Evaluator } from '../../../csharp/evaluator';
import { NameQuery } from '../../../csharp/program/nameQuery';
import type { Program } from '../../../csharp/program/program';
import { isThis, membersMeantBy, ownTypeOf, typeNameOf } from '../../../csharp/program/resolve';
import type { Frame, Value } from '../../../csharp/values/frame';
import { type Expression, isNull } from '../../../syntax/csharp/expression';
import { lazy } from '../../../text/memo';

/** Whose table an expression is. */
export type Table = 'own' | 'foreign' | 'unsure';

const TABLE_TYPE = 'ITranslationHelper';
const HELPER_TYPE = 'IModHelper';
export const TRANSLATION = new NameQuery(['Translation']);

/** Tells whose table an expression is, by the values that can reach it. */
export class Tables {
  private readonly readsForeignTables = lazy(() => {
    const evaluator = new Evaluator();
    return this.program.hasUse(TRANSLATION, (use) => {
      const { receiver } = use.expression;
      const isOfLibrary = receiver !== undefined && !isThis(receiver) && !ownTypeOf(receiver, use);
      return isOfLibrary && tableOfHolder(receiver, use, evaluator) !== 'own';
    });
  });

  constructor(
    private readonly program: Program,
    private readonly isLibrary: boolean,
  ) {}

  /** Returns undefined for anything that is not a table at all. */
  tableOf(expression: Expression | undefined, frame: Frame, evaluator: Evaluator): Table | undefined {
    if (!expression) return undefined;
    const type = typeNameOf(expression, frame);
    if (type !== '' && type !== TABLE_TYPE) return undefined;
    const origins = originsOf(expression, frame, evaluator);
    if (type === '' && !origins.some(isTableProperty)) return undefined;
    if (this.isLibrary && origins.some((origin) => mayComeFromOtherMod(origin, evaluator))) return 'unsure';

    const tables = origins.map((origin) => this.tableAt(origin, evaluator));
    return commonTable(tables) ?? this.unseenTable();
  }

  private tableAt(origin: Value, evaluator: Evaluator): Table {
    const { expression, frame } = origin;
    if (isTableProperty(origin) && expression.kind === 'name' && expression.receiver) {
      return tableOfHolder(expression.receiver, frame, evaluator);
    }
    if (expression.kind === 'unknown') return this.unseenTable();
    return 'unsure';
  }

  /** A table whose way here cannot be seen can only be the mod's own, if the mod never touches another. */
  private unseenTable(): Table {
    return this.readsForeignTables() ? 'unsure' : 'own';
  }
}

const originsOf = (expression: Expression, frame: Frame, evaluator: Evaluator): Value[] =>
  evaluator.originsOf(expression, frame).filter((origin) => !isNull(origin.expression));

const isTableProperty = ({ expression }: Value): boolean =>
  expression.kind === 'name' && expression.name === 'Translation' && expression.receiver !== undefined;

/** Whether a library's table, or the helper that holds it, is given to its public code by callers out of sight. */
function mayComeFromOtherMod(table: Value, evaluator: Evaluator): boolean {
  const { expression, frame } = table;
  const holder = expression.kind === 'name' ? expression.receiver : undefined;
  const origins = holder ? originsOf(holder, frame, evaluator) : [table];
  return origins.some((origin) => origin.expression.kind === 'unknown' && isOpenToOtherMods(origin.frame));
}

/** Other mods can call the members of a public type, but an override such as `Entry` is called by SMAPI. */
const isOpenToOtherMods = ({ type, member }: Frame): boolean =>
  type?.modifiers.includes('public') === true && !member?.modifiers.includes('override');

/** The table that all origins agree on. Undefined if there is no origin. */
function commonTable(tables: readonly Table[]): Table | undefined {
  const [first] = tables;
  if (tables.some((table) => table !== first)) return 'unsure';
  return first;
}

/** Tells whose table `holder.Translation` is. A holder that is no IModHelper, such as a content pack, has its own. */
function tableOfHolder(holder: Expression, frame: Frame, evaluator: Evaluator): Table {
  const type = typeNameOf(holder, frame);
  if (type !== '' && type !== HELPER_TYPE) return 'foreign';
  const tables = originsOf(holder, frame, evaluator).map((origin) => {
    if (origin.expression.kind === 'unknown') return tableOfUnseenHelper(holder, frame, evaluator);
    return tableOfHelper(origin, type, evaluator);
  });
  return commonTable(tables) ?? 'own';
}

/** SMAPI hands a mod only its own helper, and getting another takes reflection. Source: SMAPI, SCore.cs, TryLoadMod. */
function tableOfUnseenHelper(holder: Expression, frame: Frame, evaluator: Evaluator): Table {
  const helper: Value = { expression: holder, frame };
  const { holders } = evaluator.trace(helper);
  const isHelper = [helper, ...holders].some((value) => hasType(value, HELPER_TYPE));
  if (!isHelper && !isNamedLikeHelper(holder)) return 'foreign';
  return mayComeFromReflection(holders) ? 'unsure' : 'own';
}

/** What reflection gives is an `object`, or appears inside a method without having been handed to it. */
function mayComeFromReflection(holders: readonly Value[]): boolean {
  if (holders.some((value) => hasType(value, 'object'))) return true;
  return holders.length > 0 && holders.every(isLocal);
}

const hasType = ({ expression, frame }: Value, type: string): boolean => typeNameOf(expression, frame) === type;

const isLocal = ({ expression }: Value): boolean =>
  expression.kind === 'name' && expression.variable !== undefined && expression.variable.parameter === undefined;

const isNamedLikeHelper = (expression: Expression): boolean =>
  expression.kind === 'name' && /helper$/i.test(expression.name);

/** Tells whose table `x.Translation` is, given one origin of `x` and the type that `x` is declared with. */
function tableOfHelper({ expression, frame }: Value, declaredType: string, evaluator: Evaluator): Table {
  if (expression.kind === 'name' && isNamedLikeHelper(expression)) {
    const isOwn = !expression.receiver || isOwnMod(expression.receiver, frame, evaluator);
    return isOwn ? 'own' : 'unsure';
  }
  return declaredType === HELPER_TYPE ? 'unsure' : 'foreign';
}

/** Whether the `mod` of `mod.Helper` is surely the mod that this code belongs to. */
function isOwnMod(mod: Expression, frame: Frame, evaluator: Evaluator): boolean {
  if (isOwnByDeclaration(mod, frame)) return true;
  const origins = originsOf(mod, frame, evaluator);
  if (origins.length === 0) return false;

  return origins.every((origin) => {
    if (origin.expression.kind !== 'unknown') return isOwnByDeclaration(origin.expression, origin.frame);
    if (typeNameOf(mod, frame) !== 'Mod') return false;
    const { holders } = evaluator.trace({ expression: mod, frame });
    return !mayComeFromReflection(holders);
  });
}

function isOwnByDeclaration(mod: Expression, frame: Frame): boolean {
  if (isThis(mod) || ownTypeOf(mod, frame)) return true;
  // By our own heuristic, a base class from a library holds the mod: as `Mod`, or as the static
  // `Instance` of the mod's class.
  if (mod.kind !== 'name' || mod.variable || membersMeantBy(mod, frame).length > 0) return false;
  if (!mod.receiver) return /^(mod|instance)$/i.test(mod.name);
  return /^instance$/i.test(mod.name) && ownTypeOf(mod.receiver, frame) !== undefined;
}
