import type { BoundNode } from '../../../../schema/boundNode';
import type { Explanation, Schema } from '../../../../schema/schema';
import { areaIn } from '../../contentPatcher/area';
import { packFile } from '../../symbols/packFile';

/** Makes the hover on an area of an EditImage patch show the part of the file that is copied. */
export function withCopiedPicture(area: Schema): Schema {
  return { ...area, rules: { ...area.rules, explain: copiedPicture } };
}

function copiedPicture({ parent: patch, origin }: BoundNode): Explanation | undefined {
  const fromFile = patch?.field('FromFile');
  if (!patch || fromFile?.node.type !== 'string') return undefined;
  // Of the files that a path with tokens can be, the first stands for all.
  const path = fromFile.embedded(fromFile.node).trim().pattern();
  const [source] = origin.owner.symbols.definitions(packFile).overlapping(path);
  if (source?.file === undefined) return undefined;

  const text = `Copied from ${source.name[0]}:`;
  const fromArea = areaIn(patch.field('FromArea')?.node);
  if (!fromArea) return { text, picture: { file: source.file } };
  const { x, y, width, height } = fromArea;
  if (x === undefined || y === undefined || width === undefined || height === undefined) return undefined;
  return { text, picture: { file: source.file, area: { x, y, width, height } } };
}
