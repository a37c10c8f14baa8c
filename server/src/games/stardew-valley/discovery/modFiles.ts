import { compareText } from '../../../text/collections';
import { hasExtension, nameOf, pathFrom, stemOf } from '../../../text/paths';
import type { LangFileRole, ModLayout, UnloadedFile } from '../../layout';
import { withRightExtension, wrongExtension } from '../../shared/wrongExtension';

const TOOL_FILE = /^(modlang|package(-lock)?|global)\.json$/;
const LOCALE_FILE = /^(default|[a-z]{2}([-_][a-z]{2,4})?)\.json$/;

/** Says what each file under a mod's root is to SMAPI: SCore.cs, ReadTranslationFiles. */
export function sortModFiles(
  root: string,
  paths: readonly string[],
): Pick<ModLayout, 'langFiles' | 'dataFiles' | 'unloadedFiles'> {
  const stepsOf = (path: string): string[] => pathFrom(root, path).toLowerCase().split('/');
  const isInI18n = (path: string): boolean => stepsOf(path)[0] === 'i18n';
  const inI18n = paths.filter(isInI18n).sort((a, b) => compareText(a.toUpperCase(), b.toUpperCase()));
  const topLevel = inI18n.find((path) => isJson(path) && stepsOf(path).length === 2);

  const langFiles: LangFileRole[] = [];
  const unloadedFiles: UnloadedFile[] = [];
  for (const path of inI18n) {
    const [, first = '', second, third] = stepsOf(path);
    const betterPath = meantPathOf(path);
    if (betterPath !== undefined && isMisnamedText(path, betterPath, second !== undefined))
      unloadedFiles.push(wrongExtension(path, betterPath, inI18n));
    else if (!isJson(path)) continue;
    else if (second === undefined) langFiles.push({ path, locale: stemOf(first).trim(), prefix: '', group: '' });
    else if (!topLevel && third === undefined)
      langFiles.push({ path, locale: first.trim(), prefix: '', group: second });
    else unloadedFiles.push({ path, severity: 'warning', message: explainUnloadedFile(topLevel) });
  }
  const dataFiles = paths.filter((path) => isJson(path) && !isInI18n(path) && !TOOL_FILE.test(nameOf(path)));
  return { langFiles, unloadedFiles, dataFiles };
}

const isJson = (path: string): boolean => hasExtension(path, '.json');

function meantPathOf(path: string): string | undefined {
  const lacksExtension = !nameOf(path).includes('.');
  return lacksExtension ? `${path}.json` : withRightExtension(path, '.json');
}

/** In a locale's folder any name will do, as long as it ends in .json. A plain .txt there may be a note. */
function isMisnamedText(path: string, betterPath: string, isInLocaleFolder: boolean): boolean {
  if (isInLocaleFolder) return !isJson(path) && /\.json/i.test(nameOf(path));
  return LOCALE_FILE.test(nameOf(betterPath).toLowerCase());
}

const explainUnloadedFile = (topLevel: string | undefined): string =>
  topLevel
    ? `SMAPI ignores every folder in i18n because ${nameOf(topLevel)} lies directly in it. Use only files or only folders.`
    : 'SMAPI reads only the files directly in a locale folder. Move this one up.';
