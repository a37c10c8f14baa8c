// What to say of a file that looks like a lang file, but that the game does not load.

import { joinPath, nameOf, parentOf, stemOf } from '../../../text/paths';
import type { LangFileRole, UnloadedFile } from '../../layout';
import { intendedLanguage, isLanguageCode } from '../translation/languages';

export const isMisplaced = (relative: string, languages: readonly string[]): boolean =>
  /^(assets\/(.*\/)?(langs?|languages?)|assets\/[^/]+|lang|lang-src)\/[^/]+$/i.test(relative) &&
  languages.includes(stemOf(relative).toLowerCase());

export function misplaced(path: string, relative: string): UnloadedFile {
  const place = /^lang-src/i.test(relative) ? 'lang-src/<domain>' : 'assets/<domain>/lang';
  // Deeper folders, such as compatibility/<mod>/lang, may be read by a library or by the mod itself.
  const severity = relative.split('/').length > 4 ? 'info' : 'warning';
  return {
    path,
    severity,
    message: `The game does not load lang files from here. Move it to ${place}/${nameOf(path)}.`,
  };
}

export function misnamed(
  { path, locale, group }: LangFileRole,
  langFiles: readonly LangFileRole[],
  languages: readonly string[],
): UnloadedFile {
  const intended = intendedLanguage(locale, languages);
  const ignored = `The game ignores ${nameOf(path)}`;
  if (intended === undefined && isLanguageCode(locale)) {
    return {
      path,
      severity: 'info',
      message: `${ignored} unless its list of languages has "${locale}", which it does not as far as Modlang knows.`,
    };
  }
  if (intended === undefined) {
    const severity = /template|example|sample|backup|schema|^_/.test(locale) ? 'info' : 'warning';
    return {
      path,
      severity,
      message: `${ignored}: a lang file is named after a language code, such as de.json or pt-br.json.`,
    };
  }
  const rightName = `${nameOf(group)}${intended}.json`;
  return langFiles.some((file) => file.group === group && file.locale === intended)
    ? { path, severity: 'info', message: `${ignored} and loads ${rightName}. Move what is needed there.` }
    : {
        path,
        severity: 'warning',
        message: `${ignored}, so no player sees these texts. Rename it to ${rightName}.`,
        betterPath: joinPath(parentOf(path), rightName),
      };
}
