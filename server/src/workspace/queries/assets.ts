import type { BoundNode } from '../../schema/boundNode';
import { spanOf } from '../../syntax/tree';
import { touches } from '../../text/span';
import type { Mod } from '../mod';

export const valuesIn = (mod: Mod, path: string): BoundNode[] =>
  mod.assetOf(path)?.values.flatMap((value) => [...value.everyValue()]) ?? [];

/** The innermost value at an offset, or whose name is there. */
export const valueAt = (mod: Mod, path: string, offset: number): BoundNode | undefined =>
  valuesIn(mod, path).findLast(
    ({ node, nameNode }) =>
      (nameNode && touches(spanOf(nameNode), offset)) === true ||
      (node.children ? node.offset < offset && offset < spanOf(node).end : touches(spanOf(node), offset)),
  );
