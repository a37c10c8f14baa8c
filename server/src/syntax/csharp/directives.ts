import { getOrAdd } from '../../text/collections';
import { lineEndAt } from '../../text/lines';

const CONDITIONAL = /^#\s*(if|elif|else|endif)\b\s*(.*?)\s*(?:\/\/.*)?$/;
const NEXT_CONDITIONAL = /^[ \t]*#[ \t]*(if|elif|else|endif)\b/gm;

/**
 * Decides which branches of `#if` are read. Any branch may be compiled, so all are read, with two exceptions: a branch
 * that is never compiled, and one that would open a bracket which an earlier branch has opened already.
 */
export class Directives {
  private readonly open: { readonly bracketDepth: number; readonly isAlwaysTaken: boolean }[] = [];

  /** Where scanning goes on, by the offset of each directive. */
  private decided: Map<number, number> | undefined;

  constructor(private readonly text: string) {}

  get isInBranch(): boolean {
    return this.open.length > 0;
  }

  /** Where scanning goes on after the directive at `offset`. The first answer holds, so parts can be scanned later. */
  skip(offset: number, bracketDepth: number): number {
    this.decided ??= new Map<number, number>();
    return getOrAdd(this.decided, offset, () => this.decide(offset, bracketDepth));
  }

  private decide(offset: number, bracketDepth: number): number {
    const lineEnd = lineEndAt(this.text, offset);
    const [, directive, condition] = CONDITIONAL.exec(this.text.slice(offset, lineEnd)) ?? [];

    if (directive === 'if') this.open.push({ bracketDepth, isAlwaysTaken: condition === 'true' });
    if (directive === 'endif') this.open.pop();
    const current = this.open.at(-1);
    if (!current || directive === undefined || directive === 'endif') return lineEnd;

    const isRuledOut = directive !== 'if' && (current.isAlwaysTaken || current.bracketDepth !== bracketDepth);
    if (condition === 'false' || isRuledOut) return this.endOfBranch(lineEnd);
    return lineEnd;
  }

  private endOfBranch(from: number): number {
    let depth = 0;
    NEXT_CONDITIONAL.lastIndex = from;
    for (let match = NEXT_CONDITIONAL.exec(this.text); match; match = NEXT_CONDITIONAL.exec(this.text)) {
      if (match[1] === 'if') depth++;
      else if (depth === 0) return match.index;
      else if (match[1] === 'endif') depth--;
    }
    return this.text.length;
  }
}
