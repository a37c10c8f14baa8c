/** With n unbounded quantifiers, matching can take time in the text's length to the power of n. */
const MAX_REPEATS = 3;
/** Each optional part or alternative can double the time that matching takes. */
const MAX_BRANCHINGS = 10;

/** Whether a regular expression from a mod could backtrack for long. Judged by its form, without running it. */
export function mayBacktrackBadly(source: string): boolean {
  // Character classes and escapes other than backreferences become a plain letter, and all groups plain groups.
  const form = source.replace(/\\[^\dk]|\[(?:\\.|[^\]\\])*\]/g, 'x').replace(/\(\?/g, '(');
  const hasRepeatedGroup = /\)[*+{]/.test(form);
  const hasBackreference = form.includes('\\');
  if (hasRepeatedGroup || hasBackreference) return true;

  const repeats = form.match(/[*+{]/g) ?? [];
  const branchings = form.match(/\?|\([^()|]*\||\)[^()|]*\|/g) ?? [];
  return repeats.length > MAX_REPEATS || branchings.length > MAX_BRANCHINGS;
}
