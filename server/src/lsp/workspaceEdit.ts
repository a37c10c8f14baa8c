import type { TextDocumentEdit, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { type FileChange, Refusal } from '../text/edit';
import type { Session } from './session';

export function toWorkspaceEdit(session: Session, changes: readonly FileChange[]): WorkspaceEdit {
  const editsOf = (change: FileChange): TextEdit[] =>
    (change.kind === 'edit'
      ? change.edits
      : change.kind === 'create'
        ? [{ start: 0, end: 0, text: change.text }]
        : []
    ).map(({ start, end, text }) => ({
      range: session.locationOf({ path: change.path, start, end }).range,
      newText: text,
    }));

  if (changes.every(({ kind }) => kind === 'edit')) {
    return { changes: Object.fromEntries(changes.map((change) => [session.uriOf(change.path), editsOf(change)])) };
  }
  const supported = session.client.workspace?.workspaceEdit?.resourceOperations ?? [];
  if (changes.some(({ kind }) => kind !== 'edit' && !supported.includes(kind))) {
    throw new Refusal('This editor cannot create or rename files for Modlang. Use the modlang command instead.');
  }
  const documentChanges = changes.flatMap((change): NonNullable<WorkspaceEdit['documentChanges']> => {
    const uri = session.uriOf(change.path);
    if (change.kind === 'rename') return [{ kind: 'rename', oldUri: uri, newUri: session.uriOf(change.newPath) }];
    const edit: TextDocumentEdit = { textDocument: { uri, version: null }, edits: editsOf(change) };
    return change.kind === 'create' ? [{ kind: 'create', uri } as const, edit] : [edit];
  });
  return { documentChanges };
}
