import {
  type ConnectionOptions,
  createConnection,
  LSPErrorCodes,
  Message,
  ProposedFeatures,
} from 'vscode-languageserver/node';
import { serve } from './server';

/** An answer is worked out in one go, so a request can be cancelled only while it waits for its turn. */
const OPTIONS: ConnectionOptions = {
  connectionStrategy: {
    cancelUndispatched: (message) =>
      Message.isRequest(message)
        ? {
            jsonrpc: message.jsonrpc,
            id: message.id,
            error: { code: LSPErrorCodes.RequestCancelled, message: 'Cancelled.' },
          }
        : undefined,
  },
};

export function startServer(overIpc: boolean): void {
  serve(
    overIpc
      ? createConnection(ProposedFeatures.all, OPTIONS)
      : createConnection(ProposedFeatures.all, process.stdin, process.stdout, OPTIONS),
  );
}
