// How a key gets its domain. Source: vsapi, TranslationService.cs, KeyWithDomain.

import { type KeyPattern, withPrefix } from '../../../symbols/pattern';
import type { Reference } from '../../../translation/reference';
import type { ModView } from '../../../mods/modView';
import type { LangFileRole } from '../../../mods/layout';

const GAME_PREFIX = 'game:';

/** A name with a colon anywhere is stored as it is. */
export const keyOf = (name: string, { prefix }: LangFileRole): string => (name.includes(':') ? name : prefix + name);

/** A lookup without a domain goes to the base game's, never to that of the calling mod. */
export function qualify(passed: KeyPattern): KeyPattern {
  const mayStartWithDomain = passed.length > 1 && passed[0] === '';
  const hasDomain = passed.some((part) => part.includes(':'));
  if (mayStartWithDomain || hasDomain) return passed;
  return withPrefix(GAME_PREFIX, passed);
}

export function spellingsOf(key: string): string[] {
  const hasImpliedDomain = key.startsWith(GAME_PREFIX) && !key.includes(':', GAME_PREFIX.length);
  if (!hasImpliedDomain) return [key];
  return [key, key.slice(GAME_PREFIX.length)];
}

/**
 * Our heuristic for a key of the game's domain that holds the mod's id, as `placefailure-grove-wet` and
 * `pie-single-grove:fig` do. Without a colon, the id must start what is typed, because it may be a common word.
 */
export function namesMod({ key, editableRanges }: Reference, { layout }: ModView): boolean {
  const [text] = key;
  if (/\s/.test(text) || layout.namespaces.length === 0) return false;
  if (text.includes(`-${layout.name}:`)) return true;
  const typedStarts = editableRanges.map(({ before }) => GAME_PREFIX + before[0].replace(GAME_PREFIX, ''));
  return typedStarts.some((start) => text.startsWith(`${start}${layout.name}-`));
}
