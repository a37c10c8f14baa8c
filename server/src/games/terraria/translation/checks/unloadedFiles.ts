import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { joinPath, nameOf } from '../../../../text/paths';
import { headOf } from '../../../../text/span';
import type { LangFileRole, ModLayout } from '../../../../mods/layout';
import type { ModView } from '../../../../mods/modView';
import { readBuildFile } from '../../discovery/buildFile';
import { BASE_CULTURE, NEWER_CULTURES } from '../cultures';

/**
 * Reports a lang file that only some versions load, or that stops loading once the game rewrites the mod's files.
 * Source: tModLoader, LocalizationLoader.cs, UpdateLocalizationFilesForMod.
 */
export function checkKeepsLoading({ path, locale, group }: LangFileRole, mod: ModView): Diagnostic[] {
  const { layout } = mod;
  const head = headOf(mod.read(path)?.text ?? '');
  if (NEWER_CULTURES.includes(locale)) {
    const message = `tModLoader 1.4.4 ignores this file. Only later versions have ${locale}.`;
    return [diagnosticAt(head, 'info', 'unloaded-file', message)];
  }
  if (templateGroupsOf(layout).includes(group)) return [];

  // A translation mod also takes the English files of the mods that it references for templates.
  const buildFile = readBuildFile(mod.read(joinPath(layout.root, 'build.txt')));
  if (buildFile.isTranslationMod) return [];

  const message = `There is no ${group}.hjson, so the next build renames this file to ${nameOf(path)}.legacy and it stops loading. Give it the path of an English file.`;
  return [diagnosticAt(head, 'warning', 'unloaded-file', message)];
}

/** The English files are the templates of all translations. The game makes one if the mod has none. */
function templateGroupsOf({ langFiles, name }: ModLayout): string[] {
  const englishFiles = langFiles.filter((file) => file.locale === BASE_CULTURE);
  if (englishFiles.length === 0) return [`Localization/${BASE_CULTURE}_Mods.${name}`];
  return englishFiles.map((file) => file.group);
}
