import { standardJsonOf } from '../../features/standardJson';
import { MAKE_STANDARD_JSON } from '../contract';
import type { Session } from '../session';

/** What the VS Code client needs to give Mod JSON the schemas of JSON. */
export function serveJsonSupport(session: Session): void {
  session.connection.onRequest(MAKE_STANDARD_JSON, ({ text, cursor }: { text: string; cursor?: number }) =>
    standardJsonOf(text, cursor),
  );
}
