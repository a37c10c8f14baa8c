import * as vscode from 'vscode';
import type { ModOverview } from '../../../server/src/lsp/translatorContract';
import { applyEdit } from '../applyEdit';
import { asLabel, givenIn, type Server, showingRefusals } from '../server';
import { SideBar } from './sideBar';
import { exportSheet, importSheet } from './spreadsheets';
import { TablePanel } from './tablePanel';

/** What a command may be given, by a row of the side bar or by a key binding. */
export interface Given {
  readonly uri?: string;
  readonly locale?: string;
  readonly path?: string;
  readonly onlyWork?: boolean;
}

const VIEW = 'modlang.translations';
/** How long typing has to pause before the texts are counted again, which is slow in a large mod. */
const REST_MS = 500;

export function registerTranslatorTools(context: vscode.ExtensionContext, server: Server): void {
  const sideBar = new SideBar(server);
  const status = vscode.window.createStatusBarItem('modlang.summary', vscode.StatusBarAlignment.Right);
  Object.assign(status, { name: 'Modlang Translations', command: `${VIEW}.focus` });
  // The table is no text editor, so the last file stays the active one while it is in front.
  let activeUri: string | undefined;
  function overview(): Promise<ModOverview[]> {
    activeUri = vscode.window.activeTextEditor?.document.uri.toString() ?? activeUri;
    return server.ask('modlang/overview', { activeUri });
  }

  async function refresh(): Promise<void> {
    let mods: ModOverview[] = [];
    if (server.client.isRunning()) mods = await overview().catch(() => []);
    sideBar.show(mods);
    const activeMod = mods.find(({ isActive }) => isActive);
    summarise(status, activeMod);
    await vscode.commands.executeCommand('setContext', 'modlang.hasMods', mods.length > 0);
  }
  let timer: NodeJS.Timeout | undefined;
  function refreshSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(() => void refresh(), REST_MS);
  }

  const command = (id: string, run: (mod: ModOverview, given: Given) => Promise<unknown>): vscode.Disposable =>
    vscode.commands.registerCommand(id, (argument: unknown) =>
      showingRefusals(async () => {
        const given: Given = givenIn(argument);
        const mod = await chooseMod(await overview(), given);
        if (mod) await run(mod, given);
      }),
    );

  context.subscriptions.push(
    status,
    vscode.window.registerTreeDataProvider(VIEW, sideBar),
    server.onDidChange(refreshSoon),
    vscode.window.onDidChangeActiveTextEditor(refreshSoon),
    command('modlang.openTable', (mod, given) => {
      const activeLocale = mod.locales.find(({ isActive }) => isActive)?.locale;
      return TablePanel.open(context.extensionUri, server, mod, given.locale ?? activeLocale);
    }),
    command('modlang.export', (mod, given) => exportSheet(server, mod, given)),
    command('modlang.import', (mod, given) => importSheet(server, mod, given)),
    command('modlang.trackStale', async ({ uri }) => {
      const edit = await server.workOut(uri, { kind: 'review' });
      await applyEdit(server.client, edit, { reveals: false });
      void vscode.window.showInformationMessage(
        'From now on, a translation is marked when its English text changes. Commit modlang-review.jsonl with the mod.',
      );
    }),
  );
}

async function chooseMod(mods: readonly ModOverview[], { uri }: Given): Promise<ModOverview | undefined> {
  if (mods.length === 0) throw new Error('There is no mod with English texts here.');
  const meant = mods.find((mod) => (uri ? mod.uri === uri : mod.isActive));
  if (meant) return meant;
  if (mods.length === 1) return mods[0];
  const items = mods.map((mod) => ({ mod, label: asLabel(mod.name), description: mod.game }));
  const picked = await vscode.window.showQuickPick(items, { placeHolder: 'Which mod?' });
  return picked?.mod;
}

function summarise(status: vscode.StatusBarItem, mod: ModOverview | undefined): void {
  if (!mod || mod.locales.length === 0) return status.hide();
  const sum = (field: 'percent' | 'stale' | 'faulty'): number =>
    mod.locales.reduce((total, locale) => total + locale[field], 0);
  const averagePercent = Math.floor(sum('percent') / mod.locales.length);
  const parts = [`$(checklist) ${averagePercent}% translated`];
  for (const field of ['stale', 'faulty'] as const) if (sum(field) > 0) parts.push(`${sum(field)} ${field}`);
  status.text = parts.join(' · ');
  status.tooltip = mod.locales.map(({ locale, percent }) => `${locale}: ${percent}%`).join('\n');
  status.show();
}
