import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';

export const uriOf = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
export const onDisk = (name) => fs.readFileSync(uriOf(name).fsPath, 'utf8');
export const execute = vscode.commands.executeCommand;

export function write(name, text) {
  fs.mkdirSync(path.dirname(uriOf(name).fsPath), { recursive: true });
  fs.writeFileSync(uriOf(name).fsPath, text);
}

export async function withSetting(name, value, work) {
  const set = (to) => vscode.workspace.getConfiguration().update(name, to, vscode.ConfigurationTarget.Global);
  const before = vscode.workspace.getConfiguration().inspect(name).globalValue;
  await set(value);
  try {
    await work();
  } finally {
    await set(before);
  }
}

export const show = async (name) => (await vscode.window.showTextDocument(uriOf(name))).document;

/** Of errors and warnings. For those of another extension, its name. */
export const codesIn = (name) =>
  vscode.languages
    .getDiagnostics(uriOf(name))
    .filter(({ severity }) => severity <= vscode.DiagnosticSeverity.Warning)
    .map(({ code, source }) => (source === 'Modlang' ? code : source));

/** Asks a provider at the end of some text in a file. */
export async function ask(provider, name, needle) {
  const document = await show(name);
  return execute(
    `vscode.execute${provider}Provider`,
    document.uri,
    document.positionAt(document.getText().indexOf(needle) + needle.length),
  );
}

export const hoverText = async (name, needle) =>
  (await ask('Hover', name, needle)).flatMap(({ contents }) => contents.map(({ value }) => value)).join();

export async function definitionLine(name, needle) {
  const [{ targetUri, targetRange }] = await ask('Definition', name, needle);
  return (await vscode.workspace.openTextDocument(targetUri)).lineAt(targetRange.start.line).text;
}

export const completions = async (name, needle) =>
  (await ask('CompletionItem', name, needle)).items.map(({ label }) => label.label ?? label);

export async function replace(name, from, to) {
  const document = await show(name);
  const start = document.getText().indexOf(from);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(start), document.positionAt(start + from.length)),
    to,
  );
  await vscode.workspace.applyEdit(edit);
  return document;
}
