import { encodingDiagnostic } from '../../checks/translation/encoding';
import { lineNumberAt } from '../../text/lines';
import { type LangFile, tableOf } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { Exit, type ExitStatus } from '../exit';
import { Selection } from '../selection';
import { colors, complain, type FormatOptions, print, printable, printJson, shownPath } from '../terminal';

export function keysCommand(paths: readonly string[], { format }: FormatOptions): ExitStatus {
  const selection = new Selection(paths);
  const isAsked = ({ path, output = path }: LangFile): boolean =>
    selection.includes(path) || selection.includes(output);
  const files = selection.mods.flatMap((mod) =>
    mod.langFiles.filter(isAsked).map((file) => ({ mod, file, entries: [...tableOf(mod.game, file.loaded).values()] })),
  );
  for (const { mod, file } of files) explainLosses(mod, file);

  if (format === 'json') {
    const entries = files.flatMap(({ mod, file, entries: own }) => {
      const path = shownPath(file.path);
      return own.map(({ locale, key, value, nameSpan }) => ({
        mod: mod.layout.name,
        locale,
        key,
        value,
        file: path,
        line: lineNumberAt(file.source, nameSpan.start),
      }));
    });
    printJson({ entries });
  } else {
    for (const { file, entries } of files) {
      const lines = entries.map(
        ({ key, value }) => `  ${colors.cyan(printable(key))} ${printable(JSON.stringify(value))}`,
      );
      print([colors.bold(printable(`${shownPath(file.path)} (${file.locale})`)), ...lines].join('\n'));
    }
  }
  return files.some(({ file }) => file.source.unreadable) ? Exit.BadInput : Exit.Fine;
}

/** A list that is short or garbled should say why. */
function explainLosses({ game }: Mod, file: LangFile): void {
  const diagnostic = encodingDiagnostic(game, file) ?? file.diagnostics.find(({ severity }) => severity === 'error');
  if (diagnostic)
    complain(
      `${shownPath(file.path)}:${lineNumberAt(file.source, diagnostic.start)}: ${file.source.unreadable ?? diagnostic.message}`,
    );
}
