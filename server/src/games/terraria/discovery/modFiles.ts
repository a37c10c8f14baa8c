import { hasExtension, joinPath, parentOf, pathFrom } from '../../../text/paths';
import type { LangFileRole, ModLayout, UnloadedFile } from '../../layout';
import { withRightExtension, wrongExtension } from '../../shared/wrongExtension';
import type { BuildFile } from './buildFile';
import { BASE_CULTURE, cultureAndPrefixOf, type MisspeltCulture, misspeltCultureIn } from '../translation/cultures';

export const EXTENSION = '.hjson';
const NAMED_LIKE_TEXTS = /(^|\/)(locali[sz]ations?|locales?|lang(uage)?s?|translations?|i18n)\/|Mods\./i;

/** From the mod's root, and without the extension. */
const stemIn = (root: string, path: string): string => pathFrom(root, path).slice(0, -EXTENSION.length);

export const isNamedForCulture = (root: string, path: string): boolean =>
  cultureAndPrefixOf(stemIn(root, path)) !== undefined;

/** Says which of the files under a mod's root are lang files, and which only look like one. */
export function sortModFiles(
  root: string,
  paths: readonly string[],
  buildFile: BuildFile,
  isStringInCode: (text: string) => boolean,
): Pick<ModLayout, 'langFiles' | 'unloadedFiles'> {
  const hjson = paths.filter((path) => hasExtension(path, EXTENSION));
  const textFolders = new Set([root, ...hjson.filter((path) => isNamedForCulture(root, path)).map(parentOf)]);
  const langFiles: LangFileRole[] = [];
  const unloadedFiles: UnloadedFile[] = [];
  const cultures = new Set(hjson.map((path) => cultureAndPrefixOf(stemIn(root, path))?.culture));

  /** Mods can add cultures to the game. That English is there says nothing, since the game writes it by itself. */
  function isMeantAsWritten({ found, intended, isOtherRegion }: MisspeltCulture): boolean {
    if (!isOtherRegion || intended === undefined) return false;
    const hasBothRegions = intended !== BASE_CULTURE && cultures.has(intended);
    return hasBothRegions || isStringInCode(found);
  }

  for (const path of hjson) {
    const stem = stemIn(root, path);
    const place = cultureAndPrefixOf(stem);
    const isAmongTexts = textFolders.has(parentOf(path)) || NAMED_LIKE_TEXTS.test(stem);
    const misspelt = place ? undefined : misspeltCultureIn(stem, isAmongTexts);
    if (!place && !misspelt) continue;

    const unpacked = whyNotPacked(root, path, buildFile);
    if (unpacked) unloadedFiles.push(unpacked);
    else if (misspelt) unloadedFiles.push(misnamed(root, path, misspelt, isMeantAsWritten(misspelt)));
    else if (place) {
      const { culture, prefix } = place;
      langFiles.push({ path, locale: culture, prefix, group: stem.replaceAll(culture, BASE_CULTURE) });
    }
  }

  for (const path of paths.filter((candidate) => hasExtension(candidate, `${EXTENSION}.txt`))) {
    const betterPath = withRightExtension(path, EXTENSION) ?? path;
    if (isNamedForCulture(root, betterPath)) unloadedFiles.push(wrongExtension(path, betterPath, hjson));
  }
  return { langFiles, unloadedFiles };
}

/** ModCompile.cs, IgnoreCompletely; LocalizationLoader.cs, LoadTranslations. */
function whyNotPacked(root: string, path: string, buildFile: BuildFile): UnloadedFile | undefined {
  const relative = pathFrom(root, path);
  if (buildFile.ignores(relative))
    return { path, severity: 'info', message: 'buildIgnore in build.txt leaves this file out of the mod.' };
  if (relative.startsWith('.'))
    return { path, severity: 'info', message: 'The game leaves this file out, as its name starts with a dot.' };
  if (path.endsWith(EXTENSION)) return undefined;
  const message = `The game ignores this file: its extension must be exactly ${EXTENSION}.`;
  return { path, severity: 'warning', message };
}

function misnamed(root: string, path: string, { found, intended }: MisspeltCulture, isMeant: boolean): UnloadedFile {
  const problem = 'The game does not take this for a lang file.';
  if (intended === undefined || isMeant)
    return { path, severity: 'info', message: `${problem} It has no language ${found}.` };

  const corrected = stemIn(root, path).replace(found, intended);
  return {
    path,
    severity: 'warning',
    message: `${problem} Write ${intended}, with only _ or a folder's / around it.`,
    betterPath: cultureAndPrefixOf(corrected) ? joinPath(root, corrected + EXTENSION) : undefined,
  };
}
