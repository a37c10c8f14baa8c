import * as vscode from 'vscode';

const ANOTHER = { label: 'Another…' };

/** Asks for a language code: the label of one of `items`, or any that the user types. */
export async function pickLanguage(
  items: readonly vscode.QuickPickItem[],
  options: vscode.QuickPickOptions,
): Promise<string | undefined> {
  const picked = await vscode.window.showQuickPick([...items, ANOTHER], options);
  if (picked === ANOTHER) return vscode.window.showInputBox({ prompt: 'Language code' });
  return picked?.label;
}
