import ignore, { type Ignore } from 'ignore';
import { getOrAdd } from '../../text/collections';

interface Pattern {
  readonly line: string;
  /** Text, in lower case, that every path matched by the pattern contains. */
  readonly literal: string;
}

const WILDCARDS = /\[.*\]|[!*?/\\\s]/;

function longestLiteralOf(line: string): string {
  let longest = '';
  for (const literal of line.toLowerCase().split(WILDCARDS)) {
    if (literal.length > longest.length) longest = literal;
  }
  return longest;
}

/** Patterns as in .gitignore. The usual one has hundreds, so a path is tried only against those that could match it. */
export class IgnoreList {
  private readonly patterns: readonly Pattern[];
  private readonly matchers = new Map<string, Ignore>();

  constructor(lines: readonly string[]) {
    this.patterns = lines
      .filter((line) => /^[^#]/.test(line) && line.trim() !== '')
      .map((line) => ({ line, literal: longestLiteralOf(line) }));
  }

  /** Whether a path is ignored, or undefined if no pattern matches it. The path of a folder ends with a slash. */
  ignores(relativePath: string): boolean | undefined {
    const lower = relativePath.toLowerCase();
    const lines = this.patterns.filter(({ literal }) => lower.includes(literal)).map(({ line }) => line);
    if (lines.length === 0) return undefined;
    const matcher = getOrAdd(this.matchers, lines.join('\n'), () => ignore({ allowRelativePaths: true }).add(lines));
    const { ignored, unignored } = matcher.test(relativePath);
    if (!ignored && !unignored) return undefined;
    return ignored;
  }
}
