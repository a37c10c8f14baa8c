// The smallest edits that add, change or remove members of an object.

import { endOf, type Member, membersOf, type Node, spanOf } from '../syntax/tree';
import { insertAt, replaceSpan, type TextEdit } from '../text/edit';
import { indentAt, lineEndAt, onSameLine, startsLine } from '../text/lines';
import { type Span, textOf } from '../text/span';
import type { Document } from './document';

/** A member that is about to be written. */
export interface NewMember {
  readonly label: string;
  /** The colon and the value, for the indentation that it gets and a neighbour's value to look like. */
  rest(indent: string, like: string | undefined): string;
  /** The source of its old name. */
  readonly like?: string;
  /** For an entry that is commented out: what opens the comment. */
  readonly commentMark?: string;
  readonly above?: readonly string[];
  readonly trailing?: string;
}

export const sourceOf = ({ text }: Document, node: Node | undefined): string | undefined =>
  node && textOf(text, spanOf(node));

export function restFor(document: Document, value: string | null): NewMember['rest'] {
  const { fileFormat, lineBreak } = document;
  return (indent, like) => {
    if (value === null) return ': null';
    const inner = indent + document.indentUnit;
    const block = value.includes('\n') ? fileFormat.writeBlock?.(value, inner, lineBreak) : undefined;
    return block === undefined ? `: ${fileFormat.writeText(value, like)}` : `:${lineBreak}${inner}${block}`;
  };
}

export function setValue(document: Document, span: Span, value: string | null): TextEdit {
  const { text, fileFormat, lineBreak } = document;
  if (value === null) return replaceSpan(span, 'null');
  const block = startsLine(text, span.start)
    ? fileFormat.writeBlock?.(value, indentAt(text, span.start), lineBreak)
    : undefined;
  if (block !== undefined && (value.includes('\n') || !onSameLine(text, span.start, span.end)))
    return replaceSpan(span, block);
  // A value without quotes would swallow whatever follows it on its line.
  const like = textOf(text, span);
  const isFollowed = text.slice(span.end, lineEndAt(text, span.end)).trim() !== '';
  return replaceSpan(span, fileFormat.writeText(value, isFollowed && !like.startsWith("'") ? '"' : like));
}

/** The lines of a member, without the indentation of the first. */
export function writeMember(
  document: Document,
  member: NewMember,
  indent: string,
  model: Member | undefined,
  comma: string,
): string {
  const name = document.fileFormat.writeName(member.label, member.like ?? sourceOf(document, model?.nameNode));
  const like =
    model?.value?.type === 'string' && onSameLine(document.text, model.node.offset, endOf(model.node))
      ? sourceOf(document, model.value)
      : undefined;
  const line = (member.commentMark ?? '') + name + member.rest(indent, like) + comma + (member.trailing ?? '');
  return [...(member.above ?? []), line].join(document.lineBreak + indent);
}

/** Puts members on new lines after `previous`, or first in the object. */
export function insertMembers(
  document: Document,
  object: Node,
  previous: Member | undefined,
  added: readonly NewMember[],
): TextEdit[] {
  const { text, fileFormat, lineBreak } = document;
  const [first] = object.children ?? [];
  const indent = document.indentInside(object);
  const lacksComma = previous !== undefined && document.commaAfter(previous) === undefined;
  const model = previous ?? (first && membersOf(object)[0]);
  const lines = added.map((member, index) => {
    const isLast = index === added.length - 1 && (lacksComma || !first);
    return indent + writeMember(document, member, indent, model, isLast ? '' : fileFormat.comma);
  });

  if (object.isBraceless && !previous) {
    const offset = first ? 0 : text.length;
    return [
      insertAt(offset, (offset === 0 || text.endsWith('\n') ? '' : lineBreak) + lines.join(lineBreak) + lineBreak),
    ];
  }
  const offset = document.endOfLine(object, previous);
  const following = text.slice(offset, lineEndAt(text, offset)).trim();
  const tail = following === '' ? '' : lineBreak + (following.startsWith('}') ? indentAt(text, object.offset) : indent);
  return [
    ...(lacksComma && fileFormat.comma ? [insertAt(endOf(previous.node), fileFormat.comma)] : []),
    insertAt(offset, lineBreak + lines.join(lineBreak) + tail),
  ];
}
