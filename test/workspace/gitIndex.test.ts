import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { GAMES } from '../../server/src/games';
import { disk } from '../../server/src/host/disk';
import { trackedPathsIn } from '../../server/src/workspace/files/gitIndex';
import { Workspace } from '../../server/src/workspace/workspace';
import { Folder } from '../support/folder';
import { MemoryDisk } from '../support/memoryDisk';

const modAt = (folder) =>
  `//- ${folder}/modinfo.json\n{ "type": "content", "modid": "${folder.toLowerCase()}", "name": "A" }`;

function repository(...fixtures) {
  const folder = new Folder(...fixtures);
  const git = (...args) => execFileSync('git', args, { cwd: folder.root, stdio: 'ignore' });
  git('init');
  return { folder, git };
}

test('what git tracks is read although .gitignore names it, unless it is excluded', () => {
  const { folder, git } = repository(
    ...['Robin', 'Cabin', 'Dustbin', 'Later'].map(modAt),
    '//- .gitignore\n*bin/\nLater/*.json\n//- modlang.json\n{ "exclude": ["Dustbin"] }',
  );
  // An entry that is only meant to be added has more flags than the others.
  git('add', '--force', '--intent-to-add', 'Later');
  git('add', '--force', 'Robin', 'Dustbin');

  const workspace = new Workspace(disk, GAMES);
  workspace.setRoots([folder.root]);
  expect(workspace.mods.map(({ layout }) => layout.name).sort()).toEqual(['later', 'robin']);
});

test('an index that is cut off gives the paths before the cut', () => {
  const { folder, git } = repository('//- a/b.json\n\n//- c.json\n');
  git('add', '.');
  const index = folder.bytes('.git/index');
  const found = new Set();
  for (let length = 0; length <= index.length; length++) {
    const memory = new MemoryDisk();
    memory.write('/r/.git/index', index.subarray(0, length));
    found.add([...trackedPathsIn('/r', memory)].join());
  }
  expect([...found]).toEqual(['', 'a/b.json,a', 'a/b.json,a,c.json']);
});
