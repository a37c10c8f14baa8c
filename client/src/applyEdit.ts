import * as vscode from 'vscode';
import { CreateFile, type LanguageClient, type WorkspaceEdit } from 'vscode-languageclient/node';
import { refuseIfReadOnly } from './readOnly';

export const createdBy = (edit: WorkspaceEdit | undefined): vscode.Uri[] =>
  (edit?.documentChanges ?? []).flatMap((change) => (CreateFile.is(change) ? vscode.Uri.parse(change.uri) : []));

const isEmpty = ({ changes = {}, documentChanges = [] }: WorkspaceEdit): boolean =>
  documentChanges.length === 0 && Object.values(changes).every((edits) => edits.length === 0);

/** Makes an edit as one step that can be undone, and shows the file that it creates. Throws if the editor declines. */
export async function applyEdit(client: LanguageClient, edit: WorkspaceEdit, { reveals = true } = {}): Promise<void> {
  // VS Code calls an empty edit "not applied".
  if (isEmpty(edit)) return;
  const current = vscode.window.activeTextEditor?.document.uri.path ?? '';
  const converted = await client.protocol2CodeConverter.asWorkspaceEdit(edit);
  await refuseIfReadOnly(converted);
  if (!(await vscode.workspace.applyEdit(converted, { isRefactoring: true })))
    throw new Error('The editor did not apply the edit. A file may have changed meanwhile.');

  // A new file that is not saved is empty on disk.
  const created = createdBy(edit);
  for (const uri of created.toReversed()) await (await vscode.workspace.openTextDocument(uri)).save();
  const shown = created.find(({ path }) => path.endsWith(current.slice(current.lastIndexOf('/')))) ?? created[0];
  if (shown && reveals) await vscode.window.showTextDocument(shown, { preview: false });
}
