// The smallest edits that take a member out of its object.

import { endOf, type Member, memberAt, membersOf, spanOf } from '../syntax/tree';
import { replaceSpan, type TextEdit } from '../text/edit';
import { indentAt, lineEndAt, lineStartAt, startsLine } from '../text/lines';
import { type Span, textOf } from '../text/span';
import type { Document } from './document';
import { type NewMember, sourceOf } from './members';

/** Other comments than `taken` stay, also those inside the member. */
export function removeMember(document: Document, member: Member, taken: readonly Span[] = []): TextEdit[] {
  const { text } = document;
  const span = spanOf(member.node);
  const { parent } = member.node;
  const previous = parent?.children?.at(-1) === member.node ? membersOf(parent).at(-2) : undefined;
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
export function cutMember(
  document: Document,
  member: Member,
  label: string,
): { moved: NewMember; edits: TextEdit[]; comments: Span[] } {
  const { text, fileFormat, lineBreak } = document;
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
    rest: (indent) => fileFormat.reindent?.(text, rest, indent + document.indentUnit, lineBreak) ?? textOf(text, rest),
  };
  const comments = [...above, ...document.commentsIn(rest), ...beside];
  return { moved, edits: removeMember(document, member, comments), comments };
}

/** The outermost member that holds nothing but this one and the comments that are `taken` with it. */
export function withEmptiedObjects(document: Document, member: Member, taken: readonly Span[] = []): Member {
  const object = member.node.parent;
  const outer = object?.parent && memberAt(document.root, object.parent.offset);
  const isOnly =
    outer && object.children?.length === 1 && document.commentsIn(spanOf(outer.node)).every((it) => taken.includes(it));
  return isOnly ? withEmptiedObjects(document, outer, taken) : member;
}
