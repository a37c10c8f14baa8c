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
  const contributed = vscode.extensions.all.flatMap(({ packageJSON, extensionUri }) => {
    const { contributes } = packageJSON as { contributes?: { jsonValidation?: Association[] } };
    return schemasAmong(contributes?.jsonValidation, file, extensionUri);
  });
  return [
    ...contributed,
    ...schemasAmong(setting?.globalValue, file, undefined),
    ...schemasAmong(setting?.workspaceValue, file, workspaceHome()),
    ...folderSchemas(file),
  ];
}

/** The folder from which relative addresses in the workspace's settings start. */
function workspaceHome(): vscode.Uri | undefined {
  const { workspaceFile, workspaceFolders } = vscode.workspace;
  if (workspaceFile) return vscode.Uri.joinPath(workspaceFile, '..');
  return workspaceFolders?.[0]?.uri;
}

/** The schemas from the settings of one folder among several. They hold only for addresses inside that folder. */
export function folderSchemas(file: vscode.Uri): vscode.Uri[] {
  if (!vscode.workspace.workspaceFile) return [];
  const setting = vscode.workspace.getConfiguration('json', file).inspect<Association[]>('schemas');
  return schemasAmong(setting?.workspaceFolderValue, file, vscode.workspace.getWorkspaceFolder(file)?.uri);
}

function schemasAmong(list: Association[] | undefined, file: vscode.Uri, home: vscode.Uri | undefined): vscode.Uri[] {
  if (!Array.isArray(list)) return [];
  const applying = list.filter((association) => applies(association, file));
  return applying.map((association) => addressOf(association, home)).filter((address) => address !== undefined);
}

/** The last pattern that fits decides, and one that starts with `!` excludes. */
function applies(association: Association | null, file: vscode.Uri): boolean {
  const globs = [association?.fileMatch].flat().filter((glob) => typeof glob === 'string');
  const last = globs.findLast((glob) => matchesGlob(file, glob.replace(/^!/, '')));
  return last !== undefined && !last.startsWith('!');
}

function addressOf({ url, schema }: Association, home: vscode.Uri | undefined): vscode.Uri | undefined {
  if (typeof url === 'string') {
    if (home && /^[./]/.test(url)) return vscode.Uri.joinPath(home, url);
    return vscode.Uri.parse(url);
  }
  if (!schema) return undefined;
  return addressOfSchema(schema);
}
