// SMAPI reads only the i18n folder beside the manifest (SCore.cs, ReloadTranslations), but a build can put one there.

import { isWithin, joinPath, nameOf, pathFrom } from '../../../text/paths';
import type { ProjectFiles } from '../../layout';
import type { Build } from '../../shared/msbuild/build';
import type { Item } from '../../shared/msbuild/items';
import { childrenOf } from '../../shared/msbuild/elements';

const I18N = /i18n/i;
const LIKE_BASE_FILE = /(^|\/)(i18n|il8n|l18n|i18|lang\w*|translations?|locales?)\/(default|en)[./]|^default\.json$/i;

/** For a mod without lang files: a sentence on what suggests that it has texts all the same. */
export function clueToTexts(
  root: string,
  own: readonly string[],
  builds: readonly Build[],
  project: ProjectFiles,
): string | undefined {
  const bringer = builds.find(bringsTexts);
  if (bringer) return `${nameOf(bringer.path)} seems to bring them from elsewhere.`;
  const lookalike = own.map((path) => pathFrom(root, path)).find((path) => LIKE_BASE_FILE.test(path));
  if (lookalike !== undefined) return `SMAPI does not read ${lookalike}, unless a build moves it there.`;
  const hasSkippedFiles = project.namesIn(joinPath(root, 'i18n')).some((name) => /^default\b/i.test(name));
  return hasSkippedFiles ? 'Its files are ignored, excluded or in another format.' : undefined;
}

/** Whether the build may copy files in a way that is not followed. */
export function mayCopyUnseen(build: Build): boolean {
  const hasUnknownItems = build.itemsOf('content', 'none').some(({ hasUnknownSource }) => hasUnknownSource);
  const hasEvent = ['PreBuildEvent', 'PostBuildEvent'].some((name) => build.properties.get(name)?.text);
  const hasStep = build.targets.some((target) => childrenOf(target).some(({ name }) => /^(Copy|Exec)$/.test(name)));
  return !build.isComplete || hasUnknownItems || hasEvent || hasStep;
}

/** A plain `Include="i18n\default.json"` names a file that would have been found. */
function bringsTexts(build: Build): boolean {
  const ownFolder = joinPath(build.folder, 'i18n').toLowerCase();
  const isBrought = ({ include, metadata, hasUnknownSource }: Item): boolean =>
    [...metadata.values()].some((value) => I18N.test(value)) &&
    (hasUnknownSource || include.some(({ base }) => !isWithin(ownFolder, base.toLowerCase())));
  return build.itemsOf('content', 'none').some(isBrought);
}
