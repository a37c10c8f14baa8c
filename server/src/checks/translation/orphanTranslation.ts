import { type Entry, isNamedAsComment } from '../../translation/entry';
import { PLAIN_LOOKUP } from '../../translation/reference';
import { groupBy } from '../../text/collections';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { memoizeWeak } from '../../text/memo';
import { didYouMean, quoted } from '../../text/wording';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { entryFor, hasTarget, isLookedUp, isRegistered, ownerOf } from '../../workspace/queries/lookup';
import { MAX_MISSES_WITH_SUGGESTIONS, nearestKey } from './nearestKey';
import { isSurelySlip, lookalikeOf } from './undefinedKey/lookalikes';

export function* orphanTranslations(mod: Mod, file: LangFile): Generator<Diagnostic> {
  if (file.locale === mod.baseLocale) return;
  const orphans = file.entries.filter((entry) => isOrphan(mod, entry));
  const suggests = orphans.length <= MAX_MISSES_WITH_SUGGESTIONS;
  for (const orphan of orphans) yield { ...explain(mod, orphan, suggests), key: orphan.key };
}

/**
 * A text that code or the game asks for by name is shown, in this locale alone. The lookup is reported for the others.
 */
function isOrphan(mod: Mod, entry: Entry): boolean {
  if (hasBase(mod, entry) || isNamedAsComment(entry)) return false;
  const owner = ownerOf(mod, [entry.key]);
  if (!owner || owner.baseFiles.length === 0) return false;
  return !isRegistered(mod, entry.key) && mod.references.naming(entry.key).length === 0;
}

function hasBase(mod: Mod, { key, wildcard }: Entry): boolean {
  if (entryFor(mod, key, mod.baseLocale)) return true;
  if (!wildcard) return false;
  return hasTarget(mod, { key: wildcard.pattern, lookup: { ...PLAIN_LOOKUP, wildcards: 'match' } });
}

function explain(mod: Mod, { key, locale, nameSpan }: Entry, suggests: boolean): Diagnostic {
  const problem = `${mod.game.translation.locales.baseTitle} has no ${quoted(key)}`;
  const neverShown = `${problem}, so this translation is probably never shown.`;
  if (!suggests) return diagnosticAt(nameSpan, 'info', 'orphan-translation', neverShown);

  const isUntranslated = (base: string): boolean => !mod.catalog.exact(base, locale);
  const meant = surelyMeantBy(mod, key, isUntranslated);
  if (meant !== undefined && !isLookedUp(mod, key)) {
    const message = `${problem}, so players see the text of ${quoted(meant)} untranslated.${didYouMean(meant)}`;
    return diagnosticAt(nameSpan, 'warning', 'orphan-translation', message);
  }
  const suggestion = nearestKey(mod, key, isUntranslated);
  return diagnosticAt(nameSpan, 'info', 'orphan-translation', neverShown + didYouMean(suggestion));
}

/** The base key that differs in one letter, or only in how its words are joined. */
function surelyMeantBy(mod: Mod, key: string, accepts: (base: string) => boolean): string | undefined {
  const baseKeys = keysByLetters(mod.catalog.entriesOf(mod.baseLocale));
  const joinedOtherwise = baseKeys.get(lettersOf(key))?.find(accepts);
  return joinedOtherwise ?? lookalikeOf(mod, key, (base) => accepts(base) && isSurelySlip(key, base));
}

/** A key without its case and separators. Separators between digits stay, as `1.12` and `11.2` are two keys. */
const lettersOf = (key: string): string => key.toLowerCase().replace(/(?<!\d)[-._ ]|[-._ ](?!\d)/g, '');

const keysByLetters = memoizeWeak((entries: readonly Entry[]) => {
  const keys = entries.map(({ key }) => key);
  return groupBy(keys, lettersOf);
});
