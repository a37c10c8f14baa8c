import * as vscode from 'vscode';
import { CreateFile, type LanguageClient, type WorkspaceEdit } from 'vscode-languageclient/node';
import { refuseIfReadOnly } from './readOnly';

export function createdBy(edit: WorkspaceEdit | undefined): vscode.Uri[] {
  const creations = (edit?.documentChanges ?? []).filter((change) => CreateFile.is(change));
  return creations.map(({ uri }) => vscode.Uri.parse(uri));
}

export const nameOf = ({ path }: vscode.Uri): string => path.slice(path.lastIndexOf('/') + 1);

/** Shows one of some files: the one that has the same name as `model`, or else the first. */
export async function showNamesake(files: readonly vscode.Uri[], model: vscode.Uri | undefined): Promise<void> {
  const namesake = model && files.find((uri) => nameOf(uri) === nameOf(model));
  const shown = namesake ?? files[0];
  if (shown) await vscode.window.showTextDocument(shown, { preview: false });
}

const isEmpty = ({ changes = {}, documentChanges = [] }: WorkspaceEdit): boolean =>
  documentChanges.length === 0 && Object.values(changes).every((edits) => edits.length === 0);

/** Makes an edit as one step that can be undone, and shows the file that it creates. Throws if the editor declines. */
export async function applyEdit(client: LanguageClient, edit: WorkspaceEdit, { reveals = true } = {}): Promise<void> {
  // VS Code calls an empty edit "not applied".
  if (isEmpty(edit)) return;
  const activeFile = vscode.window.activeTextEditor?.document.uri;
  const converted = await client.protocol2CodeConverter.asWorkspaceEdit(edit);
  await refuseIfReadOnly(converted);
  const isApplied = await vscode.workspace.applyEdit(converted, { isRefactoring: true });
  if (!isApplied) throw new Error('The editor did not apply the edit. A file may have changed meanwhile.');

  // A new file that is not saved is empty on disk.
  const created = createdBy(edit);
  for (const uri of created.toReversed()) {
    const document = await vscode.workspace.openTextDocument(uri);
    await document.save();
  }
  if (reveals) await showNamesake(created, activeFile);
}
