// A single file of a mod can be opened by itself, so any C# or JSON file wakes the extension. The server, a process of
// its own, starts only when something suggests a mod.

import * as vscode from 'vscode';

const WORKSPACE_EVENT = 'workspaceContains:';
const PROOF = /^(modinfo\.json|build\.txt)$/;
const MOD_FOLDER = /^(i18n|localization|assets|resources|lang-src)$/;
const BESIDE_MOD_FOLDER = /\.(csproj|slnx?)$|^content\.json$/;

async function looksLikeMod(folder: vscode.Uri): Promise<boolean> {
  const names = (await vscode.workspace.fs.readDirectory(folder)).map(([name]) => name);
  const named = (pattern: RegExp): string | undefined => names.find((name) => pattern.test(name.toLowerCase()));
  if (named(PROOF) ?? (named(MOD_FOLDER) && named(BESIDE_MOD_FOLDER))) return true;
  const manifest = named(/^manifest\.json$/);
  const bytes = manifest === undefined ? [] : await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, manifest));
  // Without its zero bytes, UTF-16 reads like ASCII.
  return /uniqueid/i.test(Buffer.from(bytes).toString('latin1').replaceAll('\0', ''));
}

async function isInsideMod(uri: vscode.Uri): Promise<boolean> {
  const parent = vscode.Uri.joinPath(uri, '..');
  if (uri.scheme !== 'file' || parent.path === uri.path) return false;
  return (await looksLikeMod(parent).catch(() => false)) || isInsideMod(parent);
}

export function whenModIsNear({ extension, subscriptions }: vscode.ExtensionContext): Promise<void> {
  const { activationEvents } = extension.packageJSON as { activationEvents: string[] };
  const globs = activationEvents
    .filter((it) => it.startsWith(WORKSPACE_EVENT))
    .map((it) => it.slice(WORKSPACE_EVENT.length));
  const lookouts: vscode.Disposable[] = [];
  const stopLooking = (): void => lookouts.splice(0).forEach((it) => void it.dispose());
  subscriptions.push({ dispose: stopLooking });

  return new Promise<void>((found) => {
    const lookAround = ({ uri, languageId }: vscode.TextDocument): void => {
      if (languageId === 'modlang-json') found();
      else void isInsideMod(uri).then((isIn) => isIn && found());
    };
    const search = (): void => {
      for (const glob of globs)
        void vscode.workspace.findFiles(glob, '**/node_modules/**', 1).then((files) => files.length > 0 && found());
    };
    for (const watcher of globs.map((glob) => vscode.workspace.createFileSystemWatcher(glob, false, true, true)))
      lookouts.push(
        watcher,
        watcher.onDidCreate(() => found()),
      );
    lookouts.push(
      vscode.workspace.onDidOpenTextDocument(lookAround),
      vscode.workspace.onDidChangeWorkspaceFolders(search),
    );
    vscode.workspace.textDocuments.forEach(lookAround);
    search();
  }).finally(stopLooking);
}
