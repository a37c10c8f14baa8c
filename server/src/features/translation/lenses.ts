import type { Entry } from '../../translation/entry';
import { distinctLocations, type Location } from '../../text/span';
import { counted, listed } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { isTranslatable, isTranslated, needsTranslation } from '../../workspace/queries/coverage';
import { referencesTo } from '../../workspace/queries/lookup';

/** What is shown above a base entry, and the uses that it leads to. */
export function lensOf(mod: Mod, entry: Entry): { title: string; uses: Location[] } {
  const uses = distinctLocations(referencesTo(mod, entry));
  const lacking = isTranslatable(mod, entry)
    ? mod.locales.filter((it) => needsTranslation(mod, it) && !isTranslated(mod, entry, it))
    : [];
  return {
    uses,
    title: counted(uses.length, 'reference') + (lacking.length > 0 ? ` · untranslated in ${listed(lacking, 5)}` : ''),
  };
}
