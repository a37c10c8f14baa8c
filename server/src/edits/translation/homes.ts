// Which file an entry belongs in.

import { EditRefusedError } from '../../text/edit';
import { lineBreakOf } from '../../text/lines';
import { quoted } from '../../text/wording';
import { type LangFile, nameIn } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import type { Draft } from '../draft';
import { sharedLength } from './placement';

/** The file of a locale in which a key belongs. A translation file that is missing is made. */
export function modFolderOf(draft: Draft, key: string, locale: string): LangFile {
  const { game, catalog, langFiles } = draft.mod;
  const able = langFiles.filter((file) => file.locale === locale && nameIn(game, file, key) !== undefined);
  const base =
    locale === game.translation.locales.base
      ? undefined
      : draft.mod.langFile(catalog.exact(key, game.translation.locales.base)?.path ?? '');
  const closeness = ({ entries, prefix }: LangFile): number =>
    entries.reduce(
      (most, entry) => Math.max(most, sharedLength(entry.key, key)),
      key.startsWith(prefix) ? prefix.length + 0.5 : 0,
    );
  const home =
    able.find(({ group }) => group === base?.group) ??
    (able.length > 1 ? able.toSorted((a, b) => closeness(b) - closeness(a)) : able)[0];
  if (home) return home;
  if (!base) throw new EditRefusedError(`No ${locale} file of this mod can hold ${quoted(key)}.`);

  const role = twinOf(draft.mod, base, locale);
  draft.addLangFile(role, game.fileFormat.comma ? `{}${lineBreakOf(base.source.text)}` : '');
  return draft.langFile(role.path);
}

export function twinOf(
  { game, layout }: Mod,
  { path, prefix, group, output }: LangFile,
  locale: string,
): Mod['layout']['langFiles'][number] {
  const twin = (it: string): string =>
    layout.root + game.translation.files.translationPathOf(it.slice(layout.root.length), locale);
  return { path: twin(path), locale, prefix, group, output: output && twin(output) };
}
