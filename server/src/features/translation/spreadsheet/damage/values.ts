// What a spreadsheet makes of a text that it takes for a formula, a truth value, a date or a number.

/** As Excel, LibreOffice and Google Sheets write them in any language: #NAME?, #ИМЯ?, #N/A, Err:509. */
const ERROR_VALUE =
  /^(#[¿¡]?\p{Lu}[\p{Lu}\d/_ .]+[?!]|#(N\/[ADB]|NV|Н\/Д|YOK)|#{5,}|(Err|Error|Erreur|Fehler|Ошибка|エラー|错误) ?: ?[57]\d\d)$/u;

export const isErrorValue = (text: string): boolean => ERROR_VALUE.test(text.trim());

const TRUTH_VALUES = new Set(
  `TRUE FALSE WAHR FALSCH VRAI FAUX VERDADERO VERDADEIRO VERO FALSO ИСТИНА ЛОЖЬ ІСТИНА ХИБНІСТЬ PRAWDA FAŁSZ PRAVDA
   NEPRAVDA WAAR ONWAAR DOĞRU YANLIŞ IGAZ HAMIS SANT FALSKT SAND FALSK SANN USANN TOSI EPÄTOSI`.split(/\s+/),
);

const NUMBER = /^-?[$€£¥]?\d[\d.,]*(E[+-]\d+)?\s?[%€]?$/;
/** Such as 3-5, 1/2, 007, +5, (5), 1e5 and 1:30. */
const FIGURES = /^[^\p{L}{}]*\d[^\p{L}{}]*$|^\d+e\d+$/iu;
const FULL_DATE = /^\d{1,4}([./-])\d{1,2}\1\d{1,4}( \d\d?:\d\d(:\d\d)?)?$|^(\d+[年년] ?)?\d+[月월] ?\d+[日일]$/;
const FULL_TIME = /^\d+:\d\d:\d\d( [AP]M)?$/;
const NUMBER_AND_WORD = /^\d\d?[-. /]+(\p{L}{3,9})\.?$|^(\p{L}{3,9})[-. /]+\d\d?$/u;
/** People write "5 May". Spreadsheets write "05. Mai", "5-May" and "05.май". */
const MECHANICAL = /^0|[-/]|\.\S/;

const SPREADSHEET_LANGUAGES = 'en de fr es it pt nl pl cs hu tr sv ru uk'.split(' ');
let months: Set<string> | undefined;

function isMonth(word: string): boolean {
  months ??= new Set(['mrz', ...SPREADSHEET_LANGUAGES.flatMap(shortMonthsIn)]);
  return months.has(word.toLowerCase());
}

function shortMonthsIn(language: string): string[] {
  const format = new Intl.DateTimeFormat(language, { month: 'short' });
  const names = Array.from({ length: 12 }, (_, month) => format.format(new Date(2000, month, 15)).toLowerCase());
  return names.flatMap((name) => [name.replace('.', ''), name.slice(0, 3)]);
}

const numbersIn = (text: string): string[] => text.match(/\d+/g) ?? [];

const haveSameNumbers = (text: string, other: string): boolean =>
  numbersIn(text).map(Number).join() === numbersIn(other).map(Number).join();

/** What `text` seems to have been turned into. `current` is the translation that the mod has, or empty. */
export function conversionOf(text: string, current: string, source: string): string | undefined {
  if (current !== '' && text === `=${current}`) return 'a formula';
  if (isTruthValue(text, current, source)) return 'a truth value';
  if (isDate(text, current, source)) return 'a date or a time';
  if (isRewrittenNumber(text, current, source)) return 'a number';
  return undefined;
}

function isTruthValue(text: string, current: string, source: string): boolean {
  if (!TRUTH_VALUES.has(text)) return false;
  const model = current || source;
  return model !== model.toUpperCase() || (TRUTH_VALUES.has(current) && /^(TRUE|FALSE)$/.test(text));
}

function isDate(text: string, current: string, source: string): boolean {
  const model = current || source;
  if (FULL_TIME.test(text)) return !FULL_TIME.test(model) || haveSameNumbers(text, model);
  // A first translation of a date is a date.
  if (FULL_DATE.test(text)) return current !== '' || !isDateInSource(source, text);

  const [match, wordAfter, wordBefore] = NUMBER_AND_WORD.exec(text) ?? [];
  if (match === undefined) return false;
  const lostANumber = numbersIn(model).length > 1;
  if (lostANumber && FIGURES.test(current)) return true;
  return isMonth(wordAfter ?? wordBefore ?? '') && (lostANumber || MECHANICAL.test(text));
}

/** Whether the source is a date with as many parts as `text`. "3-5" is not: only a spreadsheet makes a date of that. */
function isDateInSource(source: string, text: string): boolean {
  const hasMonth = source.match(/\p{L}{3,}/gu)?.some((word) => isMonth(word.slice(0, 3))) ?? false;
  let parts = numbersIn(source).length;
  if (hasMonth) parts++;
  return parts >= numbersIn(text).length && (hasMonth || parts > 2);
}

function isRewrittenNumber(text: string, current: string, source: string): boolean {
  const model = (current || source).trim();
  if (!NUMBER.test(text) || FULL_DATE.test(text) || text === model) return false;
  if (text.includes('E') || model.startsWith('=')) return true;
  if (!FIGURES.test(model)) return false;
  const lostItsForm = /^(\+|0\d|\()|\d[-+*/:e]\d/i.test(model) || (model.includes('%') && !text.includes('%'));
  // A first translation may well write 1.5 as 1,5.
  return lostItsForm || (current !== '' && digitsOf(text) === digitsOf(model));
}

/** A number's digits without padding: the same for "1.50" and "1,5", and for "1,000" and "1000". */
const digitsOf = (text: string): string => text.replace(/(?<=[.,])00?(?!\d)|(?<=[.,]\d)0(?!\d)/, '').replace(/\D/g, '');
