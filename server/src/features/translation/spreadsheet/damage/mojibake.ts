// UTF-8 that was read in an older code page: "Größe" as "GrÃ¶ÃŸe". Writing it in that code page gives the UTF-8 back.

import iconv from 'iconv-lite';

const ONE_BYTE_PAGES = ['windows-1252', 'windows-1251', 'windows-1250', 'windows-1254', 'macintosh'];
const TWO_BYTE_PAGES: Readonly<Record<string, string>> = {
  Jpan: 'shift_jis',
  Hans: 'gbk',
  Hant: 'big5',
  Kore: 'cp949',
};

const HAN = '\\u3000-\\u30ff\\u4e00-\\u9fff\\uff00-\\uff5e';
/** The letters of each script. Correct text often decodes as UTF-8 by chance, but then to letters of other scripts. */
const LETTERS: Readonly<Record<string, string>> = {
  Latn: '\\u00a0-\\u017f\\u01a0\\u01a1\\u01af\\u01b0\\u0218-\\u021b\\u1ea0-\\u1ef9',
  Cyrl: '«»\\u0401-\\u045f\\u0490\\u0491',
  Grek: '«»\\u0386-\\u03ce',
  Arab: '«»\\u0600-\\u06ff',
  Hebr: '\\u05d0-\\u05ea',
  Thai: '\\u0e01-\\u0e5b',
  Jpan: HAN,
  Hans: HAN,
  Hant: HAN,
  Kore: `${HAN}\\uac00-\\ud7a3`,
};
const SYMBOLS = '\\u2010-\\u27bf\\ufe0f\\u{1f300}-\\u{1faff}';

const tables = new Map<string, Map<string, number>>();

/** The byte of each character in a code page. */
function tableOf(page: string): Map<string, number> {
  const known = tables.get(page);
  if (known) return known;
  const table = new Map<string, number>();
  for (let byte = 0; byte < 256; byte++) {
    // Windows reads a byte that the page lacks as the control character of that number.
    if (byte < 0xa0) table.set(String.fromCharCode(byte), byte);
    table.set(iconv.decode(Buffer.of(byte), page), byte);
  }
  tables.set(page, table);
  return table;
}

/** Writes a word in a code page and reads it as UTF-8. The result has U+FFFD where the bytes are not UTF-8. */
function undone(word: string, page: string): string {
  const table = tableOf(page);
  const bytes = Array.from(word, (character) => table.get(character) ?? 0xff);
  return Buffer.from(bytes).toString();
}

export function isMojibake(text: string, script: string): boolean {
  // By words, since a translator may have added right ones. Slovak "PÄŤ" and Portuguese "IRMÃ…" are UTF-8 by chance.
  const words = text
    .split(/[ \n]/)
    .filter((word) => /[^\0-\x7f]/.test(word) && !/^[A-Z][\p{Lu}.,!?…”“»]+$/u.test(word));
  if (words.length === 0) return false;

  const letters = LETTERS[script] ?? '\\p{L}\\p{M}';
  const plausible = new RegExp(`^[\\0-\\x7f${letters}${SYMBOLS}]+$`, 'u');
  const isMisread = (word: string): boolean => ONE_BYTE_PAGES.some((page) => plausible.test(undone(word, page)));
  if (words.some(isMisread)) return true;
  if (script === 'Latn') return false;
  // One code page read as another: "Дверь" as "Äâåðü".
  if (/[À-ÖØ-öø-ÿ]{3}/.test(text) && !new RegExp(`[${letters}]`, 'u').test(text)) return true;

  const page = TWO_BYTE_PAGES[script];
  if (page === undefined) return false;
  // These pages lose a byte here and there, so most of the text has to do.
  const restored = iconv.encode(text, page).toString();
  const special = restored.replace(/[\0-\x7f]/g, '');
  const count = special.match(new RegExp(`[${letters}]`, 'gu'))?.length ?? 0;
  return count >= 2 && count >= 0.7 * special.length;
}
