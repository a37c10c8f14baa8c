import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { GAMES } from '../../server/src/games';
import { disk } from '../../server/src/host/disk';
import { joinPath, normalizePath } from '../../server/src/text/paths';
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

test.each(['2', '4'])('an index of version %s that is cut off gives the paths before the cut', (version) => {
  const { folder, git } = repository('//- a/b.json\n\n//- c.json\n');
  git('add', '.');
  git('update-index', '--index-version', version);
  const index = folder.bytes('.git/index');
  const found = new Set();
  for (let length = 0; length <= index.length; length++) {
    const memory = new MemoryDisk();
    memory.write('/r/.git/index', index.subarray(0, length));
    found.add([...trackedPathsIn('/r', memory)].join());
  }
  expect([...found]).toEqual(['', 'a/b.json,a', 'a/b.json,a,c.json']);
});

test('version 4 gives the paths of version 3, although each is stored as a change to the one before', () => {
  // Dropping the long name takes a number of two bytes, and the last two names part in the middle of a letter.
  const files = ['a/b.json', `a/${'c'.repeat(130)}.json`, 'a/d.json', 'later.json', 'я.json', 'ё.json'];
  const { folder, git } = repository(...files.map((file) => `//- ${file}\n{}`));
  git('add', '--intent-to-add', 'later.json');
  git('add', 'a', 'я.json', 'ё.json');
  for (const version of [3, 4]) {
    git('update-index', '--index-version', String(version));
    expect(folder.bytes('.git/index')[7]).toBe(version);
    expect(trackedPathsIn(normalizePath(folder.root), disk)).toEqual(new Set(['a', ...files]));
  }
});

test.each([
  ['a linked worktree', ['worktree', 'add', 'inner']],
  ['a submodule', ['-c', 'protocol.file.allow=always', 'submodule', 'add', './', 'inner']],
])('what git tracks in %s is read although .gitignore names it', (_, command) => {
  const { folder, git } = repository(modAt('Robin'), modAt('Cabin'), '//- .gitignore\n*bin/');
  git('add', '--force', '.');
  git('-c', 'user.name=A', '-c', 'user.email=a@example.com', '-c', 'commit.gpgsign=false', 'commit', '-m', 'Start');
  git(...command);
  // The outer repository still tracks it, so only the inner index can tell.
  git('-C', 'inner', 'rm', '-r', '--cached', 'Cabin');

  const workspace = new Workspace(disk, GAMES);
  workspace.setRoots([joinPath(normalizePath(folder.root), 'inner')]);
  expect(workspace.mods.map(({ layout }) => layout.name)).toEqual(['robin']);
});

test.each([
  ['c:/main/.git/worktrees/r', 'gitdir: C:/main/.git/worktrees/r\r\n'],
  ['c:/main/.git/modules/r', 'gitdir: ..\\main\\.git\\modules\\r\n'],
])('the git directory %s is found on Windows', (directory, gitFile) => {
  const { folder, git } = repository('//- a.json\n');
  git('add', '.');
  const memory = new MemoryDisk();
  memory.write(`${directory}/index`, folder.bytes('.git/index'));
  memory.write('c:/r/.git', Buffer.from(gitFile));
  expect([...trackedPathsIn('c:/r', memory)]).toEqual(['a.json']);
});
