// The places that may mean an old key but cannot be rewritten.

import { describePattern, mapPattern, matchesPattern } from '../../../symbols/pattern';
import type { Reference } from '../../../translation/reference';
import { outlineOf } from '../../../syntax/csharp/outline/outline';
import { getOrAdd } from '../../../text/collections';
import { type Location, spanOfMatch } from '../../../text/span';
import { quoted } from '../../../text/wording';
import type { Mod } from '../../../workspace/mod';
import { hasTarget } from '../../../workspace/queries/lookup';
import { DATA_STRING } from '../../../workspace/queries/unmatchedLiterals';
import { hasSeveralWords } from './mapping';
import { isSameKey, type Pair } from './references';

/** A place that a rename leaves without its text, or makes wrong in some other way. */
export interface Breakage extends Location {
  /** A sentence. */
  readonly reason: string;
}

/** Whether all that a reference can mean is renamed, and it does not follow. */
function isBroken({ mods, before, after, wanted }: Pair): boolean {
  if (before.isForwarding || wanted[0] === before.key[0]) return false;
  const follows = after !== undefined && isSameKey(mods.after, after.key, wanted);
  return !follows && hasTarget(mods.before, before);
}

/** One for each lookup, at the place where its key is given. */
export function breakagesOf(pairs: readonly Pair[], obstacles: ReadonlyMap<Reference, string>): Breakage[] {
  const broken = pairs.filter(isBroken).map(({ before }) => before);
  const idOf = ({ path, start }: Location, { key }: Reference): string => `${start} ${path} ${describePattern(key)}`;
  const answered = new Set(broken.map((it) => it.lookedUpAt && idOf(it.lookedUpAt, it)));
  const breakages = new Map<string, Breakage>();
  for (const reference of broken.filter((it) => it.lookedUpAt !== undefined || !answered.has(idOf(it, it)))) {
    const { path, start, end, key } = reference;
    const untyped = reference.isImplied
      ? 'the game makes it from this name'
      : 'no change to one string makes the new key';
    const obstacle = obstacles.get(reference) ?? untyped;
    const reason = `This would still ask for ${quoted(describePattern(key))}, because ${obstacle}.`;
    getOrAdd(breakages, `${start} ${path}`, () => ({ path, start, end, reason }));
  }
  return [...breakages.values()];
}

/** The computed references that stay as they are, and that an old key fits. */
export function openLookupsAmong(pairs: readonly Pair[], oldKeys: readonly string[]): Reference[] {
  const fits = new Map<string, boolean>();
  const isOpen = ({ mods, before: { key, isForwarding }, wanted }: Pair): boolean => {
    if (isForwarding || key.length === 1 || wanted[0] !== key[0]) return false;
    const pattern = mapPattern(key, (part) => mods.before.game.translation.keys.normalize(part));
    return getOrAdd(fits, describePattern(pattern), () => oldKeys.some((old) => matchesPattern(pattern, old)));
  };
  return pairs.filter(isOpen).map(({ before }) => before);
}

/** Strings that equal an old key but that no known lookup takes. One word counts only if an open lookup may take it. */
export function mentionsOf(mod: Mod, oldKeys: ReadonlySet<string>, hasOpenLookup: boolean): Location[] {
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
  const known = new Set(
    mod.references.all.flatMap(({ editableRanges }) => editableRanges.map(({ path, start }) => `${start} ${path}`)),
  );
  return [...inCode, ...inData].filter(
    ({ path, start, text }) =>
      oldKeys.has(mod.normalizeKey(text)) &&
      (hasOpenLookup || hasSeveralWords(mod, text)) &&
      !known.has(`${start} ${path}`),
  );
}
