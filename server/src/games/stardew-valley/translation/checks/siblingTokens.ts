// One lookup often serves many keys with one set of tokens, from which each text takes what it needs.

import type { Reference } from '../../../../translation/reference';
import type { TextInContext } from '../../../translationRules';
import { BASE_LOCALE } from '../locales';
import { hasName, tokensIn } from '../tokens';

/** Whether a lookup of this text passes unknown tokens, and also serves a default text that has this one. */
export function isOfferedToSiblings(name: string, { mod, references }: TextInContext): boolean {
  const lookups = new Set(openLookupsAmong(references()));
  if (lookups.size === 0) return false;
  const siblings = mod.catalog.entriesOf(BASE_LOCALE).filter(({ value }) => hasToken(value ?? '', name));
  return siblings.some(({ key }) => openLookupsAmong(references(key)).some((place) => lookups.has(place)));
}

function hasToken(text: string, name: string): boolean {
  const names = tokensIn(text).map((token) => token.name);
  return hasName(names, name);
}

/** The places of the lookups whose tokens are unknown. */
function openLookupsAmong(references: readonly Reference[]): string[] {
  const open = references.filter(({ args, lookup, isForwarding }) => !args?.names && lookup.formats && !isForwarding);
  return open.map((reference) => reference.lookedUpAt ?? reference).map(({ path, start }) => `${path}:${start}`);
}
