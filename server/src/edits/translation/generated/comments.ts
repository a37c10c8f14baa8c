// Tells the comments that someone added to a flat file from those that its source accounts for.

import type { Entry } from '../../../translation/entry';
import { countBefore, groupBy } from '../../../text/collections';
import { fingerprintOf } from '../../../text/fingerprint';
import { onSameLine } from '../../../text/lines';
import { type Span, textOf } from '../../../text/span';
import { type LangFile, treeOf } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import type { BuildRecord } from './record';

export interface Comment extends Span {
  readonly fingerprint: string;
  /** The key of the entry that it stands beside or above. A comment below the last entry has none. */
  readonly key: string | undefined;
}

/** The comments of a file, each tied to one of `entries`. */
export function commentsOf({ game }: Mod, file: LangFile, entries: readonly Entry[] = file.entries): Comment[] {
  const { text } = file.source;
  const inOrder = entries.toSorted((a, b) => a.valueSpan.end - b.valueSpan.end);
  return treeOf(game, file.source).comments.map(({ start, end }) => {
    const next = countBefore(inOrder, ({ valueSpan }) => valueSpan.end <= start);
    const previous = inOrder[next - 1];
    const isBeside = previous !== undefined && onSameLine(text, previous.valueSpan.end, start);
    const entry = isBeside ? previous : inOrder[next];
    return { start, end, fingerprint: fingerprintOf(textOf(text, { start, end }).trim()), key: entry?.key };
  });
}

/**
 * Sorts a flat file's comments into those that may be overwritten and those that were added by hand. The same words,
 * such as `// TODO`, on another key are another comment.
 */
export function compareComments(
  mod: Mod,
  source: LangFile,
  output: LangFile,
  record: BuildRecord | undefined,
): { known: Comment[]; added: Comment[] } {
  const wasBuilt = (key: string | undefined): boolean => key === undefined || record?.entries.has(key) === true;
  const sourceKeys = new Set(source.entries.map(({ key }) => key));
  // A comment on an entry that the source has removed is carried to the next entry, so it is looked for there.
  const remainingEntries = output.entries.filter(({ key }) => sourceKeys.has(key) || !wasBuilt(key));
  const comments = commentsOf(mod, output, remainingEntries);

  const inSource = groupBy(commentsOf(mod, source), ({ fingerprint }) => fingerprint);
  const inRecord = groupBy(record?.comments ?? [], (fingerprint) => fingerprint);
  const added = new Set<Comment>();
  for (const [fingerprint, inOutput] of groupBy(comments, (comment) => comment.fingerprint)) {
    const onlyInOutput = withoutCounterpart(inOutput, inSource.get(fingerprint) ?? []);
    const onlyInSource = withoutCounterpart(inSource.get(fingerprint) ?? [], inOutput);
    // The record vouches for comments that the author has since changed in the source. It has no keys for them,
    // so it cannot say which of several is new, or on which side one was moved.
    const hasGrown = inOutput.length > (inRecord.get(fingerprint)?.length ?? 0);
    const hasMoved = onlyInSource.some(({ key }) => wasBuilt(key));
    if (!hasGrown && !hasMoved) continue;
    for (const comment of onlyInOutput) added.add(comment);
  }
  return {
    known: comments.filter((comment) => !added.has(comment)),
    added: comments.filter((comment) => added.has(comment)),
  };
}

/** Pairs comments with `others` on the same key, and returns those that are left over. */
function withoutCounterpart(comments: readonly Comment[], others: readonly Comment[]): Comment[] {
  const unpaired = groupBy(others, ({ key }) => key);
  const leftOver: Comment[] = [];
  for (const comment of comments) {
    const counterpart = unpaired.get(comment.key)?.pop();
    if (!counterpart) leftOver.push(comment);
  }
  return leftOver;
}
