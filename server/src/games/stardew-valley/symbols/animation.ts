// The animations that schedules name. Source: Stardew Valley, NPC.cs, getRouteEndBehaviorFunction.

import { idKind } from './ownIds/idKind';

/** The game makes these from an NPC's name. Source: Stardew Valley, FarmHouse.cs and IslandSouth.cs. */
const ASKED_BY_GAME = /_(sleep$|beach_)/;

export const animation = idKind({
  id: 'animation',
  title: 'animation',
  effect: 'the NPC just stands there',
  idsOfGame: (content) => content.keysOf('animation', 'Data/animationDescriptions'),
  isOfGame: () => undefined,
  whyUnused: (name) => (ASKED_BY_GAME.test(name) ? undefined : 'no schedule names it'),
});
