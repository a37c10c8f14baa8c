import { getOrAdd } from '../../../../text/collections';
import { lazy } from '../../../../text/memo';
import type { ModView } from '../../../game';
import { withNeighbours } from '../../surroundings';
import { type Json, listOf, textOf } from '../json';
import type { TypeKind } from './definition';
import { mayRename, outerBasesOf, type OwnClass, OwnClasses, renamersAttachedIn, type Role } from './ownClasses';
import { isPlainStockBehavior, isPlainStockClass } from './stockClasses';
import { UNKNOWN_VALUE, type Variant } from './variant';

/** vsessentialsmod Loading/BlockType.cs, ItemType.cs. An entity without a class does not spawn. */
const DEFAULT_CLASSES = { block: 'Block', item: 'Item', entity: undefined };

const IS_PLAIN_STOCK = { class: isPlainStockClass, behavior: isPlainStockBehavior };

function classOf(variant: Variant): string | undefined {
  return textOf(variant.valueAt('class') ?? DEFAULT_CLASSES[variant.type.kind]);
}

/** The names under which they are registered. Undefined for one that cannot be told. */
export function behaviorsOf(variant: Variant): (string | undefined)[] {
  const isEntity = variant.type.kind === 'entity';
  const lists = isEntity
    ? [variant.valueAt('client', 'behaviors'), variant.valueAt('server', 'behaviors')]
    : [variant.valueAt('behaviors')];
  if (lists.includes(UNKNOWN_VALUE)) return [undefined];
  const nameOf = (behavior: Json): string | undefined => textOf(variant.fieldOf(behavior, isEntity ? 'code' : 'name'));
  return lists.flatMap(listOf).map(nameOf);
}

/** Tells whether a variant is shown under the key that its code gives, which its class or a behavior can prevent. */
export class Naming {
  /** A behavior that may rename a stack although its type does not list it. */
  readonly attachedRenamer = lazy(() => renamersAttachedIn(this.mod.program).at(0));
  private readonly ownClasses = lazy(() => new OwnClasses(withNeighbours(this.mod).map(({ program }) => program)));
  private readonly verdicts = new Map<string, boolean>();

  constructor(private readonly mod: ModView) {}

  isNamedByCode(variant: Variant): boolean {
    return this.keepsName(variant, classOf(variant), 'class') && this.behaviorsKeepName(variant);
  }

  /** For the classes of the game that have a rule of their own. */
  isNamedByStockClass(variant: Variant, classes: readonly string[]): boolean {
    const name = classOf(variant);
    if (name === undefined || !classes.includes(name)) return false;
    const isReplaced = this.ownClasses().registeredAs(name, variant.type.kind, 'class').length > 0;
    return !isReplaced && this.behaviorsKeepName(variant);
  }

  private behaviorsKeepName(variant: Variant): boolean {
    return behaviorsOf(variant).every((behavior) => this.keepsName(variant, behavior, 'behavior'));
  }

  private keepsName(variant: Variant, written: string | undefined, role: Role): boolean {
    if (written === undefined) return false;
    const { kind } = variant.type;
    const name = variant.fill(written);
    return getOrAdd(this.verdicts, `${kind} ${role} ${name}`, () => this.isPlain(name, kind, role));
  }

  private isPlain(name: string, kind: TypeKind, role: Role): boolean {
    const isPlainStock = (stockName: string): boolean => IS_PLAIN_STOCK[role](kind, stockName);
    const isPlainOwn = (own: OwnClass): boolean => outerBasesOf(own).some(isPlainStock) && !mayRename(own, kind);

    const registered = this.ownClasses().registeredAs(name, kind, role);
    if (registered.length > 0) return registered.every(isPlainOwn);
    const likely = this.ownClasses().likelyMeantBy(name, kind, role);
    return likely.length > 0 ? likely.every(isPlainOwn) : isPlainStock(name);
  }
}
