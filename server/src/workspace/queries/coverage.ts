import type { Entry } from '../../translation/entry';
import type { Lookup } from '../../translation/reference';
import { unique } from '../../text/collections';
import type { LangFile } from '../langFile';
import type { Mod } from '../mod';
import { translationFor } from './lookup';
import { isMarkedUntranslated } from './untranslated';

export const isTranslatable = ({ game }: Mod, { value }: Entry): boolean =>
  Boolean(value) && !game.translation.texts.translatesItself?.(value ?? '');

/** The entries of a base file that are there to be translated. */
export function translatableIn(mod: Mod, file: LangFile): Entry[] {
  return file.entries.filter((entry) => isTranslatable(mod, entry) && !mod.catalog.isBeaten(entry));
}

export function isTranslated(mod: Mod, base: Entry, locale: string, wildcards?: Lookup['wildcards']): boolean {
  const entry = translationFor(mod, base.key, locale, wildcards);
  return entry !== undefined && !isMarkedUntranslated(mod, entry);
}

/** Those that the locale lacks, and those that it has only with a TODO. */
export const untranslatedIn = (mod: Mod, locale: string, baseFiles: readonly LangFile[]): Entry[] =>
  baseFiles.flatMap((file) => translatableIn(mod, file)).filter((base) => !isTranslated(mod, base, locale));

export function missingFrom(mod: Mod, locale: string, baseFiles: readonly LangFile[]): Entry[] {
  return baseFiles.flatMap((file) => translatableIn(mod, file)).filter(({ key }) => !translationFor(mod, key, locale));
}

/** The base files whose keys belong in a translation file: its twin, and any that has no twin in that locale. */
export function baseFilesFor(mod: Mod, file: LangFile): LangFile[] {
  const siblings = mod.langFiles.filter(({ locale }) => locale === file.locale);
  return mod.baseFiles.filter((base) => file === (siblings.find(({ group }) => group === base.group) ?? siblings[0]));
}

export const needsTranslation = ({ game }: Mod, locale: string): boolean =>
  locale !== game.translation.locales.base && locale !== game.translation.locales.english;

export const isRequired = ({ config }: Mod, locale: string): boolean =>
  config.requiredLocales?.some((required) => required.toLowerCase() === locale.toLowerCase()) ?? false;

/** The required locales that have no file at all. */
export const absentLocales = ({ config, locales }: Mod): string[] =>
  (config.requiredLocales ?? []).filter(
    (required) => !locales.some((it) => it.toLowerCase() === required.toLowerCase()),
  );

/** Those that the mod has or must have, but for English. */
export const translatedLocalesOf = (mod: Mod): string[] =>
  unique([...mod.locales, ...absentLocales(mod)]).filter((it) => needsTranslation(mod, it));
