import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let holds = 0;

/** Runs synchronous work to its end. Ctrl+C, or a request to stop, ends the process only afterwards. */
export function withoutInterruption(work: () => void): void {
  // Node.js calls a listener from the event loop, so never in the middle of synchronous work.
  if (holds === 0) for (const signal of SIGNALS) process.on(signal, stop);
  holds++;
  try {
    work();
  } finally {
    // Only the second turn of the loop is sure to come after a waiting signal was delivered.
    setImmediate(() => setImmediate(release));
  }
}

function release(): void {
  holds--;
  if (holds === 0) removeListeners();
}

function removeListeners(): void {
  for (const signal of SIGNALS) process.off(signal, stop);
}

function stop(signal: NodeJS.Signals): void {
  removeListeners();
  if (process.platform === 'win32') process.exit(128 + constants.signals[signal]);
  // A shell stops its script only if the command died of the signal.
  process.kill(process.pid, signal);
}
