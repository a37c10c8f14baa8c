import type { NestingRules } from '../../../games/translationRules';
import { endOf, type Member, membersOf, spanOf } from '../../../syntax/tree';
import { lineEndAt, onSameLine } from '../../../text/lines';
import { type Span, textOf } from '../../../text/span';
import type { Document } from '../../document';
import type { Region } from './region';

/** One entry as it is typed, with the comments that travel with it. */
export interface Item {
  /** The joined name, from the region's object down. */
  readonly name: string;
  readonly member: Member;
  readonly above: Remark[];
  /** The comments at the end of its line, with the blanks before them. */
  trailing: string;
  /** The comments that ended the object it was last in. */
  readonly below: string[];
}

/** A comment, or with empty text a blank line. */
export interface Remark {
  readonly text: string;
  /** The joined name of the object that it stood above, if it did. */
  readonly owner: string | undefined;
}

interface Ancestor extends Span {
  readonly name: string;
}

/** An item, and the objects that it stands in now, outermost first. */
interface Leaf {
  readonly item: Item;
  readonly ancestors: readonly Ancestor[];
}

export interface RegionContents {
  readonly items: readonly Item[];
  /** The comments of a region that has only empty objects. */
  readonly loose: readonly string[];
}

export function contentsOf(document: Document, region: Region, nesting: NestingRules): RegionContents {
  const leaves = [...leavesOf(region.members, [], nesting)];
  if (leaves.length === 0) {
    const loose = document.commentsIn(region).map((comment) => textOf(document.text, comment));
    return { items: [], loose };
  }
  for (let index = 0; index <= leaves.length; index++) shareOutGap(document, region, leaves[index - 1], leaves[index]);
  return { items: leaves.map(({ item }) => item), loose: [] };
}

function* leavesOf(members: readonly Member[], ancestors: readonly Ancestor[], nesting: NestingRules): Generator<Leaf> {
  for (const member of members) {
    const name = joinedName(ancestors.at(-1), member, nesting);
    if (member.value?.type === 'object') {
      yield* leavesOf(membersOf(member.value), [...ancestors, { name, ...spanOf(member.node) }], nesting);
    } else {
      yield { item: { name, member, above: [], trailing: '', below: [] }, ancestors };
    }
  }
}

function joinedName(parent: Ancestor | undefined, member: Member, { separator, forcedShape }: NestingRules): string {
  if (!parent) return member.name;
  if (member.name === forcedShape?.ownValueName) return parent.name;
  return parent.name + separator + member.name;
}

/** Gives each comment and blank line between two entries to one of them. */
function shareOutGap(document: Document, region: Region, previous: Leaf | undefined, next: Leaf | undefined): void {
  const { text } = document;
  const start = previous ? endOf(previous.item.member.node) : region.start;
  const end = next?.item.member.node.offset ?? region.end;
  // The previous entry keeps the comments up to the line that closes its objects, and all of them if it is the last.
  const closed = previous?.ancestors.find((ancestor) => ancestor.end <= end);
  let endOfPrevious = start;
  if (!next) endOfPrevious = end;
  else if (closed) endOfPrevious = lineEndAt(text, closed.end);

  let cursor = start;
  const ownerAt = (offset: number): string | undefined =>
    next?.ancestors.find((ancestor) => ancestor.start >= offset)?.name;
  const takeBlankLines = (until: number): void => {
    for (const blank of text.slice(cursor, until).matchAll(/\n[ \t\r]*(?=\n)/g)) {
      next?.item.above.push({ text: '', owner: ownerAt(cursor + blank.index) });
    }
  };

  for (const span of document.commentsIn({ start, end })) {
    const comment = textOf(text, span);
    const introducesNext = next !== undefined && onSameLine(text, span.start, end);
    if (previous && !introducesNext && onSameLine(text, start, span.start)) {
      const blanks = /[ \t]+$/.exec(text.slice(cursor, span.start))?.[0] ?? ' ';
      previous.item.trailing += blanks + comment;
    } else if (previous && !introducesNext && span.start < endOfPrevious) {
      previous.item.below.push(comment);
    } else {
      takeBlankLines(span.start);
      next?.item.above.push({ text: comment, owner: ownerAt(span.start) });
    }
    cursor = span.end;
  }
  takeBlankLines(end);
}
