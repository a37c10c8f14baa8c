// The editor's JSON service cannot serve Mod JSON without also flagging its syntax. So it is asked about a shadow of
// the text in standard JSON. It loads the schemas, under the user's settings; Modlang fetches nothing.

import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { askAbout, MOD_JSON } from './jsonService';
import { type Shadow, shadowOf } from './shadow';
import { registerVirtualFiles } from './virtualFiles';
import { SchemaWarnings } from './warnings';

export function registerSchemaHelp(client: LanguageClient): { dispose(): unknown }[] {
  async function provideHover(document: vscode.TextDocument, at: vscode.Position): Promise<vscode.Hover | undefined> {
    const shadow = await shadowOf(client, document, at);
    if (!shadow || shadow.schemas.length === 0) return undefined;
    const hovers = await askAbout<vscode.Hover[]>('vscode.executeHoverProvider', document.uri, shadow, at);
    const [first] = hovers;
    const contents = hovers.flatMap((hover) => hover.contents);
    return first && new vscode.Hover(contents, first.range && shadow.toOriginal(first.range));
  }

  async function provideCompletionItems(
    document: vscode.TextDocument,
    cursor: vscode.Position,
  ): Promise<vscode.CompletionList | undefined> {
    const shadow = await shadowOf(client, document, cursor);
    if (!shadow) return undefined;
    const command = 'vscode.executeCompletionItemProvider';
    const list = await askAbout<vscode.CompletionList>(command, document.uri, shadow, cursor);
    // Where it has nothing to offer, the editor lists the words of the file.
    const offers = list.items.filter(({ kind }) => kind !== vscode.CompletionItemKind.Text);
    const items = offers.map((item) => forOriginal(item, document, shadow, cursor));
    return new vscode.CompletionList(items, list.isIncomplete);
  }

  return [
    ...registerVirtualFiles(),
    vscode.languages.registerCompletionItemProvider(MOD_JSON, { provideCompletionItems }, '"', ':'),
    vscode.languages.registerHoverProvider(MOD_JSON, { provideHover }),
    new SchemaWarnings(client),
  ];
}

/** Turns a completion in the shadow into one for the document itself. */
function forOriginal(
  offer: vscode.CompletionItem,
  document: vscode.TextDocument,
  shadow: Shadow,
  cursor: vscode.Position,
): vscode.CompletionItem {
  const { label, kind, detail, documentation, insertText, sortText, filterText, tags, command, range } = offer;
  const item = new vscode.CompletionItem(label, kind);
  Object.assign(item, { detail, documentation, insertText, sortText, filterText, tags, command });
  if (!range) return item;

  const mapped = shadow.toOriginal('replacing' in range ? range.replacing : range);
  const replacing = mapped.union(new vscode.Range(cursor, cursor));
  const inserting = replacing.with({ end: cursor });
  item.range = { inserting, replacing };
  // Items are filtered by what is typed, quote included.
  const labelText = typeof label === 'string' ? label : label.label;
  const filter = filterText ?? labelText;
  if (document.getText(inserting).startsWith("'")) item.filterText = filter.replaceAll('"', "'");
  return item;
}
