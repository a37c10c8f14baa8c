// The literals in which the parts of a key can be retyped, by completion or a rename.

import { escapeText, type StringForm } from '../../syntax/csharp/strings';
import { encloses } from '../../text/span';
import type { EditableRange } from '../../translation/reference';
import { patternOfParts, type StringPart } from '../stringValue';

/** `isOwn` tells the parts that are typed for this reference alone from those that others may share. */
export function editableRangesOf(parts: readonly StringPart[], isOwn: (part: StringPart) => boolean): EditableRange[] {
  const editableRanges: EditableRange[] = [];
  for (const [index, part] of parts.entries()) {
    if (!part.typed) continue;
    const { node, scope } = part.typed;
    if (!node.form) continue;
    const isInArgument = part.argument !== undefined && encloses(part.argument, node);
    editableRanges.push({
      path: scope.file.path,
      start: node.start,
      end: node.end,
      before: patternOfParts(parts.slice(0, index)),
      after: patternOfParts(parts.slice(index + 1)),
      isUnclosed: node.isUnclosed ?? false,
      isShared: !isOwn(part),
      isStored: part.isStored === true && !isInArgument,
      escape: escaperFor(node.form),
    });
  }
  return editableRanges;
}

/**
 * The closure is made in a function of its own, so that a range does not keep alive the program that it was found in.
 */
function escaperFor(form: StringForm): (text: string) => string {
  return (text) => escapeText(text, form);
}
