// Blocks such as `${male^female}$`. Source: Stardew Valley, Dialogue.cs, applyGenderSwitchBlocks.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';

const OPEN = '${';
const CLOSE = '}$';

/** Reports the first block that is left open. `masked` is the text without its tokens. */
export function checkGenderBlocks(masked: string): Diagnostic[] {
  let start = masked.indexOf(OPEN);
  while (start >= 0) {
    const end = start + OPEN.length;
    const closeAt = masked.indexOf(CLOSE, end);
    const nextOpenAt = masked.indexOf(OPEN, end);
    const isClosed = closeAt >= 0 && (nextOpenAt < 0 || closeAt < nextOpenAt);
    if (!isClosed) {
      const message = 'This gender block is not closed with }$, so the player sees its markup. Write ${male^female}$.';
      return [diagnosticAt({ start, end }, 'warning', 'bad-format', message)];
    }
    // In `}${`, the dollar sign closes this block and does not open another.
    start = masked.indexOf(OPEN, closeAt + CLOSE.length);
  }
  return [];
}
