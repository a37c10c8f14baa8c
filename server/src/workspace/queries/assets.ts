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
  const roots = viewedFile(mod, path).asset()?.values ?? [];
  // A value that is bound by itself may also be a field of a larger one, which knows more about its name.
  const around = roots.filter((root) => isInValue(root, offset));
  let found: BoundNode | undefined;
  let candidates: Iterable<BoundNode> = around.length > 0 ? around : roots;
  for (;;) {
    const inner = [...candidates].findLast((candidate) => isAt(candidate, offset));
    if (!inner) return found;
    found = inner;
    candidates = inner.children.values();
  }
}

function isAt(value: BoundNode, offset: number): boolean {
  const { nameNode } = value;
  return (nameNode !== undefined && touches(spanOf(nameNode), offset)) || isInValue(value, offset);
}

function isInValue({ node }: BoundNode, offset: number): boolean {
  const span = spanOf(node);
  return node.children ? span.start < offset && offset < span.end : touches(span, offset);
}
