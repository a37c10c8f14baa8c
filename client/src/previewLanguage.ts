import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { LIST_LOCALES } from '../../server/src/lsp/contract';

const SETTING = 'modlang.previewLanguage';
const COMMAND = 'modlang.choosePreviewLanguage';
const BASE = 'English';

/** The status bar item for the language of the texts that are shown after keys. */
export class PreviewLanguage implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(SETTING, vscode.StatusBarAlignment.Right);
  private readonly subscriptions: Pick<vscode.StatusBarItem, 'dispose'>[];

  constructor(private readonly client: LanguageClient) {
    this.item.name = 'Modlang Preview Language';
    this.item.tooltip = 'The language of the texts that Modlang shows after keys';
    this.item.command = COMMAND;
    this.subscriptions = [
      this.item,
      vscode.commands.registerCommand(COMMAND, () => this.choose()),
      vscode.workspace.onDidChangeConfiguration(() => this.update()),
    ];
    this.update();
  }

  showIf(isInMod: boolean): void {
    if (isInMod) this.item.show();
    else this.item.hide();
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private update(): void {
    this.item.text = `$(globe) ${vscode.workspace.getConfiguration().get<string>(SETTING) || BASE}`;
  }

  private async choose(): Promise<void> {
    const locales = await this.client.sendRequest<string[]>(LIST_LOCALES);
    const choice = await vscode.window.showQuickPick([BASE, ...locales], {
      placeHolder: 'Language of the texts shown after keys',
    });
    if (!choice) return;
    const locale = choice === BASE ? undefined : choice;
    await vscode.workspace.getConfiguration().update(SETTING, locale, vscode.ConfigurationTarget.Global);
  }
}
