// Texts that exist only for the editor's JSON service to read.

import * as vscode from 'vscode';

const SHADOW_SCHEME = 'modlang-shadow';
const SCHEMA_SCHEME = 'modlang-schema';

const shadowTexts = new Map<string, string>();
let shadowCount = 0;
let lastShadow: vscode.TextDocument | undefined;

export function registerVirtualFiles(): vscode.Disposable[] {
  return [
    vscode.workspace.registerTextDocumentContentProvider(SHADOW_SCHEME, {
      provideTextDocumentContent: ({ query }) => shadowTexts.get(query) ?? '',
    }),
    vscode.workspace.registerTextDocumentContentProvider(SCHEMA_SCHEME, {
      provideTextDocumentContent: ({ path }) => Buffer.from(path.slice(1), 'base64url').toString(),
    }),
  ];
}

/** The address holds the whole schema, so nothing has to be kept. */
export const addressOfSchema = (schema: unknown): vscode.Uri =>
  vscode.Uri.from({ scheme: SCHEMA_SCHEME, path: `/${Buffer.from(JSON.stringify(schema)).toString('base64url')}` });

/**
 * A hidden JSON document with the file's path, which is what schemas are matched against. Each text gets an address of
 * its own, so that no answer can be about an older one. The editor closes such documents by itself.
 */
export async function openShadow(file: vscode.Uri, text: string): Promise<vscode.TextDocument> {
  if (lastShadow?.uri.path === file.path && !lastShadow.isClosed && lastShadow.getText() === text) return lastShadow;
  const query = String(++shadowCount);
  shadowTexts.set(query, text);
  try {
    const opened = await vscode.workspace.openTextDocument(file.with({ scheme: SHADOW_SCHEME, query }));
    lastShadow = opened.languageId === 'json' ? opened : await vscode.languages.setTextDocumentLanguage(opened, 'json');
    return lastShadow;
  } finally {
    shadowTexts.delete(query);
  }
}
