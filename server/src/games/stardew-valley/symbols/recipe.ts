// Recipes. The name of one is not the id of what it makes.

import { idKind } from './idKind';

export const cooking = idKind({ id: 'cooking-recipe', title: 'cooking recipe' });
export const crafting = idKind({ id: 'crafting-recipe', title: 'crafting recipe' });
