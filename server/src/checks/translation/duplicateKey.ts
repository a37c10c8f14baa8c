import { type Entry, locationOf } from '../../translation/entry';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { quoted } from '../../text/wording';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { describeLocation } from '../../workspace/queries/locations';

export function* duplicateKeys(mod: Mod, file: LangFile): Generator<Diagnostic> {
  for (const entry of [...file.replaced, ...file.entries.filter((it) => mod.catalog.isBeaten(it))]) {
    const winner = mod.catalog.exact(entry.key, entry.locale);
    if (winner && winner !== entry) yield duplicate(mod, entry, winner);
  }
}

function duplicate(mod: Mod, entry: Entry, winner: Entry): Diagnostic {
  const where = describeLocation(mod, locationOf(winner), entry.path);
  const isHarmless = entry.value === winner.value;
  const isCertain = entry.path === winner.path || mod.game.translation.keys.isFileOrderKnown;
  const outcome = isCertain
    ? 'which wins: the player never sees this text'
    : 'which probably wins: the order of files is not guaranteed';
  const message = isHarmless
    ? `${quoted(entry.key)} has the same text on ${where}, which wins. Remove one of them.`
    : `${quoted(entry.key)} is also defined on ${where}, ${outcome}.`;
  return {
    ...diagnosticAt(entry.nameSpan, isHarmless ? 'info' : 'warning', 'duplicate-key', message),
    key: entry.key,
    related: { ...locationOf(winner), message: 'This one wins.' },
  };
}
