import { CodeActionKind, type Connection, type ServerCapabilities, TextDocumentSyncKind } from 'vscode-languageserver';
import { version } from '../../../package.json';
import { serveAnnotations } from './annotations';
import { serveAssets } from './assets';
import { BUILD_COMMAND, Builder } from './builder';
import { serveCodeActions } from './codeActions';
import { Diagnostics } from './diagnostics';
import { serveEditing } from './editing';
import { serveRequests } from './requests';
import { Session } from './session';
import { Synchronizer } from './synchronizer';
import { serveTranslating } from './translating';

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
  serveRequests(session);
  serveAssets(session);
  serveEditing(session);
  serveTranslating(session, diagnostics);
  serveCodeActions(session, diagnostics);
  connection.listen();
}
