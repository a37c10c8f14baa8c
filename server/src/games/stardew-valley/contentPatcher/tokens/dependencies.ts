// The mods whose tokens a patch may use. Source: Content Patcher, TokenParser.cs, TryValidateToken, PatchLoader.cs,
// TryParseCondition, and InternalExtensions.cs, HasDependency.

import { dequal } from 'dequal';
import { queryByObject } from '../../../../db/query';
import type { ModView } from '../../../../mods/modView';
import { fieldOf, itemsOf, stringOf } from '../../../../syntax/tree';
import { ownFile } from '../contentPack';
import { treeOf } from '../packTree';
import type { TokenSite } from '../tokenSites';
import { scalarTextOf } from './writtenValues';

/** The ids, in lower case, of the mods that are there whenever the pack is. Undefined if its manifest cannot be read. */
export const requiredModsOf = queryByObject((mod: ModView): ReadonlySet<string> | undefined => {
  const manifest = ownFile(mod, 'manifest.json');
  const tree = manifest && treeOf(manifest);
  if (!tree || tree.error) return undefined;
  const { root } = tree;
  const required = itemsOf(fieldOf(root, 'Dependencies')).filter(
    (dependency) => scalarTextOf(fieldOf(dependency, 'IsRequired'))?.toLowerCase() !== 'false',
  );
  const ids = [root, fieldOf(root, 'ContentPackFor'), ...required].map((node) => stringOf(fieldOf(node, 'UniqueID')));
  return new Set(ids.map((id) => id?.trim().toLowerCase() ?? ''));
}, dequal);

/** Whether a HasMod condition of the patch itself asks for a mod. */
export function asksForMod({ conditions }: TokenSite, modId: string): boolean {
  return conditions.some(({ key, value, isOverridden }) => {
    const [tested] = key.uses;
    if (tested?.name.text.toLowerCase() !== 'hasmod' || !value || isOverridden) return false;
    // The id stands in the value, or in the key if that is compared with true.
    const isComparison = /^\s*(true|false)\s*$/i.test(value.source.text);
    if (isComparison && /false/i.test(value.source.text)) return false;
    const ids = isComparison ? key.source.text : value.source.text;
    return ids.split(/[:|=,]/).some((id) => id.trim().toLowerCase() === modId.toLowerCase());
  });
}
