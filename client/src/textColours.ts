// Mod JSON's grammar colours placeholders and tags. A lang file that stays JSON gets its colours this way.

import * as vscode from 'vscode';
import { LIST_MARKUP, type MarkupToken } from '../../server/src/lsp/contract';
import type { Server } from './server';

const SELECTOR = ['json', 'jsonc'].map((language) => ({ scheme: 'file', language }));

/** `semanticTokenScopes` gives each the scope that it has in the grammar. */
const TOKEN_TYPES = ['modlangPlaceholder', 'modlangTag'];

export function registerTextColours({ client, onDidChange }: Server): vscode.Disposable {
  const legend = new vscode.SemanticTokensLegend(TOKEN_TYPES);

  async function provideDocumentSemanticTokens({ uri }: vscode.TextDocument): Promise<vscode.SemanticTokens | null> {
    if (!client.isRunning()) return null;
    const markup = await client.sendRequest<MarkupToken[]>(LIST_MARKUP, { uri: String(uri) });
    if (markup.length === 0) return null;
    const tokens = new vscode.SemanticTokensBuilder(legend);
    for (const { line, character, length, kind } of markup)
      tokens.push(line, character, length, kind === 'tag' ? 1 : 0);
    return tokens.build();
  }

  const provider = { provideDocumentSemanticTokens, onDidChangeSemanticTokens: onDidChange };
  return vscode.languages.registerDocumentSemanticTokensProvider(SELECTOR, provider, legend);
}
