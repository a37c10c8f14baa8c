// Which file an entry belongs in.

import type { LangFileRole } from '../../mods/layout';
import { EditRefusedError } from '../../text/edit';
import { lineBreakOf } from '../../text/lines';
import { quoted } from '../../text/wording';
import { type LangFile, nameIn } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import type { Draft } from '../draft';

/** The file of a locale in which a key belongs. A translation file that is missing is added to the draft. */
export function fileForKey(draft: Draft, key: string, locale: string): LangFile {
  const { game, langFiles } = draft.mod;
  const candidates = langFiles.filter((file) => file.locale === locale && nameIn(game, file, key) !== undefined);
  const base = baseFileOf(draft.mod, key, locale);
  const existing = candidates.find(({ group }) => group === base?.group) ?? closestFile(candidates, key);
  if (existing) return existing;
  if (!base) throw new EditRefusedError(`No ${locale} file of this mod can hold ${quoted(key)}.`);

  const role = twinOf(draft.mod, base, locale);
  // Hjson, the format without commas, needs no braces either.
  const emptyText = game.fileFormat.comma ? `{}${lineBreakOf(base.source.text)}` : '';
  draft.addLangFile(role, emptyText);
  return draft.langFile(role.path);
}

/** The base file that holds the key of a translation. Undefined for the base locale itself. */
function baseFileOf(mod: Mod, key: string, locale: string): LangFile | undefined {
  if (locale === mod.baseLocale) return undefined;
  const entry = mod.catalog.exact(key, mod.baseLocale);
  return entry && mod.langFile(entry.path);
}

function closestFile(files: readonly LangFile[], key: string): LangFile | undefined {
  return files.toSorted((a, b) => closeness(b, key) - closeness(a, key))[0];
}

/**
 * The longest start that a key shares with a file's keys. The file's own prefix beats a key that shares just as much.
 */
function closeness({ entries, prefix }: LangFile, key: string): number {
  let longest = 0;
  if (key.startsWith(prefix)) longest = prefix.length + 0.5;
  for (const entry of entries) longest = Math.max(longest, sharedLength(entry.key, key));
  return longest;
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The file that translates a base file into a locale, whether it exists or not. */
export function twinOf({ game, layout }: Mod, { path, prefix, group, output }: LangFile, locale: string): LangFileRole {
  const translated = (basePath: string): string =>
    layout.root + game.translation.files.translationPathOf(basePath.slice(layout.root.length), locale);
  return { path: translated(path), locale, prefix, group, output: output && translated(output) };
}
