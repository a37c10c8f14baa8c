import { endOf, type Member, membersOf, type Node, spanOf } from '../../../syntax/tree';
import { overlaps, type Span } from '../../../text/span';
import type { Document } from '../../document';

/** Adjacent members of one object that are laid out anew, with their commas and comments. */
export interface Region extends Span {
  readonly object: Node;
  readonly members: readonly Member[];
  /** The members of the object that stay as they are. */
  readonly others: readonly Member[];
  readonly endsWithComma: boolean;
}

/** The members that a selection reaches into, in the innermost object around it; or the whole file. */
export function regionOf(document: Document, selection: Span | undefined): Region | undefined {
  const object = selection ? objectAround(document.root, selection) : document.root;
  const all = membersOf(object);
  const members = all.filter(({ node }) => !selection || overlaps(spanOf(node), selection));
  const first = members[0];
  const last = members.at(-1);
  if (!first || !last) return undefined;

  const from = all.indexOf(first);
  const to = all.indexOf(last);
  return {
    object,
    members,
    others: [...all.slice(0, from), ...all.slice(to + 1)],
    start: document.endOfLine(object, all[from - 1]),
    end: document.endOfLine(object, last),
    endsWithComma: document.commaAfter(last) !== undefined,
  };
}

function objectAround(object: Node, selection: Span): Node {
  for (const { value } of membersOf(object)) {
    if (value?.type !== 'object') continue;
    if (value.offset < selection.start && selection.end < endOf(value)) return objectAround(value, selection);
  }
  return object;
}
