import * as vscode from 'vscode';
import { type CodeAction, CodeActionRequest, type LanguageClient } from 'vscode-languageclient/node';
import { type ActionData, type ConversionScope, inert } from '../../server/src/lsp/contract';

import { applyEdit, createdBy } from './applyEdit';
import { showingRefusals } from './server';

const COMMANDS = {
  'modlang.convertToNested': 'refactor.rewrite.nest',
  'modlang.convertToFlat': 'refactor.rewrite.flatten',
};

/** Each command asks what to convert, unless a key binding passes the scope. */
export function registerConversions(client: LanguageClient): vscode.Disposable[] {
  return Object.entries(COMMANDS).map(([command, kind]) =>
    vscode.commands.registerCommand(command, (scope: unknown) =>
      showingRefusals(() => convert(client, kind, isScope(scope) ? scope : undefined)),
    ),
  );
}

const isScope = (value: unknown): value is ConversionScope =>
  value === 'selection' || value === 'file' || value === 'mod';

async function convert(client: LanguageClient, kind: string, scope: ConversionScope | undefined): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return;
  const { document } = editor;
  const { version } = document;
  const answer = await client.sendRequest(CodeActionRequest.type, {
    textDocument: { uri: document.uri.toString() },
    range: client.code2ProtocolConverter.asRange(editor.selection),
    context: { diagnostics: [], only: [kind] },
  });
  const actions = ((answer ?? []) as CodeAction[]).filter(({ data }) => !scope || (data as ActionData).scope === scope);
  const possible = actions.filter(({ edit }) => edit);
  if (possible.length === 0) {
    void vscode.window.showInformationMessage(
      inert(actions[0]?.disabled?.reason ?? 'This file cannot be converted that way.'),
    );
    return;
  }

  // Asking also when only a wider scope is left keeps the command from touching files that the user did not mean.
  const [only] = possible;
  const isObvious = scope !== undefined || (actions.length === 1 && createdBy(only?.edit).length === 0);
  const edit = (isObvious ? only : await choose(possible))?.edit;
  if (!edit) return;
  if (document.version !== version) throw new Error('The file has changed. Try again.');
  await applyEdit(client, edit);
}

async function choose(actions: readonly CodeAction[]): Promise<CodeAction | undefined> {
  const explanation = 'The game drops nested files. Saving the source writes the flat file.';
  const items = actions.map((action) => ({
    action,
    label: action.title,
    detail: createdBy(action.edit).length > 0 ? explanation : undefined,
  }));
  return (await vscode.window.showQuickPick(items, { placeHolder: 'What should be converted?' }))?.action;
}
