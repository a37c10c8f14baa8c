import { expect, test } from 'vitest';
import { animationsIn } from '../../server/src/features/animations';
import { linksIn } from '../../server/src/features/links';
import { markedDiagnostics, Project } from '../support/fixture';
import { VINTAGE_STORY } from '../support/mods';

const FILE = 'assets/grove/config/animatedtextures.json';
const PATHS = '"AnimationPath": "block/waves", "TargetPath": "block/pond"';
const GRID = '"NumColumns": 3, "NumRows": 2, "PaddingX": 4';

function png(width, height) {
  const head = Buffer.from('89504e470d0a1a0a0000000d494844520000000000000000', 'hex');
  head.writeUInt32BE(width, 16);
  head.writeUInt32BE(height, 20);
  return head;
}

const projectWith = (animations, ...more) =>
  new Project(VINTAGE_STORY, `//- ${FILE}\n{ "Animations": [${animations}] }`, ...more)
    .save('assets/grove/textures/block/Waves.png', png(64, 32))
    .save('assets/grove/textures/block/pond.png', png(32, 32));

test.each([
  `{ ${PATHS}, ${GRID}, "numframes": "5", "TargetOffsetX": 12 }`,
  `{ "AnimationQualifiedPath": "grove:block/waves", "TargetQualifiedPath": "game:block/unknown", ${GRID} }`,
  `{ ${PATHS}, "AnimationQualifiedPath": "grove:gone", ${GRID} }`,
  `{ "AnimationPath": "⟦warning asset|block/wave⟧", "TargetPath": ⟦warning asset|"block/pond.png"⟧ }`,
  `{ ${PATHS}, ${GRID}, "TargetPath": ⟦warning asset|"game:block/water"⟧ }`,
  `⟦warning asset|{⟧ "AnimationPath": "block/waves" }`,
  `{ ${PATHS}, ${GRID}, "NumFrames": ⟦error asset|7⟧ }`,
  `{ ${PATHS}, "NumColumns": ⟦warning asset|3⟧ }`,
  `{ ${PATHS}, "NumColumns": ⟦warning asset|0⟧ }`,
  `{ ${PATHS}, "NumColumns": 2, "Priority": ⟦error asset|2.5⟧ }`,
  `{ ${PATHS}, ${GRID}, "PaddingY": ⟦warning asset|32⟧ }`,
  `{ ${PATHS}, ${GRID}, "TargetOffsetX": ⟦warning asset|13⟧, "TargetOffsetY": ⟦info asset|-1⟧ }`,
  `{ ${PATHS}, ${GRID}, "AtlasType": ⟦warning asset|"Item"⟧, ⟦warning asset|"TimeOptions"⟧: {} }`,
  `{ ${PATHS}, ${GRID}, "TargetQualifiedPath": ⟦error asset|null⟧ }, ⟦error asset|null⟧`,
  `{ ${PATHS}, ${GRID} }, { ${PATHS}, ${GRID}, "IsPartial": true }`,
  `{ ${PATHS}, ${GRID} }, { ${PATHS}, ${GRID}, "TargetPath": ⟦warning asset|"block/pond"⟧ }`,
  `{ ${PATHS}, ${GRID}, "TargetPath": ⟦warning asset|"block/pond"⟧ }, { ${PATHS}, ${GRID}, "Priority": 1 }`,
])('%s', (animations) => {
  expect(markedDiagnostics(projectWith(animations), FILE)).toContain(`[${animations}]`);
});

test('another mod can forbid or win a target', () => {
  const reeds = (config) => `
    //- reeds/modinfo.json
    { "type": "content", "name": "Reeds" }
    //- reeds/assets/reeds/config/animatedtextures.json
    ${config}`;
  const target = '"TargetQualifiedPath": "reeds:mud"';
  const codes = (config) => projectWith(`{ ${PATHS}, ${GRID}, ${target} }`, reeds(config)).codes(FILE);
  expect(codes('{ "AllowsOverriding": false }')).toEqual(['warning asset']);
  expect(codes(`{ "Animations": [{ ${target}, "Priority": 1 }] }`)).toEqual(['info asset']);
  expect(codes('{}')).toEqual([]);
});

test('a file in the wrong folder is told where to go', () => {
  const project = new Project(VINTAGE_STORY, '//- config/animatedtextures.json\n{}');
  expect(project.diagnostics('config/animatedtextures.json')[0].message).toContain(FILE);
});

test('a sheet that is saved anew is measured anew', () => {
  const project = projectWith(`{ ${PATHS}, "NumColumns": 3 }`);
  expect(project.codes(FILE)).toEqual(['warning asset']);
  expect(project.save('assets/grove/textures/block/Waves.png', png(96, 32)).codes(FILE)).toEqual([]);
});

test('paths complete and link', () => {
  expect(projectWith('{ "TargetPath": "‸" }').labels()).toEqual(['block/pond', 'block/waves']);
  expect(projectWith('{ "TargetQualifiedPath": "grove:w‸" }').labels()).toEqual(['grove:block/waves']);
  const { mod, path, name } = projectWith(`{ ${PATHS} }`);
  expect(linksIn(mod, path(FILE)).map(({ target }) => name(target))).toEqual([
    'assets/grove/textures/block/Waves.png',
    'assets/grove/textures/block/pond.png',
  ]);
});

test('the preview has the frames and the speed of the game', () => {
  const { mod, path } = projectWith(
    `{ ${PATHS}, ${GRID}, "NumFrames": 5, "SecondsPerFrame": 0.01, "TargetOffsetY": 2 }`,
  );
  expect(animationsIn(mod, path(FILE))[0].animation).toMatchObject({
    frame: { width: 20, height: 16 },
    columns: 3,
    frames: 5,
    secondsPerFrame: 0.05,
    over: { x: 0, y: 2 },
  });
});
