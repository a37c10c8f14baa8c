// Where the frames of an animation lie in its sheet, and where they land on its target.

import { pngSizeOf } from '../../../schema/resources';
import type { Animation, Size } from '../../../schema/schema';
import type { BoundNode } from '../../../schema/boundNode';
import type { Diagnostic } from '../../../text/diagnostic';
import { type Role, textureOf } from './textures';

/** LibATex takes one step at most in each tick. */
const TICK_SECONDS = 0.05;
const DAY_IN_PREVIEW_SECONDS = 12;

const AXES = [
  { side: 'width', cells: 'NumColumns', padding: 'PaddingX', offset: 'TargetOffsetX', noun: 'columns', extent: 'wide' },
  { side: 'height', cells: 'NumRows', padding: 'PaddingY', offset: 'TargetOffsetY', noun: 'rows', extent: 'high' },
] as const;

const pixelsIn = (animation: BoundNode, option: string): number => Math.max(0, animation.numberIn(option));
const cellsOf = (animation: BoundNode): number => pixelsIn(animation, 'NumColumns') * pixelsIn(animation, 'NumRows');

export const isPartial = (animation: BoundNode): boolean =>
  animation.field('IsPartial')?.scalar === true || AXES.some(({ offset }) => pixelsIn(animation, offset) > 0);

function imageOf(animation: BoundNode, role: Role): (Size & { readonly file: string }) | undefined {
  const { file } = textureOf(animation, role);
  const size = file === undefined ? undefined : pngSizeOf(animation.origin.owner.db, file);
  return size && file !== undefined ? { ...size, file } : undefined;
}

const frameAlong = (animation: BoundNode, sheet: Size, { side, cells, padding }: (typeof AXES)[number]): number =>
  (sheet[side] - pixelsIn(animation, padding)) / animation.numberIn(cells);

export function* diagnosticsOfGeometry(animation: BoundNode): Generator<Diagnostic> {
  const at = (...options: string[]): BoundNode => options.map((it) => animation.field(it)).find(Boolean) ?? animation;
  const cells = cellsOf(animation);
  if (cells === 0) return;
  if (animation.numberIn('NumFrames') > cells)
    yield at('NumFrames').diagnostic(
      'error',
      `The grid has only ${cells} cells. LibATex throws an exception, and no animation of any mod starts.`,
    );
  if (animation.field('TimeOptions') && animation.numberIn('NumColumns') !== animation.numberIn('NumRows'))
    yield at('TimeOptions').diagnostic(
      'warning',
      'With TimeOptions, LibATex picks wrong cells unless the sheet has as many columns as rows.',
    );

  const [sheet, target] = [imageOf(animation, 'Animation'), imageOf(animation, 'Target')];
  if (!sheet) return;
  for (const axis of AXES) {
    const { side, padding, offset, noun, extent } = axis;
    const frame = frameAlong(animation, sheet, axis);
    const [shift, room] = [pixelsIn(animation, offset), sheet[side] - pixelsIn(animation, padding)];
    if (frame <= 0)
      yield at(padding).diagnostic(
        'warning',
        `The sheet is only ${sheet[side]} pixels ${extent}, so this padding leaves no room for frames.`,
      );
    else if (!Number.isInteger(frame))
      yield at(axis.cells, padding).diagnostic(
        'warning',
        `${room} pixels do not divide into ${animation.numberIn(axis.cells)} ${noun}, so the frames drift. Check the grid and ${padding}.`,
      );
    else if (target && shift + frame > target[side])
      yield at(offset, axis.cells).diagnostic(
        'warning',
        `A frame is ${frame} pixels ${extent} and starts at ${shift}, but the target is only ${target[side]}. The rest is drawn over other textures.`,
      );
  }
}

export function animationOf(animation: BoundNode): Animation | undefined {
  const [sheet, target] = [imageOf(animation, 'Animation'), imageOf(animation, 'Target')];
  const cells = cellsOf(animation);
  if (!sheet || cells === 0) return undefined;
  const frame = { width: frameAlong(animation, sheet, AXES[0]), height: frameAlong(animation, sheet, AXES[1]) };
  if (frame.width < 1 || frame.height < 1) return undefined;

  const frames = Math.min(pixelsIn(animation, 'NumFrames') || cells, cells);
  const followsDay = animation.field('TimeOptions') !== undefined;
  const [x, y] = [pixelsIn(animation, 'TargetOffsetX'), pixelsIn(animation, 'TargetOffsetY')];
  const isSmaller = target && (isPartial(animation) || frame.width < target.width || frame.height < target.height);
  return {
    title: textureOf(animation, 'Animation').path,
    sheet: sheet.file,
    frame,
    columns: animation.numberIn('NumColumns'),
    frames,
    secondsPerFrame: followsDay
      ? DAY_IN_PREVIEW_SECONDS / frames
      : Math.max(TICK_SECONDS, animation.numberIn('SecondsPerFrame')),
    over: isSmaller ? { image: target.file, x, y } : undefined,
    note: followsDay ? 'In the game, the frame follows the time of day.' : undefined,
  };
}
