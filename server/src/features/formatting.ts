import { format, type Style } from '../syntax/formatting/format';
import { hjson } from '../syntax/hjson/notation';
import { json } from '../syntax/json/notation';
import type { Notation } from '../syntax/notation';
import { applyEdits, editsBetween, type TextEdit } from '../text/edit';
import type { SourceFile } from '../text/sourceFile';
import type { Span } from '../text/span';
import type { Mod } from '../workspace/mod';

/** Small edits keep the cursor in place, but very many stall an editor. VS Code's own formatter has the same limit. */
const MOST_EDITS = 10_000;

/** Mod JSON can be picked by hand for a file of any name. A game may have a JSON of its own. */
export function notationOf(mod: Mod | undefined, path: string, languageId: string | undefined): Notation | undefined {
  if (/\.hjson$/i.test(path)) return hjson;
  if (!/\.json$/i.test(path) && languageId !== json.languageId) return undefined;
  return mod?.game.notation.languageId === json.languageId ? mod.game.notation : json;
}

export function formatFile(
  mod: Mod | undefined,
  file: SourceFile,
  languageId: string | undefined,
  style: Style,
  selection?: Span,
): TextEdit[] | undefined {
  const notation = notationOf(mod, file.path, languageId);
  if (!notation) return undefined;
  const edits = format(notation, file.text, style, selection);
  return edits.length > MOST_EDITS ? editsBetween(file.text, applyEdits(file.text, edits)) : edits;
}
