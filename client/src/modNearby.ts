// A single file of a mod can be opened by itself, so any C# or JSON file wakes the extension. The server, a process of
// its own, starts only when something suggests a mod.

import * as vscode from 'vscode';

const WORKSPACE_EVENT = 'workspaceContains:';
const PROOF = /^(modinfo\.json|build\.txt)$/;
const MOD_FOLDER = /^(i18n|localization|assets|resources|lang-src)$/;
const BESIDE_MOD_FOLDER = /\.(csproj|slnx?)$|^content\.json$/;

async function looksLikeMod(folder: vscode.Uri): Promise<boolean> {
  const entries = await vscode.workspace.fs.readDirectory(folder);
  const names = entries.map(([name]) => name);
  const named = (pattern: RegExp): string | undefined => names.find((name) => pattern.test(name.toLowerCase()));
  if (named(PROOF)) return true;
  if (named(MOD_FOLDER) && named(BESIDE_MOD_FOLDER)) return true;

  const manifest = named(/^manifest\.json$/);
  if (manifest === undefined) return false;
  const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, manifest));
  // Without its zero bytes, UTF-16 reads like ASCII.
  const text = Buffer.from(bytes).toString('latin1').replaceAll('\0', '');
  return /uniqueid/i.test(text);
}

async function isInsideMod(uri: vscode.Uri): Promise<boolean> {
  const parent = vscode.Uri.joinPath(uri, '..');
  if (uri.scheme !== 'file' || parent.path === uri.path) return false;
  if (await looksLikeMod(parent).catch(() => false)) return true;
  return isInsideMod(parent);
}

/** The patterns of the files that wake the extension by being in the workspace. */
function activationGlobs(extension: vscode.Extension<unknown>): string[] {
  const { activationEvents } = extension.packageJSON as { activationEvents: string[] };
  const events = activationEvents.filter((event) => event.startsWith(WORKSPACE_EVENT));
  return events.map((event) => event.slice(WORKSPACE_EVENT.length));
}

export function whenModIsNear({ extension, subscriptions }: vscode.ExtensionContext): Promise<void> {
  const globs = activationGlobs(extension);
  const listeners: vscode.Disposable[] = [];
  function stopLooking(): void {
    for (const listener of listeners.splice(0)) listener.dispose();
  }
  subscriptions.push({ dispose: stopLooking });

  return new Promise<void>((found) => {
    async function lookAround({ uri, languageId }: vscode.TextDocument): Promise<void> {
      if (languageId === 'modlang-json' || (await isInsideMod(uri))) found();
    }
    async function searchFor(glob: string): Promise<void> {
      const files = await vscode.workspace.findFiles(glob, '**/node_modules/**', 1);
      if (files.length > 0) found();
    }
    function searchWorkspace(): void {
      for (const glob of globs) void searchFor(glob);
    }

    for (const glob of globs) {
      const watcher = vscode.workspace.createFileSystemWatcher(glob, false, true, true);
      watcher.onDidCreate(() => found(), undefined, listeners);
      listeners.push(watcher);
    }
    listeners.push(
      vscode.workspace.onDidOpenTextDocument(lookAround),
      vscode.workspace.onDidChangeWorkspaceFolders(searchWorkspace),
    );
    for (const document of vscode.workspace.textDocuments) void lookAround(document);
    searchWorkspace();
  }).finally(stopLooking);
}
