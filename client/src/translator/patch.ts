/** A change to a text, with the lines around it, by which its place is found after other changes. */
export interface Patch {
  readonly start: number;
  readonly before: string;
  readonly after: string;
}

/** Lines that are kept around a change, since one alone, such as `Tooltip: ""`, can stand in a file many times. */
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

/** The patch that turns one text into the other. It has whole lines, so it splits no character and no line break. */
export function patchOf(before: string, after: string, contextLines = CONTEXT_LINES): Patch {
  const difference = differenceOf(before, after);
  let start = startOfLine(before, difference.start);
  let end = startOfNextLine(before, difference.start + difference.before.length);
  for (let line = 0; line < contextLines; line++) {
    start = startOfLine(before, start - 1);
    end = startOfNextLine(before, end);
  }
  const growth = after.length - before.length;
  return { start, before: before.slice(start, end), after: after.slice(start, end + growth) };
}

function startOfLine(text: string, offset: number): number {
  if (offset <= 0) return 0;
  return text.lastIndexOf('\n', offset - 1) + 1;
}

function startOfNextLine(text: string, offset: number): number {
  const lineBreak = text.indexOf('\n', offset);
  return lineBreak < 0 ? text.length : lineBreak + 1;
}

export const inverseOf = ({ start, before, after }: Patch): Patch => ({ start, before: after, after: before });

/** The patched text. Undefined if the patch's lines have changed since, or have moved and occur more than once. */
export function applyPatch(text: string, { start, before, after }: Patch): string | undefined {
  if (before === '' && text !== '') return undefined;
  let at = start;
  if (!text.startsWith(before, start)) {
    at = text.indexOf(before);
    if (at < 0 || at !== text.lastIndexOf(before)) return undefined;
  }
  return text.slice(0, at) + after + text.slice(at + before.length);
}
