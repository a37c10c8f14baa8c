/** Matching takes up to the text's length to the power of this. */
const MAX_REPEATS = 3;
/** Each can double the time. */
const MAX_BRANCHINGS = 10;

/** Whether a regular expression from a mod could backtrack for long. Judged by its form, without running it. */
export function mayBacktrackBadly(source: string): boolean {
  const form = source.replace(/\\[^\dk]|\[(?:\\.|[^\]\\])*\]/g, 'x').replace(/\(\?/g, '(');
  const count = (pattern: RegExp): number => form.match(pattern)?.length ?? 0;
  return (
    /\)[*+{]|\\/.test(form) || count(/[*+{]/g) > MAX_REPEATS || count(/\?|\([^()|]*\||\)[^()|]*\|/g) > MAX_BRANCHINGS
  );
}
