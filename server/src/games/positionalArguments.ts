import type { Placeholder } from '../syntax/compositeFormat';
import { unique } from '../text/collections';
import { type Fault, faultAt } from '../text/fault';
import { textOf } from '../text/span';
import { listed } from '../text/wording';
import type { Consequence } from './game';

const written = (placeholders: readonly Placeholder[]): string =>
  listed(
    unique(placeholders.map(({ index }) => index))
      .sort((a, b) => a - b)
      .map((index) => `{${index}}`),
  );

/** Compares a translation's numbered placeholders with the base text's, of which `available` get a value. */
export function compareIndexes(
  text: string,
  placeholders: readonly Placeholder[],
  base: readonly Placeholder[],
  available: number,
  onExcess: (placeholder: string) => Consequence,
): Fault[] {
  const excess = placeholders.find(({ index }) => index >= available);
  const omitted = base.filter(({ index }) => !placeholders.some((placeholder) => placeholder.index === index));
  if (excess && omitted.length === 0 && placeholders.length === base.length) {
    const message = `The English text repeats a placeholder where this has {${excess.index}}. One of the two is mistaken.`;
    return [faultAt(excess, 'info', 'placeholder-mismatch', message)];
  }
  if (excess) {
    const { severity, effect } = onExcess(textOf(text, excess));
    const has = base.length > 0 ? `has only ${written(base)}` : 'has no placeholders';
    const message = `The English text ${has}, so there is no value for {${excess.index}} and ${effect}.`;
    return [faultAt(excess, severity, 'placeholder-mismatch', message)];
  }

  if (omitted.length === 0) return [];
  const message = `This leaves out ${written(omitted)} of the English text, so the player does not see that value.`;
  return [faultAt({ start: 0, end: text.length }, 'info', 'placeholder-mismatch', message)];
}
