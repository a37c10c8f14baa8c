// Events. The id of one is its key up to the first slash, and holds in all locations.
// Source: Stardew Valley, GameLocation.cs, checkEventPrecondition, and Preconditions.cs, SawEvent.

import type { ModView } from '../../../mods/modView';
import type { Definition, Occurrence } from '../../../symbols/occurrence';
import { branch } from './branch';
import { entryOf, lookUp } from './ownIds/entries';
import type { GameContent } from './ownIds/gameContent';
import { idKind } from './ownIds/idKind';
import type { IdKind } from './ownIds/rules';

/** What marks an event as seen, in a text that no parser reads, such as one in i18n. */
const MARKS_SEEN = /eventSeen\s[^/#"]*$|\$v\s+\S*$/i;

export const event: IdKind = idKind({
  id: 'event',
  title: 'event',
  effect: 'it never counts as seen',
  inSaves: 'players who have seen the event see it again',
  idsOfGame: eventsOfGame,
  // The game numbers its events, and a number is never taken for a slip.
  isOfGame: () => false,
  oftenComesFromCode: true,
  isExempt: (reference, mod) => editsBranch(reference, mod) || isRetired(reference, mod),
  mayDefine: ({ lead, fields }) => MARKS_SEEN.test(lead) || fields.includes('localtokens'),
});

/** A patch that changes an entry gives its own effect, and its key does not tell an event from a branch. */
function editsBranch({ name, effect }: Occurrence, mod: ModView): boolean {
  return effect !== undefined && lookUp(branch, name[0], mod) !== undefined;
}

/** A pack that deletes an event once had it, and players may have seen it then. */
function isRetired({ name }: Occurrence, mod: ModView): boolean {
  const namesakes = mod.symbols.references(event).named(name[0]);
  return namesakes.some((occurrence) => occurrence.isOptional && entryOf({ name, occurrence }, mod)?.type === 'null');
}

function eventsOfGame(content: GameContent): Definition[] {
  const keys = content.namesIn('Data/Events').flatMap((place) => content.keysOf('event', `Data/Events/${place}`));
  const events = keys.filter(({ name }) => name[0].includes('/'));
  return events.map((key) => ({ ...key, name: [key.name[0].slice(0, key.name[0].indexOf('/'))] }));
}
