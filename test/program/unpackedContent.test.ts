import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BINARY, Folder } from '../support/folder';
import { packOfPatches } from '../support/packs';

const PATCH = '{ "Action": "EditData", "Target": "Data/Objects", "Fields": { "Driftglas_s": { "Price": 5 } } }';
const PACK = packOfPatches(PATCH, { folder: 'pack/' });
const gameIn = (folder) => `//- ${folder}/Content (unpacked)/Data/Objects.json\n{ "Driftglass": {} }`;
const SLIP = 'Did you mean "Driftglass"?';

test("--stardew-valley has the game's ids checked", () => {
  const folder = new Folder(PACK, gameIn('game'));
  expect(folder.run('check', 'pack', '--stardew-valley', 'game').stdout).toContain(SLIP);
  expect(folder.run('check', 'pack').stdout).not.toContain(SLIP);
});

test('a folder without unpacked content is refused', () => {
  const { status, stderr } = new Folder(PACK).run('check', 'pack', '--stardew-valley', 'pack');
  expect(stderr).toContain('it has no Content (unpacked)/Data/Objects.json');
  expect(status).toBe(2);
});

test("the game is found in Steam's usual folder", () => {
  const folder = new Folder(PACK, gameIn('programs/Steam/steamapps/common/Stardew Valley'));
  const env = { ...process.env, STARDEW_VALLEY: undefined, 'ProgramFiles(x86)': folder.path('programs') };
  const { stdout } = spawnSync(process.execPath, [BINARY, 'check', 'pack'], {
    cwd: folder.root,
    encoding: 'utf8',
    env,
  });
  expect(stdout).toContain(SLIP);
});
