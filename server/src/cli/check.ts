import { diagnose } from '../checks/diagnose';
import { compareText } from '../text/collections';
import { type Fault, SEVERITIES } from '../text/fault';
import { positionAt } from '../text/lines';
import type { SourceFile } from '../text/sourceFile';
import { readConfigFile } from '../workspace/config';
import { Exit, type ExitStatus } from './exit';
import { type Finding, report } from './report';
import { Selection } from './selection';
import { type FormatOptions, print, printJson, shownPath } from './terminal';

export interface CheckOptions extends FormatOptions {
  readonly failOn: 'error' | 'warning';
  readonly hints?: boolean;
}

export function checkCommand(
  paths: readonly string[],
  { format, failOn, hints = false }: CheckOptions,
  gameFolders: Readonly<Record<string, string | undefined>>,
): ExitStatus {
  const selection = new Selection(paths, gameFolders);
  const { mods } = selection;
  const findings = findingsIn(selection);

  if (format === 'json') {
    printJson({
      mods: mods.map(({ game, layout }) => ({ name: layout.name, game: game.id, root: shownPath(layout.root) })),
      diagnostics: findings.map(toJson),
    });
  } else if (mods.length > 0) {
    print(report(findings, mods.length, hints));
  }
  const fails = ({ severity }: Fault): boolean => SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(failOn);
  return findings.some(({ fault }) => fails(fault)) ? Exit.Findings : Exit.Fine;
}

function findingsIn(selection: Selection): Finding[] {
  const inFile = (file: SourceFile | undefined, faults: readonly Fault[]): Finding[] =>
    file ? faults.map((fault) => ({ file, fault })) : [];
  const inMods = selection.mods.flatMap((mod) =>
    [...mod.files.keys()]
      .filter((path) => selection.includes(path))
      .flatMap((path) => inFile(mod.read(path), diagnose(mod, path))),
  );
  const inConfigs = selection.workspace.configFiles.flatMap((file) => inFile(file, readConfigFile(file).faults));
  return [...inConfigs, ...inMods].sort((a, b) => compareText(a.file.path, b.file.path));
}

function toJson({ file, fault: { start, end, severity, code, message, key, locale } }: Finding): object {
  const [from, to] = [positionAt(file, start), positionAt(file, end)];
  const range = { line: from.line + 1, column: from.character + 1, endLine: to.line + 1, endColumn: to.character + 1 };
  return { file: shownPath(file.path), ...range, severity, code, message, key, locale };
}
