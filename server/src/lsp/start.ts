import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { disk } from '../host/disk';
import { serve } from './server';

export function startServer(overIpc: boolean): void {
  serve(
    overIpc
      ? createConnection(ProposedFeatures.all)
      : createConnection(ProposedFeatures.all, process.stdin, process.stdout),
    disk,
  );
}
