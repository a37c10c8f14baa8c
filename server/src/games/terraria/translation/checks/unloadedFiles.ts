import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { joinPath, nameOf } from '../../../../text/paths';
import { headOf } from '../../../../text/span';
import type { ModView } from '../../../modView';
import type { LangFileRole } from '../../../layout';
import { readBuildFile } from '../../discovery/buildFile';
import { BASE_CULTURE, NEWER_CULTURES } from '../cultures';

/** A file that loads today may not after the game has next rewritten the mod's files, or not in every version. */
export function checkPlace({ path, locale, group }: LangFileRole, mod: ModView): Diagnostic[] {
  const { langFiles, root, name } = mod.layout;
  const head = headOf(mod.read(path)?.text ?? '');
  if (NEWER_CULTURES.includes(locale))
    return [
      diagnosticAt(
        head,
        'info',
        'unloaded-file',
        `tModLoader 1.4.4 ignores this file. Only later versions have ${locale}.`,
      ),
    ];

  const templates = langFiles.filter((file) => file.locale === BASE_CULTURE).map((file) => file.group);
  if (templates.length === 0) templates.push(`Localization/${BASE_CULTURE}_Mods.${name}`);
  if (templates.includes(group) || readBuildFile(mod.read(joinPath(root, 'build.txt'))).isTranslationMod) return [];
  const message = `There is no ${group}.hjson, so the next build renames this file to ${nameOf(path)}.legacy and it stops loading. Give it the path of an English file.`;
  return [diagnosticAt(head, 'warning', 'unloaded-file', message)];
}
