// The NPCs and locations that a pack brings into the game. What is named after one of them is the pack's too.

import { dequal } from 'dequal';
import { queryByKey, queryByObject } from '../../../db/query';
import type { ModView } from '../../../mods/modView';
import type { IdKind } from './ownIds/rules';

const namesByKind = queryByObject((mod: ModView) =>
  queryByKey((kind: IdKind): ReadonlySet<string> => {
    const names = new Set<string>();
    for (const { name, occurrence } of mod.symbols.definitions(kind).all) {
      if (name.length === 1 && occurrence && !kind.rules.isOfGame(name[0], occurrence))
        names.add(name[0].toLowerCase());
    }
    return names;
  }, dequal),
);

/** `name` is in lower case. */
export const isNewcomer = (kind: IdKind, name: string, mod: ModView): boolean => namesByKind(mod)(kind).has(name);
