// The smallest edits that add or change members of an object.

import { endOf, type Member, membersOf, type Node, spanOf } from '../syntax/tree';
import { insertAt, replaceSpan, type TextEdit } from '../text/edit';
import { indentAt, lineEndAt, onSameLine, startsLine } from '../text/lines';
import { type Span, textOf } from '../text/span';
import type { Document } from './document';

/** A member that is about to be written. */
export interface NewMember {
  readonly label: string;
  /** Writes the colon and the value, given the member's indentation and the source of a value to quote it like. */
  rest(indent: string, like: string | undefined): string;
  /** The source of the member's old name, which the new one is quoted like. */
  readonly like?: string;
  /** What opens the comment, if the entry is commented out. */
  readonly commentMark?: string;
  /** The comments on the lines above the member. */
  readonly above?: readonly string[];
  /** The comments at the end of the member's line, with the blanks before them. */
  readonly trailing?: string;
}

export const sourceOf = ({ text }: Document, node: Node | undefined): string | undefined =>
  node && textOf(text, spanOf(node));

export function restFor(document: Document, value: string | null): NewMember['rest'] {
  const { fileFormat, lineBreak } = document;
  return (indent, like) => {
    if (value === null) return ': null';
    if (value.includes('\n')) {
      const inner = indent + document.indentUnit;
      const block = fileFormat.writeBlock?.(value, inner, lineBreak);
      if (block !== undefined) return `:${lineBreak}${inner}${block}`;
    }
    return `: ${fileFormat.writeText(value, like)}`;
  };
}

export function setValue(document: Document, span: Span, value: string | null): TextEdit {
  const { text, fileFormat, lineBreak } = document;
  if (value === null) return replaceSpan(span, 'null');
  const wantsBlock = value.includes('\n') || !onSameLine(text, span.start, span.end);
  if (wantsBlock && startsLine(text, span.start)) {
    const block = fileFormat.writeBlock?.(value, indentAt(text, span.start), lineBreak);
    if (block !== undefined) return replaceSpan(span, block);
  }
  let like = textOf(text, span);
  // A value without quotes would swallow whatever follows it on its line.
  if (restOfLine(text, span.end) !== '' && !like.startsWith("'")) like = '"';
  return replaceSpan(span, fileFormat.writeText(value, like));
}

/** What stands between an offset and the end of its line, trimmed. */
export const restOfLine = (text: string, offset: number): string => text.slice(offset, lineEndAt(text, offset)).trim();

/** The lines of a member, quoted like `model`, without the indentation of the first line. */
export function writeMember(
  document: Document,
  member: NewMember,
  indent: string,
  model: Member | undefined,
  comma: string,
): string {
  const { commentMark = '', above = [], trailing = '' } = member;
  const name = document.fileFormat.writeName(member.label, member.like ?? sourceOf(document, model?.nameNode));
  const rest = member.rest(indent, oneLineStringOf(document, model));
  const line = commentMark + name + rest + comma + trailing;
  return [...above, line].join(document.lineBreak + indent);
}

/** The source of a member's value, if that is a string and the whole member is on one line. */
function oneLineStringOf(document: Document, member: Member | undefined): string | undefined {
  if (member?.value?.type !== 'string') return undefined;
  if (!onSameLine(document.text, member.node.offset, endOf(member.node))) return undefined;
  return sourceOf(document, member.value);
}

/** Puts members on new lines after `previous`, or first in the object. */
export function insertMembers(
  document: Document,
  object: Node,
  previous: Member | undefined,
  added: readonly NewMember[],
): TextEdit[] {
  const { text, fileFormat, lineBreak } = document;
  const isEmpty = !object.children?.length;
  const indent = document.indentInside(object);
  const previousLacksComma = previous !== undefined && document.commaAfter(previous) === undefined;
  const lastComma = previousLacksComma || isEmpty ? '' : fileFormat.comma;
  const model = previous ?? membersOf(object)[0];
  const lines = added.map((member, index) => {
    const comma = index === added.length - 1 ? lastComma : fileFormat.comma;
    return indent + writeMember(document, member, indent, model, comma);
  });
  const written = lines.join(lineBreak);

  if (object.isBraceless && !previous) {
    if (!isEmpty) return [insertAt(0, written + lineBreak)];
    // A file without members may still have comments, which stay on top.
    const isAtLineStart = text === '' || text.endsWith('\n');
    const lead = isAtLineStart ? '' : lineBreak;
    return [insertAt(text.length, lead + written + lineBreak)];
  }

  const edits: TextEdit[] = [];
  if (previousLacksComma && fileFormat.comma) edits.push(insertAt(endOf(previous.node), fileFormat.comma));
  const offset = document.endOfLine(object, previous);
  // Whatever follows on the line moves to a line of its own.
  const following = restOfLine(text, offset);
  let tail = '';
  if (following.startsWith('}')) tail = lineBreak + indentAt(text, object.offset);
  else if (following !== '') tail = lineBreak + indent;
  edits.push(insertAt(offset, lineBreak + written + tail));
  return edits;
}
