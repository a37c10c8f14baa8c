import type { Animation } from '../schema/schema';
import { spanOf } from '../syntax/tree';
import type { Span } from '../text/span';
import type { Mod } from '../workspace/mod';
import { boundNodesIn } from '../workspace/queries/assets';

export interface PlacedAnimation extends Span {
  readonly animation: Animation;
}

export function animationsIn(mod: Mod, path: string): PlacedAnimation[] {
  const animations: PlacedAnimation[] = [];
  for (const bound of boundNodesIn(mod, path)) {
    const animation = bound.schema.rules?.animation?.(bound);
    if (animation) animations.push({ ...spanOf(bound.node), animation });
  }
  return animations;
}
