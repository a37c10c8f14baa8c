// Reads a rename back, and refuses it if the game would then do anything else.

import type { Entry } from '../../../translation/entry';
import { describePattern } from '../../../symbols/pattern';
import { EditRefusedError } from '../../../text/edit';
import { quoted } from '../../../text/wording';
import type { Mod } from '../../../workspace/mod';
import { entryFor, shadowOf } from '../../../workspace/queries/lookup';
import { describeLocation } from '../../../workspace/queries/locations';
import type { Draft } from '../../draft';
import { overtakingWildcards } from '../equivalence';
import { renamed, type Renaming } from './mapping';
import { isSameKey, type Pair } from './references';

export function confirmTables({ original, mod }: Draft, renaming: Renaming): void {
  const withNewKey = (entry: Entry): Entry => ({ ...entry, key: renamed(mod, renaming, entry.key) ?? entry.key });
  for (const locale of original.locales) {
    const before = original.catalog.entriesOf(locale).map(withNewKey);
    const after = mod.catalog.entriesOf(locale);
    const wrong = before.find(({ key, value }) => mod.catalog.exact(key, locale)?.value !== value);
    if (wrong || before.length !== after.length)
      throw new EditRefusedError(
        `${quoted(wrong?.key ?? renaming.to)} cannot be written into the ${locale} files so that the game reads it as meant.`,
      );

    const current = before.map((entry) => ({ ...entry, wildcard: mod.catalog.exact(entry.key, locale)?.wildcard }));
    const shadowed = mod.catalog
      .wildcards(locale)
      .find((entry) => isShadowed(mod, entry) && !wasShadowed(original, renaming, entry));
    const [changed] = shadowed
      ? [shadowed]
      : overtakingWildcards(
          current,
          after.map(({ key }) => key),
        );
    if (changed)
      throw new EditRefusedError(`That would change which wildcard wins where ${quoted(changed.key)} matches.`);
  }
  const errorsIn = (it: Mod): string[] =>
    it.langFiles
      .flatMap((file) => [...file.diagnostics, ...(it.game.translation.files.check?.(file, it) ?? [])])
      .filter(({ severity }) => severity === 'error')
      .map(({ message }) => message);
  const [known, errors] = [errorsIn(original), errorsIn(mod)];
  if (errors.length > known.length) throw new EditRefusedError(errors.find((it) => !known.includes(it)) ?? '');
}

const isShadowed = (mod: Mod, entry: Entry): boolean => shadowOf(mod, entry) !== undefined;

const wasShadowed = (original: Mod, renaming: Renaming, { key, locale }: Entry): boolean =>
  original.catalog
    .wildcards(locale)
    .some((old) => (renamed(original, renaming, old.key) ?? old.key) === key && isShadowed(original, old));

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
  return pairs.filter(
    ({ mods, before: { key, lookup }, after, wanted }) =>
      key.length === 1 &&
      lookup.wildcards === 'match' &&
      after &&
      isSameKey(mods.after, after.key, wanted) &&
      (byKey.has(key[0]) || wildcards.some(({ wildcard }) => wildcard?.matches(key[0]))),
  );
}

export function confirmWinner({ mods, before, wanted }: Pair, renaming: Renaming): void {
  const where = describeLocation(mods.before, before);

  for (const locale of mods.before.locales) {
    const [old, now] = [entryFor(mods.before, before.key[0], locale), entryFor(mods.after, wanted[0], locale)];
    if (old && now?.key !== (renamed(mods.after, renaming, old.key) ?? old.key)) {
      throw new EditRefusedError(
        `That would change the wildcard winner: ${quoted(before.key[0])} on ${where} would no longer get its ${locale} text from ${quoted(old.key)}.`,
      );
    }
  }
}
