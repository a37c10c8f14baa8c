// The places that may mean an old key but cannot be rewritten.

import { mapPattern, matchesPattern } from '../../keys/pattern';
import { outlineOf } from '../../syntax/csharp/outline/outline';
import { type Place, spanOfMatch } from '../../text/span';
import type { Mod } from '../../workspace/mod';
import { DATA_STRING } from '../../workspace/queries/looseStrings';
import { isSameKey, type Pair } from './references';

export function isLeftBehind({ mods, before, after, wanted }: Pair, oldKeys: readonly string[]): boolean {
  if (before.isForwarding) return false;
  if (wanted[0] !== before.key[0]) return !after || !isSameKey(mods.after, after.key, wanted);
  const pattern = mapPattern(before.key, (part) => mods.before.game.keys.fold(part));
  return (
    pattern.length > 1 && pattern.some((part) => part !== '') && oldKeys.some((key) => matchesPattern(pattern, key))
  );
}

/** Strings that equal an old key but that no known lookup takes. */
export function mentionsOf(mod: Mod, oldKeys: ReadonlySet<string>): Place[] {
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
