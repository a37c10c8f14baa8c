import { type Entry, placeOf } from '../keys/entry';
import { literalKeyOf } from '../keys/pattern';
import type { Reference } from '../keys/reference';
import { type Fault, faultAt } from '../text/fault';
import { listed } from '../text/wording';
import type { Mod } from '../workspace/mod';
import { entryFor } from '../workspace/queries/lookup';

/** Calls that pass less than the text needs, in any locale. */
export function* unfilledAtCalls(mod: Mod, references: readonly Reference[]): Generator<Fault> {
  const { game, locales } = mod;
  for (const reference of references) {
    const { args, lookup, isAlternative, slots } = reference;
    const key = literalKeyOf(reference.key);
    if (key === undefined || !args || !lookup.formats || isAlternative || slots.some(({ isUnclosed }) => isUnclosed))
      continue;

    const found = locales.flatMap((locale) => {
      const entry = entryFor(mod, key, locale, lookup.wildcards);
      const unfilled = entry?.value ? game.unfilledBy(args, entry, mod) : undefined;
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
      mod.references.naming(key).some((it) => it.args && it.lookup.formats && !game.unfilledBy(it.args, entry, mod));
    const isCallAtFault = found.some(({ entry }) => entry.locale === game.baseLocale || suitsOtherCall(entry));
    yield {
      ...faultAt(reference, isCallAtFault ? worst.severity : 'info', 'placeholder-mismatch', message),
      key,
      related: { ...placeOf(worst.entry), message: 'The text.' },
    };
  }
}
