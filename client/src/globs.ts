import * as vscode from 'vscode';

/** Whether a pattern fits the end of a file's path, as those of `files.associations` and `fileMatch` must. */
export function matchesGlob(uri: vscode.Uri, glob: string): boolean {
  const pattern = `**/${glob.replace(/^(file:)?\/+/, '')}`;
  // The editor's own matcher is offered only for documents, of which it reads no more than this.
  const document = { uri, languageId: '' } as vscode.TextDocument;
  return vscode.languages.match({ pattern }, document) > 0;
}
