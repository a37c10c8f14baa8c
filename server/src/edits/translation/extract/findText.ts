import type { Extractable, NamedHole } from '../../../games/extractionRules';
import { quote } from '../../../syntax/json/strings';
import { replaceSpan, type TextEdit } from '../../../text/edit';
import { stemOf } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import { touches } from '../../../text/span';
import type { EditableRange, Reference } from '../../../translation/reference';
import type { Mod } from '../../../workspace/mod';
import { hasTarget } from '../../../workspace/queries/lookup';
import { retype } from '../../../workspace/queries/spelling';
import { callEdits, canCall } from './calls';
import { literalAt } from './literals';

/** A string at the cursor, and how to put a lookup in its place. */
export interface Found extends Pick<Extractable, 'parts' | 'context'> {
  /** Whether the text is used as a format string already. */
  readonly isFormatted?: boolean;
  /** Whether a lookup can be written here. Absent where one always can. */
  isPossible?(key: string, holes: readonly NamedHole[]): boolean;
  editsFor(key: string, holes: readonly NamedHole[]): TextEdit[];
}

export function findText(mod: Mod, file: SourceFile, offset: number): Found | undefined {
  const isAtCursor = (range: EditableRange): boolean => !range.isShared && touches(range, offset);
  const reference = mod.referencesIn(file.path).find(({ editableRanges }) => editableRanges.some(isAtCursor));
  if (reference) return proseInReference(mod, file, reference);
  if (mod.files.get(file.path) === 'code') return textInCode(mod, file, offset);
  return textInData(mod, file, offset);
}

/** Words that are passed where a key is expected only need to become that key. */
function proseInReference(mod: Mod, file: SourceFile, reference: Reference): Found | undefined {
  const { passed, editableRanges } = reference;
  const [range] = editableRanges;
  if (!range || editableRanges.length > 1 || range.before[0] !== '') return undefined;
  const isProse = passed.length === 1 && /\s/.test(passed[0]) && !hasTarget(mod, reference);
  if (!isProse) return undefined;
  return {
    parts: passed,
    context: [stemOf(file.path)],
    isFormatted: true,
    editsFor(key) {
      const edit = retype(mod, range, [key]);
      return edit ? [edit] : [];
    },
  };
}

function textInCode(mod: Mod, file: SourceFile, offset: number): Found | undefined {
  const literal = literalAt(mod, file, offset);
  if (!literal) return undefined;
  return {
    ...literal,
    isPossible: (key, holes) => canCall(mod, literal, key, holes),
    editsFor: (key, holes) => callEdits(mod, literal, key, holes),
  };
}

function textInData(mod: Mod, file: SourceFile, offset: number): Found | undefined {
  const value = mod.game.csharp.extraction.inData?.(file, offset, mod);
  if (!value) return undefined;
  const quoteMark = file.text[value.start];
  return { ...value, editsFor: (key, holes) => [replaceSpan(value, quote(value.write(key, holes), quoteMark))] };
}
