// The comment that says a text is still English.

import type { Member } from '../../syntax/tree';
import { insertAt, replaceSpan, type TextEdit } from '../../text/edit';
import { indentAt, lineEndAt, lineStartAt, startsLine } from '../../text/lines';
import { textOf } from '../../text/span';
import type { Entry } from '../../translation/entry';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { isMarkedButDiffers, OWN_MARK, todoMarksIn } from '../../workspace/queries/untranslated';
import type { Document } from '../document';
import { type NewMember, restOfLine } from '../members';

/** Where values need no quotes, a comment beside one would be part of it. */
const goesAbove = ({ fileFormat }: Document): boolean => fileFormat.comma === '';

export function marked(document: Document, member: NewMember): NewMember {
  if (goesAbove(document)) return { ...member, above: [`# ${OWN_MARK}`] };
  return { ...member, trailing: ` // ${OWN_MARK}` };
}

/** Marks a member at the end of its line if it can, or else above it, or else in front of it. */
export function addMark(document: Document, member: Member): TextEdit {
  const { text, lineBreak } = document;
  const end = document.endWithComma(member);
  if (!goesAbove(document) && restOfLine(text, end) === '') return insertAt(end, ` // ${OWN_MARK}`);

  const { offset } = member.node;
  if (!startsLine(text, offset)) return insertAt(offset, `/* ${OWN_MARK} */ `);
  const opener = goesAbove(document) ? '#' : '//';
  return insertAt(offset, `${opener} ${OWN_MARK}${lineBreak}${indentAt(text, offset)}`);
}

/** Whether a comment is a TODO mark and nothing else. One that says more is somebody's note, and stays. */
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
  const standsAlone = startsLine(text, mark.start) && restOfLine(text, mark.end) === '';
  if (standsAlone) {
    const nextLineStart = text.indexOf('\n', lineEndAt(text, mark.end)) + 1;
    return [replaceSpan({ start: lineStartAt(text, mark.start), end: nextLineStart }, '')];
  }
  const blanks = /[ \t]*$/.exec(text.slice(entry.valueSpan.end, mark.start))?.[0].length ?? 0;
  return [replaceSpan({ start: mark.start - blanks, end: mark.end }, '')];
}
