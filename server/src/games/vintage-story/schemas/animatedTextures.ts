// The animatedtextures.json of the library LibATex.

import { decimal, flag, integer, list, model, type Schema, text } from '../../../schema/schema';
import { type OwningMod, BoundNode } from '../../../schema/boundNode';
import { json } from '../../../syntax/json/fileFormat';
import type { Diagnostic } from '../../../text/diagnostic';
import { lineNumberAt } from '../../../text/lines';
import { packedPathOf } from '../../shared/mounts';
import { quoted } from '../../../text/wording';
import { rootOf } from '../data/assetFinder';
import { animationOf, diagnosticsOfGeometry, isPartial } from './geometry';
import { malformedPath, qualifiedPath, type Role, shortPath, textureOf } from './textures';

export const IGNORED = 'LibATex ignores the whole file, without a message.';

export const animationsPathOf = ({ layout }: OwningMod): string =>
  `assets/${layout.name}/config/animatedtextures.json`.toLowerCase();

const NEVER_NULL: Schema = {
  isNullable: false,
  verdicts: { null: ['error', 'LibATex throws an exception for null here.'] },
};

const gridSize = (description: string): Schema =>
  integer(description, 1, {
    minimum: 1,
    verdicts: { minimum: ['warning', 'This must be at least 1. LibATex drops this animation.'] },
  });

const pixels = (description: string): Schema =>
  integer(description, 0, { minimum: 0, verdicts: { minimum: ['info', 'A negative number counts as 0.'] } });

const imageOptions = (role: Role, image: string): Record<string, Schema> => ({
  [`${role}Path`]: text(`${image}, without domain, textures/ or .png.`, { format: shortPath(role) }),
  [`${role}QualifiedPath`]: text(`${image} as domain:path. Tried before ${role}Path.`, {
    ...NEVER_NULL,
    format: qualifiedPath(role),
  }),
  [`${role}ModDomain`]: text(`The domain for ${role}Path. By default, that of the qualified path, or your mod's id.`),
});

const animation = model(
  {
    ...imageOptions('Animation', 'The sheet of frames'),
    ...imageOptions('Target', 'The texture that is drawn over'),
    NumColumns: gridSize('The columns of the sheet.'),
    NumRows: gridSize('The rows of the sheet.'),
    NumFrames: integer('How many cells are used, left to right and then down. 0 means all.', 0),
    SecondsPerFrame: decimal('How long a frame stays. The game takes at most 20 steps in a second.', 1),
    AtlasType: text('The atlas that has the target.', {
      enum: ['block', 'item', 'entity'],
      default: 'block',
      verdicts: { enum: ['warning', 'Any other counts as block.'] },
    }),
    Priority: integer('Of the animations that cover one target, the highest plays.', 0),
    PaddingX: pixels('Unused pixels at the right edge of the sheet, not between frames.'),
    PaddingY: pixels('Unused pixels at the bottom of the sheet, not between frames.'),
    TargetOffsetX: pixels(
      'Where a frame starts in the target, in pixels from the left. Above 0, the animation is partial.',
    ),
    TargetOffsetY: pixels(
      'Where a frame starts in the target, in pixels from the top. Above 0, the animation is partial.',
    ),
    IsPartial: flag('Covers only a part of the target, and plays together with others on it.'),
    TimeOptions: model(
      {
        TimeMultiplier: decimal('How often it runs in a day.', 1),
        TimeOffset: decimal('The share of a run that has passed at midnight.', 0),
      },
      { description: 'Makes the frame follow the time of day, in place of SecondsPerFrame.' },
    ),
    PeriodicOptions: model(
      {
        LoopDelay: decimal('No effect.', 0),
        LoopDelayMin: decimal('No effect.', 0.1),
        LoopDelayMax: decimal('No effect.', 1),
        IsRandom: flag('No effect.'),
      },
      { description: 'LibATex reads these, but they have no effect.' },
    ),
  },
  {
    ...NEVER_NULL,
    rules: {
      animation: animationOf,
      check(node) {
        const ofPaths = [malformedPath(node, 'Animation'), malformedPath(node, 'Target')];
        return [...ofPaths.filter((diagnostic) => diagnostic !== undefined), ...diagnosticsOfGeometry(node)];
      },
    },
  },
);

export const animatedTextures = model(
  {
    Animations: list('The animations of this mod.', animation, NEVER_NULL),
    AllowsOverriding: flag("Whether other mods may animate this mod's textures.", true),
  },
  { rules: { check: conflictsIn } },
);

function configOf(owner: OwningMod): BoundNode[] {
  const path = owner.layout.dataFiles.find(
    (file) => packedPathOf(owner.layout, file).toLowerCase() === animationsPathOf(owner),
  );
  const file = path === undefined ? undefined : owner.read(path);
  const root = rootOf(file);
  return file && root
    ? [new BoundNode(root, animatedTextures, { fileFormat: json, rejection: IGNORED, file, owner }, 'The file')]
    : [];
}

function* conflictsIn(config: BoundNode): Generator<Diagnostic> {
  const others = config.origin.owner.otherVisibleMods().flatMap(configOf);
  const own = config.itemsIn('Animations');
  const contenders = [...own, ...others.flatMap((it) => it.itemsIn('Animations'))]
    .filter((it) => !isPartial(it))
    .map((value) => ({ value, target: textureOf(value, 'Target'), priority: value.numberIn('Priority') }));

  for (const value of own) {
    const { domain, path, option = value } = textureOf(value, 'Target');
    if (others.some((it) => it.origin.owner.layout.name === domain && it.field('AllowsOverriding')?.scalar === false))
      yield option.diagnostic(
        'warning',
        `${quoted(domain)} does not allow other mods to animate its textures. LibATex drops this animation.`,
      );

    const rivals = contenders.filter(({ target }) => target.domain === domain && target.path === path);
    const winner = rivals.reduce((best, it) => (best && best.priority >= it.priority ? best : it), rivals[0])?.value;
    if (!winner || winner === value || isPartial(value) || path === '') continue;
    const { file, owner } = winner.origin;
    yield own.includes(winner)
      ? option.diagnostic(
          'warning',
          `The animation on line ${lineNumberAt(file, winner.node.offset)} wins this target, so this one never plays. Change a Priority, or make one partial.`,
        )
      : option.diagnostic(
          'info',
          `${quoted(owner.layout.name)} animates this target with a higher Priority, and wins where both mods are installed.`,
        );
  }
}
