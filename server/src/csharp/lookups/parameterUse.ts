import { argumentFor, type Variable } from '../../syntax/csharp/expression';
import type { Site } from '../../syntax/csharp/sites';
import type { SyntaxNode } from '../../syntax/csharp/statement';
import { childrenOf } from '../../syntax/csharp/walk';
import { memoizeWeak } from '../../text/memo';
import type { SiteFilter } from '../program/readSet';
import { canCarryKey } from '../values/variables';

/** Past this many nodes the answer is yes, which is always safe. */
const MAX_NODES = 300;

/** Rules out most sites as the heart of a wrapper by their syntax alone, which holds until their own member changes. */
export const mayPassOnParameter: SiteFilter = (site) =>
  mayHoldParameter(site.assigned ? [site.expression, site.assigned] : [site.expression], site);

/** The same for a game's API, where most calls take their key first. A parameter among their values makes no wrapper. */
export const filterForApi = memoizeWeak((takingKeyFirst: ReadonlySet<string>): SiteFilter => (site) => {
  const { expression } = site;
  const key =
    expression.kind === 'call' && takingKeyFirst.has(expression.name)
      ? argumentFor(expression.args, 0, 'key')
      : undefined;
  return key ? mayHoldParameter([key], site) : mayPassOnParameter(site);
});

function mayHoldParameter(expressions: readonly SyntaxNode[], { member }: Site): boolean {
  if (!member?.parameters.some(({ type }) => canCarryKey(type))) return false;
  const pending = [...expressions];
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
