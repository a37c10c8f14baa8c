import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { MAKE_STANDARD_JSON, type StandardJson } from '../../../server/src/lsp/contract';
import { associatedSchemas, folderSchemas } from './associations';
import { type Replacement, Rewritten } from './rewritten';
import { addressOfSchema } from './virtualFiles';

const HAS_SCHEME = /^\w[\w+.-]*:/;

/** Rewrites a document as standard JSON. Pass `cursor` for hover or completion there, and leave it out for checking. */
export async function shadowOf(
  client: LanguageClient,
  document: vscode.TextDocument,
  cursor?: vscode.Position,
): Promise<Shadow | undefined> {
  if (!client.isRunning()) return undefined;
  const { uri } = document;
  const text = document.getText();
  const params = { text, cursor: cursor && document.offsetAt(cursor) };
  const standard = await client.sendRequest<StandardJson>(MAKE_STANDARD_JSON, params).catch(() => undefined);
  if (!standard) return undefined;
  const { edits, schema, firstMemberAt } = standard;

  if (schema && HAS_SCHEME.test(schema.address)) return new Shadow(text, edits, [vscode.Uri.parse(schema.address)]);
  if (schema) {
    // From the shadow's address, a relative one leads nowhere.
    const absolute = resolve(uri, schema.address);
    const naming = { start: schema.start, end: schema.end, text: JSON.stringify(String(absolute)) };
    const otherEdits = edits.filter(({ start }) => start !== schema.start);
    return new Shadow(text, [naming, ...otherEdits], [absolute]);
  }

  const schemas = associatedSchemas(uri);
  if (!cursor || firstMemberAt === undefined || folderSchemas(uri).length === 0)
    return new Shadow(text, edits, schemas);
  // The shadow is in no folder, so it has to name what its folder's settings ask for.
  const references = schemas.map((address) => ({ $ref: String(address) }));
  const combined = addressOfSchema({ allOf: references });
  const naming = { start: firstMemberAt, end: firstMemberAt, text: `"$schema":${JSON.stringify(String(combined))},` };
  return new Shadow(text, [naming, ...edits], schemas);
}

function resolve(file: vscode.Uri, path: string): vscode.Uri {
  if (path.startsWith('/')) return file.with({ path });
  return vscode.Uri.joinPath(file, '..', path);
}

/** A text of Mod JSON as standard JSON, and the way between places in the two. */
export class Shadow {
  readonly text: string;
  private readonly rewritten: Rewritten;
  private readonly originalLines: TextDocument;
  private readonly lines: TextDocument;

  constructor(
    original: string,
    edits: readonly Replacement[],
    /** The schema that the file names, or else those that settings and extensions give it. */
    readonly schemas: readonly vscode.Uri[],
  ) {
    this.rewritten = new Rewritten(original, edits);
    this.text = this.rewritten.text;
    this.originalLines = TextDocument.create('', '', 0, original);
    this.lines = TextDocument.create('', '', 0, this.text);
  }

  fromOriginal(position: vscode.Position): vscode.Position {
    const offset = this.originalLines.offsetAt(position);
    return positionIn(this.lines, this.rewritten.fromOriginal(offset));
  }

  toOriginal({ start, end }: vscode.Range): vscode.Range {
    const back = (position: vscode.Position): vscode.Position =>
      positionIn(this.originalLines, this.rewritten.toOriginal(this.lines.offsetAt(position)));
    return new vscode.Range(back(start), back(end));
  }
}

function positionIn(lines: TextDocument, offset: number): vscode.Position {
  const { line, character } = lines.positionAt(offset);
  return new vscode.Position(line, character);
}
