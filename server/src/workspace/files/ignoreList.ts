import ignore, { type Ignore } from 'ignore';
import { getOrAdd } from '../../text/collections';

interface Pattern {
  readonly line: string;
  /** Some text that every path which it matches has, in lower case. */
  readonly piece: string;
}

const WILDCARDS = /\[.*\]|[!*?/\\\s]/;

const longestPieceOf = (line: string): string =>
  line
    .toLowerCase()
    .split(WILDCARDS)
    .reduce((longest, piece) => (piece.length > longest.length ? piece : longest));

/** Patterns as in .gitignore. The usual one has hundreds, so a path is tried only against those that could match it. */
export class IgnoreList {
  private readonly patterns: readonly Pattern[];
  private readonly matchers = new Map<string, Ignore>();

  constructor(lines: readonly string[]) {
    this.patterns = lines
      .filter((line) => /^[^#]/.test(line) && line.trim() !== '')
      .map((line) => ({ line, piece: longestPieceOf(line) }));
  }

  /** Undefined if no pattern speaks of it. The path of a folder ends with a slash. */
  ignores(relativePath: string): boolean | undefined {
    const lower = relativePath.toLowerCase();
    const lines = this.patterns.filter(({ piece }) => lower.includes(piece)).map(({ line }) => line);
    if (lines.length === 0) return undefined;
    const matcher = getOrAdd(this.matchers, lines.join('\n'), () => ignore({ allowRelativePaths: true }).add(lines));
    const { ignored, unignored } = matcher.test(relativePath);
    return ignored || unignored ? ignored : undefined;
  }
}
