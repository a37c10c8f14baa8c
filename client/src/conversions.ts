import * as vscode from 'vscode';
import {
  type CodeAction,
  CodeActionRequest,
  DeleteFile,
  type LanguageClient,
  TextDocumentEdit,
  type WorkspaceEdit,
} from 'vscode-languageclient/node';
import { type ActionData, type ConversionScope, inert } from '../../server/src/lsp/contract';

import { applyEdit, createdBy } from './applyEdit';
import { showingRefusals } from './server';

const COMMANDS = {
  'modlang.convertToNested': 'refactor.rewrite.nest',
  'modlang.convertToFlat': 'refactor.rewrite.flatten',
};

/** Each command asks what to convert, unless a key binding passes the scope. */
export function registerConversions(client: LanguageClient): vscode.Disposable[] {
  return Object.entries(COMMANDS).map(([command, kind]) =>
    vscode.commands.registerCommand(command, (scope: unknown) =>
      showingRefusals(() => convert(client, kind, isScope(scope) ? scope : undefined)),
    ),
  );
}

const isScope = (value: unknown): value is ConversionScope =>
  value === 'selection' || value === 'file' || value === 'mod';

async function convert(client: LanguageClient, kind: string, scope: ConversionScope | undefined): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return;
  const { document } = editor;
  const { version } = document;
  const answer = await client.sendRequest(CodeActionRequest.type, {
    textDocument: { uri: document.uri.toString() },
    range: client.code2ProtocolConverter.asRange(editor.selection),
    context: { diagnostics: [], only: [kind] },
  });
  const actions = ((answer ?? []) as CodeAction[]).filter(({ data }) => !scope || (data as ActionData).scope === scope);
  const possible = actions.filter(({ edit }) => edit);
  if (possible.length === 0) {
    void vscode.window.showInformationMessage(
      inert(actions[0]?.disabled?.reason ?? 'This file cannot be converted that way.'),
    );
    return;
  }

  // Asking also when only a wider scope is left keeps the command from touching files that the user did not mean.
  const [only] = possible;
  const isObvious = scope !== undefined || (actions.length === 1 && only?.edit?.documentChanges === undefined);
  const edit = (isObvious ? only : await choose(possible))?.edit;
  if (!edit) return;
  if (document.version !== version) throw new Error('The file has changed. Try again.');
  await applyEdit(client, edit);
  await finishRemoval(edit, document.uri);
}

/** Once a source is gone, its flat file holds the only copy of the texts: that is saved, and shown in its place. */
async function finishRemoval({ documentChanges = [] }: WorkspaceEdit, source: vscode.Uri): Promise<void> {
  const removed = documentChanges.flatMap((change) => (DeleteFile.is(change) ? vscode.Uri.parse(change.uri) : []));
  if (removed.length === 0) return;
  const flatFiles = documentChanges.flatMap((change) =>
    TextDocumentEdit.is(change) ? vscode.Uri.parse(change.textDocument.uri) : [],
  );
  for (const uri of flatFiles) {
    const document = await vscode.workspace.openTextDocument(uri);
    if (document.isDirty) await document.save();
  }
  const name = source.path.slice(source.path.lastIndexOf('/'));
  const shown = flatFiles.find(({ path }) => path.endsWith(name)) ?? flatFiles[0];
  if (shown) await vscode.window.showTextDocument(shown, { preview: false });
  for (const uri of removed) await removeEmptyFoldersAbove(uri);
}

/** Not a part of the edit, which could then not be undone. */
async function removeEmptyFoldersAbove(uri: vscode.Uri): Promise<void> {
  const folder = vscode.Uri.joinPath(uri, '..');
  const root = vscode.workspace.getWorkspaceFolder(folder)?.uri;
  if (!root || root.path === folder.path) return;
  const contents = await vscode.workspace.fs.readDirectory(folder).then(undefined, () => undefined);
  if (contents?.length !== 0) return;
  await vscode.workspace.fs.delete(folder);
  await removeEmptyFoldersAbove(folder);
}

async function choose(actions: readonly CodeAction[]): Promise<CodeAction | undefined> {
  const explanation = 'The game drops nested files. Saving the source writes the flat file.';
  const items = actions.map((action) => ({
    action,
    label: action.title,
    detail:
      action.kind === COMMANDS['modlang.convertToNested'] && createdBy(action.edit).length > 0
        ? explanation
        : undefined,
  }));
  return (await vscode.window.showQuickPick(items, { placeHolder: 'What should be converted?' }))?.action;
}
