import * as vscode from 'vscode';
import { counted } from '../../../server/src/lsp/contract';
import type { ModOverview, TranslatorRequests } from '../../../server/src/lsp/translatorContract';
import { applyEdit } from '../applyEdit';
import { pickLanguage } from '../pickLanguage';
import { type Server, showingRefusals } from '../server';
import type { Given } from './index';

const EXPORT_FILTERS = { Workbook: ['xlsx'], CSV: ['csv'] };
const IMPORT_FILTERS = { Spreadsheets: ['xlsx', 'csv', 'tsv', 'txt'] };

const EXPORT_SCOPES = [
  { label: 'Everything', onlyWork: false },
  { label: 'Only what needs work', onlyWork: true },
];

function askForLocale({ locales }: ModOverview): Promise<string | undefined> {
  const items = locales.map(({ locale, percent }) => ({ label: locale, description: `${percent}%` }));
  return pickLanguage(items, { placeHolder: 'Which language?' });
}

async function askWhetherOnlyWork(): Promise<boolean | undefined> {
  const scope = await vscode.window.showQuickPick(EXPORT_SCOPES);
  return scope?.onlyWork;
}

async function askForExportPath(mod: ModOverview, locale: string): Promise<string | undefined> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const plainName = mod.name.replace(/[^\w.-]/g, '');
  const defaultUri = folder && vscode.Uri.joinPath(folder, `${plainName}-${locale}.xlsx`);
  const file = await vscode.window.showSaveDialog({ defaultUri, filters: EXPORT_FILTERS });
  return file?.fsPath;
}

async function askForImportPath(): Promise<string | undefined> {
  const files = await vscode.window.showOpenDialog({ filters: IMPORT_FILTERS });
  return files?.[0]?.fsPath;
}

export async function exportSheet(server: Server, mod: ModOverview, given: Given): Promise<void> {
  const locale = given.locale ?? (await askForLocale(mod));
  if (!locale) return;
  const onlyWork = given.onlyWork ?? (await askWhetherOnlyWork());
  if (onlyWork === undefined) return;
  const path = given.path ?? (await askForExportPath(mod, locale));
  if (path === undefined) return;
  const count = await server.ask('modlang/export', { uri: mod.uri, locale, onlyWork, path });
  void vscode.window.showInformationMessage(`Exported ${counted(count, 'row')}.`);
}

export async function importSheet(server: Server, mod: ModOverview, given: Given): Promise<void> {
  const path = given.path ?? (await askForImportPath());
  if (!path) return;
  const locale = given.locale ?? (await askForLocale(mod));
  if (!locale) return;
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
  let summary = `Changed ${counted(count, 'translation')}.`;
  if (outdated > 0) summary += ` Kept the mod's text for ${counted(outdated, 'row')} that nobody edited.`;
  if (problems.length === 0 || request.force) {
    void vscode.window.showInformationMessage(summary);
    return;
  }
  const content = [`${summary} These rows of ${request.path} were left out:`, '', ...problems].join('\n');
  const report = await vscode.workspace.openTextDocument({ content });
  await vscode.window.showTextDocument(report);
  // Not awaited, since the question may stay unanswered for ever.
  if (doubtful > 0) void showingRefusals(() => offerToForce(server, request, doubtful));
}

async function offerToForce(server: Server, request: ImportRequest, doubtful: number): Promise<void> {
  const message = `Of the rows that were left out, ${doubtful} can be taken as they are. Read the list first.`;
  const answer = await vscode.window.showWarningMessage(message, 'Take Them Anyway');
  if (answer) await runImport(server, { ...request, force: true });
}
