// What the path of a lang file tells the game: the file's culture, and a prefix for its keys.
// Source: tModLoader, LocalizationLoader.cs, TryGetCultureAndPrefixFromPath.

import { pathFrom } from '../../../text/paths';
import { CULTURES } from '../translation/cultures';

export const EXTENSION = '.hjson';

export interface CultureAndPrefix {
  readonly culture: string;
  /** What the game puts before each key of the file. It is empty, or ends with a dot. */
  readonly prefix: string;
}

/** The stem of a lang file is its path from the mod's root, without the extension. */
export function stemIn(root: string, path: string): string {
  return pathFrom(root, path).slice(0, -EXTENSION.length);
}

export function isNamedForCulture(root: string, path: string): boolean {
  return cultureAndPrefixOf(stemIn(root, path)) !== undefined;
}

/** The prefix starts at the first word after the culture, and runs to the end of that file's or folder's name. */
export function cultureAndPrefixOf(stem: string): CultureAndPrefix | undefined {
  let culture: string | undefined;
  for (const segment of stem.split('/')) {
    const words = segment.split('_');
    for (const [index, word] of words.entries()) {
      if (CULTURES.includes(word)) culture = word;
      else if (culture) return { culture, prefix: `${words.slice(index).join('_')}.` };
    }
  }
  if (culture === undefined) return undefined;
  return { culture, prefix: '' };
}
