// The assets that hold scripts.

import { map, type Schema, text } from '../../../../schema/schema';
import type { KeyPattern } from '../../../../symbols/pattern';
import { eventKeyIn, eventScriptIn, festivalEntry } from './entries';
import { isFestivalScript } from './festivalKeys';
import { layoutsOf } from './layout';

/** `Data/Events/<location>`. */
export function eventsIn(location: KeyPattern): Schema {
  const script = text('An event as music/camera/actors/command/…, or a branch, which has only commands.', {
    format: eventScriptIn(location),
    rules: { rewrites: layoutsOf },
  });
  return map('The events of a location, by id/precondition/…', script, {
    propertyNames: { format: eventKeyIn(location) },
  });
}

/** `Data/Festivals/<day>`. */
export const festival = map("A festival's scripts, dialogue and settings.", {
  type: 'string',
  format: festivalEntry,
  rules: { rewrites: (value) => (isFestivalScript(String(value.nameNode?.value)) ? layoutsOf(value) : []) },
});
