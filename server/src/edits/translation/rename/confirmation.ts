// Reads a rename back, and refuses it if the game would then do anything else.

import { describePattern } from '../../../symbols/pattern';
import { isError } from '../../../text/diagnostic';
import { EditRefusedError } from '../../../text/edit';
import { quoted } from '../../../text/wording';
import type { Entry } from '../../../translation/entry';
import type { Mod } from '../../../workspace/mod';
import { describeLocation } from '../../../workspace/queries/locations';
import { entryFor, shadowOf } from '../../../workspace/queries/lookup';
import type { Draft } from '../../draft';
import { keysOf, overtakingWildcards } from '../equivalence';
import { renamed, type Renaming } from './mapping';
import { isSameKey, type Pair } from './pairs';

/** Refuses unless each locale has the same texts under the new keys, the same wildcards win, and no error is new. */
export function confirmTables(draft: Draft, renaming: Renaming): void {
  const { original, mod } = draft;
  const withNewKey = (entry: Entry): Entry => ({ ...entry, key: renamed(mod, renaming, entry.key) ?? entry.key });
  for (const locale of original.locales) {
    const expected = original.catalog.entriesOf(locale).map(withNewKey);
    const wrong = expected.find(({ key, value }) => mod.catalog.exact(key, locale)?.value !== value);
    if (wrong || expected.length !== mod.catalog.entriesOf(locale).length) {
      throw new EditRefusedError(
        `${quoted(wrong?.key ?? renaming.to)} cannot be written into the ${locale} files so that the game reads it as meant.`,
      );
    }
    const changed = disturbedWildcard(draft, renaming, locale, expected);
    if (changed)
      throw new EditRefusedError(`That would change which wildcard wins where ${quoted(changed.key)} matches.`);
  }

  const oldErrors = errorMessagesOf(original);
  const errors = errorMessagesOf(mod);
  if (errors.length > oldErrors.length)
    throw new EditRefusedError(errors.find((message) => !oldErrors.includes(message)) ?? '');
}

/** A wildcard that the rename shadows, or moves ahead of a rival. `expected` has the new keys in the old order. */
function disturbedWildcard(
  { original, mod }: Draft,
  renaming: Renaming,
  locale: string,
  expected: readonly Entry[],
): Entry | undefined {
  const { catalog } = mod;
  const shadowed = catalog
    .wildcards(locale)
    .find((entry) => isShadowed(mod, entry) && !wasShadowed(original, renaming, entry));
  if (shadowed) return shadowed;
  const inOldOrder = expected.map((entry) => ({ ...entry, wildcard: catalog.exact(entry.key, locale)?.wildcard }));
  const [overtaking] = overtakingWildcards(inOldOrder, keysOf(catalog.entriesOf(locale)));
  return overtaking;
}

function errorMessagesOf(mod: Mod): string[] {
  const messages: string[] = [];
  for (const file of mod.langFiles) {
    const checked = mod.game.translation.files.check?.(file, mod) ?? [];
    for (const { message } of [...file.diagnostics, ...checked].filter(isError)) messages.push(message);
  }
  return messages;
}

const isShadowed = (mod: Mod, entry: Entry): boolean => shadowOf(mod, entry) !== undefined;

const wasShadowed = (original: Mod, renaming: Renaming, { key, locale }: Entry): boolean =>
  original.catalog
    .wildcards(locale)
    .some((old) => (renamed(original, renaming, old.key) ?? old.key) === key && isShadowed(original, old));

/**
 * Refuses if a reference is lost, or means another key than it should. One that keeps its old key is a breakage
 * instead.
 */
export function confirmReference({ mods, before, after, wanted }: Pair, isRewritten: boolean): void {
  if (after && isSameKey(mods.after, after.key, wanted)) return;
  const where = describeLocation(mods.before, before);
  if (!after) throw new EditRefusedError(`The new name cannot be written on ${where}.`);
  if (isRewritten || !isSameKey(mods.after, after.passed, before.passed))
    throw new EditRefusedError(
      `The new name cannot be written on ${where}: it would be read as ${quoted(describePattern(after.key))}.`,
    );
  if (wanted[0] === before.key[0]) {
    throw new EditRefusedError(
      `${quoted(describePattern(before.passed))} on ${where} would be captured: it would mean ${quoted(describePattern(after.key))} instead of ${quoted(describePattern(before.key))}.`,
    );
  }
}

/** The lookups that honour wildcards and that a renamed entry answers for, under its old key or its new one. */
export function withWildcardsAtStake(
  pairs: readonly Pair[],
  { mod }: Draft,
  entries: readonly Entry[],
  renaming: Renaming,
): Pair[] {
  const involved = entries.flatMap((entry) => [
    entry,
    mod.catalog.exact(renamed(mod, renaming, entry.key) ?? '', entry.locale) ?? entry,
  ]);
  const byKey = new Map(involved.map((entry) => [entry.key, entry]));
  const wildcards = [...byKey.values()].filter(({ wildcard }) => wildcard);
  return pairs.filter(({ mods, before, after, wanted }) => {
    if (before.key.length !== 1 || before.lookup.wildcards !== 'match') return false;
    if (!after || !isSameKey(mods.after, after.key, wanted)) return false;
    const [key] = before.key;
    return byKey.has(key) || wildcards.some(({ wildcard }) => wildcard?.matches(key));
  });
}

/** Refuses if a lookup would get its text from another entry than before, in any locale. */
export function confirmWinner({ mods, before, wanted }: Pair, renaming: Renaming): void {
  const where = describeLocation(mods.before, before);

  for (const locale of mods.before.locales) {
    const oldWinner = entryFor(mods.before, before.key[0], locale);
    if (!oldWinner) continue;
    const newWinner = entryFor(mods.after, wanted[0], locale);
    const expectedKey = renamed(mods.after, renaming, oldWinner.key) ?? oldWinner.key;
    if (newWinner?.key !== expectedKey) {
      throw new EditRefusedError(
        `That would change the wildcard winner: ${quoted(before.key[0])} on ${where} would no longer get its ${locale} text from ${quoted(oldWinner.key)}.`,
      );
    }
  }
}
