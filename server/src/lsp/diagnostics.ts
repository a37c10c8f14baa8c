import { setImmediate as yieldToRequests } from 'node:timers/promises';
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import { diagnose } from '../checks/diagnose';
import { getOrAdd, unique } from '../text/collections';
import type { Fault, Severity } from '../text/fault';
import type { SourceFile } from '../text/sourceFile';
import { readConfigFile } from '../workspace/config';
import { warmUp } from '../workspace/warmUp';
import { INDEX_CHANGED } from './contract';
import { Progress } from './progress';
import { rangeOf, type Session } from './session';

const DEBOUNCE_MS = 120;
/** How long the server works before it looks for requests. */
const SLICE_MS = 10;

const SEVERITY: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** Keeps the editor's diagnostics for every file of every mod current, open files first. */
export class Diagnostics {
  private readonly faults = new Map<string, readonly Fault[]>();
  private readonly published = new Map<string, { readonly uri: string; readonly json: string }>();
  private timer: NodeJS.Timeout | undefined;
  private round = 0;
  private firstScan: Progress | undefined;

  constructor(
    private readonly session: Session,
    /** Called when changes have come to rest. */
    private readonly onSettled: () => void,
  ) {
    this.firstScan = new Progress(session, 'Modlang: reading mods');
  }

  invalidate(): void {
    this.stop();
    this.faults.clear();
    const { round } = this;
    this.timer = setTimeout(() => void this.publishAll(round), DEBOUNCE_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.round++;
  }

  faultsIn(path: string): readonly Fault[] {
    const { workspace } = this.session;
    return getOrAdd(this.faults, path, () => {
      const mod = workspace.modOf(path);
      if (mod) return diagnose(mod, path, { isOpen: workspace.isOpen(path) });
      const config = workspace.configFiles.find((file) => file.path === path);
      return config ? readConfigFile(config).faults : [];
    });
  }

  toDiagnostic(file: SourceFile, fault: Fault): Diagnostic {
    const { severity, code, message, related } = fault;
    const relatedInformation = related && [{ location: this.session.locationOf(related), message: related.message }];
    return {
      range: rangeOf(file, fault),
      severity: SEVERITY[severity],
      code,
      source: 'Modlang',
      message,
      relatedInformation,
      tags: code === 'unused-key' ? [DiagnosticTag.Unnecessary] : undefined,
    };
  }

  private async publishAll(round: number): Promise<void> {
    let sliceStart = performance.now();
    const steps = this.steps();
    while (!this.session.guarded(() => steps.next().done)) {
      if (performance.now() - sliceStart < SLICE_MS) continue;
      await yieldToRequests();
      if (round !== this.round) return;
      sliceStart = performance.now();
    }
    this.firstScan?.end();
    this.firstScan = undefined;
  }

  /** Open files come first, and then the rest of their mods. */
  private *steps(): Generator<void> {
    const { workspace, openUris, connection, options } = this.session;
    const { mods, configFiles } = workspace;
    const current = new Set([
      ...mods.flatMap(({ files }) => [...files.keys()]),
      ...configFiles.map(({ path }) => path),
    ]);
    const open = [...openUris.keys()].filter((path) => current.has(path));
    const openMods = unique(open.flatMap((path) => workspace.modOf(path) ?? []));
    for (const mod of openMods) yield* warmUp(mod);
    yield* this.publishEach(open);

    this.onSettled();
    if (options.followsIndex) void connection.sendNotification(INDEX_CHANGED);
    const rest = unique([...openMods, ...mods]);
    for (const path of this.published.keys()) if (!current.has(path)) this.publish(path, false);
    yield* this.publishEach(configFiles.map(({ path }) => path));
    for (const [index, mod] of rest.entries()) {
      this.firstScan?.report(index, rest.length);
      if (this.firstScan) yield* warmUp(mod);
      yield* this.publishEach([...mod.files.keys()].filter((path) => current.has(path) && !open.includes(path)));
    }
  }

  private *publishEach(paths: readonly string[]): Generator<void> {
    for (const path of paths) {
      this.publish(path, true);
      yield;
    }
  }

  private publish(path: string, isCurrent: boolean): void {
    const { workspace, connection } = this.session;
    const file = isCurrent ? workspace.read(path) : undefined;
    const check = (): Diagnostic[] | undefined =>
      file && this.faultsIn(path).map((fault) => this.toDiagnostic(file, fault));
    const diagnostics = this.session.guarded(check, path) ?? [];

    const previous = this.published.get(path);
    if (!previous && diagnostics.length === 0 && !(file && workspace.isOpen(path))) return;
    const [uri, json] = [this.session.uriOf(path), JSON.stringify(diagnostics)];
    if (previous?.uri === uri && previous.json === json) return;
    if (previous && previous.uri !== uri) void connection.sendDiagnostics({ uri: previous.uri, diagnostics: [] });
    if (file) this.published.set(path, { uri, json });
    else this.published.delete(path);
    void connection.sendDiagnostics({ uri, diagnostics });
  }
}
