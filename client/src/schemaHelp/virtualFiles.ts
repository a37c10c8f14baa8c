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
export function addressOfSchema(schema: unknown): vscode.Uri {
  const encoded = Buffer.from(JSON.stringify(schema)).toString('base64url');
  return vscode.Uri.from({ scheme: SCHEMA_SCHEME, path: `/${encoded}` });
}

/**
 * A hidden JSON document with the file's path, which is what schemas are matched against. Each text gets an address of
 * its own, so that no answer can be about an older one. The editor closes such documents by itself.
 */
export async function openShadow(file: vscode.Uri, text: string): Promise<vscode.TextDocument> {
  if (lastShadow?.uri.path === file.path && !lastShadow.isClosed && lastShadow.getText() === text) return lastShadow;
  const query = String(++shadowCount);
  shadowTexts.set(query, text);
  try {
    let shadow = await vscode.workspace.openTextDocument(file.with({ scheme: SHADOW_SCHEME, query }));
    if (shadow.languageId !== 'json') shadow = await vscode.languages.setTextDocumentLanguage(shadow, 'json');
    lastShadow = shadow;
    return shadow;
  } finally {
    shadowTexts.delete(query);
  }
}
