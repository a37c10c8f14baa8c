// A whole event that nothing starts, because its key has no slash.
// Source: Stardew Valley, GameLocation.cs, IsValidLocationEvent, and Game1.cs, PlayEvent.

import type { ModView } from '../../../../mods/modView';
import type { Occurrence } from '../../../../symbols/occurrence';
import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { editFile, insertAt } from '../../../../text/edit';
import type { SourceFile } from '../../../../text/sourceFile';
import { branch } from '../../symbols/branch';
import { event } from '../../symbols/event';
import { PLAYED_BY_ID } from './entries';

/** What stands before an id that is played and not only tested: `$v` in dialogue, or an action of the game or a mod. */
const PLAYS = /(\$v|PlayEvent) +$/i;
const LOOKBEHIND = 30;

/** Source: Stardew Valley, GameLocation.cs, checkForEvents, IslandSouth.cs and AbandonedJojaMart.cs. */
const PLAYED_BY_GAME = new Set(['PlayerKilled', 'IslandDepart', 'missingBundleComplete']);

const MESSAGE =
  'Entering the location does not start this event, because its key has no slash. ' +
  'Add one, unless a map or code plays the event by its id.';

export function unplayedEventsIn(file: SourceFile, mod: ModView): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const { occurrence: key, detail } of mod.symbols.definitions(event).all) {
    if (detail !== PLAYED_BY_ID || key?.path !== file.path || PLAYED_BY_GAME.has(key.name[0])) continue;
    if ([mod, ...mod.modsLoadedWithIt()].some((user) => plays(user, key))) continue;
    const fix = { title: 'Add a slash', changes: [editFile(file.path, [insertAt(key.end, '/')])] };
    const isQuoted = /["']/.test(file.text.charAt(key.end));
    diagnostics.push({ ...diagnosticAt(key, 'info', 'script', MESSAGE), fixes: isQuoted ? [fix] : [] });
  }
  return diagnostics;
}

function plays(mod: ModView, { name }: Occurrence): boolean {
  if (mod.symbols.references(branch).overlapping(name).length > 0) return true;
  const isPlaying = ({ path, start }: Occurrence): boolean =>
    PLAYS.test(mod.read(path)?.text.slice(Math.max(0, start - LOOKBEHIND), start) ?? '');
  return mod.symbols.references(event).overlapping(name).some(isPlaying);
}
