import { nearest } from '../../../text/nearest';

export const BASE_LOCALE = 'en';

/**
 * The game reads its list from its own languages.json, which is not published. Ours comes from an old copy of that
 * file and from recent mods. Source: vsapi, Lang.cs, Load.
 */
export const LANGUAGES: readonly string[] =
  `en ar be cs da de eo es-es es-419 fi fr hu is it ja ko li lt nl no pl pt-br pt-pt ro ru sk sr sv-se th tr uk vi
   zh-cn zh-tw`.split(/\s+/);

/** Country codes and the like that people take for the language's. */
const MISTAKEN_CODES = new Map(
  Object.entries({
    br: 'pt-br',
    by: 'be',
    cn: 'zh-cn',
    cz: 'cs',
    dk: 'da',
    jp: 'ja',
    kr: 'ko',
    nb: 'no',
    se: 'sv-se',
    tw: 'zh-tw',
    ua: 'uk',
    vn: 'vi',
    'zh-hant': 'zh-tw',
    'es-mx': 'es-419',
  }),
);

const englishNameOf = (code: string): string | undefined =>
  new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(code);

/** The code of the language that a file name was probably meant to have. */
export function intendedLanguage(name: string, languages: readonly string[]): string | undefined {
  const code = name.trim().replaceAll('_', '-');
  if (languages.includes(code)) return code;
  const corrected = MISTAKEN_CODES.get(code);
  if (corrected !== undefined) return corrected;
  // Short codes are all within a letter or two of each other.
  if (code.length > 4) {
    const misspelt = nearest(code, languages, 1);
    if (misspelt !== undefined) return misspelt;
  }

  const [firstWord = ''] = code.split(/[^a-z]/);
  return MISTAKEN_CODES.get(firstWord) ?? languages.find((known) => namesLanguageOf(firstWord, known));
}

/** Both `pt` and `portuguese` name the language of `pt-br`. */
function namesLanguageOf(word: string, code: string): boolean {
  const [language = ''] = code.split('-');
  return word === language || word === englishNameOf(language)?.toLowerCase();
}

/** Whether a name is the code of a real language, which a newer game or another mod may have added. */
export function isLanguageCode(name: string): boolean {
  return /^[a-z]{2,3}(-[a-z]{2})?$/.test(name) && englishNameOf(name) !== undefined;
}
