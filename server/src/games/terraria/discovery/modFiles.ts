// Says which of the files under a mod's root are lang files, and which only look like one.

import { hasExtension, joinPath, parentOf, pathFrom } from '../../../text/paths';
import type { LangFileRole, ModLayout, UnloadedFile } from '../../../mods/layout';
import { withRightExtension, wrongExtension } from '../../shared/wrongExtension';
import { BASE_CULTURE } from '../translation/cultures';
import type { BuildFile } from './buildFile';
import { cultureAndPrefixOf, EXTENSION, isNamedForCulture, stemIn } from './langPaths';
import { type MisspeltCulture, misspeltCultureIn } from './misspeltCultures';

const NAMED_LIKE_TEXTS = /(^|\/)(locali[sz]ations?|locales?|lang(uage)?s?|translations?|i18n)\/|Mods\./i;
const NOT_A_LANG_FILE = 'The game does not take this for a lang file.';

export function classifyLangFiles(
  root: string,
  paths: readonly string[],
  buildFile: BuildFile,
  isStringInCode: (text: string) => boolean,
): Pick<ModLayout, 'langFiles' | 'unloadedFiles'> {
  const hjsonFiles = paths.filter((path) => hasExtension(path, EXTENSION));
  const filesWithCulture = hjsonFiles.filter((path) => isNamedForCulture(root, path));
  const textFolders = new Set([root, ...filesWithCulture.map(parentOf)]);
  const cultures = new Set(filesWithCulture.map((path) => cultureAndPrefixOf(stemIn(root, path))?.culture));

  /** Mods can add cultures to the game. That English is there says nothing, since the game writes it by itself. */
  function isMeantAsWritten({ found, intended, isOtherRegion }: MisspeltCulture): boolean {
    if (!isOtherRegion || intended === undefined) return false;
    const hasBothRegions = intended !== BASE_CULTURE && cultures.has(intended);
    return hasBothRegions || isStringInCode(found);
  }

  const langFiles: LangFileRole[] = [];
  const unloadedFiles: UnloadedFile[] = [];
  for (const path of hjsonFiles) {
    const stem = stemIn(root, path);
    const parsed = cultureAndPrefixOf(stem);
    const skipped = whySkipped(root, path, buildFile);
    if (parsed) {
      const group = stem.replaceAll(parsed.culture, BASE_CULTURE);
      if (skipped) unloadedFiles.push(skipped);
      else langFiles.push({ path, locale: parsed.culture, prefix: parsed.prefix, group });
      continue;
    }

    const isAmongTexts = textFolders.has(parentOf(path)) || NAMED_LIKE_TEXTS.test(stem);
    const misspelt = misspeltCultureIn(stem, isAmongTexts);
    if (misspelt) unloadedFiles.push(skipped ?? misnamedFile(root, path, misspelt, isMeantAsWritten(misspelt)));
  }

  for (const path of paths) {
    if (!hasExtension(path, `${EXTENSION}.txt`)) continue;
    const betterPath = withRightExtension(path, EXTENSION) ?? path;
    if (isNamedForCulture(root, betterPath)) unloadedFiles.push(wrongExtension(path, betterPath, hjsonFiles));
  }
  return { langFiles, unloadedFiles };
}

/**
 * Says why the game skips a file, whatever culture its path has.
 * Source: tModLoader, ModCompile.cs, IgnoreCompletely; LocalizationLoader.cs, LoadTranslations.
 */
function whySkipped(root: string, path: string, buildFile: BuildFile): UnloadedFile | undefined {
  const relativePath = pathFrom(root, path);
  if (buildFile.ignores(relativePath)) {
    return { path, severity: 'info', message: 'buildIgnore in build.txt leaves this file out of the mod.' };
  }
  if (relativePath.startsWith('.')) {
    return { path, severity: 'info', message: 'The game leaves this file out, as its name starts with a dot.' };
  }
  if (!path.endsWith(EXTENSION)) {
    const message = `The game ignores this file: its extension must be exactly ${EXTENSION}.`;
    return { path, severity: 'warning', message };
  }
  return undefined;
}

function misnamedFile(root: string, path: string, misspelt: MisspeltCulture, isMeantAsWritten: boolean): UnloadedFile {
  const { found, intended } = misspelt;
  if (intended === undefined || isMeantAsWritten) {
    return { path, severity: 'info', message: `${NOT_A_LANG_FILE} It has no language ${found}.` };
  }

  const correctedStem = stemIn(root, path).replace(found, intended);
  return {
    path,
    severity: 'warning',
    message: `${NOT_A_LANG_FILE} Write ${intended}, with only _ or a folder's / around it.`,
    betterPath: cultureAndPrefixOf(correctedStem) ? joinPath(root, correctedStem + EXTENSION) : undefined,
  };
}
