import * as vscode from 'vscode';
import type { Edit } from '../../../server/src/lsp/contract';
import type { ModOverview } from '../../../server/src/lsp/translatorContract';
import { applyEdit } from '../applyEdit';
import { type Server, showingRefusals } from '../server';
import { openPage } from '../webviewPage';
import type { FromPage, ToPage } from './tableMessages';

/** The translation table of one mod. The page only shows and asks; the files stay the one truth. */
export class TablePanel {
  private static readonly panels = new Map<string, TablePanel>();
  /** The file of each edit, the latest last. */
  private readonly edited: vscode.Uri[] = [];
  /** Each edit is worked out on the result of the one before. */
  private queue: Promise<void> = Promise.resolve();
  private readonly panel: vscode.WebviewPanel;

  static async open(
    extension: vscode.Uri,
    server: Server,
    mod: ModOverview,
    locale: string | undefined,
  ): Promise<void> {
    const table = TablePanel.panels.get(mod.uri) ?? new TablePanel(extension, server, mod);
    TablePanel.panels.set(mod.uri, table);
    if (locale !== undefined) table.locales = [locale];
    table.panel.reveal();
    await table.refresh();
  }

  private locales: readonly string[] | undefined;

  private constructor(
    extension: vscode.Uri,
    private readonly server: Server,
    private readonly mod: ModOverview,
  ) {
    this.panel = openPage(extension, 'table', `Translations: ${mod.name}`, vscode.ViewColumn.Active);
    this.panel.webview.onDidReceiveMessage((message: FromPage) => showingRefusals(() => this.handle(message)));

    const refresh = (): Promise<void> => showingRefusals(() => this.refresh());
    const subscription = server.onDidChange(refresh);
    this.panel.onDidChangeViewState(refresh);
    this.panel.onDidDispose(() => {
      subscription.dispose();
      TablePanel.panels.delete(mod.uri);
    });
  }

  private async refresh(): Promise<void> {
    if (this.panel.visible)
      await this.post({
        kind: 'table',
        table: await this.server.ask('modlang/table', { uri: this.mod.uri, locales: this.locales }),
      });
  }

  private async post(message: ToPage): Promise<void> {
    await this.panel.webview.postMessage(message);
  }

  private async handle(message: FromPage): Promise<void> {
    switch (message.kind) {
      case 'ready':
        return this.refresh();
      case 'locales':
        this.locales = message.locales;
        return this.refresh();
      case 'try':
        return this.post({
          kind: 'trial',
          turn: message.turn,
          trial: await this.server.ask('modlang/tryText', { ...message, uri: this.mod.uri }),
        });
      case 'set':
        return this.inTurn(() => this.make({ ...message, kind: 'setText' })).catch((error: unknown) =>
          this.post({ ...message, kind: 'refused', reason: error instanceof Error ? error.message : String(error) }),
        );
      case 'accept':
        return this.inTurn(() => this.make({ kind: 'review', accept: message }));
      case 'save':
        return this.inTurn(() => this.save());
      case 'undo':
        return this.inTurn(() => this.undo());
    }
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async make(request: Edit): Promise<void> {
    const edit = await this.server.workOut(this.mod.uri, request);
    await applyEdit(this.server.client, edit, { reveals: false });
    this.edited.push(...Object.keys(edit.changes ?? {}).map((uri) => vscode.Uri.parse(uri)));
  }

  private async save(): Promise<void> {
    const edited = new Set(this.edited.map(String));
    for (const document of vscode.workspace.textDocuments)
      if (document.isDirty && edited.has(String(document.uri))) await document.save();
  }

  /** Undo belongs to the file's own editor, which has to be in front for it. */
  private async undo(): Promise<void> {
    const uri = this.edited.at(-1);
    if (!uri) return;
    await vscode.window.showTextDocument(uri);
    await vscode.commands.executeCommand('undo');
    this.edited.unshift(...this.edited.splice(-1));
    this.panel.reveal();
  }
}
