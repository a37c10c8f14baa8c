// Events. The id of one is its key up to the first slash, and holds in all locations.
// Source: Stardew Valley, GameLocation.cs, checkEventPrecondition, and Preconditions.cs, SawEvent.

import type { Definition } from '../../../symbols/occurrence';
import type { GameContent } from './ownIds/gameContent';
import { idKind } from './ownIds/idKind';

/** What marks an event as seen, in a text that no parser reads, such as one in i18n. */
const MARKS_SEEN = /eventSeen\s[^/#"]*$|\$v\s+\S*$/i;

export const event = idKind({
  id: 'event',
  title: 'event',
  effect: 'it never counts as seen',
  inSaves: 'players who have seen the event see it again',
  idsOfGame: eventsOfGame,
  // The game numbers its events, and a number is never taken for a slip.
  isOfGame: () => false,
  oftenComesFromCode: true,
  mayDefine: ({ lead, fields }) => MARKS_SEEN.test(lead) || fields.includes('localtokens'),
});

function eventsOfGame(content: GameContent): Definition[] {
  const keys = content.namesIn('Data/Events').flatMap((place) => content.keysOf('event', `Data/Events/${place}`));
  const events = keys.filter(({ name }) => name[0].includes('/'));
  return events.map((key) => ({ ...key, name: [key.name[0].slice(0, key.name[0].indexOf('/'))] }));
}
