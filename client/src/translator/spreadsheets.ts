import * as vscode from 'vscode';
import type { ModOverview } from '../../../server/src/lsp/translatorContract';
import { applyEdit } from '../applyEdit';
import type { Server } from '../server';
import type { Given } from './index';

const FILTERS = { Spreadsheets: ['csv', 'tsv', 'txt'] };

async function chooseLocale({ locales }: ModOverview): Promise<string | undefined> {
  const another = { label: 'Another…', description: '' };
  const picked = await vscode.window.showQuickPick(
    [...locales.map(({ locale, percent }) => ({ label: locale, description: `${percent}%` })), another],
    { placeHolder: 'Which language?' },
  );
  return picked === another ? vscode.window.showInputBox({ prompt: 'Language code' }) : picked?.label;
}

export async function exportSheet(server: Server, mod: ModOverview, given: Given): Promise<void> {
  const locale = given.locale ?? (await chooseLocale(mod));
  if (!locale) return;
  const scopes = [
    { label: 'Everything', onlyWork: false },
    { label: 'Only what needs work', onlyWork: true },
  ];
  const onlyWork = given.onlyWork ?? (await vscode.window.showQuickPick(scopes))?.onlyWork;
  if (onlyWork === undefined) return;
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const defaultUri = folder && vscode.Uri.joinPath(folder, `${mod.name.replace(/[^\w.-]/g, '')}-${locale}.csv`);
  const path = given.path ?? (await vscode.window.showSaveDialog({ defaultUri, filters: FILTERS }))?.fsPath;
  if (path === undefined) return;
  void vscode.window.showInformationMessage(
    `Exported ${await server.ask('modlang/export', { uri: mod.uri, locale, onlyWork, path })} rows.`,
  );
}

export async function importSheet(server: Server, mod: ModOverview, given: Given): Promise<void> {
  const path = given.path ?? (await vscode.window.showOpenDialog({ filters: FILTERS }))?.[0]?.fsPath;
  const locale = path && (given.locale ?? (await chooseLocale(mod)));
  if (!path || !locale) return;

  let result = await server.ask('modlang/import', { uri: mod.uri, locale, path });
  if ('likelyEncoding' in result) {
    const encoding = await vscode.window.showInputBox({
      prompt: 'This file is not UTF-8. Which encoding is it in?',
      value: result.likelyEncoding,
    });
    if (encoding) result = await server.ask('modlang/import', { uri: mod.uri, locale, path, encoding });
  }
  if (!('edit' in result)) return;
  await applyEdit(server.client, result.edit);

  const summary = `Changed ${result.count} translations.`;
  if (result.problems.length === 0) return void vscode.window.showInformationMessage(summary);
  const content = [`${summary} These rows of ${path} were left out:`, '', ...result.problems].join('\n');
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content }));
}
