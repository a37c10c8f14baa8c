// What the value of a token hangs on, through any number of dynamic tokens.

import { dequal } from 'dequal';
import { queryByKey, queryByObject } from '../../../../db/query';
import type { ModView } from '../../../../mods/modView';
import { type BuiltInToken, builtInToken } from '../builtInTokens';
import { patchTokensIn } from '../patchTokens';
import { type Meaning, meaningOf } from './meaning';
import { asTokenText } from './writtenValues';

/** The names, in lower case, of the tokens other than dynamic ones that a token reads. Such a token reads itself. */
export function namesBehind(name: string, mod: ModView): readonly string[] {
  return namesByToken(mod)(name.toLowerCase());
}

export function builtInTokensBehind(name: string, mod: ModView): BuiltInToken[] {
  return namesBehind(name, mod)
    .map(builtInToken)
    .filter((token) => token !== undefined);
}

export const namesIn = (text: string): string[] => patchTokensIn(text).map(({ name }) => name.toLowerCase());

const namesByToken = queryByObject((mod: ModView) =>
  queryByKey((start: string): string[] => {
    const found: string[] = [];
    const names = new Set([start]);
    // The loop also visits the names that it adds.
    for (const name of names) {
      const meaning = meaningOf(name, mod);
      if (meaning?.type !== 'dynamic') {
        found.push(properNameOf(meaning) ?? name);
        continue;
      }
      const texts = meaning.entries.flatMap(({ value, conditions }) => [value, ...conditions.map(asTokenText)]);
      for (const inner of texts.flatMap(namesIn)) names.add(inner);
    }
    return found;
  }, dequal),
);

/** The name that an alias stands for. */
function properNameOf(meaning: Meaning | undefined): string | undefined {
  if (meaning?.type === 'builtIn') return meaning.token.name.toLowerCase();
  return meaning?.type === 'setting' ? meaning.name : undefined;
}
