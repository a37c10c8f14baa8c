import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { BadSheet, readSheet, type Row } from '../features/translating/spreadsheet/sheet';
import type { Mod } from '../workspace/mod';
import { causeOf } from './disk';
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

/** The bytes do not say which code page they are in. */
export class UnknownEncoding extends BadSheet {
  constructor(readonly likely: string) {
    super(`it is not UTF-8, and probably ${likely}.`);
  }
}

export function readSheetFile(path: string, mod: Mod, locale: string, encoding: string | undefined): Row[] {
  const bytes = bytesOf(path);
  if (bytes.subarray(0, 4).equals(Buffer.from('PK\x03\x04')))
    throw new BadSheet('this is a workbook. Save it as CSV UTF-8.');
  if (encoding !== undefined) {
    if (!iconv.encodingExists(encoding)) throw new BadSheet(`there is no encoding "${encoding as string}".`);
    return readSheet(iconv.decode(bytes, encoding));
  }
  const { text, encoding: found } = decode(bytes);
  if (!found.hasBom && bytes.subarray(0, 8).includes(0)) return readSheet(iconv.decode(bytes, 'utf-16'));
  if (!found.isLossy) return readSheet(text);

  const likely = CODE_PAGES.find(([languages]) => languages.test(locale.toLowerCase()))?.[1] ?? '';
  const rows = readSheet(iconv.decode(bytes, likely));
  if (!found.hasBom && isProven(rows, mod, locale)) return rows;
  throw new UnknownEncoding(likely);
}

function bytesOf(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new BadSheet(`it cannot be read: ${causeOf(error)}.`);
  }
}

/** A text with special characters that reads just as the mod has it shows that the code page is the right one. */
function isProven(rows: readonly Row[], { catalog, game }: Mod, locale: string): boolean {
  const isKnown = (text: string | undefined, key: string, of: string): boolean =>
    /(?![\0-\x7f])\p{L}/u.test(text ?? '') && catalog.exact(key, of)?.value === text;
  return rows.some(
    ({ key, source, translation }) => isKnown(source, key, game.baseLocale) || isKnown(translation, key, locale),
  );
}
