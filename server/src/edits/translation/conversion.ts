import { editFile, editsBetween, type FileChange, EditRefusedError } from '../../text/edit';
import { nameOf } from '../../text/paths';
import type { Span } from '../../text/span';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { adoptSource } from './generated/build';
import { isSource } from './generated/comparison';
import { dissolveSource } from './generated/dissolve';
import { type Direction, reshape } from './nesting/reshape';

export interface Conversion {
  readonly text: string;
  /** Where the text goes: the file itself, a new source if the game would drop it there, or a source's flat file. */
  readonly path: string;
  readonly changes: readonly FileChange[];
}

export const nestsInPlace = (mod: Mod, file: LangFile): boolean =>
  file.output !== undefined || mod.nesting !== 'rejected';

export const canNest = (mod: Mod, file: LangFile): boolean => nestsInPlace(mod, file) || file.sourceToBe !== undefined;

export function convert(mod: Mod, file: LangFile, direction: Direction, selection?: Span): Conversion {
  if (direction === 'nest' && !canNest(mod, file))
    throw new EditRefusedError(`${mod.game.title} cannot read nested lang files.`);
  if (direction === 'flatten' && isSource(file) && !selection) {
    return { ...dissolveSource(mod, file), path: file.output };
  }

  const text = reshape(mod, file, direction, selection);
  const edits = editsBetween(file.source.text, text);

  if (direction === 'nest' && !nestsInPlace(mod, file) && file.sourceToBe !== undefined) {
    const needsSource = edits.length > 0 || file.loaded.length < file.entries.length;
    if (needsSource) return { text, path: file.sourceToBe, changes: adoptSource(mod, file, file.sourceToBe, text) };
  }
  if (edits.length === 0) return { text, path: file.path, changes: [] };
  if (direction === 'nest') refuseIfLoadsLess(mod, file, text);
  return { text, path: file.path, changes: [editFile(file.path, edits)] };
}

/** Puts the entries of a translation in the order of the base files. */
export function reorder(mod: Mod, path: string): FileChange[] {
  const file = mod.langFile(path);
  if (!file || file.locale === mod.baseLocale) throw new EditRefusedError('Open a translation file first.');
  const edits = editsBetween(file.source.text, reshape(mod, file, 'order'));
  if (edits.length === 0) throw new EditRefusedError(`${nameOf(path)} is in that order already.`);
  return [editFile(path, edits)];
}

/** A loader for nested files can be stricter about values than the one for flat files. */
function refuseIfLoadsLess({ game }: Mod, file: LangFile, text: string): void {
  const { entries, loaded, diagnostics } = game.translation.files.read({ ...file.source, text }, file, 'loads');
  const lost = entries[loaded.length];
  if (lost && loaded.length < file.loaded.length) {
    throw new EditRefusedError(
      `Nested, ${nameOf(file.path)} would fail at "${lost.name}". ${diagnostics[0]?.message ?? ''}`,
    );
  }
}
