// The scripts that an event goes on with. Each is a whole key among the events of the location that the event is in.
// Source: Stardew Valley, Event.cs, DefaultCommands.Fork and SwitchEvent.

import { asset, groupOfAsset } from './asset';
import { location } from './location';
import { isNewcomer } from './newcomers';
import { lookUp } from './ownIds/entries';
import { idKind } from './ownIds/idKind';
import { hasPrefix } from './ownIds/ownership';
import type { IdKind } from './ownIds/rules';

export const branch: IdKind = idKind({
  id: 'branch',
  title: 'branch',
  effect: 'the game logs an error and goes on without it',
  idsOfGame(content) {
    const places = content.namesIn('Data/Events');
    const keys = places.flatMap((place) => content.keysOf('branch', `Data/Events/${place}`, groupOfAsset([place])));
    return keys.filter(({ name }) => !name[0].includes('/'));
  },
  // A pack's event seldom goes on with one of the game's.
  isOfGame: () => false,

  isOwn({ group }, mod) {
    if (group?.length !== 1 || !isNewcomer(location, group[0], mod)) return false;
    return mod.symbols.definitions(asset).named(`Data/Events/${group[0]}`).length > 0;
  },

  mistakenFor({ name: [name], group }, mod) {
    const elsewhere = group?.length === 1 && hasPrefix(name) ? lookUp(branch, name, mod) : undefined;
    return elsewhere && 'among the events of another location than the one that this event is in';
  },

  whyUnused: (name) => (name.includes('/') ? undefined : 'no fork or switchEvent leads to it'),
});
