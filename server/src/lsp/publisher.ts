import { isDeepStrictEqual } from 'node:util';
import {
  type Diagnostic as LspDiagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  type Position,
} from 'vscode-languageserver';
import type { Diagnostic, Severity } from '../text/diagnostic';
import type { SourceFile } from '../text/sourceFile';
import { isHead } from '../text/span';
import { rangeOf, type Session } from './session';

const SEVERITY: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function toDiagnostic(session: Session, file: SourceFile, diagnostic: Diagnostic): LspDiagnostic {
  const { severity, code, message, related } = diagnostic;
  const support = session.client.textDocument?.publishDiagnostics;
  // A hint about other files stands on the head of the manifest, which is not itself unused.
  const isUnused = code === 'unused-key' || (code === 'unused-name' && !isHead(diagnostic));
  const isFaded = isUnused && support?.tagSupport;
  return {
    range: rangeOf(file, diagnostic),
    severity: SEVERITY[severity],
    code,
    source: 'Modlang',
    message,
    relatedInformation:
      related && support?.relatedInformation
        ? [{ location: session.toLspLocation(related), message: related.message }]
        : undefined,
    tags: isFaded ? [DiagnosticTag.Unnecessary] : undefined,
  };
}

const isSamePosition = (a: Position, b: Position): boolean => a.line === b.line && a.character === b.character;

/** A large file can have thousands, for which a general comparison is too slow. */
const areSame = (these: readonly LspDiagnostic[], those: readonly LspDiagnostic[]): boolean =>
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
  private readonly published = new Map<
    string,
    { readonly uri: string; readonly diagnostics: readonly LspDiagnostic[] }
  >();

  constructor(private readonly session: Session) {}

  publish(file: SourceFile, found: readonly Diagnostic[]): void {
    const { session } = this;
    const previous = this.published.get(file.path);
    if (!previous && found.length === 0 && !session.workspace.isOpen(file.path)) return;
    const diagnostics = found.map((diagnostic) => toDiagnostic(session, file, diagnostic));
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
