// The other ways to write the value at a cursor that its schema knows, such as a script with one command on each line.

import { editFile, type TextEdit } from '../text/edit';
import type { SourceFile } from '../text/sourceFile';
import type { Mod } from '../workspace/mod';
import { boundNodeAt } from '../workspace/queries/assets';
import type { Action } from './actions';
import { describeFile } from './fileDescription';

export function rewritesAt(mod: Mod, file: SourceFile, offset: number): Action[] {
  const value = boundNodeAt(mod, file.path, offset);
  const rewrites = value?.schema.rules?.rewrites?.(value) ?? [];
  return rewrites.map(({ title, edits }) => ({
    title: title + languageNote(mod, file, edits),
    kind: 'refactor.rewrite.layout',
    changes: () => [editFile(file.path, edits)],
  }));
}

/** The editor's own JSON service flags a line break in a string, until a save moves the file to another language. */
function languageNote(mod: Mod, file: SourceFile, edits: readonly TextEdit[]): string {
  if (!edits.some(({ text }) => text.includes('\n'))) return '';
  const isDialectAlready = describeFile(mod, file).languageId === mod.game.fileFormat.languageId;
  return isDialectAlready ? '' : ' (the file becomes Mod JSON)';
}
