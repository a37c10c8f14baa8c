import type { ClientCapabilities, DocumentSymbol, SymbolInformation } from 'vscode-languageserver';
import { symbolKindFor } from './capabilities';

/** An outline as a tree, or as a list for a client that takes no tree. */
export function outlineFor(
  client: ClientCapabilities,
  uri: string,
  symbols: readonly DocumentSymbol[],
): DocumentSymbol[] | SymbolInformation[] {
  const takesTree = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  if (takesTree) return symbols.map((symbol) => withKnownKinds(client, symbol));

  const list: SymbolInformation[] = [];
  function add({ name, kind, range, children = [] }: DocumentSymbol, containerName?: string): void {
    list.push({ name, kind: symbolKindFor(client, kind), location: { uri, range }, containerName });
    for (const child of children) add(child, name);
  }
  for (const symbol of symbols) add(symbol);
  return list;
}

function withKnownKinds(client: ClientCapabilities, symbol: DocumentSymbol): DocumentSymbol {
  const children = symbol.children?.map((child) => withKnownKinds(client, child));
  return { ...symbol, kind: symbolKindFor(client, symbol.kind), children };
}
