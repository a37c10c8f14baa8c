// Which schemas the editor would use for a file, by the rules of its extension json-language-features.

import * as vscode from 'vscode';
import { matchesGlob } from '../globs';
import { addressOfSchema } from './virtualFiles';

/** An item of the setting `json.schemas`, or of an extension's `jsonValidation`. */
interface Association {
  readonly fileMatch?: string | string[];
  readonly url?: string;
  readonly schema?: unknown;
}

export function associatedSchemas(file: vscode.Uri): vscode.Uri[] {
  const setting = vscode.workspace.getConfiguration('json', file).inspect<Association[]>('schemas');
  const { workspaceFile, workspaceFolders } = vscode.workspace;
  const workspaceHome = workspaceFile ? vscode.Uri.joinPath(workspaceFile, '..') : workspaceFolders?.[0]?.uri;
  const contributed = vscode.extensions.all.flatMap(({ packageJSON, extensionUri }) => {
    const { contributes } = packageJSON as { contributes?: { jsonValidation?: Association[] } };
    return schemasAmong(contributes?.jsonValidation, file, extensionUri);
  });
  return [
    ...contributed,
    ...schemasAmong(setting?.globalValue, file, undefined),
    ...schemasAmong(setting?.workspaceValue, file, workspaceHome),
    ...folderSchemas(file),
  ];
}

/** Those that one folder of several asks for. They hold only for addresses inside that folder. */
export function folderSchemas(file: vscode.Uri): vscode.Uri[] {
  if (!vscode.workspace.workspaceFile) return [];
  const setting = vscode.workspace.getConfiguration('json', file).inspect<Association[]>('schemas');
  return schemasAmong(setting?.workspaceFolderValue, file, vscode.workspace.getWorkspaceFolder(file)?.uri);
}

function schemasAmong(list: Association[] | undefined, file: vscode.Uri, home: vscode.Uri | undefined): vscode.Uri[] {
  if (!Array.isArray(list)) return [];
  return list.filter((it) => applies(it, file)).flatMap((it) => addressOf(it, home) ?? []);
}

/** The last pattern that fits decides, and one that starts with `!` excludes. */
function applies(association: Association | null, file: vscode.Uri): boolean {
  const globs = [association?.fileMatch].flat().filter((glob) => typeof glob === 'string');
  const last = globs.findLast((glob) => matchesGlob(file, glob.replace(/^!/, '')));
  return last !== undefined && !last.startsWith('!');
}

function addressOf({ url, schema }: Association, home: vscode.Uri | undefined): vscode.Uri | undefined {
  if (typeof url !== 'string') return schema ? addressOfSchema(schema) : undefined;
  return home && /^[./]/.test(url) ? vscode.Uri.joinPath(home, url) : vscode.Uri.parse(url);
}
