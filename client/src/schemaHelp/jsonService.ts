import * as vscode from 'vscode';
import type { Shadow } from './shadow';
import { openShadow } from './virtualFiles';

export const MOD_JSON = { scheme: 'file', language: 'modlang-json' };

/** The editor starts its JSON service only when a JSON file is opened. */
async function startJsonService(): Promise<void> {
  await vscode.extensions.getExtension('vscode.json-language-features')?.activate();
}

/** Runs one of the editor's `vscode.execute…Provider` commands on a shadow. `position` is in the original. */
export async function askAbout<Answer>(
  command: string,
  file: vscode.Uri,
  shadow: Shadow,
  position: vscode.Position,
): Promise<Answer> {
  await startJsonService();
  const { uri } = await openShadow(file, shadow.text);
  return vscode.commands.executeCommand<Answer>(command, uri, shadow.fromOriginal(position));
}

/** Checks a text against a schema. Finds nothing in an editor that lacks the command, or has JSON support off. */
export async function validate(schema: vscode.Uri, text: string): Promise<vscode.Diagnostic[]> {
  try {
    await startJsonService();
    return await vscode.commands.executeCommand<vscode.Diagnostic[]>('json.validate', schema, text);
  } catch {
    return [];
  }
}
