// The comment that says a text is still English.

import type { Entry } from '../../translation/entry';
import { type Member } from '../../syntax/tree';
import { insertAt, replaceSpan, type TextEdit } from '../../text/edit';
import { indentAt, lineEndAt, lineStartAt, startsLine } from '../../text/lines';
import { textOf } from '../../text/span';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { isMarkedButDiffers, OWN_MARK, todoMarksIn } from '../../workspace/queries/untranslated';
import type { Document } from '../document';
import type { NewMember } from '../members';

/** Where values need no quotes, a comment beside one would be part of it. */
const goesAbove = ({ fileFormat }: Document): boolean => fileFormat.comma === '';

export const marked = (document: Document, member: NewMember): NewMember =>
  goesAbove(document) ? { ...member, above: [`# ${OWN_MARK}`] } : { ...member, trailing: ` // ${OWN_MARK}` };

export function addMark(document: Document, member: Member): TextEdit {
  const { text, lineBreak } = document;
  const { offset, length } = member.node;
  const end = (document.commaAfter(member) ?? offset + length - 1) + 1;
  if (!goesAbove(document) && text.slice(end, lineEndAt(text, end)).trim() === '')
    return insertAt(end, ` // ${OWN_MARK}`);
  return insertAt(
    offset,
    startsLine(text, offset)
      ? `${goesAbove(document) ? '#' : '//'} ${OWN_MARK}${lineBreak}${indentAt(text, offset)}`
      : `/* ${OWN_MARK} */ `,
  );
}

/** A mark that says more than that is somebody's note, and stays. */
const isBare = (mark: string): boolean => new RegExp(`^\\W*(${OWN_MARK}|TODO)\\W*$`).test(mark);

/** The entries that someone may have translated by hand without removing the mark. */
export const leftoverMarksIn = (mod: Mod, file: LangFile): Entry[] =>
  [...todoMarksIn(mod.game.fileFormat, file)]
    .filter(([entry, mark]) => isBare(textOf(file.source.text, mark)) && isMarkedButDiffers(mod, entry))
    .map(([entry]) => entry);

export function removeMark(document: Document, file: LangFile, entry: Entry): TextEdit[] {
  const { text } = document;
  const mark = todoMarksIn(document.fileFormat, file).get(entry);
  if (!mark || !isBare(textOf(text, mark))) return [];
  const lineEnd = lineEndAt(text, mark.end);
  if (startsLine(text, mark.start) && text.slice(mark.end, lineEnd).trim() === '') {
    return [replaceSpan({ start: lineStartAt(text, mark.start), end: text.indexOf('\n', lineEnd) + 1 }, '')];
  }
  const blanks = /[ \t]*$/.exec(text.slice(entry.valueSpan.end, mark.start))?.[0].length ?? 0;
  return [replaceSpan({ start: mark.start - blanks, end: mark.end }, '')];
}
