import {
  type DocumentFormattingParams,
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  type Range,
  type ServerCapabilities,
  type TextEdit,
} from 'vscode-languageserver';
import { formatFile } from '../../features/formatting';
import { pathOf, rangeOf, type Session, spanOfRange } from '../session';

export function serveFormatting(session: Session): void {
  function answer({ textDocument, options, range }: DocumentFormattingParams & { range?: Range }): TextEdit[] | null {
    const path = pathOf(textDocument.uri);
    if (path === undefined) return null;
    const file = session.workspace.read(path);
    if (!file) return null;
    const style = {
      indentUnit: options.insertSpaces ? ' '.repeat(options.tabSize) : '\t',
      keepsLines: session.settings.keepLines,
      addsFinalLineBreak: options.insertFinalNewline,
    };
    const mod = session.workspace.modOf(file.path);
    const selection = range && spanOfRange(file, range);
    const edits = formatFile(mod, file, session.languages.get(file.path), style, selection);
    return edits?.map((edit) => ({ range: rangeOf(file, edit), newText: edit.text })) ?? null;
  }
  session.connection.onDocumentFormatting(answer);
  session.connection.onDocumentRangeFormatting(answer);
}

/** A capability holds for every language that the client sends, so it is left out if only some are to be formatted. */
export function formattingCapabilities({ options }: Session): ServerCapabilities {
  if (options.formattedLanguages) return {};
  return { documentFormattingProvider: true, documentRangeFormattingProvider: true };
}

export function registerFormatting({ connection, options }: Session): void {
  const documentSelector = options.formattedLanguages?.map((language) => ({ scheme: 'file', language }));
  if (!documentSelector) return;
  const complain = (): void => connection.console.warn('The editor did not accept Modlang as a formatter.');
  connection.client.register(DocumentFormattingRequest.type, { documentSelector }).catch(complain);
  connection.client.register(DocumentRangeFormattingRequest.type, { documentSelector }).catch(complain);
}
