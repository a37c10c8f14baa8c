import { type Entry, locationOf } from '../../translation/entry';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { quoted } from '../../text/wording';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { describeLocation } from '../../workspace/queries/locations';

export function* duplicateKeys(mod: Mod, file: LangFile): Generator<Diagnostic> {
  const beaten = file.entries.filter((entry) => mod.catalog.isBeaten(entry));
  for (const entry of [...file.replaced, ...beaten]) {
    const winner = mod.catalog.exact(entry.key, entry.locale);
    if (winner && winner !== entry) yield duplicate(mod, entry, winner);
  }
}

function duplicate(mod: Mod, entry: Entry, winner: Entry): Diagnostic {
  const severity = entry.value === winner.value ? 'info' : 'warning';
  return {
    ...diagnosticAt(entry.nameSpan, severity, 'duplicate-key', explain(mod, entry, winner)),
    key: entry.key,
    related: { ...locationOf(winner), message: 'This one wins.' },
  };
}

function explain(mod: Mod, entry: Entry, winner: Entry): string {
  const key = quoted(entry.key);
  const where = describeLocation(mod, locationOf(winner), entry.path);
  if (entry.value === winner.value) return `${key} has the same text on ${where}, which wins. Remove one of them.`;
  const isCertain = entry.path === winner.path || mod.game.translation.keys.isFileOrderKnown;
  if (isCertain) return `${key} is also defined on ${where}, which wins: the player never sees this text.`;
  return `${key} is also defined on ${where}, which probably wins: the order of files is not guaranteed.`;
}
