import { nearest } from '../../../text/nearest';

export const BASE_LOCALE = 'en';

/** The game keeps its list in its own languages.json, which is not published. */
export const LANGUAGES: readonly string[] =
  `en ar be cs da de eo es-es es-419 fi fr hu is it ja ko li lt nl no pl pt-br pt-pt ro ru sk sr sv-se th tr uk vi
   zh-cn zh-tw`.split(/\s+/);

/** Country codes and the like that people take for the language's. */
const MISTAKEN = new Map(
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
  const [language = ''] = code.split(/[^a-z]/);
  if (languages.includes(code)) return code;
  return (
    MISTAKEN.get(code) ??
    (code.length > 4 ? nearest(code, languages, 1) : undefined) ??
    MISTAKEN.get(language) ??
    languages.find((known) => {
      const [knownLanguage = ''] = known.split('-');
      return language === knownLanguage || language === englishNameOf(knownLanguage)?.toLowerCase();
    })
  );
}

/** A real language, which a newer game or another mod may have added. */
export const isLanguageCode = (name: string): boolean =>
  /^[a-z]{2,3}(-[a-z]{2})?$/.test(name) && englishNameOf(name) !== undefined;
