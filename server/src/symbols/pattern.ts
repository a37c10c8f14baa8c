/** A key of which only parts are known: a hole lies between each two parts. A literal key has one part. */
export type KeyPattern = readonly [string, ...string[]];

export const NO_TEXT: KeyPattern = [''];
export const ANY_KEY: KeyPattern = ['', ''];

export const literalKeyOf = (pattern: KeyPattern): string | undefined =>
  pattern.length === 1 ? pattern[0] : undefined;

export const describePattern = (pattern: KeyPattern): string => literalKeyOf(pattern) ?? pattern.join('…');

export const withPrefix = (prefix: string, [head, ...rest]: KeyPattern): KeyPattern => [prefix + head, ...rest];

export function mapPattern(pattern: KeyPattern, change: (part: string) => string): KeyPattern {
  if (pattern.length === 1) return [change(pattern[0])];
  const [head, ...rest] = pattern;
  return [change(head), ...rest.map(change)];
}

/** Reads each `*` as a hole. */
export function patternOfGlob(glob: string): KeyPattern {
  const [head = '', ...rest] = glob.split('*');
  return [head, ...rest];
}

/** Joins texts and holes (`undefined`). Holes that touch become one. */
export function patternOf(texts: Iterable<string | undefined>): KeyPattern {
  const parts: [string, ...string[]] = [''];
  for (const text of texts) {
    const last = parts.length - 1;
    if (text !== undefined) parts[last] = (parts[last] ?? '') + text;
    else if (last === 0 || parts[last] !== '') parts.push('');
  }
  return parts;
}

export function joinPatterns(...patterns: readonly KeyPattern[]): KeyPattern {
  if (patterns.every(({ length }) => length === 1)) return [patterns.map((pattern) => pattern[0]).join('')];
  const textsAndHoles: (string | undefined)[] = [];
  for (const [head, ...rest] of patterns) {
    textsAndHoles.push(head);
    for (const part of rest) textsAndHoles.push(undefined, part);
  }
  return patternOf(textsAndHoles);
}

/** A hole stands for any text, the empty one too. Unlike a regular expression, this never backtracks. */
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
  const headsAgree = a[0].startsWith(b[0]) || b[0].startsWith(a[0]);
  if (!headsAgree) return false;
  const aTail = a.at(-1) ?? '';
  const bTail = b.at(-1) ?? '';
  return aTail.endsWith(bTail) || bTail.endsWith(aTail);
}
