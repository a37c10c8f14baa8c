import * as vscode from 'vscode';
import { CreateFile, type LanguageClient, type WorkspaceEdit } from 'vscode-languageclient/node';

export const createdBy = (edit: WorkspaceEdit | undefined): vscode.Uri[] =>
  (edit?.documentChanges ?? []).flatMap((change) => (CreateFile.is(change) ? vscode.Uri.parse(change.uri) : []));

/** Makes an edit as one step that can be undone, and shows the file that it creates. */
export async function applyEdit(client: LanguageClient, edit: WorkspaceEdit, { reveals = true } = {}): Promise<void> {
  const current = vscode.window.activeTextEditor?.document.uri.path ?? '';
  if (
    !(await vscode.workspace.applyEdit(await client.protocol2CodeConverter.asWorkspaceEdit(edit), {
      isRefactoring: true,
    }))
  )
    return;

  // A new file that is not saved is empty on disk.
  const created = createdBy(edit);
  for (const uri of created.toReversed()) await (await vscode.workspace.openTextDocument(uri)).save();
  const shown = created.find(({ path }) => path.endsWith(current.slice(current.lastIndexOf('/')))) ?? created[0];
  if (shown && reveals) await vscode.window.showTextDocument(shown, { preview: false });
}
