// Splits an item query into its name and arguments. Source: Stardew Valley, ItemQueryResolver.cs, TryResolve.

import { type Span, spanOfMatch } from '../../../../text/span';
import { QUERIES, type Query } from './queryCatalog';

export interface Word extends Span {
  readonly text: string;
}

export interface QueryCall {
  readonly name: Word;
  /** Absent for an item id, and for a query that a mod adds. */
  readonly query: Query | undefined;
  readonly positional: readonly Word[];
  readonly flags: readonly Word[];
}

export const wordsOf = (text: string): Word[] =>
  Array.from(text.matchAll(/[^ ]+/g), (match) => ({ ...spanOfMatch(match), text: match[0] }));

/** Whether the rest of the line is another query, which this one falls back on. */
export const takesFallback = (query: Query | undefined): boolean => query?.parameters?.[0]?.kind === 'query';

/** The query that the words start with, and those that it falls back on. */
export function callsIn(words: readonly Word[]): QueryCall[] {
  const calls: QueryCall[] = [];
  for (const [index, name] of words.entries()) {
    const query = QUERIES.get(name.text.toUpperCase());
    if (takesFallback(query)) {
      calls.push({ name, query, positional: [], flags: [] });
      continue;
    }
    const args = words.slice(index + 1);
    const isFlag = ({ text }: Word): boolean => query?.takesFlags === true && text.startsWith('@');
    calls.push({ name, query, positional: args.filter((word) => !isFlag(word)), flags: args.filter(isFlag) });
    break;
  }
  return calls;
}
