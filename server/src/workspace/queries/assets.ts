import type { BoundNode } from '../../schema/boundNode';
import { spanOf } from '../../syntax/tree';
import { touches } from '../../text/span';
import type { Mod } from '../mod';
import { viewedFile } from '../viewedFile';

export function boundNodesIn(mod: Mod, path: string): BoundNode[] {
  const roots = viewedFile(mod, path).asset()?.values ?? [];
  return roots.flatMap((root) => [...root.everyValue()]);
}

/** The innermost value that an offset lies in, or whose name is there. */
export function boundNodeAt(mod: Mod, path: string, offset: number): BoundNode | undefined {
  let found: BoundNode | undefined;
  let candidates: Iterable<BoundNode> = viewedFile(mod, path).asset()?.values ?? [];
  for (;;) {
    const inner = [...candidates].findLast((candidate) => isAt(candidate, offset));
    if (!inner) return found;
    found = inner;
    candidates = inner.children.values();
  }
}

function isAt({ node, nameNode }: BoundNode, offset: number): boolean {
  if (nameNode && touches(spanOf(nameNode), offset)) return true;
  const span = spanOf(node);
  return node.children ? span.start < offset && offset < span.end : touches(span, offset);
}
