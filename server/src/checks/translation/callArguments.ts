import { type Entry, locationOf } from '../../translation/entry';
import { literalKeyOf } from '../../symbols/pattern';
import type { Reference } from '../../translation/reference';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { listed } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { entryFor } from '../../workspace/queries/lookup';

/** Calls that pass less than the text needs, in any locale. */
export function* unfilledAtCalls(mod: Mod, references: readonly Reference[]): Generator<Diagnostic> {
  const { game, locales } = mod;
  for (const reference of references) {
    const { args, lookup, isAlternative, editableRanges } = reference;
    const key = literalKeyOf(reference.key);
    if (
      key === undefined ||
      !args ||
      !lookup.formats ||
      isAlternative ||
      editableRanges.some(({ isUnclosed }) => isUnclosed)
    )
      continue;

    const found = locales.flatMap((locale) => {
      const entry = entryFor(mod, key, locale, lookup.wildcards);
      const unfilled = entry?.value ? game.translation.texts.unfilledBy(args, entry, mod) : undefined;
      return entry && unfilled ? { entry, ...unfilled } : [];
    });
    const worst = found.find(({ severity }) => severity === 'error') ?? found[0];
    if (!worst) continue;
    const message = `This passes ${worst.passed}, but the text needs ${worst.placeholders} in ${listed(
      found.map(({ entry }) => entry.locale),
      6,
    )}, so ${worst.effect}.`;
    // A translation that no caller can fill is the one at fault, and is reported itself.
    const suitsOtherCall = (entry: Entry): boolean =>
      mod.references
        .naming(key)
        .some((it) => it.args && it.lookup.formats && !game.translation.texts.unfilledBy(it.args, entry, mod));
    const isCallAtFault = found.some(
      ({ entry }) => entry.locale === game.translation.locales.base || suitsOtherCall(entry),
    );
    yield {
      ...diagnosticAt(reference, isCallAtFault ? worst.severity : 'info', 'placeholder-mismatch', message),
      key,
      related: { ...locationOf(worst.entry), message: 'The text.' },
    };
  }
}
