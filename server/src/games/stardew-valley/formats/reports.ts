// Keeps the checks of one text from saying more than they know.

import type { Format } from '../../../schema/formats';
import type { Collector } from '../../../symbols/collector';

/** Reads a text for its names and for the editor, and drops what is found wrong with it. */
export function silently(format: Format): Format {
  return (source, out, node) => {
    const before = out.diagnostics.length;
    format(source, out, node);
    out.diagnostics.length = before;
  };
}

/** For a text that the game gives up at its first fault, or in which one fault shifts all that follows. */
export function firstFaultOnly(format: Format): Format {
  return (source, out, node) => {
    const before = out.diagnostics.length;
    format(source, out, node);
    keepFirstReport(out, before);
  };
}

/** Drops all but the first of the diagnostics from the index `since` on. */
export function keepFirstReport(out: Collector, since: number): void {
  out.diagnostics.length = Math.min(out.diagnostics.length, since + 1);
}
