import type { ClientCapabilities, DocumentSymbol, SymbolInformation } from 'vscode-languageserver';
import { symbolKindFor } from './capabilities';

/** An outline as a tree, or as a list for a client that takes no tree. */
export function outlineFor(
  client: ClientCapabilities,
  uri: string,
  symbols: readonly DocumentSymbol[],
): DocumentSymbol[] | SymbolInformation[] {
  const toTree = (symbol: DocumentSymbol): DocumentSymbol => ({
    ...symbol,
    kind: symbolKindFor(client, symbol.kind),
    children: symbol.children?.map(toTree),
  });
  const toList = (
    { name, kind, range, children = [] }: DocumentSymbol,
    containerName?: string,
  ): SymbolInformation[] => [
    { name, kind: symbolKindFor(client, kind), location: { uri, range }, containerName },
    ...children.flatMap((child) => toList(child, name)),
  ];
  if (client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols.map(toTree);
  return symbols.flatMap((symbol) => toList(symbol));
}
