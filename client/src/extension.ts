import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { InitializationOptions } from '../../server/src/lsp/contract';
import { registerConversions } from './conversions';
import { ModFiles } from './modFiles';

const LANGUAGES = ['csharp', 'json', 'jsonc', 'modlang-json', 'hjson'];

const GAME_FOLDER_SETTING = 'modlang.vintageStory.folder';

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const started = new LanguageClient(
    'modlang',
    'Modlang',
    { module: context.asAbsolutePath('dist/modlang.js'), args: ['lsp'], transport: TransportKind.ipc },
    {
      documentSelector: LANGUAGES.map((language) => ({ scheme: 'file', language })),
      // For the colours of chat tags. The server escapes all text that comes from a mod.
      markdown: { supportHtml: true },
      initializationOptions: (): InitializationOptions => ({
        isTrusted: vscode.workspace.isTrusted,
        suggestCommand: 'editor.action.triggerSuggest',
        followsIndex: true,
        gameFolders: { 'vintage-story': vscode.workspace.getConfiguration().get<string>(GAME_FOLDER_SETTING) },
      }),
    },
  );
  client = started;
  context.subscriptions.push(
    new ModFiles(started),
    ...registerConversions(started),
    vscode.commands.registerCommand('modlang.foldGroups', () => vscode.commands.executeCommand('editor.foldAll')),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration(GAME_FOLDER_SETTING) && started.restart(),
    ),
    vscode.workspace.onDidGrantWorkspaceTrust(() => started.restart()),
  );
  await started.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
