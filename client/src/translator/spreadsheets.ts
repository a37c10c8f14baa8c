import * as vscode from 'vscode';
import type { ModOverview, TranslatorRequests } from '../../../server/src/lsp/translatorContract';
import { applyEdit } from '../applyEdit';
import { type Server, showingRefusals } from '../server';
import type { Given } from './index';

const EXPORT_FILTERS = { Workbook: ['xlsx'], CSV: ['csv'] };
const IMPORT_FILTERS = { Spreadsheets: ['xlsx', 'csv', 'tsv', 'txt'] };

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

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
  const defaultUri = folder && vscode.Uri.joinPath(folder, `${mod.name.replace(/[^\w.-]/g, '')}-${locale}.xlsx`);
  const path = given.path ?? (await vscode.window.showSaveDialog({ defaultUri, filters: EXPORT_FILTERS }))?.fsPath;
  if (path === undefined) return;
  const count = await server.ask('modlang/export', { uri: mod.uri, locale, onlyWork, path });
  void vscode.window.showInformationMessage(`Exported ${counted(count, 'row')}.`);
}

export async function importSheet(server: Server, mod: ModOverview, given: Given): Promise<void> {
  const path = given.path ?? (await vscode.window.showOpenDialog({ filters: IMPORT_FILTERS }))?.[0]?.fsPath;
  const locale = path && (given.locale ?? (await chooseLocale(mod)));
  if (!path || !locale) return;
  await runImport(server, { uri: mod.uri, locale, path });
}

type ImportRequest = Parameters<TranslatorRequests['modlang/import']>[0];

async function runImport(server: Server, request: ImportRequest): Promise<void> {
  const result = await server.ask('modlang/import', request);
  if ('likelyEncoding' in result) {
    const encoding = await vscode.window.showInputBox({
      prompt: `This file is not ${request.encoding ?? 'UTF-8'}. Which encoding is it in?`,
      value: result.likelyEncoding,
    });
    if (encoding) await runImport(server, { ...request, encoding });
    return;
  }
  await applyEdit(server.client, result.edit);

  const { count, problems, doubtful, outdated } = result;
  const kept = outdated > 0 ? ` Kept the mod's text for ${counted(outdated, 'row')} that nobody edited.` : '';
  const summary = `Changed ${counted(count, 'translation')}.${kept}`;
  if (problems.length === 0 || request.force) return void vscode.window.showInformationMessage(summary);
  const content = [`${summary} These rows of ${request.path} were left out:`, '', ...problems].join('\n');
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content }));
  // The command is done. The message may stay unanswered for ever.
  if (doubtful > 0) void showingRefusals(() => offerToForce(server, request, doubtful));
}

async function offerToForce(server: Server, request: ImportRequest, doubtful: number): Promise<void> {
  const message = `Of the rows that were left out, ${doubtful} can be taken as they are. Read the list first.`;
  if (await vscode.window.showWarningMessage(message, 'Take Them Anyway'))
    await runImport(server, { ...request, force: true });
}
