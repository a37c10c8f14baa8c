import type { KeyPattern } from '../../symbols/pattern';
import type { EditableRange } from '../../translation/reference';
import { replaceSpan, type TextEdit } from '../../text/edit';
import type { Mod } from '../mod';

/** What can be typed from the start of a slot on to mean a key, the usual way first. */
export function spellingsFor(
  { game, catalog }: Mod,
  { before: [before], nameFor, scopes }: EditableRange,
  key: string,
): string[] {
  if (nameFor) return [nameFor(key)];
  if (scopes) {
    const isCaptured = (short: string, at: number): boolean =>
      scopes.slice(0, at).some((scope) => catalog.exact(scope + short, game.translation.locales.base));
    const spellings = scopes.flatMap((scope, at) =>
      key.startsWith(scope) && !isCaptured(key.slice(scope.length), at) ? key.slice(scope.length) : [],
    );
    return spellings.sort((a, b) => a.length - b.length);
  }
  const start = game.translation.keys.normalize(before);
  return game.translation.keys
    .spellingsOf(key)
    .filter((it) => before === '' || game.translation.keys.normalize(it).startsWith(start))
    .map((it) => it.slice(before.length));
}

/**
 * The edit that makes a slot's reference mean `key`, or start like it, if changing that slot alone can. Where there is
 * a choice, the key is written in full if nothing of the old one was `omitted`, and otherwise short.
 */
export function retype(mod: Mod, range: EditableRange, [head, ...rest]: KeyPattern, omitted = 0): TextEdit | undefined {
  const [after] = range.after;
  if (range.before.length > 1 || range.after.length !== rest.length + 1) return undefined;
  const spellings = spellingsFor(mod, range, head)
    .filter((it) => it.endsWith(after))
    .sort((a, b) => b.length - a.length);
  const spelling = omitted === 0 ? spellings[0] : spellings.at(-1);
  return spelling === undefined
    ? undefined
    : replaceSpan(range, range.escape(spelling.slice(0, spelling.length - after.length)));
}
