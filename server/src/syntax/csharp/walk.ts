// Ways down and up the tree of a member's body.

import { NONE } from '../../text/collections';
import {
  type Assignment,
  type Branching,
  type Call,
  type Creation,
  type Expression,
  type Lambda,
  type Name,
  operatorOf,
  valuesOf,
  type Variable,
} from './expression';
import type { SyntaxNode } from './statement';

/** The children of a node, in the order in which they run. */
export function childrenOf(node: SyntaxNode): readonly SyntaxNode[] {
  switch (node.kind) {
    case 'text':
    case 'constant':
    case 'jump':
      return NONE;
    case 'name':
      return node.receiver ? [node.receiver] : NONE;
    case 'call':
      if (!node.receiver) return valuesOf(node.args);
      return [node.receiver, ...valuesOf(node.args)];
    case 'new':
      return [...valuesOf(node.args), ...node.initializers];
    case 'concatenation':
    case 'unknown':
      return node.parts;
    case 'collection':
      return valuesOf(node.items);
    case 'element':
      return [node.receiver, ...valuesOf(node.index)];
    case 'assignment':
      return [node.target, node.value];
    case 'lambda':
      return [...node.parameters, node.body];
    case 'cast':
      return [node.operand];
    case 'operation':
      return node.operands;
    case 'choice':
    case 'if':
      return partsOfBranching(node);
    case 'block':
      return node.statements;
    case 'loop':
      return [...node.head, node.body];
    case 'return':
      return node.value ? [node.value] : NONE;
  }
}

function partsOfBranching({ subject, branches }: Branching<SyntaxNode>): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  if (subject) parts.push(subject);
  for (const { condition, body } of branches) {
    if (condition) parts.push(condition);
    parts.push(body);
  }
  return parts;
}

/** The values that a body returns, leaving out the lambdas in it. All values that it yields make one collection. */
export function resultsOf(body: SyntaxNode): Expression[] {
  const results: Expression[] = [];
  const pending = [body];
  for (const node of pending) {
    if (node.kind === 'return' && node.value) results.push(node.value);
    if (node.kind !== 'block' && node.kind !== 'if' && node.kind !== 'loop') continue;
    for (const child of childrenOf(node)) pending.push(child);
  }
  results.sort((a, b) => a.start - b.start);
  if (!pending.some((node) => node.kind === 'return' && node.isYield)) return results;
  return [{ kind: 'collection', start: body.start, end: body.end, items: results.map((value) => ({ value })) }];
}

/** The variables, fields and properties that some code mentions, the outermost first. */
function mentionsIn(code: SyntaxNode): Name[] {
  const pending = [code];
  for (const node of pending) for (const child of childrenOf(node)) pending.push(child);
  return pending.filter((node) => node.kind === 'name');
}

export const namesIn = (code: SyntaxNode): string[] => mentionsIn(code).map(({ name }) => name);

export const variablesIn = (code: SyntaxNode): Variable[] =>
  mentionsIn(code)
    .map(({ variable }) => variable)
    .filter((variable) => variable !== undefined);

export function enclosingLambda(node: SyntaxNode): Lambda | undefined {
  let outer = node.parent;
  while (outer && outer.kind !== 'lambda') outer = outer.parent;
  return outer;
}

/** The member access or call that has an expression before its dot. */
export function linkAfter(expression: Expression): Name | Call | undefined {
  const { parent } = expression;
  const isLink = parent?.kind === 'name' || parent?.kind === 'call';
  if (isLink && parent.receiver === expression) return parent;
  return undefined;
}

/** `Default(…)` and `Tokens(…)` for the first call in `Get(…).Default(…).Tokens(…)`. */
export function linksAfter(expression: Expression): (Name | Call)[] {
  const links: (Name | Call)[] = [];
  for (let link = linkAfter(expression); link; link = linkAfter(link)) links.push(link);
  return links;
}

export function assignmentTo(target: Expression): Assignment | undefined {
  const { parent } = target;
  if (parent?.kind === 'assignment' && parent.target === target) return parent;
  return undefined;
}

/** The creation whose initialiser assigns to `target`, as `new T { A = … }` does to `A`. */
export function creationInitializedBy(target: Expression): Creation | undefined {
  const creation = assignmentTo(target)?.parent;
  if (creation?.kind !== 'new' || creation.initializers.length === 0) return undefined;
  if (isArgumentOf(creation, target)) return undefined;
  return creation;
}

const isArgumentOf = ({ args }: Creation, node: SyntaxNode): boolean => node.start < (args.at(-1)?.value.end ?? 0);

const WRITING_OPERATORS = new Set(['++', '--', 'out', 'ref']);

/** Whether an expression gets a value where it stands. */
export function isWritten(expression: Expression): boolean {
  const { parent } = expression;
  const isDeconstructed = parent?.kind === 'collection' && assignmentTo(parent) !== undefined;
  return assignmentTo(expression) !== undefined || isDeconstructed || WRITING_OPERATORS.has(operatorOf(parent));
}
