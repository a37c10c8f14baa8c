// Which of the writes to a variable can be the last before a read.

import type { Branching, Name, Variable } from '../../syntax/csharp/expression';
import { exits } from '../../syntax/csharp/guards';
import type { Conditional, SyntaxNode } from '../../syntax/csharp/statement';
import { assignmentTo, childrenOf } from '../../syntax/csharp/walk';
import { countBefore, unique } from '../../text/collections';
import { memoizeWeak } from '../../text/memo';
import { encloses, type Span } from '../../text/span';
import type { Evaluator } from '../evaluator';
import { liveBodiesOf } from './conditions';
import type { Frame } from './frame';

export interface Writes {
  readonly writes: readonly Name[];
  /** Whether one of the writes is sure to have run, so that what the variable held before is gone. */
  readonly isDefinite: boolean;
}

const NO_WRITES: Writes = { writes: [], isDefinite: false };

export function writesReaching(read: SyntaxNode, variable: Variable, frame: Frame, evaluator: Evaluator): Writes {
  const { writes, declaration } = variable;
  if (writes.length === 0) return NO_WRITES;
  if (writes.length === 1 && writes[0] === declaration) return { writes, isDefinite: true };
  if (!evaluator.budget.spend(writes.length)) return { writes, isDefinite: false };
  return new Search(variable, frame, evaluator).before(read);
}

class Search {
  constructor(
    private readonly variable: Variable,
    private readonly frame: Frame,
    private readonly evaluator: Evaluator,
  ) {}

  /** Goes outwards from a read, and looks at what has run before it at each level. */
  before(read: SyntaxNode): Writes {
    const { declaration } = this.variable;
    let writes: Name[] = [];
    for (let inner = read, outer = read.parent; outer; inner = outer, outer = outer.parent) {
      const earlier = this.amongSteps(stepsOf(outer), { start: outer.start, end: inner.start });
      writes = writes.concat(earlier.writes);
      if (earlier.isDefinite) return { writes: unique(writes), isDefinite: true };
      if (declaration && encloses(outer, declaration)) break;
      // A loop comes round again, and a lambda may run at any time.
      if (outer.kind === 'loop') writes = writes.concat(this.writesIn(outer));
      if (outer.kind === 'lambda') writes = writes.concat(this.variable.writes);
    }
    return { writes: unique(writes), isDefinite: false };
  }

  /** Looks only at the steps within a span that have writes, the last first. A method can have thousands of others. */
  private amongSteps(steps: readonly SyntaxNode[], within: Span): Writes {
    const found: Writes[] = [];
    let isDefinite = false;
    let laterStep: SyntaxNode | undefined;
    for (const write of this.writesIn(within).reverse()) {
      const step = steps[countBefore(steps, ({ start }) => start <= write.start) - 1];
      if (!step || step === laterStep || !encloses(step, write)) continue;
      laterStep = step;
      const inStep = this.lastIn(step);
      found.push(inStep);
      isDefinite = inStep.isDefinite;
      if (isDefinite) break;
    }
    return { writes: found.reverse().flatMap(({ writes }) => writes), isDefinite };
  }

  /** The writes that can be the last when a node has run to its end. */
  private lastIn(node: SyntaxNode): Writes {
    const writes = this.writesIn(node);
    const [first] = writes;
    if (!first) return NO_WRITES;
    if (!this.evaluator.budget.spend(writes.length)) return { writes, isDefinite: false };
    if (node.kind === 'block') return this.amongSteps(node.statements, node);
    if (node.kind === 'if') return this.amongBranches(node);

    if (this.isSureToWrite(node, first)) return { writes: [first], isDefinite: true };
    return { writes, isDefinite: false };
  }

  private isSureToWrite(node: SyntaxNode, write: Name): boolean {
    const assignment = assignmentTo(write);
    if (!assignment) return write === this.variable.declaration;
    return assignment === node && assignment.operator !== '??=';
  }

  private amongBranches(conditional: Conditional): Writes {
    const { bodies, isExhaustive } = liveBodiesOf(conditional, this.frame, this.evaluator);
    const inTests = testsOf(conditional).flatMap((test) => this.writesIn(test));
    // What a branch writes before it returns is never read below it. After a `break` it may be.
    const continuing = bodies.filter((body) => !exits(body, { countsJumps: false }));
    const inBodies = continuing.map((body) => this.lastIn(body));
    return {
      writes: [...inTests, ...inBodies.flatMap(({ writes }) => writes)],
      isDefinite: isExhaustive && inBodies.every(({ isDefinite }) => isDefinite),
    };
  }

  private writesIn({ start, end }: Span): Name[] {
    const { writes } = this.variable;
    const from = countBefore(writes, (write) => write.start < start);
    const to = countBefore(writes, (write) => write.start < end);
    return writes.slice(from, to);
  }
}

/** The parts of a node that have run when a later one starts, in the order of the text. */
function stepsOf(node: SyntaxNode): readonly SyntaxNode[] {
  // The target of an assignment is written last.
  if (node.kind === 'assignment') return [];
  if (node.kind === 'if' || node.kind === 'choice') return testsOf(node);
  return childrenOf(node);
}

const testsOf = memoizeWeak(({ subject, branches }: Branching<SyntaxNode>): SyntaxNode[] =>
  [subject, ...branches.map(({ condition }) => condition)].filter((test) => test !== undefined),
);
