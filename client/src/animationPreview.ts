import * as vscode from 'vscode';
import { type Animation, LIST_ANIMATIONS } from '../../server/src/lsp/contract';
import { type Server, showingRefusals } from './server';
import { openPage } from './webviewPage';

async function dataUrlOf(path: string): Promise<string> {
  const bytes = await vscode.workspace.fs.readFile(vscode.Uri.file(path));
  return `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`;
}

/** The page cannot read files, so it gets the images themselves in place of their paths. */
async function withImages(animation: Animation): Promise<Animation> {
  const sheet = await dataUrlOf(animation.sheet);
  const over = animation.over && { ...animation.over, image: await dataUrlOf(animation.over.image) };
  return { ...animation, sheet, over };
}

/** One panel plays the animations of a file, and follows the file as it is edited. */
export function registerAnimationPreview(extension: vscode.Uri, server: Server): vscode.Disposable[] {
  let panel: vscode.WebviewPanel | undefined;
  let shown = { uri: '', first: 0 };

  const refresh = (): Promise<void> =>
    showingRefusals(async () => {
      if (!panel) return;
      const all = await server.client.sendRequest<Animation[]>(LIST_ANIMATIONS, { uri: shown.uri });
      const chosenFirst = [...all.slice(shown.first), ...all.slice(0, shown.first)];
      const animations = await Promise.all(chosenFirst.map(withImages));
      await panel.webview.postMessage(animations);
    });

  function show(uri?: unknown, first = 0): Promise<void> {
    const activeUri = vscode.window.activeTextEditor?.document.uri.toString() ?? '';
    shown = { uri: typeof uri === 'string' ? uri : activeUri, first };
    if (!panel) {
      panel = openPage(extension, 'animation', 'Animations', vscode.ViewColumn.Beside);
      panel.webview.onDidReceiveMessage(refresh);
      panel.onDidDispose(() => (panel = undefined));
    }
    panel.reveal(undefined, true);
    return refresh();
  }
  return [vscode.commands.registerCommand('modlang.previewAnimation', show), server.onDidChange(refresh)];
}
