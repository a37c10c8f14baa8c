import * as vscode from 'vscode';
import { matchesGlob } from './globs';

const STORAGE_KEY = 'pickedLanguages';

/** The languages that the user has picked for JSON files. The editor forgets such a choice when the file is closed. */
export class PickedLanguages {
  /** A document that changes its language is closed and opened again, as the same object. */
  private readonly lastSeen = new WeakMap<vscode.TextDocument, string>();

  constructor(private readonly storage: vscode.Memento) {
    for (const document of vscode.workspace.textDocuments) this.lastSeen.set(document, document.languageId);
  }

  /** To be called whenever a document opens. */
  notice(document: vscode.TextDocument): void {
    const before = this.lastSeen.get(document);
    const { uri, languageId } = document;
    this.lastSeen.set(document, languageId);
    if (before === undefined || before === languageId || !/\.json$/i.test(uri.path)) return;
    // A language from `files.associations` is not remembered, or it would outlast the setting.
    const picked = isAssociated(document) ? undefined : languageId;
    void this.storage.update(STORAGE_KEY, { ...this.all, [uri.toString()]: picked });
  }

  of({ uri }: vscode.TextDocument): string | undefined {
    return this.all[uri.toString()];
  }

  /** Changes a language without it counting as the user's choice. */
  async assign(document: vscode.TextDocument, languageId: string): Promise<void> {
    this.lastSeen.set(document, languageId);
    try {
      await vscode.languages.setTextDocumentLanguage(document, languageId);
    } catch {
      // The file was closed meanwhile, or the language's extension is gone.
      this.lastSeen.set(document, document.languageId);
    }
  }

  private get all(): Record<string, string | undefined> {
    return this.storage.get(STORAGE_KEY, {});
  }
}

/** Whether `files.associations` asks for the language that a document has. */
export function isAssociated({ uri, languageId }: vscode.TextDocument): boolean {
  const associations = vscode.workspace.getConfiguration('files').get<Record<string, string>>('associations', {});
  const asksForIt = ([glob, language]: [string, string]): boolean => language === languageId && matchesGlob(uri, glob);
  return Object.entries(associations).some(asksForIt);
}
