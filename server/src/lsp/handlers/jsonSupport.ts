import type { TextDocumentIdentifier } from 'vscode-languageserver';
import { markupIn } from '../../features/translation/markup';
import { standardJsonOf } from '../../features/standardJson';
import { positionAt } from '../../text/lines';
import { LIST_MARKUP, type MarkupToken, MAKE_STANDARD_JSON } from '../contract';
import type { Session } from '../session';

/** What the VS Code client needs to give JSON the colours of Mod JSON, and Mod JSON the schemas of JSON. */
export function serveJsonSupport(session: Session): void {
  session.connection.onRequest(MAKE_STANDARD_JSON, ({ text, cursor }: { text: string; cursor?: number }) =>
    standardJsonOf(text, cursor),
  );

  session.connection.onRequest(LIST_MARKUP, ({ uri }: TextDocumentIdentifier): MarkupToken[] => {
    const found = session.find(uri);
    if (!found) return [];
    const { mod, file } = found;
    return markupIn(mod, file).map(({ start, end, kind }) => ({
      ...positionAt(file, start),
      length: end - start,
      kind,
    }));
  });
}
