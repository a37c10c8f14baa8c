import type { Game } from '../../games/game';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { headOf } from '../../text/span';
import type { LangFile } from '../../workspace/langFile';

export function encodingDiagnostic(game: Game, file: LangFile): Diagnostic | undefined {
  const { text, encoding } = file.source;
  if (file.hasSyntaxError && text.includes('\0')) {
    const message =
      'This file is binary, or UTF-16 without a byte order mark, and the game cannot read it. Save it as UTF-8.';
    return diagnosticAt(headOf(text), 'error', 'encoding', message);
  }
  if (encoding.isLossy) {
    const start = text.indexOf('\ufffd');
    const span = start < 0 ? headOf(text) : { start, end: start + 1 };
    const message =
      'This file is not UTF-8, so the player sees \ufffd for its special characters. Reopen it in the encoding it was written in, and save it as UTF-8.';
    return diagnosticAt(span, 'warning', 'encoding', message);
  }
  if (encoding.name === 'utf-8' || game.translation.files.readsWideEncodings) return undefined;
  // The game never reads a nested source, only the flat file that is generated from it.
  if (file.output) return undefined;
  const message = `This file is ${encoding.name.toUpperCase()}. The game expects UTF-8 and may load nothing from it. Save it as UTF-8.`;
  return diagnosticAt(headOf(text), 'warning', 'encoding', message);
}
