import { isDeepStrictEqual } from 'node:util';
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag, type Position } from 'vscode-languageserver';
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
  const support = session.client.textDocument?.publishDiagnostics;
  const isFaded = code === 'unused-key' && support?.tagSupport;
  return {
    range: rangeOf(file, fault),
    severity: SEVERITY[severity],
    code,
    source: 'Modlang',
    message,
    relatedInformation:
      related && support?.relatedInformation
        ? [{ location: session.locationOf(related), message: related.message }]
        : undefined,
    tags: isFaded ? [DiagnosticTag.Unnecessary] : undefined,
  };
}

const isSamePosition = (a: Position, b: Position): boolean => a.line === b.line && a.character === b.character;

/** A large file can have thousands, for which a general comparison is too slow. */
const areSame = (these: readonly Diagnostic[], those: readonly Diagnostic[]): boolean =>
  these.length === those.length &&
  these.every(({ range, message, severity, code, relatedInformation }, index) => {
    const other = those[index];
    return (
      other?.message === message &&
      other.severity === severity &&
      other.code === code &&
      isSamePosition(other.range.start, range.start) &&
      isSamePosition(other.range.end, range.end) &&
      isDeepStrictEqual(other.relatedInformation, relatedInformation)
    );
  });

/** Sends a file's diagnostics when they differ from what the editor has. */
export class Publisher {
  private readonly published = new Map<string, { readonly uri: string; readonly diagnostics: readonly Diagnostic[] }>();

  constructor(private readonly session: Session) {}

  publish(file: SourceFile, faults: readonly Fault[]): void {
    const { session } = this;
    const previous = this.published.get(file.path);
    if (!previous && faults.length === 0 && !session.workspace.isOpen(file.path)) return;
    const diagnostics = faults.map((fault) => toDiagnostic(session, file, fault));
    const uri = session.uriOf(file.path);
    if (previous?.uri === uri && areSame(previous.diagnostics, diagnostics)) return;
    if (previous?.uri !== uri) this.withdraw(file.path);
    this.published.set(file.path, { uri, diagnostics });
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
