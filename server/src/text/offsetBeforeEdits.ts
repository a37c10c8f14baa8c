import type { TextEdit } from './edit';

/**
 * Maps an offset in an edited text back to the text as it was. An offset inside new text goes to the start of its edit.
 */
export function offsetBeforeEdits(offset: number, edits: readonly TextEdit[]): number {
  let growth = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    const newStart = start + growth;
    if (offset <= newStart) break;
    if (offset < newStart + text.length) return start;
    growth += text.length - (end - start);
  }
  return offset - growth;
}
