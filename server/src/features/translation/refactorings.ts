// The refactorings on offer at a cursor: extracting a text to a key, and converting between nested and flat.

import { canNest, convert, nestsInPlace } from '../../edits/translation/conversion';
import { extractionAt } from '../../edits/translation/extract';
import { isSource } from '../../edits/translation/generated/comparison';
import type { Direction } from '../../edits/translation/nesting/reshape';
import { EditRefusedError, type FileChange } from '../../text/edit';
import type { Span } from '../../text/span';
import { quoted } from '../../text/wording';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import type { Action, Scope } from '../actions';

const MAX_EXISTING_KEYS = 3;

export function extractionsAt(mod: Mod, path: string, offset: number): Action[] {
  if (mod.hasLangShape(path)) return [];
  const extraction = extractionAt(mod, path, offset);
  if (!extraction) return [];
  const action = (title: string, key: string): Action => ({
    title,
    kind: 'refactor.extract.key',
    changes: () => extraction.changesFor(key),
  });
  const existingKeys = extraction.existingKeys.slice(0, MAX_EXISTING_KEYS);
  return [
    ...existingKeys.map((key) => action(`Use ${quoted(key)}, which has this text`, key)),
    action(`Extract to ${quoted(extraction.suggestedKey)}`, extraction.suggestedKey),
  ];
}

export function conversionsAt(mod: Mod, path: string, selection: Span): Action[] {
  const file = mod.langFile(path);
  if (!file) return [];
  const directions: Direction[] = canNest(mod, file) ? ['nest', 'flatten'] : ['flatten'];

  const actions: Action[] = [];
  for (const direction of directions) {
    const shape = describeShape(mod, file, direction);
    const add = (scope: Scope, title: string, changes: Action['changes']): void => {
      actions.push({ title, kind: `refactor.rewrite.${direction}`, scope, changes });
    };
    if (selection.end > selection.start) {
      add('selection', `Convert the selection to ${shape}`, () => conversionChanges(mod, [file], direction, selection));
    }
    add('file', `Convert to ${shape}${removalNote([file], direction)}`, () =>
      conversionChanges(mod, [file], direction),
    );
    const { langFiles } = mod;
    if (langFiles.length > 1) {
      const title = `Convert all locales to ${shape}${removalNote(langFiles, direction)}`;
      add('mod', title, () => conversionChanges(mod, langFiles, direction));
    }
  }
  return actions;
}

function describeShape(mod: Mod, file: LangFile, direction: Direction): string {
  if (direction === 'flatten') return 'flat';
  if (nestsInPlace(mod, file)) return 'nested';
  return 'nested (as a source in lang-src)';
}

/** Flattening a whole nested source deletes it, which the title must say. */
function removalNote(files: readonly LangFile[], direction: Direction): string {
  const removesSource = direction === 'flatten' && files.some(isSource);
  return removesSource ? ' (and remove from lang-src)' : '';
}

export function conversionChanges(
  mod: Mod,
  files: readonly LangFile[],
  direction: Direction,
  selection?: Span,
): FileChange[] {
  const changes = files.flatMap((file) => convert(mod, file, direction, selection).changes);
  if (changes.length > 0) return changes;
  if (direction === 'flatten') throw new EditRefusedError('There is nothing nested here.');
  throw new EditRefusedError('There are no more keys here that can safely be grouped.');
}
