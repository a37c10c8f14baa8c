import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';

import { serve } from './server';

export function startServer(overIpc: boolean): void {
  serve(
    overIpc
      ? createConnection(ProposedFeatures.all)
      : createConnection(ProposedFeatures.all, process.stdin, process.stdout),
  );
}
