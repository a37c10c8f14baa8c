import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

/** Opens one of the pages of `client/webview`. It can load its own script and style, and nothing from anywhere else. */
export function openPage(
  extension: vscode.Uri,
  name: string,
  title: string,
  column: vscode.ViewColumn,
): vscode.WebviewPanel {
  const assets = vscode.Uri.joinPath(extension, 'dist');
  const options = { enableScripts: true, localResourceRoots: [assets], retainContextWhenHidden: true };
  const panel = vscode.window.createWebviewPanel(`modlang.${name}`, title, column, options);
  const { webview } = panel;
  const nonce = randomBytes(16).toString('hex');
  const address = (type: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(assets, `${name}.${type}`)).toString();
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
    <link rel="stylesheet" href="${address('css')}">
  </head>
  <body><script nonce="${nonce}" src="${address('js')}"></script></body>
</html>`;
  return panel;
}
