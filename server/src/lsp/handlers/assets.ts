import type { CodeLens, TextDocumentIdentifier } from 'vscode-languageserver';
import { animationsIn } from '../../features/animations';
import { linksIn } from '../../features/links';
import { LIST_ANIMATIONS } from '../contract';
import { rangeOf, type Session } from '../session';

export function serveAssets(session: Session): void {
  session.connection.onDocumentLinks(({ textDocument }) => {
    const found = session.find(textDocument.uri);
    return found
      ? linksIn(found.mod, found.file.path).map((link) => ({
          range: rangeOf(found.file, link),
          target: session.uriOf(link.target),
        }))
      : null;
  });

  session.connection.onRequest(LIST_ANIMATIONS, ({ uri }: TextDocumentIdentifier) => {
    const found = session.find(uri);
    return found ? animationsIn(found.mod, found.file.path).map(({ animation }) => animation) : [];
  });
}

export function playLenses(session: Session, uri: string): CodeLens[] {
  const [found, command] = [session.find(uri), session.options.commands?.playAnimation];
  if (!found || command === undefined) return [];
  return animationsIn(found.mod, found.file.path).map(({ start }, index) => ({
    range: rangeOf(found.file, { start, end: start }),
    command: { title: '▶ Play', command, arguments: [uri, index] },
  }));
}
