// The smallest edits that take a member out of its object.

import { endOf, type Member, membersOf, spanOf } from '../syntax/tree';
import { replaceSpan, type TextEdit } from '../text/edit';
import { indentAt, lineEndAt, lineStartAt, startsLine } from '../text/lines';
import { type Span, textOf } from '../text/span';
import type { Document } from './document';
import { type NewMember, sourceOf } from './members';

/** Removes a member, its comma and the comments in `taken`. Other comments stay, also those inside the member. */
export function removeMember(document: Document, member: Member, taken: readonly Span[] = []): TextEdit[] {
  const { text, lineBreak } = document;
  const span = spanOf(member.node);
  const keptComments = document.commentsIn(span).filter((comment) => !taken.includes(comment));
  const kept = keptComments.map((comment) => textOf(text, comment) + lineBreak + indentAt(text, span.start)).join('');

  const takenOutside = taken.filter(({ start }) => start < span.start || start >= span.end);
  const parts = [span, ...takenOutside];
  const comma = commaToRemove(document, member);
  if (comma !== undefined) parts.push({ start: comma, end: comma + 1 });

  const cuts = joinAcrossBlanks(text, parts);
  if (kept === '') return cuts.map((cut) => replaceSpan(withWholeLines(text, cut), ''));
  const holdsMember = ({ start, end }: Span): boolean => start <= span.start && span.start < end;
  return cuts.map((cut) => replaceSpan(cut, holdsMember(cut) ? kept : ''));
}

/** The offset of the comma that goes with a member: its own, or for a last member without one, the comma before it. */
function commaToRemove(document: Document, member: Member): number | undefined {
  const own = document.commaAfter(member);
  if (own !== undefined) return own;
  const { parent } = member.node;
  if (parent?.children?.at(-1) !== member.node) return undefined;
  const previous = membersOf(parent).at(-2);
  return previous && document.commaAfter(previous);
}

/** Joins the spans that only blanks divide. */
function joinAcrossBlanks(text: string, spans: readonly Span[]): Span[] {
  const joined: { start: number; end: number }[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && text.slice(last.end, start).trim() === '') last.end = end;
    else joined.push({ start, end });
  }
  return joined;
}

/** Widens a cut that starts a line: to the whole line if nothing else is left there, or else up to what follows. */
function withWholeLines(text: string, { start, end }: Span): Span {
  if (!startsLine(text, start)) return { start, end };
  const lineEnd = lineEndAt(text, end);
  const blankRest = /^[ \t]*(\r?\n|$)/.exec(text.slice(end, lineEnd + '\r\n'.length));
  if (blankRest) return { start: lineStartAt(text, start), end: end + blankRest[0].length };
  return { start, end: end + text.slice(end, lineEnd).search(/\S/) };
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
  const outer = document.memberHolding(object);
  if (!outer || object?.children?.length !== 1) return member;
  const keepsComment = document.commentsIn(spanOf(outer.node)).some((comment) => !taken.includes(comment));
  if (keepsComment) return member;
  return withEmptiedObjects(document, outer, taken);
}
