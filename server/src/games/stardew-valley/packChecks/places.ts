// No tree is kept with a patch, so its file is parsed again once there is something to report.

import type { ModView } from '../../../mods/modView';
import { EmbeddedText } from '../../../symbols/embeddedText';
import { fieldOf, type Node, nodeAt, spanOf } from '../../../syntax/tree';
import type { SourceFile } from '../../../text/sourceFile';
import { emptySpanAt, type Span } from '../../../text/span';
import { treeOf } from '../contentPatcher/packTree';
import type { Patch } from '../contentPatcher/patch';
import { withTokensMasked } from '../formats/tokenString';
import { fileFormat } from '../translation/langFile';

function fieldNode(file: SourceFile, patch: Patch, field: string): Node | undefined {
  const { root } = treeOf(file);
  return fieldOf(root && nodeAt(root, patch.start), field);
}

/** A text, or the name of an object. */
export function spanOfField(file: SourceFile, patch: Patch, field: string): Span {
  const value = fieldNode(file, patch, field);
  const marked = value?.children ? value.parent?.children?.[0] : value;
  return marked ? spanOf(marked) : emptySpanAt(patch.start);
}

/** One of a patch's targets, by how it is written. */
export function targetText(file: SourceFile, patch: Patch, written: string, mod: ModView): EmbeddedText | undefined {
  const node = fieldNode(file, patch, 'Target');
  const targets = node ? withTokensMasked(EmbeddedText.of(node, file, fileFormat), mod).split(',') : [];
  return targets.map((target) => target.trim()).find((target) => target.written === written);
}
