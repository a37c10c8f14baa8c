import * as vscode from 'vscode';

/** Whether a pattern fits the end of a file's path, as those of `files.associations` and `fileMatch` must. */
export function matchesGlob(uri: vscode.Uri, glob: string): boolean {
  const relativeGlob = glob.replace(/^(file:)?\/+/, '');
  return matches(uri, `**/${relativeGlob}`);
}

/** For a setting such as `files.readonlyInclude`, whose patterns are absolute or start at the workspace folder. */
export function isInGlobSetting(uri: vscode.Uri, setting: string): boolean {
  const globs = vscode.workspace.getConfiguration(undefined, uri).get<Record<string, boolean>>(setting, {});
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  for (const [glob, isOn] of Object.entries(globs)) {
    if (!isOn) continue;
    if (matches(uri, glob)) return true;
    if (folder && matches(uri, new vscode.RelativePattern(folder, glob))) return true;
  }
  return false;
}

function matches(uri: vscode.Uri, pattern: vscode.GlobPattern): boolean {
  // The editor's own matcher is offered only for documents, of which it reads no more than this.
  const document = { uri, languageId: '' } as vscode.TextDocument;
  return vscode.languages.match({ pattern }, document) > 0;
}
