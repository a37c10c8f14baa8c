import {
  type CompletionItem,
  CompletionItemKind,
  type DocumentSymbol,
  FoldingRangeKind,
  InsertTextFormat,
  MarkupKind,
  SymbolKind,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { completeAt } from '../features/completion';
import type { Suggestion } from '../features/completion/suggestion';
import { definitionsAt } from '../features/definition';
import { describeFile } from '../features/fileDescription';
import { foldsIn } from '../features/folding';
import { hoverAt, type Linker } from '../features/hover';
import { sectionsIn, type Section } from '../features/outline';
import { offsetAt } from '../text/lines';
import type { SourceFile } from '../text/sourceFile';
import type { Place } from '../text/span';
import { excerpt } from '../text/wording';
import type { Mod } from '../workspace/mod';
import { DESCRIBE_FILE, type FileDescription, type TextTarget } from './contract';
import { rangeOf, type Session } from './session';

const SYMBOL_KINDS: Record<Section['kind'], SymbolKind> = {
  entry: SymbolKind.String,
  object: SymbolKind.Module,
  run: SymbolKind.Namespace,
};

const COMPLETION_KINDS: Record<Suggestion['kind'], CompletionItemKind> = {
  key: CompletionItemKind.Constant,
  segment: CompletionItemKind.Module,
  argument: CompletionItemKind.Variable,
  field: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
};

/** The requests that only read. Each answers null outside a mod, which leaves the file to other extensions. */
export function serveRequests(session: Session): void {
  const { connection } = session;

  const atCursor =
    <Answer>(answer: (mod: Mod, file: SourceFile, offset: number) => Answer | undefined) =>
    ({ textDocument, position }: TextDocumentPositionParams): Answer | null => {
      const found = session.find(textDocument.uri);
      return (found && answer(found.mod, found.file, offsetAt(found.file, position))) ?? null;
    };

  const inLangFile =
    <Answer>(answer: (mod: Mod, file: SourceFile) => Answer) =>
    ({ textDocument }: { textDocument: TextDocumentIdentifier }): Answer | null => {
      const found = session.find(textDocument.uri);
      return found?.mod.hasLangShape(found.file.path) ? answer(found.mod, found.file) : null;
    };

  const addressOf = (place: Place): string => {
    const { uri, range } = session.locationOf(place);
    return `${uri}#L${range.start.line + 1},${range.start.character + 1}`;
  };

  function linkerFor({ path }: SourceFile): Linker {
    const command = session.options.commands?.editText;
    const edit = (key: string, locale: string): string => {
      const target: TextTarget = { uri: session.uriOf(path), key, locale };
      return `command:${command ?? ''}?${encodeURIComponent(JSON.stringify([target]))}`;
    };
    return Object.assign((place: Place) => addressOf(place), { edit: command ? edit : undefined });
  }

  connection.onHover(
    atCursor((mod, file, offset) => {
      const hover = hoverAt(mod, file.path, offset, linkerFor(file));
      return hover && { range: rangeOf(file, hover), contents: { kind: MarkupKind.Markdown, value: hover.markdown } };
    }),
  );

  connection.onDefinition(
    atCursor((mod, file, offset) => {
      const definitions = definitionsAt(mod, file.path, offset);
      const locations = definitions?.targets.map((target) => session.locationOf(target));
      if (!definitions || !session.client.textDocument?.definition?.linkSupport) return locations;
      const originSelectionRange = rangeOf(file, definitions.origin);
      return locations?.map(({ uri, range }) => ({
        originSelectionRange,
        targetUri: uri,
        targetRange: range,
        targetSelectionRange: range,
      }));
    }),
  );

  connection.onCompletion(
    atCursor((mod, file, offset) => {
      const items = completeAt(mod, file.path, offset).map((it, index) => toCompletionItem(session, file, it, index));
      return { isIncomplete: items.length > 0, items };
    }),
  );

  connection.onFoldingRanges(
    inLangFile((mod, file) =>
      foldsIn(mod.game, file).map(({ firstLine, lastLine, kind }) => ({
        startLine: firstLine,
        endLine: lastLine,
        kind: kind === 'comment' ? FoldingRangeKind.Comment : FoldingRangeKind.Region,
      })),
    ),
  );

  connection.onDocumentSymbol(
    inLangFile((mod, file) => sectionsIn(mod.game, file).map((section) => toSymbol(file, section))),
  );

  connection.onRequest(DESCRIBE_FILE, ({ uri }: TextDocumentIdentifier): FileDescription | null => {
    const found = session.find(uri);
    return found ? describeFile(found.mod, found.file) : null;
  });
}

function toCompletionItem(
  { client, options }: Session,
  file: SourceFile,
  suggestion: Suggestion,
  index: number,
): CompletionItem {
  const { kind, label, detail, filter, edit, selected, otherEdits } = suggestion;
  const asSnippet = selected && client.textDocument?.completion?.completionItem?.snippetSupport;
  const literal = (from: number, to?: number): string => edit.text.slice(from, to).replace(/[\\$}]/g, '\\$&');
  const newText = asSnippet
    ? `${literal(0, selected.start)}\${1:${literal(selected.start, selected.end)}}${literal(selected.end)}`
    : edit.text;
  return {
    label,
    labelDetails: { description: excerpt(detail, 28) },
    detail: excerpt(detail, 300),
    kind: COMPLETION_KINDS[kind],
    filterText: filter === label ? undefined : filter,
    sortText: String(index).padStart(5, '0'),
    textEdit: { range: rangeOf(file, edit), newText },
    insertTextFormat: asSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    additionalTextEdits: otherEdits?.map((other) => ({ range: rangeOf(file, other), newText: other.text })),
    command: kind === 'segment' && options.commands ? { title: 'Go on', command: options.commands.suggest } : undefined,
  };
}

function toSymbol(file: SourceFile, section: Section): DocumentSymbol {
  return {
    // Editors reject a symbol with a blank name.
    name: section.name.trim() === '' ? JSON.stringify(section.name) : section.name,
    detail: section.detail,
    kind: SYMBOL_KINDS[section.kind],
    range: rangeOf(file, section),
    selectionRange: rangeOf(file, section.nameSpan),
    children: section.children.map((child) => toSymbol(file, child)),
  };
}
