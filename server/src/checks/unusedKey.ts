import type { Entry } from '../keys/entry';
import { matchesPattern, patternOfGlob } from '../keys/pattern';
import { type Fault, faultAt } from '../text/fault';
import { quoted } from '../text/wording';
import type { LangFile } from '../workspace/langFile';
import { modsInView } from '../workspace/lookup';
import type { Mod } from '../workspace/mod';

export function* unusedKeys(mod: Mod, file: LangFile): Generator<Fault> {
  const { game, layout, config } = mod;
  if (file.locale !== game.baseLocale || config.rules?.['unused-key'] === 'off') return;
  const mayBeReadUnseen = game.unseenReads(mod);
  const declared = (config.usedKeys ?? []).map((glob) => patternOfGlob(game.keys.fold(glob)));
  const users = modsInView(mod).filter(({ isBaseGame }) => !isBaseGame);

  function isUnused({ key, name, wildcard }: Entry): boolean {
    const namespace = layout.namespaces.find((it) => key.startsWith(it));
    if (namespace === undefined || wildcard || mayBeReadUnseen(key)) return false;
    if (declared.some((pattern) => [key, name].some((it) => matchesPattern(pattern, game.keys.fold(it))))) return false;
    if (
      users.some(
        ({ references }) =>
          references.naming(key).length > 0 || references.reaching(key).some(({ isForwarding }) => !isForwarding),
      )
    )
      return false;
    const fragments = fragmentsOf(game.keys.fold(key), namespace.length, game.keys.separators);
    return !users.some(({ looseStrings }) => fragments.some((fragment) => looseStrings.has(fragment)));
  }

  for (const { key, nameSpan } of file.entries.filter(isUnused)) {
    yield { ...faultAt(nameSpan, 'hint', 'unused-key', `Nothing that Modlang can see uses ${quoted(key)}.`), key };
  }
}

/**
 * The strings that, somewhere in the mod, suggest that the key is put together out of sight: all of it, with or
 * without its namespace; two or more of its segments; or any of them with a separator to join them by.
 */
function fragmentsOf(key: string, afterNamespace: number, separators: string): string[] {
  const cuts = Array.from(key.split('').keys()).filter(
    (index) => index >= afterNamespace - 1 && separators.includes(key.charAt(index)),
  );
  const starts = [0, ...cuts, ...cuts.map((cut) => cut + 1)];
  const ends = [...cuts, ...cuts.map((cut) => cut + 1), key.length].filter((end) => end > afterNamespace);
  const hasSeparator = (text: string): boolean =>
    text.length > 1 && Array.from(separators).some((it) => text.includes(it));
  const parts = starts.flatMap((start) =>
    ends
      .filter((end) => hasSeparator(key.slice(Math.max(start, afterNamespace - 1), end)))
      .map((end) => key.slice(start, end)),
  );
  return [key, key.slice(afterNamespace), ...parts];
}
