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
import { applyEdit, createdBy, showNamesake } from './applyEdit';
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
  const offered = (answer ?? []) as CodeAction[];
  const actions = offered.filter(({ data }) => !scope || (data as ActionData).scope === scope);
  const possible = actions.filter(({ edit }) => edit);
  if (possible.length === 0) {
    const reason = actions[0]?.disabled?.reason ?? 'This file cannot be converted that way.';
    void vscode.window.showInformationMessage(inert(reason));
    return;
  }

  // An edit that reaches other files is never made unasked, even if it is the only one possible.
  let [chosen] = possible;
  const isObvious = actions.length === 1 && chosen?.edit?.documentChanges === undefined;
  if (scope === undefined && !isObvious) chosen = await choose(possible);
  const edit = chosen?.edit;
  if (!edit) return;
  if (document.version !== version) throw new Error('The file has changed. Try again.');
  await applyEdit(client, edit);
  await finishRemoval(edit, document.uri);
}

/** Once a source is gone, its flat file holds the only copy of the texts: that is saved, and shown in its place. */
async function finishRemoval({ documentChanges = [] }: WorkspaceEdit, source: vscode.Uri): Promise<void> {
  const deletions = documentChanges.filter((change) => DeleteFile.is(change));
  if (deletions.length === 0) return;
  const textEdits = documentChanges.filter((change) => TextDocumentEdit.is(change));
  const flatFiles = textEdits.map(({ textDocument }) => vscode.Uri.parse(textDocument.uri));
  for (const uri of flatFiles) {
    const document = await vscode.workspace.openTextDocument(uri);
    if (document.isDirty) await document.save();
  }
  await showNamesake(flatFiles, source);
  for (const { uri } of deletions) await removeEmptyFoldersAbove(vscode.Uri.parse(uri));
}

/** This is a separate step, because the editor cannot undo an edit that deletes a folder. */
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
  const items = actions.map((action) => ({ action, label: action.title, detail: explanationOf(action) }));
  const picked = await vscode.window.showQuickPick(items, { placeHolder: 'What should be converted?' });
  return picked?.action;
}

function explanationOf({ kind, edit }: CodeAction): string | undefined {
  const createsSource = kind === COMMANDS['modlang.convertToNested'] && createdBy(edit).length > 0;
  if (!createsSource) return undefined;
  return 'The game drops nested files. Saving the source writes the flat file.';
}
