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
    cancelUndispatched(message) {
      if (!Message.isRequest(message)) return undefined;
      const error = { code: LSPErrorCodes.RequestCancelled, message: 'Cancelled.' };
      return { jsonrpc: message.jsonrpc, id: message.id, error };
    },
  },
};

export function startServer(overIpc: boolean): void {
  if (overIpc) serve(createConnection(ProposedFeatures.all, OPTIONS));
  else serve(createConnection(ProposedFeatures.all, process.stdin, process.stdout, OPTIONS));
}
