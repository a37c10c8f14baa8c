import { type Entry, locationOf } from '../../translation/entry';
import { literalKeyOf } from '../../symbols/pattern';
import type { Reference } from '../../translation/reference';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { listed } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { entryFor } from '../../workspace/queries/lookup';

const MAX_LISTED_LOCALES = 6;

/** Calls that pass less than the text needs, in any locale. */
export function* unfilledAtCalls(mod: Mod, references: readonly Reference[]): Generator<Diagnostic> {
  for (const reference of references) {
    const diagnostic = unfilledAtCall(mod, reference);
    if (diagnostic) yield diagnostic;
  }
}

function unfilledAtCall(mod: Mod, reference: Reference): Diagnostic | undefined {
  const { args, lookup, isAlternative, editableRanges } = reference;
  const key = literalKeyOf(reference.key);
  if (key === undefined || !args || !lookup.formats || isAlternative) return undefined;
  if (editableRanges.some(({ isUnclosed }) => isUnclosed)) return undefined;

  const mismatches = [];
  for (const locale of mod.locales) {
    const entry = entryFor(mod, key, locale, lookup.wildcards);
    if (!entry?.value) continue;
    const unfilled = mod.game.translation.texts.unfilledBy(args, entry, mod);
    if (unfilled) mismatches.push({ entry, ...unfilled });
  }
  const worst = mismatches.find(({ severity }) => severity === 'error') ?? mismatches[0];
  if (!worst) return undefined;

  const locales = mismatches.map(({ entry }) => entry.locale);
  const message = `This passes ${worst.passed}, but the text needs ${worst.placeholders} in ${listed(locales, MAX_LISTED_LOCALES)}, so ${worst.effect}.`;
  // A translation that no call can fill is itself to blame, and has a diagnostic of its own.
  const isCallToBlame = mismatches.some(
    ({ entry }) => entry.locale === mod.baseLocale || isFilledByAnyCall(mod, key, entry),
  );
  const severity = isCallToBlame ? worst.severity : 'info';
  return {
    ...diagnosticAt(reference, severity, 'placeholder-mismatch', message),
    key,
    related: { ...locationOf(worst.entry), message: 'The text.' },
  };
}

function isFilledByAnyCall(mod: Mod, key: string, entry: Entry): boolean {
  const { texts } = mod.game.translation;
  const calls = mod.references.naming(key);
  return calls.some(({ args, lookup }) => args && lookup.formats && !texts.unfilledBy(args, entry, mod));
}
