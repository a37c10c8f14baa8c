// A code page writes `?` for each character that it lacks, or on Windows the nearest plain letter.

const EXTENDED_LATIN = /[\u0100-\u024f]/;

const marksIn = (text: string): number => text.split('?').length - 1;

export const hasMoreQuestionMarks = (text: string, ...models: string[]): boolean =>
  models.every((model) => marksIn(text) > marksIn(model));

/** Whether `text` is `original` with nothing changed but special characters to `?`. */
export function isWithQuestionMarks(text: string, original: string): boolean {
  if (text === original || text.length !== original.length) return false;
  const isKeptOrLost = (character: string, index: number): boolean =>
    character === original[index] || (character === '?' && isLosable(original, index));
  return text.split('').every(isKeptOrLost);
}

/** Whether a code page may lack a character. Not a wide question mark, which a translator may well make plain. */
const isLosable = (text: string, index: number): boolean => text.charCodeAt(index) > 127 && text[index] !== '？';

/** Whether a code page seems to have spoiled `text`. `current` is the translation that the mod has, or empty. */
export function hasLostLetters(text: string, current: string, source: string, script: string): boolean {
  if (/\ufffd|ï¿½/.test(text) || isWithPlainLetters(text, current) || isNarrowed(text, current)) return true;
  if (!text.includes('?')) return false;
  if (isWithQuestionMarks(text, current) || hasWordWithQuestionMarks(text, current)) return true;
  if (/^[?\s]+$/.test(text) && /\p{L}/u.test(source)) return true;
  if (!hasMoreQuestionMarks(text, source, current)) return false;
  if (script !== 'Latn') return !/(?!\p{sc=Latin})\p{L}/u.test(text);
  // No question goes on with a small letter, and none starts with its mark.
  const isInsideSentence = source.includes('?') ? /\?[a-z]/ : /\? ?[a-z]|^\?/;
  return isInsideSentence.test(text) && !isInsideSentence.test(source);
}

function hasWordWithQuestionMarks(text: string, current: string): boolean {
  const known = new Set(current.split(/\s+/));
  // Only letters count: "Was…" may well become "Was?".
  const masked = new Set([...known].map((word) => word.replace(/(?![\0-\x7f])\p{L}/gu, '?')));
  return text.split(/\s+/).some((word) => /[a-z]/i.test(word) && masked.has(word) && !known.has(word));
}

/** Whether `text` is `current` with accents lost, as "Zólc" for "Żółć". Just one is more likely a correction. */
function isWithPlainLetters(text: string, current: string): boolean {
  if (text.length !== current.length || EXTENDED_LATIN.test(text)) return false;
  const changed = current.split('').filter((letter, index) => letter !== text[index]);
  const isSimplified = (letter: string, index: number): boolean =>
    letter === text[index] || (EXTENDED_LATIN.test(letter) && /[a-z]/i.test(text[index] ?? ''));
  return changed.length > 1 && current.split('').every(isSimplified);
}

/** Whether `text` is `current` with its wide characters made narrow, as "123" for "１２３". */
const isNarrowed = (text: string, current: string): boolean =>
  /[\uff01-\uff5e]/.test(current) && !/[^\0-\x7f]/.test(text) && current.normalize('NFKC') === text;
