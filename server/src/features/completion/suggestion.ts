import { compareText } from '../../text/collections';
import type { TextEdit } from '../../text/edit';
import type { Span } from '../../text/span';

export interface Suggestion {
  /** A segment is the shared start of several keys, after which more is to be chosen. */
  readonly kind: 'key' | 'segment' | 'argument' | 'field' | 'value' | 'snippet';
  readonly label: string;
  /** The key's text, or how many keys a segment leads to. */
  readonly detail: string;
  readonly edit: TextEdit;
  /** What the editor compares with the text that the edit replaces. */
  readonly filter: string;
  /** The part of the inserted text that is left selected. */
  readonly selected?: Span;
  /** The inserted text with its places to fill in, in the syntax of the protocol, for an editor that takes snippets. */
  readonly snippet?: string;
  readonly otherEdits?: readonly TextEdit[];
}

export const byLabel = (a: { label: string }, b: { label: string }): number => compareText(a.label, b.label);

/** Editors slow down on long lists, and ask again with each character typed. */
export const MAX_SUGGESTIONS = 100;

/** The candidates whose label has the typed characters in order, the closest first. Past the limit, earlier ones win. */
export function bestMatches<Candidate extends { readonly label: string }>(
  candidates: readonly Candidate[],
  typed: string,
): Candidate[] {
  const wanted = typed.toLowerCase();
  const byRank: (Candidate[] | undefined)[] = [];
  for (const candidate of candidates) {
    const rank = rankOf(candidate.label.toLowerCase(), wanted);
    if (rank === undefined) continue;
    const equals = (byRank[rank] ??= []);
    if (equals.length < MAX_SUGGESTIONS) equals.push(candidate);
    else if (rank === 0) break;
  }
  const ranks = byRank.filter((equals) => equals !== undefined);
  return ranks.flatMap((equals) => equals.sort(byLabel)).slice(0, MAX_SUGGESTIONS);
}

/** Lower is better: a prefix, the start of a word, a run inside a word, then scattered characters that lie close together. */
function rankOf(label: string, wanted: string): number | undefined {
  const run = label.indexOf(wanted);
  if (run === 0) return 0;
  if (run > 0) return /[\p{L}\d]/u.test(label.charAt(run - 1)) ? 2 : 1;
  let at = -1;
  for (let index = 0; index < wanted.length; index++) {
    at = label.indexOf(wanted.charAt(index), at + 1);
    if (at < 0) return undefined;
  }
  return 3 + at - label.indexOf(wanted.charAt(0));
}
