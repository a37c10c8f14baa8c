// Colours inside strings, for what no grammar can tell: a lang file that stays JSON, and a mod's scripts and tokens.

import * as vscode from 'vscode';
import { type ColourToken, LIST_COLOURS, STANDARD_TOKEN_TYPES } from '../../server/src/lsp/contract';
import type { Server } from './server';

const SELECTOR = ['json', 'jsonc', 'modlang-json'].map((language) => ({ scheme: 'file', language }));

/** `semanticTokenScopes` gives each of our own types the scope that it has in the grammar of Mod JSON. */
const TYPE_OF_KIND: Record<ColourToken['kind'], string> = {
  ...STANDARD_TOKEN_TYPES,
  placeholder: 'modlangPlaceholder',
  token: 'modlangPlaceholder',
  tag: 'modlangTag',
};
const TOKEN_TYPES = [...new Set(Object.values(TYPE_OF_KIND))];

export function registerTextColours({ client, onDidChange }: Server): vscode.Disposable {
  const legend = new vscode.SemanticTokensLegend(TOKEN_TYPES);

  async function provideDocumentSemanticTokens({ uri }: vscode.TextDocument): Promise<vscode.SemanticTokens | null> {
    if (!client.isRunning()) return null;
    const colours = await client.sendRequest<ColourToken[]>(LIST_COLOURS, { uri: String(uri) });
    if (colours.length === 0) return null;
    const tokens = new vscode.SemanticTokensBuilder(legend);
    for (const { line, character, length, kind } of colours) {
      tokens.push(line, character, length, TOKEN_TYPES.indexOf(TYPE_OF_KIND[kind]));
    }
    return tokens.build();
  }

  const provider = { provideDocumentSemanticTokens, onDidChangeSemanticTokens: onDidChange };
  return vscode.languages.registerDocumentSemanticTokensProvider(SELECTOR, provider, legend);
}
