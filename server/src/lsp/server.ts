import { CodeActionKind, type Connection, type ServerCapabilities, TextDocumentSyncKind } from 'vscode-languageserver';
import { version } from '../../../package.json';
import { BUILD_COMMAND, Builder } from './builder';
import { Diagnostics } from './diagnostics';
import { serveAnnotations } from './handlers/annotations';
import { serveAssets } from './handlers/assets';
import { serveCodeActions } from './handlers/codeActions';
import { serveCompletion } from './handlers/completion';
import { serveEditing } from './handlers/editing';
import { serveNavigation } from './handlers/navigation';
import { serveTranslating } from './handlers/translating';
import { Session } from './session';
import { Synchronizer } from './synchronizer';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['"', ':', '-', '.', '|', '$', '(', '@', '/'] },
  hoverProvider: true,
  documentLinkProvider: {},
  definitionProvider: true,
  referencesProvider: true,
  workspaceSymbolProvider: true,
  inlayHintProvider: true,
  codeLensProvider: { resolveProvider: true },
  renameProvider: { prepareProvider: true },
  foldingRangeProvider: true,
  documentSymbolProvider: { label: 'Modlang' },
  codeActionProvider: {
    codeActionKinds: [
      CodeActionKind.QuickFix,
      'refactor.extract.key',
      'refactor.rewrite.nest',
      'refactor.rewrite.flatten',
    ],
    resolveProvider: true,
  },
  executeCommandProvider: { commands: [BUILD_COMMAND] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

export function serve(connection: Connection): void {
  const session = new Session(connection);
  const diagnostics = new Diagnostics(session, serveAnnotations(session));
  const builder = new Builder(session, () => diagnostics.invalidate());
  const synchronizer = new Synchronizer(session, {
    changed: () => diagnostics.invalidate(),
    saved(path) {
      builder.updateReviewOnSave(path);
      void builder.buildOnSave(path);
    },
  });

  connection.onInitialize((params) => {
    session.initialize(params);
    synchronizer.initialize(params);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'Modlang', version } };
  });
  connection.onInitialized(() => synchronizer.start());
  connection.onShutdown(() => diagnostics.stop());
  connection.onExecuteCommand(({ arguments: [uri] = [] }) => builder.buildOnRequest(String(uri)));
  serveNavigation(session);
  serveCompletion(session);
  serveAssets(session);
  serveEditing(session);
  serveTranslating(session, diagnostics);
  serveCodeActions(session, diagnostics);
  connection.listen();
}
