import { format, type Style } from '../syntax/formatting/format';
import { hjson } from '../syntax/hjson/fileFormat';
import { json } from '../syntax/json/fileFormat';
import type { FileFormat } from '../syntax/fileFormat';
import { applyEdits, editsBetween, type TextEdit } from '../text/edit';
import type { SourceFile } from '../text/sourceFile';
import type { Span } from '../text/span';
import type { Mod } from '../workspace/mod';

/** Small edits keep the cursor in place, but very many stall an editor. VS Code's own formatter has the same limit. */
const MAX_EDITS = 10_000;

/**
 * The format of a file, by its name or by the language that the user picked for it: Mod JSON fits a file of any name.
 */
export function fileFormatOf(
  mod: Mod | undefined,
  path: string,
  languageId: string | undefined,
): FileFormat | undefined {
  if (/\.hjson$/i.test(path)) return hjson;
  if (!/\.json$/i.test(path) && languageId !== json.languageId) return undefined;
  // A game may have a dialect of JSON of its own.
  if (mod?.game.fileFormat.languageId === json.languageId) return mod.game.fileFormat;
  return json;
}

export function formatFile(
  mod: Mod | undefined,
  file: SourceFile,
  languageId: string | undefined,
  style: Style,
  selection?: Span,
): TextEdit[] | undefined {
  const fileFormat = fileFormatOf(mod, file.path, languageId);
  if (!fileFormat) return undefined;
  const edits = format(fileFormat, file.text, style, selection);
  if (edits.length <= MAX_EDITS) return edits;
  return editsBetween(file.text, applyEdits(file.text, edits));
}
