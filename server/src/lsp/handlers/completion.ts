import { type CompletionItem, CompletionItemKind, InsertTextFormat } from 'vscode-languageserver';
import { completeAt } from '../../features/completion';
import type { Suggestion } from '../../features/completion/suggestion';
import type { SourceFile } from '../../text/sourceFile';
import { excerpt } from '../../text/wording';
import { completionKindFor } from '../capabilities';
import { rangeOf, type Session } from '../session';

const COMPLETION_KINDS: Record<Suggestion['kind'], CompletionItemKind> = {
  key: CompletionItemKind.Constant,
  segment: CompletionItemKind.Module,
  argument: CompletionItemKind.Variable,
  field: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
};

export function serveCompletion(session: Session): void {
  session.connection.onCompletion(
    session.atCursor((mod, file, offset) => {
      const items = completeAt(mod, file.path, offset).map((it, index) => toCompletionItem(session, file, it, index));
      return { isIncomplete: items.length > 0, items };
    }),
  );
}

function toCompletionItem(
  { client, options }: Session,
  file: SourceFile,
  suggestion: Suggestion,
  index: number,
): CompletionItem {
  const { kind, label, detail, filter, edit, selected, otherEdits } = suggestion;
  const { snippetSupport, labelDetailsSupport } = client.textDocument?.completion?.completionItem ?? {};
  const asSnippet = selected && snippetSupport;
  const literal = (from: number, to?: number): string => edit.text.slice(from, to).replace(/[\\$}]/g, '\\$&');
  const newText = asSnippet
    ? `${literal(0, selected.start)}\${1:${literal(selected.start, selected.end)}}${literal(selected.end)}`
    : edit.text;
  return {
    label,
    labelDetails: labelDetailsSupport ? { description: excerpt(detail, 28) } : undefined,
    detail: excerpt(detail, 300),
    kind: completionKindFor(client, COMPLETION_KINDS[kind]),
    filterText: filter === label ? undefined : filter,
    sortText: String(index).padStart(5, '0'),
    textEdit: { range: rangeOf(file, edit), newText },
    insertTextFormat: asSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    additionalTextEdits: otherEdits?.map((other) => ({ range: rangeOf(file, other), newText: other.text })),
    command: kind === 'segment' && options.commands ? { title: 'Go on', command: options.commands.suggest } : undefined,
  };
}
