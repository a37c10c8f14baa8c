import type { Entry } from '../keys/entry';
import { PLAIN_LOOKUP } from '../keys/reference';
import { type Fault, faultAt } from '../text/fault';
import { didYouMean, quoted } from '../text/wording';
import type { LangFile } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';
import { entryFor, hasTarget, isRegistered, ownerOf } from '../workspace/queries/lookup';
import { MOST_MISSES_WITH_SUGGESTIONS, nearestKey } from './nearestKey';

export function* orphanTranslations(mod: Mod, file: LangFile): Generator<Fault> {
  if (file.locale === mod.game.baseLocale) return;
  const orphans = file.entries.filter(
    (entry) => !hasBase(mod, entry) && ownerOf(mod, [entry.key])?.baseFiles.length && !isRegistered(mod, entry.key),
  );
  for (const { key, nameSpan } of orphans) {
    const isUntranslated = (base: string): boolean => !mod.catalog.exact(base, file.locale);
    const suggestion =
      orphans.length <= MOST_MISSES_WITH_SUGGESTIONS ? nearestKey(mod, key, isUntranslated) : undefined;
    const message = `${mod.game.baseTitle} has no ${quoted(key)}, so this translation is probably never shown.${didYouMean(suggestion)}`;
    yield { ...faultAt(nameSpan, 'info', 'orphan-translation', message), key };
  }
}

function hasBase(mod: Mod, { key, wildcard }: Entry): boolean {
  if (entryFor(mod, key, mod.game.baseLocale)) return true;
  return (
    wildcard !== undefined && hasTarget(mod, { key: wildcard.pattern, lookup: { ...PLAIN_LOOKUP, wildcards: 'match' } })
  );
}
