/** Known texts with a hole between each two. A literal key is the pattern with one part. */
export type KeyPattern = readonly [string, ...string[]];

export const NO_TEXT: KeyPattern = [''];
export const ANY_KEY: KeyPattern = ['', ''];

export const literalKeyOf = (pattern: KeyPattern): string | undefined =>
  pattern.length === 1 ? pattern[0] : undefined;

export const describePattern = (pattern: KeyPattern): string => pattern.join('…');

export const withPrefix = (prefix: string, [head, ...rest]: KeyPattern): KeyPattern => [prefix + head, ...rest];

export const mapPattern = ([head, ...rest]: KeyPattern, change: (part: string) => string): KeyPattern => [
  change(head),
  ...rest.map(change),
];

/** Reads each `*` as a hole. */
export function patternOfGlob(glob: string): KeyPattern {
  const [head = '', ...rest] = glob.split('*');
  return [head, ...rest];
}

/** Joins texts and holes (`undefined`). Holes that touch become one. */
export function patternOf(pieces: Iterable<string | undefined>): KeyPattern {
  const parts: [string, ...string[]] = [''];
  for (const piece of pieces) {
    const last = parts.length - 1;
    if (piece !== undefined) parts[last] = (parts[last] ?? '') + piece;
    else if (last === 0 || parts[last] !== '') parts.push('');
  }
  return parts;
}

export function joinPatterns(...patterns: readonly KeyPattern[]): KeyPattern {
  if (patterns.every(({ length }) => length === 1)) return [patterns.map((it) => it[0]).join('')];
  return patternOf(
    patterns.flatMap((pattern) => pattern.flatMap((part, index) => (index > 0 ? [undefined, part] : part))),
  );
}

/** A hole stands for any text, the empty one too. Never backtracks. */
export function matchesPattern(pattern: KeyPattern, key: string): boolean {
  const head = pattern[0];
  if (pattern.length === 1) return key === head;
  if (!key.startsWith(head)) return false;
  let offset = head.length;
  for (let index = 1; index < pattern.length - 1; index++) {
    const part = pattern[index] ?? '';
    const found = key.indexOf(part, offset);
    if (found < 0) return false;
    offset = found + part.length;
  }
  const tail = pattern.at(-1) ?? '';
  return key.length - tail.length >= offset && key.endsWith(tail);
}

/** Whether some key matches both patterns. */
export function patternsOverlap(a: KeyPattern, b: KeyPattern): boolean {
  if (a.length === 1) return matchesPattern(b, a[0]);
  if (b.length === 1) return matchesPattern(a, b[0]);
  const [aTail = '', bTail = ''] = [a.at(-1), b.at(-1)];
  return (a[0].startsWith(b[0]) || b[0].startsWith(a[0])) && (aTail.endsWith(bTail) || bTail.endsWith(aTail));
}
