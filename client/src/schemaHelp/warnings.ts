import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { MOD_JSON, validate } from './jsonService';
import { shadowOf } from './shadow';

const PAUSE_MS = 500;
/** The editor loads its schemas anew for each check, which for some means asking their server. */
const PAUSE_FOR_WEB_MS = 3000;

const isOnWeb = ({ scheme }: vscode.Uri): boolean => scheme === 'http' || scheme === 'https';

/** What a file's schemas have to say about it. The editor checks only documents with a tab, which a shadow lacks. */
export class SchemaWarnings implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('modlang-schemas');
  private readonly timers = new Map<vscode.TextDocument, NodeJS.Timeout>();
  private readonly schemas = new Map<vscode.TextDocument, readonly vscode.Uri[]>();
  private readonly subscriptions: { dispose(): unknown }[] = [
    this.collection,
    vscode.workspace.onDidOpenTextDocument((document) => this.schedule(document, 0)),
    vscode.workspace.onDidCloseTextDocument((document) => this.forget(document)),
    vscode.workspace.onDidChangeTextDocument(({ document }) => this.afterTyping(document)),
    vscode.workspace.onDidSaveTextDocument(({ uri }) => this.afterSaving(uri)),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('json') && this.checkAll()),
    vscode.extensions.onDidChange(() => this.checkAll()),
  ];

  constructor(private readonly client: LanguageClient) {
    this.subscriptions.push(client.onDidChangeState(() => this.checkAll()));
  }

  dispose(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private checkAll(): void {
    for (const document of vscode.workspace.textDocuments) this.schedule(document, PAUSE_MS);
  }

  private afterTyping(document: vscode.TextDocument): void {
    const usesWeb = this.schemas.get(document)?.some(isOnWeb);
    this.schedule(document, usesWeb ? PAUSE_FOR_WEB_MS : PAUSE_MS);
  }

  private afterSaving(saved: vscode.Uri): void {
    for (const [document, schemas] of this.schemas)
      if (schemas.some((schema) => schema.toString() === saved.toString())) this.schedule(document, PAUSE_MS);
  }

  private schedule(document: vscode.TextDocument, pause: number): void {
    if (!vscode.languages.match(MOD_JSON, document)) return;
    clearTimeout(this.timers.get(document));
    const timer = setTimeout(() => void this.check(document), pause);
    this.timers.set(document, timer);
  }

  private forget(document: vscode.TextDocument): void {
    clearTimeout(this.timers.get(document));
    this.timers.delete(document);
    this.schemas.delete(document);
    this.collection.delete(document.uri);
  }

  private async check(document: vscode.TextDocument): Promise<void> {
    const timer = this.timers.get(document);
    const isCurrent = (): boolean => this.timers.get(document) === timer;
    const shadow = await shadowOf(this.client, document);
    if (!shadow || !isCurrent()) return;
    this.schemas.set(document, shadow.schemas);
    const mayDownload = vscode.workspace.getConfiguration('json').get<boolean>('schemaDownload.enable', true);

    const warnings = new Map<string, vscode.Diagnostic>();
    for (const schema of shadow.schemas) {
      if (isOnWeb(schema) && !mayDownload) continue;
      for (const found of await validate(schema, shadow.text)) {
        // Errors are about syntax, of which the game's own parser is the judge.
        if (found.severity === vscode.DiagnosticSeverity.Error) continue;
        found.range = shadow.toOriginal(found.range);
        warnings.set(JSON.stringify([found.range, found.message]), found);
      }
    }
    if (isCurrent()) this.collection.set(document.uri, [...warnings.values()]);
  }
}
