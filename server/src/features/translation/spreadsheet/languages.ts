function localeOf(code: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(code).maximize();
  } catch {
    // A mod may name a lang file anything.
    return undefined;
  }
}

/** As in ISO 15924, such as `Latn` or `Cyrl`. */
export const scriptOf = (locale: string): string => localeOf(locale)?.script ?? 'Latn';

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

/** In English and in the language itself, as "Brazilian Portuguese" and as "Portuguese (Brazil)". */
const namesOf = (code: string): string[] =>
  ['en', code].flatMap((speaker) =>
    (['dialect', 'standard'] as const).map(
      (languageDisplay) => new Intl.DisplayNames(speaker, { type: 'language', languageDisplay }).of(code) ?? '',
    ),
  );

/** "Russian translation" and "Русский язык" name no other variant than "Russian". */
const FILLERS = ['translation', 'text', 'язык', 'мова'];
/** The codes of Indonesian and Norwegian also head columns of numbers. */
const NUMBERING = /^\s*(I[Dd]|N[Oo]\.?|no\.)\s*$/;

export const Naming = { None: 0, Language: 1, Variant: 2 } as const;

/** Makes a judge of how closely a heading such as "German", "Deutsch" or "pt_BR" names a locale. */
export function namingOf(locale: string): (heading: string) => number {
  const full = localeOf(locale);
  if (!full) return (heading) => (heading.trim().toLowerCase() === locale.toLowerCase() ? Naming.Variant : Naming.None);

  const { language, script, region } = full;
  const variants = [script, region].flatMap((part) => (part === undefined ? [] : `${language}-${part}`));
  const languageWords = [language, ...namesOf(language)].flatMap(wordsOf);
  const variantWords = [locale, ...variants, ...variants.flatMap(namesOf)].flatMap(wordsOf);
  // Plain "Chinese" is not a name for Traditional Chinese.
  const isUsualVariant = localeOf(language)?.baseName === full.baseName;

  return (heading) => {
    const words = wordsOf(heading).filter((word) => !FILLERS.includes(word));
    const others = words.filter((word) => !languageWords.includes(word));
    if (words.length === 0 || NUMBERING.test(heading)) return Naming.None;
    if (others.length === 0) return isUsualVariant ? Naming.Language : Naming.None;
    // Chinese writes its whole name as one word: 简体中文.
    const hasLanguage = words.some((word) =>
      languageWords.some((name) => word === name || (/\p{sc=Han}/u.test(name) && word.endsWith(name))),
    );
    return hasLanguage && others.every((word) => variantWords.includes(word)) ? Naming.Variant : Naming.None;
  };
}
