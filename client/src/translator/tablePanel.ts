import * as vscode from 'vscode';
import { inert, messageOf } from '../../../server/src/lsp/contract';
import type { ModOverview } from '../../../server/src/lsp/translatorContract';
import { type Server, showingRefusals } from '../server';
import { openPage } from '../webviewPage';
import { TableFiles } from './tableFiles';
import type { CellText, Change, FromPage, ToPage } from './tableMessages';

/** The id of a change that no page asked for. */
const NO_STEP = 0;

/** The translation table of one mod. The page only shows and asks; the files stay the one truth. */
export class TablePanel {
  private static readonly panels = new Map<string, TablePanel>();
  private readonly files: TableFiles;
  private locales: readonly string[] | undefined;
  private unwritten: readonly CellText[] = [];
  /** The ids of the last change that the page asked for, and of the last that was made or refused. */
  private lastAsked = 0;
  private settled = 0;
  private isClosed = false;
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

  private constructor(
    extension: vscode.Uri,
    private readonly server: Server,
    private readonly mod: ModOverview,
  ) {
    this.files = new TableFiles(server, mod.uri);
    this.panel = openPage(extension, 'table', `Translations: ${mod.name}`, vscode.ViewColumn.Active);
    this.panel.webview.onDidReceiveMessage((message: FromPage) => showingRefusals(() => this.handle(message)));

    const refresh = (): Promise<void> => showingRefusals(() => this.refresh());
    const subscription = server.onDidChange(refresh);
    this.panel.onDidChangeViewState(refresh);
    this.panel.onDidDispose(() => {
      this.isClosed = true;
      void this.rescueUnwritten();
      subscription.dispose();
      TablePanel.panels.delete(mod.uri);
    });
  }

  private async refresh(): Promise<void> {
    if (this.isClosed || !this.panel.visible) return;
    const { settled } = this;
    const table = await this.server.ask('modlang/table', { uri: this.mod.uri, locales: this.locales });
    await this.post({ kind: 'table', table, settled });
  }

  private async post(message: ToPage): Promise<void> {
    if (!this.isClosed) await this.panel.webview.postMessage(message);
  }

  private async handle(message: FromPage): Promise<void> {
    switch (message.kind) {
      case 'ready':
        // The page starts anew when it is moved to another window.
        await this.rescueUnwritten();
        this.files.forgetSteps();
        this.settled = 0;
        return this.refresh();
      case 'locales':
        this.locales = message.locales;
        return this.refresh();
      case 'try': {
        const trial = await this.server.ask('modlang/tryText', { ...message, uri: this.mod.uri });
        return this.post({ kind: 'trial', turn: message.turn, trial });
      }
      case 'unwritten':
        this.unwritten = message.texts;
        return;
      case 'save':
        return this.inTurn(() => this.files.save());
      default:
        this.lastAsked = message.id;
        await this.inTurn(() => this.change(message));
        if (this.lastAsked === message.id) await this.refresh();
    }
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async change(change: Change & { id: number }): Promise<void> {
    const step = 'step' in change ? change.step : change.id;
    try {
      if (change.kind === 'set') await this.write(step, change.texts);
      else if (change.kind === 'accept') await this.files.make(step, { kind: 'review', accept: change });
      else await this.files[change.kind](step);
      if (!this.files.has(step)) await this.post({ kind: 'failed', step });
    } catch (error) {
      await this.post({ kind: 'failed', step, reason: `Cannot ${change.kind}: ${messageOf(error)}` });
    }
    this.settled = change.id;
  }

  private async write(id: number, texts: readonly CellText[]): Promise<void> {
    for (const text of texts) {
      try {
        await this.files.make(id, { ...text, kind: 'setText' });
      } catch (error) {
        const reason = messageOf(error);
        if (this.isClosed || id === NO_STEP) void offerToCopy(text, reason);
        else await this.post({ ...text, kind: 'refused', id, reason });
      }
    }
  }

  /** Writes the texts that the page had not written when it was closed or reloaded. */
  private rescueUnwritten(): Promise<void> {
    const texts = this.unwritten;
    this.unwritten = [];
    return this.inTurn(() => this.write(NO_STEP, texts));
  }
}

async function offerToCopy({ key, locale, text }: CellText, reason: string): Promise<void> {
  const message = inert(`Your ${locale} text for "${key}" is not written. ${reason}`);
  const answer = await vscode.window.showErrorMessage(message, 'Copy the text');
  if (answer) await vscode.env.clipboard.writeText(text);
}
