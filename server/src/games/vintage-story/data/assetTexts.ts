// The strings of an asset file, each with the place that it has once the game has applied the patches.

import { fieldOf, itemsOf, namesAbove, type Node, stringOf, stringsIn } from '../../../syntax/tree';
import type { SourceFile } from '../../../text/sourceFile';
import { locationOfFile } from '../formats/assetLocation';
import { isSwitchedOff, stepsOf, targetOf } from './patches';

/** A whole asset, or the value that a patch puts into one. */
export interface AssetPart {
  /** The path of the asset's location, as `config/traits`. */
  readonly asset: string;
  readonly root: Node | undefined;
  /** The names that lead to the root in that asset. */
  readonly steps: readonly string[];
  readonly isEnabled: boolean;
}

export interface AssetText {
  readonly node: Node;
  readonly text: string;
  /**
   * In lower case, the names that lead to it, as `/attributes/handbook/createdby`. Arrays and `ByType` add nothing.
   * For the name of a member, they are those of its object and a final `/*`.
   */
  readonly names: string;
}

/** For a patch that names no file. */
const ANY_TYPE = 'itemtypes/';

export function partsOf(file: SourceFile, root: Node | undefined): AssetPart[] {
  const isWorldConfig = /\/worldconfig\.json$/i.test(file.path);
  const location = locationOfFile(file.path) ?? { domain: 'game', path: isWorldConfig ? 'worldconfig' : '' };
  if (!location.path.startsWith('patches/')) return [{ asset: location.path, root, steps: [], isEnabled: true }];
  return itemsOf(root).map((patch) => ({
    asset: targetOf(patch, location.domain).path || ANY_TYPE,
    root: fieldOf(patch, 'value'),
    steps: stepsOf(stringOf(fieldOf(patch, 'path'))).filter((step) => !/^(\d+|-)$/.test(step)),
    isEnabled: !isSwitchedOff(patch),
  }));
}

export function textsIn({ root, steps }: AssetPart): AssetText[] {
  const depth = root ? namesAbove(root).length : 0;
  return [...stringsIn(root, { withNames: true })].map((node) => {
    const names = [...steps, ...namesAbove(node).slice(depth)].map((name) => name.replaceAll('/', ''));
    if (node.parent?.type === 'property' && node.parent.children?.[0] === node) names.splice(-1, 1, '*');
    const path = `/${names.join('/')}`.toLowerCase().replace(/bytype\/[^/]*/g, '');
    return { node, text: stringOf(node) ?? '', names: path };
  });
}
