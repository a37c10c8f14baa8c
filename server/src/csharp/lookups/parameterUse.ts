// Cheap filters for the sites that may pass a parameter on into a key, and so may make their method a wrapper.

import { argumentFor, type Variable } from '../../syntax/csharp/expression';
import type { Site } from '../../syntax/csharp/sites';
import type { SyntaxNode } from '../../syntax/csharp/statement';
import { childrenOf } from '../../syntax/csharp/walk';
import { memoizeWeak } from '../../text/memo';
import type { SiteFilter } from '../program/readSet';
import { canCarryKey } from '../values/variables';

/** Past this many nodes a site is taken to hold a parameter, which is always safe. */
const MAX_NODES = 300;

/**
 * Whether a site may use a string parameter. It goes by syntax alone, so it holds until the site's own member changes.
 */
export const mayPassOnParameter: SiteFilter = (site) => {
  const expressions: SyntaxNode[] = [site.expression];
  if (site.assigned) expressions.push(site.assigned);
  return mayHoldParameter(expressions, site);
};

/**
 * The filter for a game's API, where most calls take their key first. A parameter among their values makes no wrapper.
 */
export const filterForApi = memoizeWeak((takingKeyFirst: ReadonlySet<string>): SiteFilter => (site) => {
  const { expression } = site;
  const takesKeyFirst = expression.kind === 'call' && takingKeyFirst.has(expression.name);
  const key = takesKeyFirst && argumentFor(expression.args, 0, 'key');
  if (key) return mayHoldParameter([key], site);
  return mayPassOnParameter(site);
});

function mayHoldParameter(expressions: readonly SyntaxNode[], { member }: Site): boolean {
  if (!member?.parameters.some(({ type }) => canCarryKey(type))) return false;
  const pending = [...expressions];
  const seen = new Set<Variable>();
  for (const node of pending) {
    if (pending.length > MAX_NODES) return true;
    for (const child of childrenOf(node)) pending.push(child);
    if (node.kind !== 'name' && node.kind !== 'call') continue;
    const { variable } = node;
    if (!variable || seen.has(variable)) continue;
    if (variable.parameter !== undefined && canCarryKey(variable.type)) return true;
    seen.add(variable);
    for (const write of variable.writes) pending.push(statementAround(write));
  }
  return false;
}

/** The code that a write can take its value from: its statement, or for a lambda's parameter the block around that. */
function statementAround(write: SyntaxNode): SyntaxNode {
  let node = write;
  while (node.parent && !['block', 'if', 'loop'].includes(node.parent.kind)) node = node.parent;
  if (write.parent?.kind === 'lambda') return node.parent ?? node;
  return node;
}
