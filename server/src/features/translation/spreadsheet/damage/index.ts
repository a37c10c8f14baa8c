import { quoted } from '../../../../text/wording';
import { MAX_CELL_LENGTH } from '../cells';
import type { Row } from '../sheet';
import { hasLostLetters } from './lostLetters';
import { isMojibake } from './mojibake';
import { conversionOf, isErrorValue } from './values';

export interface Damage {
  readonly cause: string;
  /** The text is gone, so that there is nothing to take by force. */
  readonly isCertain?: boolean;
}

export const LOST_LETTERS: Damage = {
  cause: 'some characters were lost when the sheet was saved. Save it as .xlsx or CSV UTF-8.',
};

const RETYPE = 'Format the cell as text and type it again.';

/** What a spreadsheet seems to have done to a row's text. `current` is the translation that the mod has, or empty. */
export function damageTo(row: Row, current: string, source: string, script: string): Damage | undefined {
  const { translation: text, kind } = row;
  const turnedInto = (what: string): string => `the spreadsheet turned it into ${what}, ${quoted(text)}. ${RETYPE}`;

  if (row.isCut)
    return {
      cause: 'it has more cells than it should, as when a text with a comma or a semicolon has no quotes.',
      isCertain: true,
    };
  if (kind === 'date' || kind === 'truth value') return { cause: turnedInto(`a ${kind}`), isCertain: true };
  if (text === source && current === '') return undefined;
  if (isErrorValue(text) && !isErrorValue(source)) return { cause: turnedInto('an error value'), isCertain: true };
  // A workbook stores 50% as 0.5, and 1,5 as 1.5.
  if (kind === 'number' && !/^\d+$/.test(text)) return { cause: turnedInto('a number') };
  if (kind !== 'text') {
    const conversion = conversionOf(text, current, source);
    if (conversion !== undefined) return { cause: turnedInto(conversion) };
  }

  if (current.length > MAX_CELL_LENGTH && current.startsWith(text))
    return { cause: `the spreadsheet cut it, since a cell holds only ${MAX_CELL_LENGTH} characters.` };
  if (isMojibake(text, script) && !isMojibake(source, script))
    return { cause: `${quoted(text)} was read in the wrong encoding. Open CSV as UTF-8, or export .xlsx.` };
  if (hasLostLetters(text, current, source, script)) return LOST_LETTERS;
  return undefined;
}
