// What a client supports. A client that does not say gets what the first version of the protocol had.

import {
  type ClientCapabilities,
  CodeActionKind,
  CompletionItemKind,
  MarkupKind,
  type ServerCapabilities,
  SymbolKind,
} from 'vscode-languageserver';

export const takesCodeActions = (client: ClientCapabilities): boolean =>
  client.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;

export const takesMarkdownHovers = (client: ClientCapabilities): boolean =>
  client.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false;

export function completionKindFor(client: ClientCapabilities, kind: CompletionItemKind): CompletionItemKind {
  const known = client.textDocument?.completion?.completionItemKind?.valueSet;
  const isKnown = known?.includes(kind) ?? kind <= CompletionItemKind.Reference;
  return isKnown ? kind : CompletionItemKind.Value;
}

export function symbolKindFor(client: ClientCapabilities, kind: SymbolKind): SymbolKind {
  const known = client.textDocument?.documentSymbol?.symbolKind?.valueSet;
  const isKnown = known?.includes(kind) ?? kind <= SymbolKind.Array;
  return isKnown ? kind : SymbolKind.Property;
}

/** The server's capabilities whose options are allowed only if the client knows them. */
export function negotiate(client: ClientCapabilities): ServerCapabilities {
  const { rename, documentSymbol } = client.textDocument ?? {};
  const codeActionKinds = [
    CodeActionKind.QuickFix,
    'refactor.extract.key',
    'refactor.rewrite.nest',
    'refactor.rewrite.flatten',
    'refactor.rewrite.layout',
  ];
  const capabilities: ServerCapabilities = {
    renameProvider: true,
    documentSymbolProvider: true,
    codeActionProvider: true,
  };
  if (rename?.prepareSupport) capabilities.renameProvider = { prepareProvider: true };
  if (documentSymbol?.labelSupport) capabilities.documentSymbolProvider = { label: 'Modlang' };
  if (takesCodeActions(client)) capabilities.codeActionProvider = { codeActionKinds, resolveProvider: true };
  return capabilities;
}
