// The lists in which the game minds a missing or a repeated Id. A patch's `Entries` can add to such a list, but an
// entry's key only finds an item and never becomes its Id. Source: Content Patcher, ListKeyValueEditor.cs, SetEntry.

import type { BoundNode } from '../../../../schema/boundNode';
import type { Schema, Verdict } from '../../../../schema/schema';
import type { Diagnostic } from '../../../../text/diagnostic';
import { memoizeWeak } from '../../../../text/memo';
import { quoted } from '../../../../text/wording';

interface UniqueIds {
  readonly ifRepeated: Verdict;
  readonly ignoresCase?: boolean;
  /** The Id that the model gives an item that has none written. */
  readonly impliedId?: (item: BoundNode) => string | undefined;
}

/** Two uses of such a token need not give the same text. */
const RANDOM_TOKEN = /\{\{\s*random\b/i;

/** The model of a list's items, with a check that no two have one Id. */
export function withUniqueId(item: Schema, rule: UniqueIds): Schema {
  const repeatsIn = memoizeWeak((list: BoundNode) => findRepeats(list, rule));
  const [severity, effect] = rule.ifRepeated;

  function checkId(value: BoundNode): Diagnostic[] {
    const id = value.parent && repeatsIn(value.parent).get(value);
    if (id === undefined) return [];
    const written = value.field('Id');
    if (written) return [written.diagnostic(severity, `An earlier item has the Id ${quoted(id)} too. ${effect}`)];
    const problem = `Without an Id, this item is called ${quoted(id)}, as an earlier one is.`;
    return [value.diagnostic(severity, `${problem} ${effect}`)];
  }

  const check = (value: BoundNode): Diagnostic[] => [...(item.rules?.check?.(value) ?? []), ...checkId(value)];
  return { ...item, rules: { ...item.rules, check } };
}

/** The items that repeat an earlier one's Id, each with that Id. */
function findRepeats(list: BoundNode, { ignoresCase, impliedId }: UniqueIds): Map<BoundNode, string> {
  const repeats = new Map<BoundNode, string>();
  const seen = new Set<string>();
  const comparable = (id: string): string => (ignoresCase ? id.toLowerCase() : id);
  for (const [key, item] of list.children) {
    // An entry takes the place of the item that its key names.
    if (list.node.type === 'object') seen.delete(comparable(key));
    const id = item.field('Id')?.text ?? impliedId?.(item);
    if (!id || RANDOM_TOKEN.test(id)) continue;
    if (seen.has(comparable(id))) repeats.set(item, id);
    seen.add(comparable(id));
  }
  return repeats;
}
