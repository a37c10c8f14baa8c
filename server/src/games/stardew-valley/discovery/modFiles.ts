// What each file under a mod's root is to SMAPI. Texts lie either in `i18n/<locale>.json` or in `i18n/<locale>/*.json`.
// Source: SMAPI, SCore.cs, ReadTranslationFiles and GetTranslationFiles.

import { compareText } from '../../../text/collections';
import { hasExtension, nameOf, pathFrom, stemOf } from '../../../text/paths';
import type { LangFileRole, ModLayout, UnloadedFile } from '../../../mods/layout';
import { withRightExtension, wrongExtension } from '../../shared/wrongExtension';

/** The settings of Modlang, npm and .NET, which are no data of the mod. */
const TOOL_FILE = /^(modlang|package(-lock)?|global)\.json$/;
const LOCALE_FILE = /^(default|[a-z]{2}([-_][a-z]{2,4})?)\.json$/;

type ModFiles = Pick<ModLayout, 'langFiles' | 'dataFiles' | 'unloadedFiles'>;

const isJson = (path: string): boolean => hasExtension(path, '.json');

export function classifyModFiles(root: string, paths: readonly string[]): ModFiles {
  const segmentsOf = (path: string): string[] => pathFrom(root, path).toLowerCase().split('/');
  const isInI18n = (path: string): boolean => segmentsOf(path)[0] === 'i18n';
  const i18nPaths = paths.filter(isInI18n).sort((a, b) => compareText(a.toUpperCase(), b.toUpperCase()));
  const topLevelFile = i18nPaths.find((path) => isJson(path) && segmentsOf(path).length === 2);

  const langFiles: LangFileRole[] = [];
  const unloadedFiles: UnloadedFile[] = [];
  for (const path of i18nPaths) {
    const [, nameInI18n = '', nameInFolder, deeperName] = segmentsOf(path);
    const isInFolder = nameInFolder !== undefined;

    const betterPath = withJsonExtension(path);
    if (betterPath !== undefined && isMisnamedLangFile(path, betterPath, isInFolder)) {
      unloadedFiles.push(wrongExtension(path, betterPath, i18nPaths));
      continue;
    }
    if (!isJson(path)) continue;

    if (!isInFolder) {
      langFiles.push({ path, locale: stemOf(nameInI18n).trim(), prefix: '', group: '' });
    } else if (topLevelFile) {
      const message = `SMAPI ignores every folder in i18n because ${nameOf(topLevelFile)} lies directly in it. Use only files or only folders.`;
      unloadedFiles.push({ path, severity: 'warning', message });
    } else if (deeperName !== undefined) {
      const message = 'SMAPI reads only the files directly in a locale folder. Move this one up.';
      unloadedFiles.push({ path, severity: 'warning', message });
    } else {
      langFiles.push({ path, locale: nameInI18n.trim(), prefix: '', group: nameInFolder });
    }
  }

  const dataFiles = paths.filter((path) => isJson(path) && !isInI18n(path) && !TOOL_FILE.test(nameOf(path)));
  return { langFiles, unloadedFiles, dataFiles };
}

/** The path that was meant, if the file has no extension or a slip for `.json`. */
function withJsonExtension(path: string): string | undefined {
  if (!nameOf(path).includes('.')) return `${path}.json`;
  return withRightExtension(path, '.json');
}

/** In a locale's folder any name will do, as long as it ends in .json. A plain .txt there may be a note. */
function isMisnamedLangFile(path: string, betterPath: string, isInLocaleFolder: boolean): boolean {
  if (isInLocaleFolder) return !isJson(path) && /\.json/i.test(nameOf(path));
  return LOCALE_FILE.test(nameOf(betterPath).toLowerCase());
}
