/** A change to a text, with the lines around it, by which its place is found after other changes. */
export interface Patch {
  readonly start: number;
  readonly before: string;
  readonly after: string;
}

/** One line alone, such as `Tooltip: ""`, can stand in a file many times. */
const CONTEXT_LINES = 2;

/** The shortest stretch outside which two texts are the same. */
function differenceOf(before: string, after: string): Patch {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return {
    start: head,
    before: before.slice(head, before.length - tail),
    after: after.slice(head, after.length - tail),
  };
}

/** Whole lines, so that it splits neither a character nor a line break. */
export function patchOf(before: string, after: string, contextLines = CONTEXT_LINES): Patch {
  const difference = differenceOf(before, after);
  let { start } = difference;
  let end = start + difference.before.length;
  for (let line = 0; line <= contextLines; line++) {
    const searchFrom = line === 0 ? start - 1 : start - 2;
    start = searchFrom < 0 ? 0 : before.lastIndexOf('\n', searchFrom) + 1;
    const lineBreak = before.indexOf('\n', end);
    end = lineBreak < 0 ? before.length : lineBreak + 1;
  }
  return { start, before: before.slice(start, end), after: after.slice(start, end + after.length - before.length) };
}

export const inverseOf = ({ start, before, after }: Patch): Patch => ({ start, before: after, after: before });

/** Nothing if the lines have changed since, or their place is in doubt. */
export function applyPatch(text: string, { start, before, after }: Patch): string | undefined {
  if (before === '') return text === '' ? after : undefined;
  const hasMoved = !text.startsWith(before, start);
  const at = hasMoved ? text.indexOf(before) : start;
  if (at < 0 || (hasMoved && at !== text.lastIndexOf(before))) return undefined;
  return text.slice(0, at) + after + text.slice(at + before.length);
}
