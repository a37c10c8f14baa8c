// The animations that schedules name. Source: Stardew Valley, NPC.cs, getRouteEndBehaviorFunction.

import { isNewcomer } from './newcomers';
import { npc } from './npc';
import { idKind } from './ownIds/idKind';

/** The game makes these from an NPC's name. Source: Stardew Valley, FarmHouse.cs and IslandSouth.cs. */
const ASKED_BY_GAME = /_(sleep$|beach_)/;

export const animation = idKind({
  id: 'animation',
  title: 'animation',
  effect: 'the NPC just stands there',
  idsOfGame: (content) => content.keysOf('animation', 'Data/animationDescriptions'),
  isOfGame: () => undefined,
  // By custom its name is that of its NPC and one more word.
  isOwn: ({ name }, mod) => isNewcomer(npc, name[0].toLowerCase().replace(/_[^_]*$/, ''), mod) && name[0].includes('_'),
  whyUnused: (name) => (ASKED_BY_GAME.test(name) ? undefined : 'no schedule names it'),
});
