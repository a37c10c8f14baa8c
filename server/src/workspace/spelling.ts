import type { Slot } from '../keys/reference';
import { replaceSpan, type TextEdit } from '../text/edit';
import type { Mod } from './mod';

/** What can be typed from the start of a slot on to mean a key, the usual way first. */
export function spellingsFor(
  { game, catalog }: Mod,
  { before: [before], nameFor, scopes }: Slot,
  key: string,
): string[] {
  if (nameFor) return [nameFor(key)];
  if (scopes) {
    const isCaptured = (short: string, at: number): boolean =>
      scopes.slice(0, at).some((scope) => catalog.exact(scope + short, game.baseLocale));
    const spellings = scopes.flatMap((scope, at) =>
      key.startsWith(scope) && !isCaptured(key.slice(scope.length), at) ? key.slice(scope.length) : [],
    );
    return spellings.sort((a, b) => a.length - b.length);
  }
  const start = game.keys.fold(before);
  return game
    .spellingsOf(key)
    .filter((it) => before === '' || game.keys.fold(it).startsWith(start))
    .map((it) => it.slice(before.length));
}

/** The edit that makes a slot's reference mean `key`, if changing that slot alone can. */
export function retype(mod: Mod, slot: Slot, key: string): TextEdit | undefined {
  const [after] = slot.after;
  const spelling =
    slot.before.length + slot.after.length > 2
      ? undefined
      : spellingsFor(mod, slot, key).find((it) => it.endsWith(after));
  return spelling === undefined
    ? undefined
    : replaceSpan(slot, slot.escape(spelling.slice(0, spelling.length - after.length)));
}
