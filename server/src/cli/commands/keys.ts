import { encodingDiagnostic } from '../../checks/translation/encoding';
import type { Entry } from '../../translation/entry';
import { lineNumberAt } from '../../text/lines';
import { type LangFile, tableOf } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { Exit, type ExitStatus } from '../exit';
import { Selection } from '../selection';
import { colors, complain, type FormatOptions, print, printable, printJson, shownPath } from '../terminal';

/** A lang file with the entries that it gives the game. */
interface Listing {
  readonly mod: Mod;
  readonly file: LangFile;
  readonly entries: readonly Entry[];
}

export function keysCommand(paths: readonly string[], { format }: FormatOptions): ExitStatus {
  const selection = new Selection(paths);
  const isAsked = ({ path, output = path }: LangFile): boolean =>
    selection.includes(path) || selection.includes(output);
  const listings: Listing[] = [];
  for (const mod of selection.mods) {
    for (const file of mod.langFiles.filter(isAsked)) {
      const entries = [...tableOf(mod.game, file.loaded).values()];
      listings.push({ mod, file, entries });
    }
  }
  for (const { mod, file } of listings) explainLosses(mod, file);

  if (format === 'json') printJson({ entries: listings.flatMap(toJson) });
  else for (const listing of listings) print(toText(listing));

  if (listings.some(({ file }) => file.source.unreadable)) return Exit.BadInput;
  return Exit.Fine;
}

function toJson({ mod, file, entries }: Listing): object[] {
  const path = shownPath(file.path);
  return entries.map(({ locale, key, value, nameSpan }) => ({
    mod: mod.layout.name,
    locale,
    key,
    value,
    file: path,
    line: lineNumberAt(file.source, nameSpan.start),
  }));
}

function toText({ file, entries }: Listing): string {
  const heading = colors.bold(printable(`${shownPath(file.path)} (${file.locale})`));
  const lines = entries.map(({ key, value }) => `  ${colors.cyan(printable(key))} ${printable(JSON.stringify(value))}`);
  return [heading, ...lines].join('\n');
}

/** Says why the list of a file's entries is short or garbled, if it is. */
function explainLosses({ game }: Mod, file: LangFile): void {
  const diagnostic = encodingDiagnostic(game, file) ?? file.diagnostics.find(({ severity }) => severity === 'error');
  if (!diagnostic) return;
  const line = lineNumberAt(file.source, diagnostic.start);
  complain(`${shownPath(file.path)}:${line}: ${file.source.unreadable ?? diagnostic.message}`);
}
