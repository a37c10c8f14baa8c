import { type CompletionItem, CompletionItemKind, InsertTextFormat } from 'vscode-languageserver';
import { completeAt, completeInString } from '../../features/completion';
import { escapeForSnippet } from '../../features/completion/snippets';
import type { Suggestion } from '../../features/completion/suggestion';
import type { SourceFile } from '../../text/sourceFile';
import type { Span } from '../../text/span';
import { excerpt } from '../../text/wording';
import { completionKindFor } from '../capabilities';
import { rangeOf, type Session } from '../session';

const MAX_DETAIL_LENGTH = 300;
const MAX_DESCRIPTION_LENGTH = 28;

const COMPLETION_KINDS: Record<Suggestion['kind'], CompletionItemKind> = {
  key: CompletionItemKind.Constant,
  segment: CompletionItemKind.Module,
  argument: CompletionItemKind.Variable,
  field: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  snippet: CompletionItemKind.Snippet,
};

/** These open a token or a command inside a string. Outside one they open an object or a list, and Enter comes next. */
export const TRIGGERS_IN_STRINGS = ['{', '[', '%'];

export function serveCompletion(session: Session): void {
  session.connection.onCompletion((params) => {
    const isOnlyForStrings = TRIGGERS_IN_STRINGS.includes(params.context?.triggerCharacter ?? '');
    const complete = isOnlyForStrings ? completeInString : completeAt;
    const answer = session.atCursor((mod, file, offset) => {
      const suggestions = complete(mod, file.path, offset);
      const items = suggestions.map((suggestion, index) => toCompletionItem(session, file, suggestion, index));
      return { isIncomplete: items.length > 0, items };
    });
    return answer(params);
  });
}

function toCompletionItem(
  { client, options }: Session,
  file: SourceFile,
  suggestion: Suggestion,
  index: number,
): CompletionItem {
  const { kind, label, detail, filter, edit, selected, otherEdits } = suggestion;
  const { snippetSupport, labelDetailsSupport } = client.textDocument?.completion?.completionItem ?? {};
  const item: CompletionItem = {
    label,
    detail: excerpt(detail, MAX_DETAIL_LENGTH),
    kind: completionKindFor(client, COMPLETION_KINDS[kind]),
    sortText: String(index).padStart(5, '0'),
    additionalTextEdits: otherEdits?.map((other) => ({ range: rangeOf(file, other), newText: other.text })),
  };
  const range = rangeOf(file, edit);
  const snippet = suggestion.snippet ?? (selected && snippetSelecting(edit.text, selected));
  if (snippet && snippetSupport) {
    item.textEdit = { range, newText: snippet };
    item.insertTextFormat = InsertTextFormat.Snippet;
  } else {
    item.textEdit = { range, newText: edit.text };
    item.insertTextFormat = InsertTextFormat.PlainText;
  }
  if (labelDetailsSupport) item.labelDetails = { description: excerpt(detail, MAX_DESCRIPTION_LENGTH) };
  if (filter !== label) item.filterText = filter;
  if (kind === 'segment' && options.commands) item.command = { title: 'Go on', command: options.commands.suggest };
  return item;
}

/** A snippet that inserts a text and leaves a part of it selected. */
function snippetSelecting(text: string, { start, end }: Span): string {
  const before = escapeForSnippet(text.slice(0, start));
  const selection = escapeForSnippet(text.slice(start, end));
  const after = escapeForSnippet(text.slice(end));
  return `${before}\${1:${selection}}${after}`;
}
