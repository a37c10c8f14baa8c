import type { Variable } from '../../syntax/csharp/expression';
import type { Site } from '../../syntax/csharp/sites';
import type { SyntaxNode } from '../../syntax/csharp/statement';
import { childrenOf } from '../../syntax/csharp/walk';
import { canCarryKey } from '../values/variables';

/** Past this many nodes the answer is yes, which is always safe. */
const MAX_NODES = 300;

/** Rules out most sites as the heart of a wrapper by their syntax alone, which holds until their own member changes. */
export function mayPassOnParameter({ member, expression, assigned }: Site): boolean {
  if (!member?.parameters.some(({ type }) => canCarryKey(type))) return false;
  const pending: SyntaxNode[] = assigned ? [expression, assigned] : [expression];
  const seen = new Set<Variable>();
  for (const node of pending) {
    if (pending.length > MAX_NODES) return true;
    for (const child of childrenOf(node)) pending.push(child);
    const variable = node.kind === 'name' || node.kind === 'call' ? node.variable : undefined;
    if (!variable || seen.has(variable)) continue;
    if (variable.parameter !== undefined && canCarryKey(variable.type)) return true;
    seen.add(variable);
    for (const write of variable.writes) pending.push(statementAround(write));
  }
  return false;
}

/** The parameter of a lambda may get its value anywhere in the block around it. */
function statementAround(write: SyntaxNode): SyntaxNode {
  let node = write;
  while (node.parent && !['block', 'if', 'loop'].includes(node.parent.kind)) node = node.parent;
  return write.parent?.kind === 'lambda' ? (node.parent ?? node) : node;
}
