import type { Reference } from '../../../../translation/reference';

/** The lookups that fetch a text. A probe only asks whether it exists, and a wrapper's callers count in its place. */
export function callersAmong(references: readonly Reference[]): Reference[] {
  return references.filter(({ lookup, isForwarding }) => lookup.miss !== 'probed' && !isForwarding);
}

/** Whether the whole key is known, so that the lookup surely means this text. */
export const hasLiteralKey = ({ key }: Reference): boolean => key.length === 1;
