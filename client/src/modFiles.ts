import * as vscode from 'vscode';

import { DESCRIBE_FILE, type FileDescription } from '../../server/src/lsp/contract';
import type { Server } from './server';

const CHECKED_BY_EDITOR = ['json', 'jsonc'];

/**
 * Gives a mod's files the language of their game's dialect, and enables the commands for lang files. A file name
 * pattern would do that to other projects' files too, so the server decides file by file.
 */
export class ModFiles implements vscode.Disposable {
  /** A user who switches one of these back has the last word, until it is closed. */
  private readonly switched = new WeakSet<vscode.TextDocument>();
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly server: Server,
    private readonly onActiveFile: (isInMod: boolean) => void,
  ) {
    this.subscriptions = [
      server.onDidChange(() => this.refresh()),
      vscode.window.onDidChangeActiveTextEditor(() => this.refresh()),
      vscode.workspace.onDidOpenTextDocument((document) => void this.assignLanguage(document)),
    ];
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private refresh(): void {
    for (const document of vscode.workspace.textDocuments) void this.assignLanguage(document);
    void this.updateContext();
  }

  private async assignLanguage(document: vscode.TextDocument): Promise<void> {
    const isUndecided = (): boolean =>
      CHECKED_BY_EDITOR.includes(document.languageId) && !this.switched.has(document) && !document.isClosed;
    const languageId = isUndecided() ? (await this.describe(document))?.languageId : undefined;
    if (languageId === undefined || !isUndecided()) return;
    this.switched.add(document);
    await vscode.languages.setTextDocumentLanguage(document, languageId);
  }

  private async updateContext(): Promise<void> {
    const document = vscode.window.activeTextEditor?.document;
    const description = document && (await this.describe(document));
    if (document !== vscode.window.activeTextEditor?.document) return;
    this.onActiveFile(Boolean(description));
    await vscode.commands.executeCommand('setContext', 'modlang.inMod', Boolean(description));
    await vscode.commands.executeCommand('setContext', 'modlang.inLangFile', description?.isLangFile ?? false);
  }

  private async describe({ uri }: vscode.TextDocument): Promise<FileDescription | null> {
    const { client } = this.server;
    if (uri.scheme !== 'file' || !client.isRunning()) return null;
    return client.sendRequest<FileDescription | null>(DESCRIBE_FILE, { uri: uri.toString() }).catch(() => null);
  }
}
