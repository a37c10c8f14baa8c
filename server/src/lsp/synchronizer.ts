import {
  DidChangeWatchedFilesNotification,
  type Disposable,
  type InitializeParams,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { isWithin } from '../text/paths';
import { pathOf, type Session } from './session';

export interface Listener {
  changed(): void;
  saved(path: string): void;
}

/** Tells the workspace what the editor reports about folders, open documents and the disk. */
export class Synchronizer {
  private folders: string[] = [];
  private readonly outsideWatchers = new Map<string, Promise<Disposable | undefined>>();
  private isStarted = false;

  constructor(
    private readonly session: Session,
    private readonly listener: Listener,
  ) {
    const { connection, openUris } = session;
    const documents = new TextDocuments(TextDocument);

    documents.onDidChangeContent(({ document }) =>
      this.update(document.uri, (path) => {
        if (!openUris.has(path)) {
          openUris.set(path, document.uri);
          session.languages.set(path, document.languageId);
          this.updateRoots();
        }
        session.workspace.setText(path, document.getText().replace(/^\ufeff/, ''));
      }),
    );
    documents.onDidSave(({ document }) =>
      this.update(document.uri, (path) => {
        session.workspace.changedOnDisk(path);
        listener.saved(path);
      }),
    );
    documents.onDidClose(({ document }) =>
      this.update(document.uri, (path) => {
        openUris.delete(path);
        session.languages.delete(path);
        session.workspace.close(path);
        this.updateRoots();
      }),
    );
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri } of changes) this.update(uri, (path) => session.workspace.changedOnDisk(path));
    });
    documents.listen(connection);
  }

  initialize(params: InitializeParams): void {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- some editors send nothing else
    const uris = params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
    this.folders = uris.flatMap((uri) => pathOf(uri) ?? []);
  }

  start(): void {
    const { connection, client } = this.session;
    this.isStarted = true;
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = removed.map(({ uri }) => pathOf(uri));
        this.folders = [
          ...this.folders.filter((it) => !gone.includes(it)),
          ...added.flatMap(({ uri }) => pathOf(uri) ?? []),
        ];
        this.updateRoots();
        this.listener.changed();
      });
    }
    // A folder that is renamed or deleted is reported by its own name only, so no narrower pattern will do.
    void this.watch('**/*');
    this.updateRoots();
    this.listener.changed();
  }

  private update(uri: string, change: (path: string) => void): void {
    const path = pathOf(uri);
    if (path === undefined) return;
    const { revision } = this.session.workspace;
    change(path);
    if (this.session.workspace.revision !== revision) this.listener.changed();
  }

  private updateRoots(): void {
    const { workspace, openUris, client } = this.session;
    const isOutside = (path: string): boolean => !this.folders.some((folder) => isWithin(folder, path));
    workspace.setRoots([...this.folders, ...[...openUris.keys()].filter(isOutside)]);
    if (!this.isStarted || !client.workspace?.didChangeWatchedFiles?.relativePatternSupport) return;

    // A mod may reach beyond the folder or file that was opened.
    const outside = workspace.scannedFolders.filter(isOutside);
    for (const [folder, watcher] of this.outsideWatchers) {
      if (outside.includes(folder)) continue;
      this.outsideWatchers.delete(folder);
      void watcher.then((it) => it?.dispose());
    }
    for (const folder of outside.filter((it) => !this.outsideWatchers.has(it))) {
      this.outsideWatchers.set(folder, this.watch({ baseUri: this.session.uriOf(folder), pattern: '**/*' }));
    }
  }

  private async watch(globPattern: string | { baseUri: string; pattern: string }): Promise<Disposable | undefined> {
    const { connection, client } = this.session;
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return undefined;
    try {
      return await connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern }] });
    } catch {
      connection.console.warn(
        'The editor does not watch files for Modlang. Changes show when a file is opened or saved.',
      );
      return undefined;
    }
  }
}
