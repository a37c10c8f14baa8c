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

/** A language's names, in English and in the language itself: "Brazilian Portuguese", "português (Brasil)". */
function namesOf(code: string): string[] {
  const names: string[] = [];
  for (const speaker of ['en', code]) {
    for (const languageDisplay of ['dialect', 'standard'] as const) {
      const displayNames = new Intl.DisplayNames(speaker, { type: 'language', languageDisplay });
      names.push(displayNames.of(code) ?? '');
    }
  }
  return names;
}

/** "Russian translation" and "Русский язык" name no other variant than "Russian". */
const FILLERS = ['translation', 'text', 'язык', 'мова'];
/** The codes of Indonesian and Norwegian also head columns of numbers. */
const NUMBERING = /^\s*(I[Dd]|N[Oo]\.?|no\.)\s*$/;

/** How closely a heading names a locale: not at all, by its language alone, or with its script or region too. */
export const Naming = { None: 0, Language: 1, Variant: 2 } as const;

/** Makes a judge of how closely a heading such as "German", "Deutsch" or "pt_BR" names a locale. */
export function namingOf(locale: string): (heading: string) => number {
  const full = localeOf(locale);
  if (!full) return (heading) => (heading.trim().toLowerCase() === locale.toLowerCase() ? Naming.Variant : Naming.None);

  const { language, script, region } = full;
  const parts = [script, region].filter((part) => part !== undefined);
  const variants = parts.map((part) => `${language}-${part}`);
  const languageWords = [language, ...namesOf(language)].flatMap(wordsOf);
  const variantWords = [locale, ...variants, ...variants.flatMap(namesOf)].flatMap(wordsOf);
  // Plain "Chinese" is not a name for Traditional Chinese.
  const isUsualVariant = localeOf(language)?.baseName === full.baseName;

  // Chinese writes its whole name as one word: 简体中文.
  const namesLanguage = (word: string): boolean =>
    languageWords.some((name) => word === name || (/\p{sc=Han}/u.test(name) && word.endsWith(name)));

  return (heading) => {
    const words = wordsOf(heading).filter((word) => !FILLERS.includes(word));
    const others = words.filter((word) => !languageWords.includes(word));
    if (words.length === 0 || NUMBERING.test(heading)) return Naming.None;
    if (others.length === 0) return isUsualVariant ? Naming.Language : Naming.None;
    const namesVariant = words.some(namesLanguage) && others.every((word) => variantWords.includes(word));
    return namesVariant ? Naming.Variant : Naming.None;
  };
}
