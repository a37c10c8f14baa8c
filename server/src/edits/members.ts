// The smallest edits that add, change or remove one member of an object.

import { endOf, type Member, membersOf, type Node, spanOf } from '../syntax/tree';
import { insertAt, replaceSpan, type TextEdit } from '../text/edit';
import { indentAt, lineEndAt, lineStartAt, onSameLine, startsLine } from '../text/lines';
import { type Span, textOf } from '../text/span';
import type { Document } from './document';

const writeValue = ({ notation }: Document, value: string | null, like: string | undefined): string =>
  value === null ? 'null' : notation.writeText(value, like);

export const setValue = (document: Document, span: Span, value: string | null): TextEdit =>
  replaceSpan(span, writeValue(document, value, textOf(document.text, span)));

/** Puts a member on a new line after `previous`, or first in the object. */
export function insertMember(
  document: Document,
  object: Node,
  previous: Member | undefined,
  name: string,
  value: string | null,
): TextEdit[] {
  const { text, notation, lineBreak } = document;
  const members = membersOf(object);
  const model = previous ?? members[0];
  const sourceOf = (node: Node | undefined): string | undefined => node && textOf(text, spanOf(node));

  const lacksComma = previous !== undefined && document.commaAfter(previous) === undefined;
  const comma = lacksComma || members.length === 0 ? '' : notation.comma;
  const member = `${notation.writeName(name, sourceOf(model?.nameNode))}: ${writeValue(document, value, sourceOf(model?.value))}`;
  const offset = document.endOfLine(object, previous);
  const closesOnThisLine = members.length === 0 && onSameLine(text, offset, endOf(object));
  const tail = closesOnThisLine ? lineBreak + indentAt(text, object.offset) : '';
  return [
    ...(lacksComma ? [insertAt(endOf(previous.node), notation.comma)] : []),
    insertAt(offset, lineBreak + document.indentInside(object) + member + comma + tail),
  ];
}

/** Comments beside the member stay. */
export function removeMember(document: Document, member: Member): TextEdit[] {
  const { text } = document;
  const span = spanOf(member.node);
  const ownComma = document.commaAfter(member);
  const siblings = membersOf(member.node.parent);
  const previous = siblings[siblings.findIndex(({ node }) => node === member.node) - 1];
  const comma =
    ownComma ?? (previous && siblings.at(-1)?.node === member.node ? document.commaAfter(previous) : undefined);
  const commaEdits = comma === undefined ? [] : [{ start: comma, end: comma + 1, text: '' }];

  const inner = document
    .commentsIn(span)
    .map((comment) => textOf(text, comment) + document.lineBreak + indentAt(text, span.start));
  const lineEnd = lineEndAt(text, span.end);
  const fillsLine =
    inner.length === 0 && startsLine(text, span.start) && /^\s*,?\s*$/.test(text.slice(span.end, lineEnd));
  if (!fillsLine) return [replaceSpan(span, inner.join('')), ...commaEdits];

  const line = {
    start: lineStartAt(text, span.start),
    end: lineEnd + (/^\r?\n/.exec(text.slice(lineEnd, lineEnd + 2))?.[0].length ?? 0),
  };
  return [replaceSpan(line, ''), ...commaEdits.filter(({ start }) => start < line.start || start >= line.end)];
}

/** The member whose name stands at an offset. */
export function memberAt(object: Node | undefined, offset: number): Member | undefined {
  const member = membersOf(object).findLast(({ node }) => node.offset <= offset);
  return member?.node.offset === offset ? member : member && memberAt(member.value, offset);
}
