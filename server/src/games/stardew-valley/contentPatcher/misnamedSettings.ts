// Texts that are meant for the config menu, under keys that it does not read.
// A key has the setting's name exactly as it is typed.
// Source: Content Patcher, GenericModConfigMenuIntegrationForContentPack.cs, AddField.

import { literalKeyOf } from '../../../symbols/pattern';
import type { Reference } from '../../../translation/reference';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import { nearest } from '../../../text/nearest';
import { quoted } from '../../../text/wording';
import type { ModView } from '../../../mods/modView';
import { normalizeCase } from '../translation/langFile';
import { BASE_LOCALE } from '../translation/locales';

/** Each missing key is compared with all spare keys, which is slow. */
const MAX_KEYS_TO_MATCH = 500;

/**
 * Pairs each key that the menu reads and the pack lacks with a spare key that looks like it.
 * `menu` has the keys that the menu reads. `isUsedByPatch` is costly.
 */
export function misnamedSettings(
  { catalog }: ModView,
  menu: readonly Reference[],
  isUsedByPatch: (key: string) => boolean,
): Diagnostic[] {
  const keyOf = ({ key }: Reference): string => literalKeyOf(key) ?? '';
  const readKeys = new Set(menu.map(keyOf).map(normalizeCase));
  const menuLikeKeys = [...catalog.matching(['config.', ''], BASE_LOCALE)].map(({ key }) => key);
  const spareKeys = menuLikeKeys.filter((key) => !readKeys.has(normalizeCase(key)));
  if (spareKeys.length === 0) return [];

  const spareByLetters = new Map(spareKeys.map((key) => [lettersOf(key), key]));
  const missing = menu.filter((reference) => !catalog.exact(keyOf(reference), BASE_LOCALE));
  const diagnostics: Diagnostic[] = [];
  const explainedKeys = new Set<string>();
  const explainedOffsets = new Set<number>();
  for (const reference of missing.slice(0, MAX_KEYS_TO_MATCH)) {
    const key = keyOf(reference);
    const sameLetters = spareByLetters.get(lettersOf(key));
    const written = sameLetters ?? nearest(key, spareKeys, 1);
    if (written === undefined || explainedKeys.has(written) || explainedOffsets.has(reference.start)) continue;
    if (isUsedByPatch(written)) continue;
    explainedKeys.add(written);
    explainedOffsets.add(reference.start);
    // A key that differs by a letter may be left over from another setting.
    const severity = sameLetters === undefined ? 'info' : 'warning';
    const message = `The config menu looks up ${quoted(key)}, so it never shows the text of ${quoted(written)}. Rename that key.`;
    diagnostics.push({ ...diagnosticAt(reference, severity, 'undefined-key', message), key });
  }
  return diagnostics;
}

/** Makes keys equal that differ only in case, in separators or by a usual synonym, such as `title` for `name`. */
const lettersOf = (key: string): string =>
  key
    .toLowerCase()
    .replace(/\.(title|label)$/, '.name')
    .replace(/\.(desc|tooltip)$/, '.description')
    .replace('.value.', '.values.')
    .replace(/^config\.sections\./, 'config.section.')
    .replace(/[\s._-]/g, '');
