// The conditions under which a statement or an expression runs.

import { countBefore } from '../../text/collections';
import { memoizeWeak } from '../../text/memo';
import { type Branching, type Expression, operatorOf } from './expression';
import type { Block, Conditional, SyntaxNode } from './statement';

export interface Guard {
  /** A boolean expression, or the pattern that `subject` is tested for. */
  readonly condition: Expression;
  readonly subject?: Expression | undefined;
  /** True if the code runs when the condition holds, false if it runs when the condition fails. */
  readonly mustHold: boolean;
}

const NULL: Expression = { kind: 'constant', source: 'null', start: 0, end: 0 };

export const nullTestOf = (subject: Expression): Guard => ({ condition: NULL, subject, mustHold: true });

/** The guards of a node, innermost first. They are yielded one by one, as a long method can have thousands. */
export function* guardsOf(node: SyntaxNode): Generator<Guard> {
  for (let inner = node, outer = node.parent; outer; inner = outer, outer = outer.parent) {
    if (outer.kind === 'if' || outer.kind === 'choice') yield* guardsInBranching(outer, inner);
    else if (outer.kind === 'block') yield* guardsOfEarlyExits(outer, inner);
    else if (outer.kind === 'operation') yield* guardsOfOperand(outer.operator, outer.operands, inner);
    else if (outer.kind === 'assignment' && outer.operator === '??=' && inner === outer.value)
      yield nullTestOf(outer.target);
  }
}

function* guardsInBranching({ subject, branches }: Branching<SyntaxNode>, inner: SyntaxNode): Generator<Guard> {
  if (inner === subject) return;
  for (const { condition, body } of branches) {
    if (!condition || condition === inner) return;
    yield { condition, subject, mustHold: body === inner };
    if (body === inner) return;
  }
}

function* guardsOfOperand(operator: string, operands: readonly Expression[], inner: SyntaxNode): Generator<Guard> {
  if (operator !== '&&' && operator !== '||' && operator !== '??') return;
  for (const operand of operands) {
    if (operand === inner) return;
    if (operator === '??') yield nullTestOf(operand);
    else yield { condition: operand, mustHold: operator === '&&' };
  }
}

const earlyExitsIn = memoizeWeak(({ statements }: Block) =>
  statements.filter(
    (statement): statement is Conditional =>
      statement.kind === 'if' && statement.branches.some(({ body }) => exits(body)),
  ),
);

/** After `if (a) return;` the rest of a block runs only if `a` does not hold. */
function* guardsOfEarlyExits(block: Block, inner: SyntaxNode): Generator<Guard> {
  const conditionals = earlyExitsIn(block);
  const earlierCount = countBefore(conditionals, ({ end }) => end <= inner.start);
  for (let index = earlierCount - 1; index >= 0; index--) {
    const { subject, branches = [] } = conditionals[index] ?? {};
    for (const { condition, body } of branches) {
      if (!condition) continue;
      if (exits(body)) {
        yield { condition, subject, mustHold: false };
      } else if (branches.length === 2 && isElseThatExits(branches[1])) {
        yield { condition, subject, mustHold: true };
      }
    }
  }
}

const isElseThatExits = (branch: Conditional['branches'][number] | undefined): boolean =>
  branch !== undefined && !branch.condition && exits(branch.body);

/** Whether the code after a statement is never reached from it. */
export function exits(node: SyntaxNode | undefined, { countsJumps = true } = {}): boolean {
  switch (node?.kind) {
    case 'return':
      return !node.isYield;
    case 'jump':
      return countsJumps;
    case 'block':
      return exits(node.statements.at(-1), { countsJumps });
    case 'if':
      return !node.branches.at(-1)?.condition && node.branches.every(({ body }) => exits(body, { countsJumps }));
    default:
      return operatorOf(node) === 'throw';
  }
}
