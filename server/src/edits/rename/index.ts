import type { Entry } from '../../keys/entry';
import { describePattern, mapPattern, matchesPattern } from '../../keys/pattern';
import { outlineOf } from '../../syntax/csharp/outline';
import { type FileChange, Refusal } from '../../text/edit';
import { distinctPlaces, type Place, spanOfMatch } from '../../text/span';
import { quoted } from '../../text/wording';
import { entryFor, modsInView, shadowOf } from '../../workspace/lookup';
import { DATA_STRING } from '../../workspace/looseStrings';
import type { Mod } from '../../workspace/mod';
import { describePlace } from '../../workspace/places';
import { refuseAt } from '../document';
import { Draft } from '../draft';
import { overtakingWildcards } from '../equivalence';
import { renameInReview } from '../review';
import { EntryRenamer } from './entries';
import { allEntriesOf, refuseImpossible, renamed, type Renaming } from './mapping';
import { isSameKey, type Pair, pairsIn, rewriteReferences } from './references';

export interface Rename {
  readonly changes: readonly FileChange[];
  /** Places that may mean an old key and that are left as they are. */
  readonly leftovers: readonly Place[];
}

/** Renames a key or a prefix in every locale and reference, reads the result back, and refuses it if anything else would change. */
export function rename(mod: Mod, renaming: Renaming): Rename {
  const mods = modsInView(mod);
  refuseBrokenFiles(mod);
  refuseImpossible(mod, renaming);
  const entries = allEntriesOf(mod).filter(({ key }) => renamed(mod, renaming, key) !== undefined);
  const oldKeys = new Set(entries.map(({ key }) => mod.game.keys.fold(key)));

  const draft = new Draft(mod);
  // The base files go first, so that a translation which has to change files can follow its base entry.
  for (const { path } of new Set([...mod.baseFiles, ...mod.langFiles]))
    new EntryRenamer(draft, renaming, path, oldKeys).run();
  confirmTables(draft, renaming);
  const rewritten = rewriteReferences(draft, pairsIn(draft, mods, renaming));

  const pairs = pairsIn(draft, mods, renaming);
  for (const pair of pairs) confirmReference(pair, rewritten.has(pair.before));
  for (const pair of withWildcardsAtStake(pairs, draft, entries, renaming)) confirmWinner(pair, renaming);
  const missed = pairs.filter((pair) => isLeftBehind(pair, [...oldKeys])).map(({ before }) => before);
  const mentions = mods.filter(({ isBaseGame }) => !isBaseGame).flatMap((it) => mentionsOf(it, oldKeys));
  return {
    changes: [...draft.changes(), ...renameInReview(mod, (key) => renamed(mod, renaming, key))],
    leftovers: distinctPlaces([...missed, ...mentions]),
  };
}

/** What such a file holds is not known, so it might keep the old key. */
function refuseBrokenFiles(mod: Mod): void {
  for (const path of mod.layout.dataFiles) {
    const { faults, references } = mod.contentOf(path);
    const [error, file] = [
      faults.find(({ code, severity }) => code === 'syntax' || (code === 'limit' && severity === 'warning')),
      mod.read(path),
    ];
    if (error && file && references.length > 0) refuseAt(file, error.start, error.message);
  }
}

function confirmTables({ original, mod }: Draft, renaming: Renaming): void {
  const withNewKey = (entry: Entry): Entry => ({ ...entry, key: renamed(mod, renaming, entry.key) ?? entry.key });
  for (const locale of original.locales) {
    const before = original.catalog.entriesOf(locale).map(withNewKey);
    const after = mod.catalog.entriesOf(locale);
    const wrong = before.find(({ key, value }) => mod.catalog.exact(key, locale)?.value !== value);
    if (wrong || before.length !== after.length)
      throw new Refusal(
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
    if (changed) throw new Refusal(`That would change which wildcard wins where ${quoted(changed.key)} matches.`);
  }
  const errorsIn = (it: Mod): string[] =>
    it.langFiles
      .flatMap((file) => [...file.faults, ...(it.game.checkLangFile?.(file, it) ?? [])])
      .filter(({ severity }) => severity === 'error')
      .map(({ message }) => message);
  const [known, errors] = [errorsIn(original), errorsIn(mod)];
  if (errors.length > known.length) throw new Refusal(errors.find((it) => !known.includes(it)) ?? '');
}

const isShadowed = (mod: Mod, entry: Entry): boolean => shadowOf(mod, entry) !== undefined;

const wasShadowed = (original: Mod, renaming: Renaming, { key, locale }: Entry): boolean =>
  original.catalog
    .wildcards(locale)
    .some((old) => (renamed(original, renaming, old.key) ?? old.key) === key && isShadowed(original, old));

function confirmReference({ mods, before, after, wanted }: Pair, isRewritten: boolean): void {
  if (after && isSameKey(mods.after, after.key, wanted)) return;
  const where = describePlace(mods.before, before);
  if (!after) throw new Refusal(`The new name cannot be written on ${where}.`);
  if (isRewritten || !isSameKey(mods.after, after.passed, before.passed))
    throw new Refusal(
      `The new name cannot be written on ${where}: it would be read as ${quoted(describePattern(after.key))}.`,
    );
  if (wanted[0] === before.key[0]) {
    throw new Refusal(
      `${quoted(describePattern(before.passed))} on ${where} would be captured: it would mean ${quoted(describePattern(after.key))} instead of ${quoted(describePattern(before.key))}.`,
    );
  }
}

/** The lookups that honour wildcards and that a renamed entry answers for, under its old key or its new one. */
function withWildcardsAtStake(
  pairs: readonly Pair[],
  { mod }: Draft,
  entries: readonly Entry[],
  renaming: Renaming,
): Pair[] {
  const involved = entries.flatMap((entry) => [
    entry,
    mod.catalog.exact(renamed(mod, renaming, entry.key) ?? '', entry.locale) ?? entry,
  ]);
  const distinct = [...new Map(involved.map((entry) => [entry.key, entry])).values()];
  return pairs.filter(
    ({ mods, before: { key, lookup }, after, wanted }) =>
      key.length === 1 &&
      lookup.wildcards === 'match' &&
      after &&
      isSameKey(mods.after, after.key, wanted) &&
      distinct.some((it) => it.key === key[0] || it.wildcard?.matches(key[0])),
  );
}

function confirmWinner({ mods, before, wanted }: Pair, renaming: Renaming): void {
  const where = describePlace(mods.before, before);

  for (const locale of mods.before.locales) {
    const [old, now] = [entryFor(mods.before, before.key[0], locale), entryFor(mods.after, wanted[0], locale)];
    if (old && now?.key !== (renamed(mods.after, renaming, old.key) ?? old.key)) {
      throw new Refusal(
        `That would change the wildcard winner: ${quoted(before.key[0])} on ${where} would no longer get its ${locale} text from ${quoted(old.key)}.`,
      );
    }
  }
}

function isLeftBehind({ mods, before, after, wanted }: Pair, oldKeys: readonly string[]): boolean {
  if (before.isForwarding) return false;
  if (wanted[0] !== before.key[0]) return !after || !isSameKey(mods.after, after.key, wanted);
  const pattern = mapPattern(before.key, (part) => mods.before.game.keys.fold(part));
  return (
    pattern.length > 1 && pattern.some((part) => part !== '') && oldKeys.some((key) => matchesPattern(pattern, key))
  );
}

/** Strings that equal an old key but that no known lookup takes. */
function mentionsOf(mod: Mod, oldKeys: ReadonlySet<string>): Place[] {
  const inCode = mod.program.files.flatMap((file) =>
    outlineOf(file)
      .strings()
      .map(({ text, start }) => ({ path: file.path, text, start, end: start + text.length })),
  );
  const inData = mod.layout.dataFiles.flatMap((path) =>
    Array.from(mod.read(path)?.text.matchAll(DATA_STRING) ?? [], (match) => ({
      path,
      text: match[0],
      ...spanOfMatch(match),
    })),
  );
  // A single word is the same as a key by chance too often.
  const isKeyLike = (text: string): boolean =>
    Array.from(mod.game.keys.separators).some((separator) => text.includes(separator));
  const isKnown = ({ path, start }: Place): boolean =>
    mod.references.all.some(({ slots }) => slots.some((slot) => slot.path === path && slot.start === start));
  return [...inCode, ...inData].filter(
    (it) => oldKeys.has(mod.game.keys.fold(it.text)) && isKeyLike(it.text) && !isKnown(it),
  );
}
