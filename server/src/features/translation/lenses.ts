import type { Entry } from '../../translation/entry';
import { distinctLocations, type Location } from '../../text/span';
import { counted, listed } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { isTranslatable, isTranslated, needsTranslation } from '../../workspace/queries/coverage';
import { referencesTo } from '../../workspace/queries/lookup';

const MAX_LISTED_LOCALES = 5;

/** What is shown above a base entry, and the uses that it leads to. */
export function lensOf(mod: Mod, entry: Entry): { title: string; uses: Location[] } {
  const uses = distinctLocations(referencesTo(mod, entry));
  let title = counted(uses.length, 'reference');
  if (isTranslatable(mod, entry)) {
    const lacking = mod.locales.filter((locale) => needsTranslation(mod, locale) && !isTranslated(mod, entry, locale));
    if (lacking.length > 0) title += ` · untranslated in ${listed(lacking, MAX_LISTED_LOCALES)}`;
  }
  return { uses, title };
}
