import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import type { Fault, Severity } from '../text/fault';
import type { SourceFile } from '../text/sourceFile';
import { rangeOf, type Session } from './session';

const SEVERITY: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function toDiagnostic(session: Session, file: SourceFile, fault: Fault): Diagnostic {
  const { severity, code, message, related } = fault;
  return {
    range: rangeOf(file, fault),
    severity: SEVERITY[severity],
    code,
    source: 'Modlang',
    message,
    relatedInformation: related && [{ location: session.locationOf(related), message: related.message }],
    tags: code === 'unused-key' ? [DiagnosticTag.Unnecessary] : undefined,
  };
}

/** Sends a file's diagnostics when they differ from what the editor has. */
export class Publisher {
  private readonly published = new Map<string, { readonly uri: string; readonly json: string }>();

  constructor(private readonly session: Session) {}

  publish(file: SourceFile, faults: readonly Fault[]): void {
    const { session } = this;
    const previous = this.published.get(file.path);
    if (!previous && faults.length === 0 && !session.workspace.isOpen(file.path)) return;
    const diagnostics = faults.map((fault) => toDiagnostic(session, file, fault));
    const [uri, json] = [session.uriOf(file.path), JSON.stringify(diagnostics)];
    if (previous?.uri === uri && previous.json === json) return;
    if (previous?.uri !== uri) this.withdraw(file.path);
    this.published.set(file.path, { uri, json });
    void session.connection.sendDiagnostics({ uri, diagnostics });
  }

  withdraw(path: string): void {
    const uri = this.published.get(path)?.uri;
    this.published.delete(path);
    if (uri !== undefined) void this.session.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  keepOnly(isKept: (path: string) => boolean): void {
    for (const path of this.published.keys()) if (!isKept(path)) this.withdraw(path);
  }
}
