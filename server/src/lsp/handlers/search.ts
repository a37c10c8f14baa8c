import { type SymbolInformation, SymbolKind } from 'vscode-languageserver';
import { usesAt } from '../../features/references';
import { search } from '../../features/translation/search';
import { offsetAt } from '../../text/lines';
import { excerpt } from '../../text/wording';
import { locationOf } from '../../translation/entry';
import type { Session } from '../session';

/** How much of a text is shown before the match. */
const MAX_LEAD_LENGTH = 30;
/** How much of a text is shown besides the match. */
const MAX_CONTEXT_LENGTH = 70;

/** Serves Find All References, and the search for keys and texts across the workspace. */
export function serveSearch(session: Session): void {
  session.connection.onReferences(({ textDocument, position, context }) => {
    const found = session.find(textDocument.uri);
    if (!found) return null;
    const { mod, file } = found;
    const uses = usesAt(mod, file.path, offsetAt(file, position), context.includeDeclaration);
    return uses.map((location) => session.toLspLocation(location));
  });

  session.connection.onWorkspaceSymbol(({ query }) => symbolsMatching(session, query));
}

function symbolsMatching(session: Session, query: string): SymbolInformation[] {
  const maxLength = MAX_CONTEXT_LENGTH + query.length;
  return search(session.workspace.mods, query).map(({ mod, entry, isByText }) => {
    const text = entry.value ?? '';
    const symbol = { kind: SymbolKind.String, location: session.toLspLocation(locationOf(entry)) };
    if (!isByText) return { ...symbol, name: entry.key, containerName: excerpt(text, maxLength) || mod.layout.name };

    // Editors filter by name once more, so the name must hold the match.
    const matchStart = text.toLowerCase().indexOf(query.trim().toLowerCase());
    const name = excerpt(text.slice(Math.max(0, matchStart - MAX_LEAD_LENGTH)), maxLength);
    return { ...symbol, name, containerName: `${entry.key} (${entry.locale})` };
  });
}
