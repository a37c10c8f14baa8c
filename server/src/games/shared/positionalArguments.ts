// Checks of numbered placeholders, such as `{0}`, for games that fill texts in with `string.Format`.

import { argumentsNeededBy, type Placeholder } from '../../syntax/compositeFormat';
import { unique } from '../../text/collections';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { textOf } from '../../text/span';
import { counted, listed } from '../../text/wording';
import type { Arguments, Reference } from '../../translation/reference';
import type { Consequence, TextInContext, Unfilled } from '../translationRules';

/** Says what comes of a placeholder without a value. `isSure` is true if the code is known to pass values. */
export type OnExcess = (placeholder: string, isSure: boolean) => Consequence;

/** Compares a translation's numbered placeholders with the base text's, and with what callers pass beyond those. */
export function compareIndexes(
  text: string,
  placeholders: readonly Placeholder[],
  base: readonly Placeholder[],
  context: TextInContext,
  onExcess: OnExcess,
): Diagnostic[] {
  const omitted = base.filter(({ index }) => !placeholders.some((placeholder) => placeholder.index === index));
  const neededByBase = argumentsNeededBy(base);
  const beyondBase = placeholders.filter(({ index }) => index >= neededByBase);
  // The references are costly to find, so they are asked for only when they can matter.
  const valueCounts = beyondBase.length > 0 ? valueCountsOf(context.references()) : [];
  const excess = beyondBase.find(({ index }) => valueCounts.every((count) => index >= count));

  if (!excess) {
    if (omitted.length === 0) return [];
    const message = `This leaves out ${listOf(omitted)} of the English text, so the player does not see that value.`;
    return [diagnosticAt({ start: 0, end: text.length }, 'info', 'placeholder-mismatch', message)];
  }

  // A translation that has all of the base text's placeholders may be right, as long as no call is known.
  const mayBeRight = valueCounts.length === 0 && omitted.length === 0;
  if (mayBeRight && placeholders.length === base.length) {
    const message = `The English text repeats a placeholder where this has {${excess.index}}. One of the two is mistaken.`;
    return [diagnosticAt(excess, 'info', 'placeholder-mismatch', message)];
  }
  if (mayBeRight && base.length > 0 && context.isMentioned()) {
    const message = `The English text has only ${listOf(base)}. Unless the code passes a value for {${excess.index}} too, this text fails.`;
    return [diagnosticAt(excess, 'info', 'placeholder-mismatch', message)];
  }

  const { severity, effect } = onExcess(textOf(text, excess), isGivenValues(context));
  const whatBaseHas = base.length > 0 ? `only ${listOf(base)}` : 'no placeholders';
  const message = `The English text has ${whatBaseHas}, so there is no value for {${excess.index}} and ${effect}.`;
  return [diagnosticAt(excess, severity, 'placeholder-mismatch', message)];
}

/** Finds the placeholders that a call passes no value for, and the worst that comes of them. */
export function unfilledIndexes(
  text: string,
  placeholders: readonly Placeholder[],
  { count }: Arguments,
  onExcess: OnExcess,
): Unfilled | undefined {
  if (count === undefined) return undefined;
  const excess = placeholders.filter(({ index }) => index >= count);
  const consequences = excess.map((placeholder) => onExcess(textOf(text, placeholder), count !== 0));
  const worst = consequences.find(({ severity }) => severity === 'error') ?? consequences[0];
  if (!worst) return undefined;
  return { ...worst, placeholders: listOf(excess), passed: counted(count, 'value') };
}

/** Lists placeholders for a message, in order and without repeats. */
function listOf(placeholders: readonly Placeholder[]): string {
  const indexes = unique(placeholders.map((placeholder) => placeholder.index));
  indexes.sort((a, b) => a - b);
  return listed(indexes.map((index) => `{${index}}`));
}

/** How many values each lookup passes, for those of which that is known. */
function valueCountsOf(references: readonly Reference[]): number[] {
  return references.map((reference) => reference.args?.count).filter((count) => count !== undefined);
}

/** Whether some lookup passes values to a text. A lookup that fits any key of the mod says nothing about this one. */
function isGivenValues({ references, mod }: TextInContext): boolean {
  function fitsAnyKey({ key }: Reference): boolean {
    const hasHoles = key.length > 1;
    return hasHoles && mod.layout.namespaces.some((namespace) => namespace.startsWith(key.join('')));
  }

  return references().some((reference) => {
    const valueCount = reference.args?.count ?? 0;
    return valueCount > 0 && !fitsAnyKey(reference);
  });
}
