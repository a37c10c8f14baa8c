// Texts that are meant for the config menu, under keys that it does not read.
// Content Patcher, GenericModConfigMenuIntegrationForContentPack.AddField: a key has the setting's name as it is typed.

import { literalKeyOf } from '../../../keys/pattern';
import type { Reference } from '../../../keys/reference';
import { type Fault, faultAt } from '../../../text/fault';
import { nearest } from '../../../text/nearest';
import { quoted } from '../../../text/wording';
import type { ModView } from '../../game';
import { foldCase } from '../langFile';
import { BASE_LOCALE } from '../locales';

/** Each is compared with all spare keys. */
const MAX_KEYS_TO_MATCH = 500;

/** `menu` has the keys that the menu reads. `isUsedByPatch` is costly. */
export function misnamedSettings(
  { catalog }: ModView,
  menu: readonly Reference[],
  isUsedByPatch: (key: string) => boolean,
): Fault[] {
  const keyOf = ({ key }: Reference): string => literalKeyOf(key) ?? '';
  const readKeys = new Set(menu.map(keyOf).map(foldCase));
  const menuLikeKeys = [...catalog.matching(['config.', ''], BASE_LOCALE)].map(({ key }) => key);
  const spareKeys = menuLikeKeys.filter((key) => !readKeys.has(foldCase(key)));
  if (spareKeys.length === 0) return [];

  const spareByLetters = new Map(spareKeys.map((key) => [lettersOf(key), key]));
  const missing = menu.filter((reference) => !catalog.exact(keyOf(reference), BASE_LOCALE));
  const faults: Fault[] = [];
  const explainedKeys = new Set<string>();
  const explainedPlaces = new Set<number>();
  for (const reference of missing.slice(0, MAX_KEYS_TO_MATCH)) {
    const key = keyOf(reference);
    const sameLetters = spareByLetters.get(lettersOf(key));
    const written = sameLetters ?? nearest(key, spareKeys, 1);
    if (written === undefined || explainedKeys.has(written) || explainedPlaces.has(reference.start)) continue;
    if (isUsedByPatch(written)) continue;
    explainedKeys.add(written);
    explainedPlaces.add(reference.start);
    // A key that differs by a letter may be left over from another setting.
    const severity = sameLetters === undefined ? 'info' : 'warning';
    const message = `The config menu looks up ${quoted(key)}, so it never shows the text of ${quoted(written)}. Rename that key.`;
    faults.push({ ...faultAt(reference, severity, 'undefined-key', message), key });
  }
  return faults;
}

/** What is left of a key if spacing, and the usual other words for the parts of a menu's key, do not count. */
const lettersOf = (key: string): string =>
  key
    .toLowerCase()
    .replace(/\.(title|label)$/, '.name')
    .replace(/\.(desc|tooltip)$/, '.description')
    .replace('.value.', '.values.')
    .replace(/^config\.sections\./, 'config.section.')
    .replace(/[\s._-]/g, '');
