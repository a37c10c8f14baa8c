// What to say of a file that looks like a lang file, but that the game does not load.
// Source: vsapi, TranslationService.cs, Load.

import { joinPath, nameOf, parentOf, stemOf } from '../../../text/paths';
import type { LangFileRole, UnloadedFile } from '../../../mods/layout';
import { intendedLanguage, isLanguageCode } from '../translation/languages';

const NEAR_LANG_FOLDER = /^(assets\/(.*\/)?(langs?|languages?)|assets\/[^/]+|lang|lang-src)\/[^/]+$/i;
const NOT_MEANT_TO_LOAD = /template|example|sample|backup|schema|^_/;

export function isMisplaced(packedPath: string, languages: readonly string[]): boolean {
  return NEAR_LANG_FOLDER.test(packedPath) && languages.includes(stemOf(packedPath).toLowerCase());
}

export function misplaced(path: string, packedPath: string): UnloadedFile {
  const rightFolder = /^lang-src/i.test(packedPath) ? 'lang-src/<domain>' : 'assets/<domain>/lang';
  const message = `The game does not load lang files from here. Move it to ${rightFolder}/${nameOf(path)}.`;
  // Deeper folders, such as compatibility/<mod>/lang, may be read by a library or by the mod itself.
  const isDeep = packedPath.split('/').length > 4;
  return { path, severity: isDeep ? 'info' : 'warning', message };
}

export function misnamed(
  { path, locale, group }: LangFileRole,
  langFiles: readonly LangFileRole[],
  languages: readonly string[],
): UnloadedFile {
  const intended = intendedLanguage(locale, languages);
  const ignored = `The game ignores ${nameOf(path)}`;
  if (intended === undefined && isLanguageCode(locale)) {
    const message = `${ignored} unless its list of languages has "${locale}", which it does not as far as Modlang knows.`;
    return { path, severity: 'info', message };
  }
  if (intended === undefined) {
    const message = `${ignored}: a lang file is named after a language code, such as de.json or pt-br.json.`;
    return { path, severity: NOT_MEANT_TO_LOAD.test(locale) ? 'info' : 'warning', message };
  }

  const rightName = `${nameOf(group)}${intended}.json`;
  const rightFileExists = langFiles.some((file) => file.group === group && file.locale === intended);
  if (rightFileExists) {
    return { path, severity: 'info', message: `${ignored} and loads ${rightName}. Move what is needed there.` };
  }
  const message = `${ignored}, so no player sees these texts. Rename it to ${rightName}.`;
  return { path, severity: 'warning', message, betterPath: joinPath(parentOf(path), rightName) };
}
