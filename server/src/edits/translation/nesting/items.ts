import type { NestingRules } from '../../../games/translationRules';
import { endOf, type Member, membersOf, spanOf } from '../../../syntax/tree';
import { lineEndAt, onSameLine } from '../../../text/lines';
import { type Span, textOf } from '../../../text/span';
import type { Document } from '../../document';
import type { Region } from './region';

/** One entry as it is typed, with the comments that travel with it. */
export interface Item {
  /** Joined, from the region's object down. */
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

interface Placed {
  readonly item: Item;
  readonly ancestors: readonly Ancestor[];
}

export interface RegionContents {
  readonly items: readonly Item[];
  /** The comments of a region that has only empty objects. */
  readonly loose: readonly string[];
}

export function contentsOf(document: Document, region: Region, nesting: NestingRules): RegionContents {
  const placed = leavesOf(region.members, [], nesting);
  if (placed.length === 0)
    return { items: [], loose: document.commentsIn(region).map((it) => textOf(document.text, it)) };
  for (let index = 0; index <= placed.length; index++) shareOutGap(document, region, placed[index - 1], placed[index]);
  return { items: placed.map(({ item }) => item), loose: [] };
}

function leavesOf(members: readonly Member[], ancestors: readonly Ancestor[], nesting: NestingRules): Placed[] {
  const parent = ancestors.at(-1);
  return members.flatMap((member) => {
    const isOwnValue = member.name === nesting.forcedShape?.ownValueName;
    const name = parent ? parent.name + (isOwnValue ? '' : nesting.separator + member.name) : member.name;
    return member.value?.type === 'object'
      ? leavesOf(membersOf(member.value), [...ancestors, { name, ...spanOf(member.node) }], nesting)
      : { item: { name, member, above: [], trailing: '', below: [] }, ancestors };
  });
}

/** Gives each comment and blank line between two entries to one of them. */
function shareOutGap(document: Document, region: Region, previous: Placed | undefined, next: Placed | undefined): void {
  const { text } = document;
  const start = previous ? endOf(previous.item.member.node) : region.start;
  const end = next?.item.member.node.offset ?? region.end;
  const closed = previous?.ancestors.find((ancestor) => ancestor.end <= end);
  const endOfPrevious = next ? (closed ? lineEndAt(text, closed.end) : start) : end;

  let cursor = start;
  const ownerAt = (offset: number): string | undefined => next?.ancestors.find((it) => it.start >= offset)?.name;
  const takeBlankLines = (until: number): void => {
    for (const blank of text.slice(cursor, until).matchAll(/\n[ \t\r]*(?=\n)/g)) {
      next?.item.above.push({ text: '', owner: ownerAt(cursor + blank.index) });
    }
  };

  for (const span of document.commentsIn({ start, end })) {
    const comment = textOf(text, span);
    const introducesNext = next !== undefined && onSameLine(text, span.start, end);
    if (previous && !introducesNext && onSameLine(text, start, span.start)) {
      previous.item.trailing += (/[ \t]+$/.exec(text.slice(cursor, span.start))?.[0] ?? ' ') + comment;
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
