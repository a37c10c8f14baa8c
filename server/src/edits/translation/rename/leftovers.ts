// The locations that may mean an old key but cannot be rewritten.

import { describePattern, type KeyPattern, mapPattern, matchesPattern } from '../../../symbols/pattern';
import { outlineOf } from '../../../syntax/csharp/outline/outline';
import { getOrAdd } from '../../../text/collections';
import type { Location } from '../../../text/span';
import { quoted } from '../../../text/wording';
import type { Reference } from '../../../translation/reference';
import type { Mod } from '../../../workspace/mod';
import { hasTarget } from '../../../workspace/queries/lookup';
import { DATA_STRING } from '../../../workspace/queries/unmatchedLiterals';
import { hasSeveralWords } from './mapping';
import { isSameKey, type Pair } from './pairs';

/** A location that a rename leaves without its text, or makes wrong in some other way. */
export interface Breakage extends Location {
  /** A full sentence for the user. */
  readonly reason: string;
}

/** Whether all that a reference can mean is renamed, while the reference stays as it is. */
function isBroken({ mods, before, after, wanted }: Pair): boolean {
  if (before.isForwarding || wanted[0] === before.key[0]) return false;
  const follows = after !== undefined && isSameKey(mods.after, after.key, wanted);
  return !follows && hasTarget(mods.before, before);
}

/** Gives one breakage for each broken lookup, at the location where its key is given. */
export function breakagesOf(pairs: readonly Pair[], obstacles: ReadonlyMap<Reference, string>): Breakage[] {
  const broken = pairs.filter(isBroken).map(({ before }) => before);
  const idOf = ({ path, start }: Location, key: KeyPattern): string => `${start} ${path} ${describePattern(key)}`;
  // A lookup whose key is given elsewhere is reported there, and not again at the lookup.
  const reportedElsewhere = new Set<string>();
  for (const { lookedUpAt, key } of broken) {
    if (lookedUpAt) reportedElsewhere.add(idOf(lookedUpAt, key));
  }

  const breakages = new Map<string, Breakage>();
  for (const reference of broken) {
    const { path, start, end, key, lookedUpAt } = reference;
    if (!lookedUpAt && reportedElsewhere.has(idOf(reference, key))) continue;
    const obstacle = obstacles.get(reference) ?? whyNotTyped(reference);
    const reason = `This would still ask for ${quoted(describePattern(key))}, because ${obstacle}.`;
    getOrAdd(breakages, `${start} ${path}`, () => ({ path, start, end, reason }));
  }
  return [...breakages.values()];
}

function whyNotTyped({ isImplied }: Reference): string {
  if (isImplied) return 'the game makes it from this name';
  return 'no change to one string makes the new key';
}

/** The computed references that stay as they are, and that an old key fits. */
export function openLookupsAmong(pairs: readonly Pair[], oldKeys: readonly string[]): Reference[] {
  const fits = new Map<string, boolean>();
  const isOpen = ({ mods, before: { key, isForwarding }, wanted }: Pair): boolean => {
    if (isForwarding || key.length === 1 || wanted[0] !== key[0]) return false;
    const pattern = mapPattern(key, (part) => mods.before.normalizeKey(part));
    return getOrAdd(fits, describePattern(pattern), () => oldKeys.some((old) => matchesPattern(pattern, old)));
  };
  return pairs.filter(isOpen).map(({ before }) => before);
}

/** Strings that equal an old key but that no known lookup takes. One word counts only if an open lookup may take it. */
export function mentionsOf(mod: Mod, oldKeys: ReadonlySet<string>, hasOpenLookup: boolean): Location[] {
  const knownStarts = new Set<string>();
  for (const { editableRanges } of mod.references.all) {
    for (const { path, start } of editableRanges) knownStarts.add(`${start} ${path}`);
  }
  const mentions: Location[] = [];
  for (const { path, start, text } of stringsOf(mod)) {
    if (!oldKeys.has(mod.normalizeKey(text)) || knownStarts.has(`${start} ${path}`)) continue;
    if (hasOpenLookup || hasSeveralWords(mod, text)) mentions.push({ path, start, end: start + text.length });
  }
  return mentions;
}

/** Yields the strings in a mod's code, and then those in its data files. */
function* stringsOf(mod: Mod): Generator<{ path: string; start: number; text: string }> {
  for (const file of mod.program.files) {
    for (const { start, text } of outlineOf(file).strings()) yield { path: file.path, start, text };
  }
  for (const path of mod.layout.dataFiles) {
    const source = mod.read(path)?.text ?? '';
    for (const match of source.matchAll(DATA_STRING)) yield { path, start: match.index, text: match[0] };
  }
}
