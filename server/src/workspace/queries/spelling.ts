import type { KeyPattern } from '../../symbols/pattern';
import type { EditableRange } from '../../translation/reference';
import { replaceSpan, type TextEdit } from '../../text/edit';
import type { Mod } from '../mod';

/** What can be typed from the start of an editable range to mean a key, the usual way first. */
export function spellingsFor(mod: Mod, range: EditableRange, key: string): string[] {
  if (range.nameFor) return [range.nameFor(key)];
  if (range.scopes) return relativeSpellings(mod, range.scopes, key);

  const { keys } = mod.game.translation;
  const [before] = range.before;
  const start = keys.normalize(before);
  return keys
    .spellingsOf(key)
    .filter((spelling) => before === '' || keys.normalize(spelling).startsWith(start))
    .map((spelling) => spelling.slice(before.length));
}

/** A key's spellings relative to scopes, shortest first. One is left out if an earlier scope has a key of that name. */
function relativeSpellings({ catalog, baseLocale }: Mod, scopes: readonly string[], key: string): string[] {
  const spellings: string[] = [];
  for (const [index, scope] of scopes.entries()) {
    if (!key.startsWith(scope)) continue;
    const relative = key.slice(scope.length);
    const isShadowed = scopes.slice(0, index).some((earlier) => catalog.exact(earlier + relative, baseLocale));
    if (!isShadowed) spellings.push(relative);
  }
  return spellings.sort((a, b) => a.length - b.length);
}

/**
 * The edit that makes a range's reference mean a key, or start like it, if changing that range alone can. Where there
 * is a choice, the key is written in full if nothing of the old one was `omitted`, and otherwise short.
 */
export function retype(mod: Mod, range: EditableRange, [head, ...rest]: KeyPattern, omitted = 0): TextEdit | undefined {
  if (range.before.length > 1 || range.after.length !== rest.length + 1) return undefined;
  const [after] = range.after;
  const longestFirst = spellingsFor(mod, range, head)
    .filter((spelling) => spelling.endsWith(after))
    .sort((a, b) => b.length - a.length);
  const spelling = omitted === 0 ? longestFirst[0] : longestFirst.at(-1);
  if (spelling === undefined) return undefined;
  const inRange = spelling.slice(0, spelling.length - after.length);
  return replaceSpan(range, range.escape(inRange));
}
