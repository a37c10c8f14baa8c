// Answers as the running game would, across a mod and its neighbours.

import type { Entry } from '../../translation/entry';
import { describePattern, type KeyPattern, patternsOverlap } from '../../symbols/pattern';
import type { Lookup, Reference } from '../../translation/reference';
import { memoizeWeak } from '../../text/memo';
import type { Mod } from '../mod';

export const visibleMods = (mod: Mod): Mod[] => [mod, ...mod.otherVisibleMods()];

function firstInOtherMods(mod: Mod, find: (mod: Mod) => Entry | undefined): Entry | undefined {
  for (const otherMod of mod.otherVisibleMods()) {
    const found = find(otherMod);
    if (found) return found;
  }
  return undefined;
}

export const exactEntry = (mod: Mod, key: string, locale: string): Entry | undefined =>
  mod.catalog.exact(key, locale) ?? firstInOtherMods(mod, ({ catalog }) => catalog.exact(key, locale));

/** The first that was loaded wins, and the base game loads before any mod. */
export const wildcardEntry = (mod: Mod, key: string, locale: string): Entry | undefined =>
  mod
    .otherVisibleMods()
    .find(({ isBaseGame }) => isBaseGame)
    ?.catalog.wildcardFor(key, locale) ??
  mod.catalog.wildcardFor(key, locale) ??
  firstInOtherMods(mod, ({ catalog }) => catalog.wildcardFor(key, locale));

/** What one locale itself has for a key. */
export function entryFor(
  mod: Mod,
  key: string,
  locale: string,
  wildcards: Lookup['wildcards'] = 'match',
): Entry | undefined {
  return exactEntry(mod, key, locale) ?? (wildcards === 'match' ? wildcardEntry(mod, key, locale) : undefined);
}

/** The same, or what a fallback other than the base locale has. */
export function translationFor(
  mod: Mod,
  key: string,
  locale: string,
  wildcards?: Lookup['wildcards'],
): Entry | undefined {
  const { game } = mod;
  let entry = entryFor(mod, key, locale, wildcards);
  for (const fallback of entry ? [] : game.translation.locales.fallbacksOf(locale)) {
    if (fallback !== game.translation.locales.base) entry ??= entryFor(mod, key, fallback, wildcards);
  }
  return entry;
}

type Question = Pick<Reference, 'key' | 'lookup'>;

/** The base entries that a reference can mean: one for a literal key, any number for a pattern. */
export const targetsOf = (mod: Mod, reference: Question): Entry[] => [...eachTargetOf(mod, reference)];

export const hasTarget = (mod: Mod, reference: Question): boolean => !eachTargetOf(mod, reference).next().done;

function* eachTargetOf(mod: Mod, { key, lookup }: Question): Generator<Entry> {
  const { baseLocale } = mod;
  const exact = key.length === 1 && entryFor(mod, key[0], baseLocale, lookup.wildcards);
  if (exact) yield exact;
  if (key.length === 1 || key.every((part) => part === '')) return;
  for (const { catalog } of visibleMods(mod)) {
    for (const entry of catalog.matching(key, baseLocale)) if (!entry.wildcard) yield entry;
    if (lookup.wildcards === 'match')
      yield* catalog.wildcards(baseLocale).filter(({ wildcard }) => wildcard && patternsOverlap(wildcard.pattern, key));
  }
}

/**
 * The mod that defines all keys like this one, so that what it lacks does not exist. There is none for keys of the
 * base game or of unknown mods, nor while a syntax error hides what the base files hold.
 */
export function ownerOf(mod: Mod, [head]: KeyPattern): Mod | undefined {
  const owner = visibleMods(mod).find(({ layout }) =>
    layout.namespaces.some((namespace) => head.startsWith(namespace)),
  );
  if (!owner || owner.hasSyntaxErrorInBase || mod.hasSyntaxErrorInBase) return undefined;
  return owner;
}

/** Whether code makes a key exist although no file has it. */
export const isRegistered = (mod: Mod, key: string): boolean =>
  mod.game.translation.keys.canBeRegistered === true &&
  mod.references.naming(key).some(({ lookup }) => lookup.miss === 'registered');

/** The same for a pattern. A registration of which only the end is known says nothing of keys whose end is not. */
export function mayBeRegistered(mod: Mod, pattern: KeyPattern): boolean {
  if (!mod.game.translation.keys.canBeRegistered) return false;
  const saysSomething = (key: KeyPattern): boolean =>
    !isCatchAll(mod, [key[0], '']) || (pattern.at(-1) !== '' && !isCatchAll(mod, key));
  return registeredKeysAmong(mod.references.all).some((key) => patternsOverlap(key, pattern) && saysSomething(key));
}

/** Each once, as a wrapper may register the same pattern for thousands of callers. */
const registeredKeysAmong = memoizeWeak((references: readonly Reference[]): KeyPattern[] => {
  const registering = references.filter(({ lookup, isForwarding }) => lookup.miss === 'registered' && !isForwarding);
  return [...new Map(registering.map(({ key }) => [describePattern(key), key])).values()];
});

/** Whether no more is known of a key than whose it is. */
export function isCatchAll(mod: Mod, key: KeyPattern): boolean {
  const saysNothing = (part: string): boolean =>
    mod.game.translation.keys.separators.includes(part) ||
    visibleMods(mod).some(({ layout }) => layout.namespaces.includes(part));
  return key.length > 1 && key.every(saysNothing);
}

/** Whether a lookup of the mod names a key, or fits it with more than the mod's prefix. */
export const isLookedUp = (mod: Mod, key: string): boolean =>
  mod.references.uses(key, (pattern) => !isCatchAll(mod, pattern));

/** The references, in a mod and around it, that can mean an entry's key and not just any. */
export function referencesTo(mod: Mod, { key, wildcard }: Entry): Reference[] {
  return visibleMods(mod).flatMap((user) => {
    if (!wildcard) return user.references.reaching(key).filter((it) => !it.isForwarding && !isCatchAll(user, it.key));
    const candidates = user.references.all.filter(
      (it) => it.lookup.wildcards === 'match' && patternsOverlap(it.key, wildcard.pattern),
    );
    return candidates.filter((it) => targetsOf(user, it).some((target) => target.key === key));
  });
}

/** The wildcard that always beats an entry, if it is a wildcard and there is one. */
export function shadowOf(mod: Mod, entry: Entry): Entry | undefined {
  const { key, locale, wildcard } = entry;
  if (!wildcard) return undefined;
  // A wildcard that matches this with its holes filled by a character that no key has, matches all that this does.
  const sample = wildcard.pattern.join('\0');
  const rankOf = (other: Entry): number => other.wildcard?.rank ?? 0;

  const baseGame = mod.otherVisibleMods().find(({ isBaseGame }) => isBaseGame);
  const ofGame = baseGame?.catalog.wildcardFor(sample, locale);
  if (ofGame && ofGame.key !== key && rankOf(ofGame) <= wildcard.rank) return ofGame;

  const first = mod.catalog.wildcardFor(sample, locale);
  if (!first || first === entry) return undefined;
  // One that redefines a wildcard of the base game takes that one's turn, before all of the mod's own.
  if (ofGame?.key === key) return rankOf(first) < wildcard.rank ? first : undefined;
  // A regular expression need not match its own sample.
  const turns = mod.catalog.wildcards(locale);
  return !turns.includes(entry) || turns.indexOf(first) < turns.indexOf(entry) ? first : undefined;
}
