import { Evaluator } from '../../../csharp/evaluator';
import { NameQuery } from '../../../csharp/program/nameQuery';
import type { Program } from '../../../csharp/program/program';
import { isThis, membersMeantBy, ownTypeOf, typeNameOf } from '../../../csharp/program/resolve';
import type { Frame, Value } from '../../../csharp/values/frame';
import { type Expression, isNull } from '../../../syntax/csharp/expression';
import { lazy } from '../../../text/memo';

/** Every mod and content pack has its own table of texts (SCore.ReloadTranslations). */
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

  /** Undefined for anything that is not a table at all. */
  tableOf(expression: Expression | undefined, frame: Frame, evaluator: Evaluator): Table | undefined {
    if (!expression) return undefined;
    const type = typeNameOf(expression, frame);
    if (type !== '' && type !== TABLE_TYPE) return undefined;
    const origins = originsOf(expression, frame, evaluator);
    if (type === '' && !origins.some(isTableProperty)) return undefined;
    if (this.isLibrary && origins.some((origin) => mayComeFromOtherMod(origin, evaluator))) return 'unsure';
    return agreed(origins.map((origin) => this.tableAt(origin, evaluator))) ?? this.unseenTable();
  }

  private tableAt(origin: Value, evaluator: Evaluator): Table {
    const { expression, frame } = origin;
    if (isTableProperty(origin) && expression.kind === 'name' && expression.receiver)
      return tableOfHolder(expression.receiver, frame, evaluator);
    return expression.kind === 'unknown' ? this.unseenTable() : 'unsure';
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

/** For a table in a library: whether it, or the helper that holds it, is given to public code by callers out of sight. */
function mayComeFromOtherMod(table: Value, evaluator: Evaluator): boolean {
  const { expression, frame } = table;
  const holder = expression.kind === 'name' ? expression.receiver : undefined;
  const origins = holder ? originsOf(holder, frame, evaluator) : [table];
  return origins.some((origin) => origin.expression.kind === 'unknown' && isOpenToOtherMods(origin.frame));
}

/** An override, such as `Entry`, is called by SMAPI. */
const isOpenToOtherMods = ({ type, member }: Frame): boolean =>
  type?.modifiers.includes('public') === true && !member?.modifiers.includes('override');

function agreed(tables: readonly Table[]): Table | undefined {
  const [first] = tables;
  return tables.every((table) => table === first) ? first : 'unsure';
}

/** Whose `.Translation` this is. */
function tableOfHolder(holder: Expression, frame: Frame, evaluator: Evaluator): Table {
  const type = typeNameOf(holder, frame);
  if (type !== '' && type !== HELPER_TYPE) return 'foreign';
  const tables = originsOf(holder, frame, evaluator).map((origin) =>
    origin.expression.kind === 'unknown'
      ? tableOfUnseenHelper(holder, frame, evaluator)
      : tableOfHelper(origin, type, evaluator),
  );
  return agreed(tables) ?? 'own';
}

/** SMAPI hands a mod only its own helper (SCore.TryLoadMod). Getting another takes reflection. */
function tableOfUnseenHelper(holder: Expression, frame: Frame, evaluator: Evaluator): Table {
  const { holders } = evaluator.trace({ expression: holder, frame });
  const isHelper = [{ expression: holder, frame }, ...holders].some((value) => hasType(value, HELPER_TYPE));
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

/** For the origin of what stands before `.Translation`. */
function tableOfHelper({ expression, frame }: Value, declaredType: string, evaluator: Evaluator): Table {
  if (expression.kind !== 'name' || !isNamedLikeHelper(expression))
    return declaredType === HELPER_TYPE ? 'unsure' : 'foreign';
  return !expression.receiver || isOwnMod(expression.receiver, frame, evaluator) ? 'own' : 'unsure';
}

function isOwnMod(mod: Expression, frame: Frame, evaluator: Evaluator): boolean {
  if (isOwnByDeclaration(mod, frame)) return true;
  const origins = originsOf(mod, frame, evaluator);
  const isOwn = (origin: Value): boolean =>
    origin.expression.kind === 'unknown'
      ? typeNameOf(mod, frame) === 'Mod' && !mayComeFromReflection(evaluator.trace({ expression: mod, frame }).holders)
      : isOwnByDeclaration(origin.expression, origin.frame);
  return origins.length > 0 && origins.every(isOwn);
}

function isOwnByDeclaration(mod: Expression, frame: Frame): boolean {
  if (isThis(mod) || ownTypeOf(mod, frame)) return true;
  // A base class from a library holds the mod: as `Mod`, or as the static `Instance` of the mod's class.
  if (mod.kind !== 'name' || mod.variable || membersMeantBy(mod, frame).length > 0) return false;
  if (!mod.receiver) return /^(mod|instance)$/i.test(mod.name);
  return /^instance$/i.test(mod.name) && ownTypeOf(mod.receiver, frame) !== undefined;
}
