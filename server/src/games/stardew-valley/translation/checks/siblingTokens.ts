// One lookup often serves many keys with one set of tokens, from which each text takes what it needs.
// This is our own heuristic, for lookups whose tokens cannot be read from the code.

import type { Reference } from '../../../../translation/reference';
import type { TextInContext } from '../../../translationRules';
import { BASE_LOCALE } from '../locales';
import { hasName, tokenNamesOf } from '../tokens';

/** Whether a lookup of this text passes unknown tokens, and also serves a default text that has the token `name`. */
export function isOfferedToSiblings(name: string, { mod, references }: TextInContext): boolean {
  const ownLookups = new Set(lookupsWithUnknownTokens(references()));
  if (ownLookups.size === 0) return false;

  const sharesLookup = (key: string): boolean =>
    lookupsWithUnknownTokens(references(key)).some((location) => ownLookups.has(location));
  const siblings = mod.catalog.entriesOf(BASE_LOCALE).filter(({ value }) => hasName(tokenNamesOf(value ?? ''), name));
  return siblings.some(({ key }) => sharesLookup(key));
}

/** Gives each lookup's location as `path:offset`, so that a set can hold it. */
function lookupsWithUnknownTokens(references: readonly Reference[]): string[] {
  const unknown = references.filter(
    ({ args, lookup, isForwarding }) => !args?.names && lookup.formats && !isForwarding,
  );
  const locations = unknown.map((reference) => reference.lookedUpAt ?? reference);
  return locations.map(({ path, start }) => `${path}:${start}`);
}
