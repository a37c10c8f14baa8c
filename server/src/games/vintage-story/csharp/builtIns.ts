// The values of the game's API that code builds keys from.
// Source: vsapi, ModInfo.cs, ModID; AssetLocation.cs, LocationSeparator; GlobalConstants.cs, DefaultDomain.

import type { BuiltIns } from '../../../csharp/evaluator';
import { only } from '../../../csharp/stringValue';
import { dottedName } from '../../../syntax/csharp/expression';
import type { ModLayout } from '../../../mods/layout';

const MOD_ID = /^(this\.)?Mod\.Info\.ModID$/;

export function builtInsOf(layout: ModLayout): BuiltIns {
  return (expression, { member, type }) => {
    const name = dottedName(expression) ?? '';
    if (MOD_ID.test(name)) return only({ text: layout.name });
    if (name === 'AssetLocation.LocationSeparator') return only({ text: ':' });
    if (name === 'GlobalConstants.DefaultDomain') return only({ text: 'game' });

    // Our heuristic: the mod's own `ModId` constant may take its value from a library that it shares the id with.
    const isValueOfOwnId = expression.parent?.kind === 'return' && /^modid$/i.test(member?.name ?? '') && !type?.outer;
    if (isValueOfOwnId && /\.modid$/i.test(name)) return only({ text: layout.name });
    return undefined;
  };
}
