// Recipes. The name of one is its key, and is not the id of what it makes. Source: Stardew Valley, CraftingRecipe.cs.

import type { ModView } from '../../../mods/modView';
import type { Definition, Occurrence } from '../../../symbols/occurrence';
import { item } from './item';
import { lookUp } from './ownIds/entries';
import { idKind } from './ownIds/idKind';
import { hasPrefix } from './ownIds/ownership';
import type { IdKind } from './ownIds/rules';

/** The game's recipes are named in plain words, such as `Fried Egg`. */
const NOT_PLAIN_WORDS = /_|[a-z][A-Z]/;

/** The `variant` of a reference that finds a name with spaces too. Source: Stardew Valley, LetterViewerMenu.cs, HandleItemCommand. */
export const IN_ONE_WORD = 'in one word';

const withSpaces = (name: string): string => name.replaceAll('_', ' ');

/** Everywhere else an underscore is no space. */
function isInScope({ name: [defined] }: Definition, { name: [used], variant }: Occurrence): boolean {
  if (defined === used || withSpaces(defined) !== withSpaces(used)) return true;
  return variant === IN_ONE_WORD && defined === withSpaces(used);
}

function recipeKind(id: string, title: string, asset: string): IdKind {
  return idKind({
    id,
    title,
    normalize: withSpaces,
    isInScope,
    effect: 'no player can know it',
    inSaves: 'players who have learnt the recipe lose it',
    idsOfGame: (content) => content.keysOf(id, asset),
    isOfGame: (name) => (NOT_PLAIN_WORDS.test(name) ? false : undefined),
    mistakenFor({ name: [name] }, mod) {
      const actual = hasPrefix(name) ? whatIs(name, mod) : undefined;
      if (actual === undefined || actual === `a ${title}`) return undefined;
      return `${actual} and not the name of a ${title}`;
    },
  });
}

function whatIs(name: string, mod: ModView): string | undefined {
  if (lookUp(cooking, name, mod)) return 'a cooking recipe';
  if (lookUp(crafting, name, mod)) return 'a crafting recipe';
  return lookUp(item, name.replace(/^\([A-Z]+\)/, ''), mod) && 'the id of an item';
}

export const cooking = recipeKind('cooking-recipe', 'cooking recipe', 'Data/CookingRecipes');
export const crafting = recipeKind('crafting-recipe', 'crafting recipe', 'Data/CraftingRecipes');
