import { diagnose } from '../../checks/diagnose';
import { compareText } from '../../text/collections';
import { type Diagnostic, SEVERITIES } from '../../text/diagnostic';
import type { SourceFile } from '../../text/sourceFile';
import { readConfigFile } from '../../workspace/config';
import { withoutKnown, writeBaseline } from '../baseline';
import { toAnnotation, toPlain, toSarif } from '../ciFormats';
import { BadInput, Exit, type ExitStatus } from '../exit';
import { type Finding, report } from '../report';
import { Selection } from '../selection';
import { print, printJson, shownPath } from '../terminal';

export interface CheckOptions {
  readonly format: 'text' | 'json' | 'github' | 'sarif';
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly failOn: 'error' | 'warning';
  readonly hints?: boolean;
  readonly requireMod?: boolean;
}

const DEFAULT_BASELINE = 'modlang-baseline.json';

export function checkCommand(
  paths: readonly string[],
  { format, failOn, hints = false, baseline, updateBaseline, requireMod }: CheckOptions,
  gameFolders: Readonly<Record<string, string | undefined>>,
): ExitStatus {
  const selection = new Selection(paths, gameFolders);
  const { mods } = selection;
  if (requireMod) {
    // Without any mod, the selection has said so already.
    if (mods.length === 0) return Exit.BadInput;
    const bare = selection.places.find((place) => selection.workspace.modsAt([place]).length === 0);
    if (bare !== undefined) throw new BadInput(`No mod was found in or around ${shownPath(bare)}.`);
  }
  const all = findingsIn(selection);
  const isShown = ({ diagnostic }: Finding): boolean => hints || diagnostic.severity !== 'hint';
  const baselinePath = baseline ?? (updateBaseline ? DEFAULT_BASELINE : undefined);
  if (baselinePath !== undefined && updateBaseline) writeBaseline(baselinePath, all.filter(isShown));
  const findings = baselinePath === undefined ? all : withoutKnown(all, baselinePath);

  if (format === 'json') {
    printJson({
      mods: mods.map(({ game, layout }) => ({ name: layout.name, game: game.id, root: shownPath(layout.root) })),
      diagnostics: findings.map(toPlain),
    });
  } else if (format === 'sarif') {
    printJson(toSarif(findings.filter(isShown).map(toPlain)));
  } else if (format === 'github') {
    for (const finding of findings.filter(isShown)) print(toAnnotation(toPlain(finding)));
  } else if (mods.length > 0) {
    print(report(findings, mods, hints));
  }
  const fails = ({ severity }: Diagnostic): boolean => SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(failOn);
  return findings.some(({ diagnostic }) => fails(diagnostic)) ? Exit.Findings : Exit.Fine;
}

function findingsIn(selection: Selection): Finding[] {
  const inFile = (file: SourceFile | undefined, diagnostics: readonly Diagnostic[]): Finding[] =>
    file ? diagnostics.map((diagnostic) => ({ file, diagnostic })) : [];
  const inMods = [...selection.modsByFile()].flatMap(([path, mod]) => inFile(mod.read(path), diagnose(mod, path)));
  const inConfigs = selection.workspace.configFiles.flatMap((file) => inFile(file, readConfigFile(file).diagnostics));
  return [...inConfigs, ...inMods].sort((a, b) => compareText(a.file.path, b.file.path));
}
