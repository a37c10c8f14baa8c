import { type CodeLens, SymbolKind, type SymbolInformation } from 'vscode-languageserver';
import { hintsIn } from '../../features/translation/inlayHints';
import { lensOf } from '../../features/translation/lenses';
import { usesAt } from '../../features/translation/references';
import { search } from '../../features/translation/search';
import { entryAt } from '../../features/translation/cursor';
import { locationOf } from '../../translation/entry';
import { unique } from '../../text/collections';
import { offsetAt, positionAt } from '../../text/lines';
import { excerpt } from '../../text/wording';
import { LIST_LOCALES, type Settings } from '../contract';
import { rangeOf, type Session, spanOfRange } from '../session';
import { playLenses } from './assets';

/** Inlay hints, code lenses and the two searches. Returns what to call when their answers may have changed. */
export function serveAnnotations(session: Session): () => void {
  const { connection } = session;

  connection.onReferences(({ textDocument, position, context }) => {
    const found = session.find(textDocument.uri);
    const uses =
      found && usesAt(found.mod, found.file.path, offsetAt(found.file, position), context.includeDeclaration);
    return uses?.map((place) => session.toLspLocation(place)) ?? null;
  });

  connection.onWorkspaceSymbol(({ query }) =>
    search(session.workspace.mods, query).map(({ mod, entry, isByText }): SymbolInformation => {
      const text = entry.value ?? '';
      // Editors filter by name once more, so the name must hold the match.
      const from = isByText ? Math.max(0, text.toLowerCase().indexOf(query.trim().toLowerCase()) - 30) : 0;
      const shown = excerpt(text.slice(from), 70 + query.length);
      return {
        name: isByText ? shown : entry.key,
        containerName: isByText ? `${entry.key} (${entry.locale})` : shown || mod.layout.name,
        kind: SymbolKind.String,
        location: session.toLspLocation(locationOf(entry)),
      };
    }),
  );

  connection.languages.inlayHint.on(({ textDocument, range }) => {
    const { inlayHints = true, previewLanguage = '' } = session.settings;
    const found = inlayHints ? session.find(textDocument.uri) : undefined;
    const hints = found && hintsIn(found.mod, found.file, spanOfRange(found.file, range), previewLanguage);
    return (
      (found &&
        hints?.map(({ offset, label, text }) => ({
          position: positionAt(found.file, offset),
          label,
          tooltip: text,
          paddingLeft: true,
        }))) ??
      null
    );
  });

  connection.onCodeLens(({ textDocument: { uri } }) => {
    const found = session.settings.codeLens ? session.find(uri) : undefined;
    const file = found?.mod.baseFiles.find(({ path }) => path === found.file.path);
    return (
      file?.entries.map(({ nameSpan }): CodeLens => ({ range: rangeOf(file.source, nameSpan), data: uri })) ??
      playLenses(session, uri)
    );
  });

  connection.onCodeLensResolve((lens) => {
    const uri = String(lens.data);
    const found = session.find(uri);
    const entry = found && entryAt(found.mod, found.file.path, offsetAt(found.file, lens.range.start));
    const { title = '', uses = [] } = entry ? lensOf(found.mod, entry) : {};
    const command = uses.length > 0 ? (session.options.commands?.showReferences ?? '') : '';
    return {
      ...lens,
      command: {
        title,
        command,
        arguments: [uri, lens.range.start, uses.map((place) => session.toLspLocation(place))],
      },
    };
  });

  connection.onRequest(LIST_LOCALES, () =>
    unique(
      session.workspace.mods.flatMap(({ locales, game }) =>
        locales.filter((it) => it !== game.translation.locales.base),
      ),
    ).sort(),
  );

  function refresh(): void {
    const { inlayHint, codeLens } = session.client.workspace ?? {};
    const ignore = (): undefined => undefined;
    if (inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(ignore);
    if (codeLens?.refreshSupport) connection.sendRequest('workspace/codeLens/refresh').catch(ignore);
  }

  connection.onDidChangeConfiguration(({ settings }) => {
    session.settings = (settings as { modlang?: Settings } | null)?.modlang ?? session.settings;
    refresh();
  });
  return refresh;
}
