// Where the frames of an animation lie in its sheet, and where they land on its target.
// Source: LibATex 0.8.0, AnimatedTextureManager.cs, AnimatedTexture.cs and TimeAnimatedTexture.cs.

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

type Axis = (typeof AXES)[number];

interface Image extends Size {
  readonly file: string;
}

/** A negative number counts as 0. */
const amountIn = (animation: BoundNode, option: string): number => Math.max(0, animation.numberIn(option));

const cellsOf = (animation: BoundNode): number => amountIn(animation, 'NumColumns') * amountIn(animation, 'NumRows');

export function isPartial(animation: BoundNode): boolean {
  return animation.field('IsPartial')?.scalar === true || AXES.some(({ offset }) => amountIn(animation, offset) > 0);
}

function imageOf(animation: BoundNode, role: Role): Image | undefined {
  const { file } = textureOf(animation, role);
  if (file === undefined) return undefined;
  const size = pngSizeOf(animation.origin.owner.db, file);
  if (!size) return undefined;
  return { ...size, file };
}

/** The pixels of the sheet along an axis that are not padding. */
function roomAlong({ side, padding }: Axis, animation: BoundNode, sheet: Size): number {
  return sheet[side] - amountIn(animation, padding);
}

function frameSizeAlong(axis: Axis, animation: BoundNode, sheet: Size): number {
  return roomAlong(axis, animation, sheet) / animation.numberIn(axis.cells);
}

/** A diagnostic stands at the first of these options that is written, or else at the whole animation. */
function firstWritten(animation: BoundNode, ...options: string[]): BoundNode {
  const fields = options.map((option) => animation.field(option));
  return fields.find((field) => field !== undefined) ?? animation;
}

export function* diagnosticsOfGeometry(animation: BoundNode): Generator<Diagnostic> {
  const cells = cellsOf(animation);
  if (cells === 0) return;
  if (animation.numberIn('NumFrames') > cells) {
    const message = `The grid has only ${cells} cells. LibATex throws an exception, and no animation of any mod starts.`;
    yield firstWritten(animation, 'NumFrames').diagnostic('error', message);
  }
  const timeOptions = animation.field('TimeOptions');
  if (timeOptions && animation.numberIn('NumColumns') !== animation.numberIn('NumRows')) {
    const message = 'With TimeOptions, LibATex picks wrong cells unless the sheet has as many columns as rows.';
    yield timeOptions.diagnostic('warning', message);
  }

  const sheet = imageOf(animation, 'Animation');
  if (!sheet) return;
  const target = imageOf(animation, 'Target');
  for (const axis of AXES) {
    const diagnostic = checkAxis(axis, animation, sheet, target);
    if (diagnostic) yield diagnostic;
  }
}

function checkAxis(axis: Axis, animation: BoundNode, sheet: Size, target: Size | undefined): Diagnostic | undefined {
  const { side, cells, padding, offset, noun, extent } = axis;
  const frameSize = frameSizeAlong(axis, animation, sheet);
  if (frameSize <= 0) {
    const message = `The sheet is only ${sheet[side]} pixels ${extent}, so this padding leaves no room for frames.`;
    return firstWritten(animation, padding).diagnostic('warning', message);
  }
  if (!Number.isInteger(frameSize)) {
    const room = roomAlong(axis, animation, sheet);
    const message = `${room} pixels do not divide into ${animation.numberIn(cells)} ${noun}, so the frames drift. Check the grid and ${padding}.`;
    return firstWritten(animation, cells, padding).diagnostic('warning', message);
  }
  const start = amountIn(animation, offset);
  if (target && start + frameSize > target[side]) {
    const message = `A frame is ${frameSize} pixels ${extent} and starts at ${start}, but the target is only ${target[side]}. The rest is drawn over other textures.`;
    return firstWritten(animation, offset, cells).diagnostic('warning', message);
  }
  return undefined;
}

/** What a preview needs in order to play an animation. */
export function animationOf(animation: BoundNode): Animation | undefined {
  const sheet = imageOf(animation, 'Animation');
  const cells = cellsOf(animation);
  if (!sheet || cells === 0) return undefined;
  const width = frameSizeAlong(AXES[0], animation, sheet);
  const height = frameSizeAlong(AXES[1], animation, sheet);
  if (width < 1 || height < 1) return undefined;

  const frame = { width, height };
  const writtenFrames = amountIn(animation, 'NumFrames');
  const frames = writtenFrames > 0 ? Math.min(writtenFrames, cells) : cells;
  const preview: Animation = {
    title: textureOf(animation, 'Animation').path,
    sheet: sheet.file,
    frame,
    columns: animation.numberIn('NumColumns'),
    frames,
    secondsPerFrame: Math.max(TICK_SECONDS, animation.numberIn('SecondsPerFrame')),
    over: backgroundOf(animation, frame),
  };
  if (!animation.field('TimeOptions')) return preview;
  const note = 'In the game, the frame follows the time of day.';
  return { ...preview, secondsPerFrame: DAY_IN_PREVIEW_SECONDS / frames, note };
}

/** The target shows behind the frames if they do not cover all of it. */
function backgroundOf(animation: BoundNode, frame: Size): Animation['over'] {
  const target = imageOf(animation, 'Target');
  if (!target) return undefined;
  const leavesSomeUncovered = isPartial(animation) || frame.width < target.width || frame.height < target.height;
  if (!leavesSomeUncovered) return undefined;
  return { image: target.file, x: amountIn(animation, 'TargetOffsetX'), y: amountIn(animation, 'TargetOffsetY') };
}
