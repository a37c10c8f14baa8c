import { diffLines } from 'diff';
import { editsBetween, type TextEdit } from './edit';

/** Comparing takes time that grows with the square of the lines that differ. */
const MAX_CHANGED_LINES = 1000;

/** The edits from one text to another. They leave unchanged lines alone, so that cursors and folding stay put. */
export function editsByLine(before: string, after: string): TextEdit[] {
  const parts = diffLines(before, after, { maxEditLength: MAX_CHANGED_LINES });
  if (!parts) return editsBetween(before, after);
  const edits: TextEdit[] = [];
  let offset = 0;
  let removed = '';
  let added = '';

  function endHunk(): void {
    for (const { start, end, text } of editsBetween(removed, added)) {
      edits.push({ start: offset + start, end: offset + end, text });
    }
    offset += removed.length;
    removed = '';
    added = '';
  }

  for (const part of parts) {
    if (part.added) {
      added += part.value;
    } else if (part.removed) {
      removed += part.value;
    } else {
      endHunk();
      offset += part.value.length;
    }
  }
  endHunk();
  return edits;
}
