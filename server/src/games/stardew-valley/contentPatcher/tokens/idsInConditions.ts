// The pack's own ids, where a token is compared with one or takes one as its input.

import type { Collector } from '../../../../symbols/collector';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { cookingRecipe, craftingRecipe, eventId, itemId, locationName, mailFlag, npcName } from '../../symbols/ids';
import type { IdKind } from '../builtInTokens';
import type { Format } from '../../../../schema/formats';
import type { BoundNode } from '../../../../schema/boundNode';

const FORMATS: Record<IdKind, Format> = {
  event: eventId,
  flag: mailFlag,
  cookingRecipe,
  craftingRecipe,
  location: locationName,
  npc: npcName,
  item: itemId,
};

/** Unlike the game, Content Patcher compares in any letter case. Source: Content Patcher, Condition.cs, UpdateContext. */
export function referToIds(kind: IdKind, items: readonly EmbeddedText[], out: Collector, node: BoundNode): void {
  const before = out.occurrences.length;
  for (const item of items) FORMATS[kind](item, out, node);
  const found = out.occurrences.splice(before);
  for (const occurrence of found) out.occurrences.push({ ...occurrence, ignoresCase: true });
}
