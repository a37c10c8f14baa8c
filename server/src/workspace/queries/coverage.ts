import type { Entry } from '../../translation/entry';
import type { Lookup } from '../../translation/reference';
import { unique } from '../../text/collections';
import type { LangFile } from '../langFile';
import type { Mod } from '../mod';
import { translationFor } from './lookup';
import { isMarkedUntranslated } from './untranslated';

export function isTranslatable({ game }: Mod, { value }: Entry): boolean {
  if (!value) return false;
  return !game.translation.texts.translatesItself?.(value);
}

/** The entries of a base file that are there to be translated. */
export function translatableIn(mod: Mod, file: LangFile): Entry[] {
  return file.entries.filter((entry) => isTranslatable(mod, entry) && !mod.catalog.isBeaten(entry));
}

export function isTranslated(mod: Mod, base: Entry, locale: string, wildcards?: Lookup['wildcards']): boolean {
  const entry = translationFor(mod, base.key, locale, wildcards);
  return entry !== undefined && !isMarkedUntranslated(mod, entry);
}

/** The base entries that a locale lacks, or has only with a TODO. */
export const untranslatedIn = (mod: Mod, locale: string, baseFiles: readonly LangFile[]): Entry[] =>
  baseFiles.flatMap((file) => translatableIn(mod, file)).filter((base) => !isTranslated(mod, base, locale));

/** The base entries that a locale lacks altogether. */
export function missingFrom(mod: Mod, locale: string, baseFiles: readonly LangFile[]): Entry[] {
  return baseFiles.flatMap((file) => translatableIn(mod, file)).filter(({ key }) => !translationFor(mod, key, locale));
}

/**
 * The base files whose keys belong in a translation file. A base file's keys go to the locale's file of the same
 * group, or else to the locale's first file.
 */
export function baseFilesFor(mod: Mod, file: LangFile): LangFile[] {
  const siblings = mod.langFiles.filter(({ locale }) => locale === file.locale);
  return mod.baseFiles.filter((base) => {
    const counterpart = siblings.find(({ group }) => group === base.group) ?? siblings[0];
    return counterpart === file;
  });
}

export const needsTranslation = ({ game }: Mod, locale: string): boolean =>
  locale !== game.translation.locales.base && locale !== game.translation.locales.english;

const isSameLocale = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const isRequired = ({ config }: Mod, locale: string): boolean =>
  config.requiredLocales?.some((required) => isSameLocale(required, locale)) ?? false;

/** The required locales that have no file at all. */
export function absentLocales({ config, locales }: Mod): string[] {
  const { requiredLocales = [] } = config;
  return requiredLocales.filter((required) => !locales.some((locale) => isSameLocale(locale, required)));
}

/** The locales that a mod has or must have, other than English. */
export const translatedLocalesOf = (mod: Mod): string[] =>
  unique([...mod.locales, ...absentLocales(mod)]).filter((locale) => needsTranslation(mod, locale));
