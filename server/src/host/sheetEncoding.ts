import iconv from 'iconv-lite';
import { BadSheet } from '../features/translation/spreadsheet/cells';
import type { ColumnFinder } from '../features/translation/spreadsheet/columns';
import { readCsv } from '../features/translation/spreadsheet/csv';
import { readRows, type Row } from '../features/translation/spreadsheet/sheet';
import type { Mod } from '../workspace/mod';
import { decode } from './encoding';

/** What Windows saves "CSV" as, for the people who translate into a language. */
const CODE_PAGES: readonly (readonly [RegExp, string])[] = [
  [/^(ru|uk|be|bg|sr)/, 'windows-1251'],
  [/^(pl|cs|sk|hu|ro)/, 'windows-1250'],
  [/^tr/, 'windows-1254'],
  [/^(lt|lv|et)/, 'windows-1257'],
  [/^ar/, 'windows-1256'],
  [/^th/, 'windows-874'],
  [/^ja/, 'shift_jis'],
  [/^ko/, 'euc-kr'],
  [/^zh-(tw|hant)/, 'big5'],
  [/^zh/, 'gbk'],
  [/^/, 'windows-1252'],
];

/** What else a sheet may be in: Excel also offers "CSV (Macintosh)" and "CSV (MS-DOS)". */
const CANDIDATES = [
  'utf-8',
  ...CODE_PAGES.map(([, page]) => page).reverse(),
  'macintosh',
  'maccyrillic',
  'cp850',
  'cp866',
];

const SPECIAL_LETTER = /(?![\0-\x7f])\p{L}/u;

/** The bytes do not say which code page they are in. */
export class UnknownEncoding extends BadSheet {
  constructor(
    readonly likely: string,
    wrong = 'UTF-8',
  ) {
    super(`it is not ${wrong}, and probably ${likely}.`);
  }
}

const usualCodePageOf = (locale: string): string =>
  CODE_PAGES.find(([languages]) => languages.test(locale.toLowerCase()))?.[1] ?? '';

/** Decodes UTF-8 or UTF-16. Undefined if the bytes are in a code page. */
function unicodeIn(bytes: Buffer): string | undefined {
  const { text, encoding } = decode(bytes);
  if (!encoding.hasBom && bytes.subarray(0, 8).includes(0)) return iconv.decode(bytes, 'utf-16');
  // After a byte order mark, a stray byte spoils only its own row.
  if (encoding.isLossy && !encoding.hasBom) return undefined;
  return text;
}

/** Decodes by a guess at the encoding. Only for uses where a wrong guess does no harm. */
export const likelyTextOf = (bytes: Buffer, locale: string): string =>
  unicodeIn(bytes) ?? iconv.decode(bytes, usualCodePageOf(locale));

/** Reads CSV in an encoding that the file marks, the mod's texts prove, or the user names and they do not disprove. */
export function decodeRows(bytes: Buffer, mod: Mod, finder: ColumnFinder, named: string | undefined): Row[] {
  const rowsOf = (text: string): Row[] => readRows([readCsv(text, finder)], finder);
  if (named === undefined) {
    const unicode = unicodeIn(bytes);
    if (unicode !== undefined) return rowsOf(unicode);
  }

  const encoding = named ?? usualCodePageOf(finder.locale);
  if (!iconv.encodingExists(encoding)) throw new BadSheet(`there is no encoding "${encoding as string}".`);
  const rows = rowsOf(iconv.decode(bytes, encoding));
  if (isProven(rows, mod, finder.locale)) return rows;

  const proven = CANDIDATES.find((candidate) => {
    try {
      return isProven(rowsOf(iconv.decode(bytes, candidate)), mod, finder.locale);
    } catch (error) {
      if (error instanceof BadSheet) return false;
      throw error;
    }
  });
  if (named !== undefined && proven === undefined) return rows;
  throw new UnknownEncoding(proven ?? encoding, named);
}

/** A text with special characters that reads just as the mod has it shows that the code page is the right one. */
function isProven(rows: readonly Row[], { catalog, baseLocale }: Mod, locale: string): boolean {
  const isKnown = (text: string | undefined, key: string, textLocale: string): boolean =>
    SPECIAL_LETTER.test(text ?? '') && catalog.exact(key, textLocale)?.value === text;
  return rows.some(
    ({ key, source, translation }) => isKnown(source, key, baseLocale) || isKnown(translation, key, locale),
  );
}
