import type { Arguments, Reference } from '../../translation/reference';
import { argumentsNeededBy, type Placeholder } from '../../syntax/compositeFormat';
import { unique } from '../../text/collections';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { textOf } from '../../text/span';
import { counted, listed } from '../../text/wording';
import type { Consequence, TextInContext, Unfilled } from '../translationRules';

/** What comes of a placeholder without a value. `isSure` if the caller's arguments are known. */
export type OnExcess = (placeholder: string, isSure: boolean) => Consequence;

const written = (placeholders: readonly Placeholder[]): string =>
  listed(
    unique(placeholders.map(({ index }) => index))
      .sort((a, b) => a - b)
      .map((index) => `{${index}}`),
  );

const countsAt = (references: readonly Reference[]): number[] => references.flatMap(({ args }) => args?.count ?? []);

/** A lookup that fits any key of the mod says nothing about this one. */
function isGivenValues({ references, mod }: TextInContext): boolean {
  const fitsAnyKey = ({ key }: Reference): boolean =>
    key.length > 1 && mod.layout.namespaces.some((namespace) => namespace.startsWith(key.join('')));
  return references().some((reference) => (reference.args?.count ?? 0) > 0 && !fitsAnyKey(reference));
}

/** Compares a translation's numbered placeholders with the base text's, and with what callers pass beyond those. */
export function compareIndexes(
  text: string,
  placeholders: readonly Placeholder[],
  base: readonly Placeholder[],
  context: TextInContext,
  onExcess: OnExcess,
): Diagnostic[] {
  const { references, isMentioned } = context;
  const omitted = base.filter(({ index }) => !placeholders.some((placeholder) => placeholder.index === index));
  const beyondBase = placeholders.filter(({ index }) => index >= argumentsNeededBy(base));
  const counts = beyondBase.length > 0 ? countsAt(references()) : [];
  const excess = beyondBase.find(({ index }) => counts.every((count) => index >= count));

  if (excess && counts.length === 0 && omitted.length === 0 && placeholders.length === base.length) {
    const message = `The English text repeats a placeholder where this has {${excess.index}}. One of the two is mistaken.`;
    return [diagnosticAt(excess, 'info', 'placeholder-mismatch', message)];
  }
  if (excess && counts.length === 0 && omitted.length === 0 && base.length > 0 && isMentioned()) {
    const message = `The English text has only ${written(base)}. Unless the code passes a value for {${excess.index}} too, this text fails.`;
    return [diagnosticAt(excess, 'info', 'placeholder-mismatch', message)];
  }
  if (excess) {
    const { severity, effect } = onExcess(textOf(text, excess), isGivenValues(context));
    const has = base.length > 0 ? `has only ${written(base)}` : 'has no placeholders';
    const message = `The English text ${has}, so there is no value for {${excess.index}} and ${effect}.`;
    return [diagnosticAt(excess, severity, 'placeholder-mismatch', message)];
  }
  if (omitted.length === 0) return [];
  const message = `This leaves out ${written(omitted)} of the English text, so the player does not see that value.`;
  return [diagnosticAt({ start: 0, end: text.length }, 'info', 'placeholder-mismatch', message)];
}

export function unfilledIndexes(
  text: string,
  placeholders: readonly Placeholder[],
  { count }: Arguments,
  onExcess: OnExcess,
): Unfilled | undefined {
  const excess = count === undefined ? [] : placeholders.filter(({ index }) => index >= count);
  const consequences = excess.map((placeholder) => onExcess(textOf(text, placeholder), count !== 0));
  const worst = consequences.find(({ severity }) => severity === 'error') ?? consequences[0];
  return worst && { ...worst, placeholders: written(excess), passed: counted(count ?? 0, 'value') };
}
