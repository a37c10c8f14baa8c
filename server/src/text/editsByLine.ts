import { diffLines } from 'diff';
import { editsBetween, type TextEdit } from './edit';

/** Comparing takes time that grows with the square of the lines that differ. */
const MAX_CHANGED_LINES = 1000;

/** Leaves the lines between two changes alone, so that cursors and folds there stay put. */
export function editsByLine(before: string, after: string): TextEdit[] {
  const parts = diffLines(before, after, { maxEditLength: MAX_CHANGED_LINES });
  if (!parts) return editsBetween(before, after);
  const edits: TextEdit[] = [];
  let [offset, removed, added] = [0, '', ''];
  for (const part of [...parts, { value: '', added: false, removed: false }]) {
    if (part.added) added += part.value;
    else if (part.removed) removed += part.value;
    else {
      edits.push(
        ...editsBetween(removed, added).map(({ start, end, text }) => ({
          start: start + offset,
          end: end + offset,
          text,
        })),
      );
      [offset, removed, added] = [offset + removed.length + part.value.length, '', ''];
    }
  }
  return edits;
}
