// The smallest edits that add, change or remove members of an object.

import { endOf, type Member, membersOf, type Node, spanOf } from '../syntax/tree';
import { countBefore } from '../text/collections';
import { insertAt, replaceSpan, type TextEdit } from '../text/edit';
import { indentAt, lineEndAt, lineStartAt, onSameLine, startsLine } from '../text/lines';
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

const sourceOf = ({ text }: Document, node: Node | undefined): string | undefined => node && textOf(text, spanOf(node));

export function restFor(document: Document, value: string | null): NewMember['rest'] {
  const { notation, lineBreak } = document;
  return (indent, like) => {
    if (value === null) return ': null';
    const inner = indent + document.indentUnit;
    const block = value.includes('\n') ? notation.writeBlock?.(value, inner, lineBreak) : undefined;
    return block === undefined ? `: ${notation.writeText(value, like)}` : `:${lineBreak}${inner}${block}`;
  };
}

export function setValue(document: Document, span: Span, value: string | null): TextEdit {
  const { text, notation, lineBreak } = document;
  if (value === null) return replaceSpan(span, 'null');
  const block = startsLine(text, span.start)
    ? notation.writeBlock?.(value, indentAt(text, span.start), lineBreak)
    : undefined;
  if (block !== undefined && (value.includes('\n') || !onSameLine(text, span.start, span.end)))
    return replaceSpan(span, block);
  // A value without quotes would swallow whatever follows it on its line.
  const like = textOf(text, span);
  const isFollowed = text.slice(span.end, lineEndAt(text, span.end)).trim() !== '';
  return replaceSpan(span, notation.writeText(value, isFollowed && !like.startsWith("'") ? '"' : like));
}

/** The lines of a member, without the indentation of the first. */
export function writeMember(
  document: Document,
  member: NewMember,
  indent: string,
  model: Member | undefined,
  comma: string,
): string {
  const name = document.notation.writeName(member.label, member.like ?? sourceOf(document, model?.nameNode));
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
  const { text, notation, lineBreak } = document;
  const [first] = object.children ?? [];
  const indent = document.indentInside(object);
  const lacksComma = previous !== undefined && document.commaAfter(previous) === undefined;
  const model = previous ?? (first && membersOf(object)[0]);
  const lines = added.map((member, index) => {
    const isLast = index === added.length - 1 && (lacksComma || !first);
    return indent + writeMember(document, member, indent, model, isLast ? '' : notation.comma);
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
    ...(lacksComma && notation.comma ? [insertAt(endOf(previous.node), notation.comma)] : []),
    insertAt(offset, lineBreak + lines.join(lineBreak) + tail),
  ];
}

/** Other comments than `taken` stay, also those inside the member. */
export function removeMember(document: Document, member: Member, taken: readonly Span[] = []): TextEdit[] {
  const { text } = document;
  const span = spanOf(member.node);
  const siblings = membersOf(member.node.parent);
  const previous = siblings.at(-1)?.node === member.node ? siblings.at(-2) : undefined;
  const comma = document.commaAfter(member) ?? (previous && document.commaAfter(previous));
  const kept = document
    .commentsIn(span)
    .filter((it) => !taken.includes(it))
    .map((it) => textOf(text, it) + document.lineBreak + indentAt(text, span.start));

  const outside = taken.filter(({ start }) => start < span.start || start >= span.end);
  const cuts = [span, ...outside, ...(comma === undefined ? [] : [{ start: comma, end: comma + 1 }])];
  return withWholeLines(text, cuts, kept.length === 0).map((cut) =>
    replaceSpan(cut, cut.start <= span.start && span.start < cut.end ? kept.join('') : ''),
  );
}

/** Joins cuts that only blanks divide, and takes out the lines that they leave empty. */
function withWholeLines(text: string, cuts: readonly Span[], mayTakeLines: boolean): Span[] {
  const joined: { start: number; end: number }[] = [];
  for (const { start, end } of cuts.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && text.slice(last.end, start).trim() === '') last.end = end;
    else joined.push({ start, end });
  }
  return joined.map(({ start, end }) => {
    const rest = /^[ \t]*(\r?\n|$)/.exec(text.slice(end, lineEndAt(text, end) + 2));
    if (!mayTakeLines || !startsLine(text, start)) return { start, end };
    return rest
      ? { start: lineStartAt(text, start), end: end + rest[0].length }
      : { start, end: end + text.slice(end, lineEndAt(text, end)).search(/\S/) };
  });
}

/** A member as it would be written elsewhere, and the edits that take it and its comments out. */
export function cutMember(document: Document, member: Member, label: string): { moved: NewMember; edits: TextEdit[] } {
  const { text, notation, lineBreak } = document;
  const { node, nameNode } = member;
  const above = document.commentsAbove(member);
  const lineEnd = node.parent ? document.endOfLine(node.parent, member) : endOf(node);
  const beside = document.commentsIn({ start: endOf(node), end: lineEnd });
  const rest = { start: endOf(nameNode), end: endOf(node) };
  const moved: NewMember = {
    label,
    like: sourceOf(document, nameNode),
    commentMark: text.slice(node.offset, nameNode.offset),
    above: above.map((comment) => textOf(text, comment)),
    trailing: beside.map((comment) => ` ${textOf(text, comment)}`).join(''),
    rest: (indent) => notation.reindent?.(text, rest, indent + document.indentUnit, lineBreak) ?? textOf(text, rest),
  };
  return { moved, edits: removeMember(document, member, [...above, ...document.commentsIn(rest), ...beside]) };
}

/** The innermost member that an offset lies in. */
export function memberAt(object: Node | undefined, offset: number): Member | undefined {
  const children = object?.type === 'object' ? (object.children ?? []) : [];
  const node = children[countBefore(children, (child) => child.offset <= offset) - 1];
  const [nameNode, value] = node && offset < endOf(node) ? (node.children ?? []) : [];
  return node && nameNode && (memberAt(value, offset) ?? { name: String(nameNode.value), nameNode, value, node });
}
