// Which folders are audited. Nothing is fetched: the checkouts must be on the disk already.

import { spawnSync } from 'node:child_process';
import { disk } from '../../server/src/host/disk';
import { joinPath, nameOf } from '../../server/src/text/paths';

export interface Checkout {
  readonly name: string;
  readonly folder: string;
}

/** A row of repositories.json. */
export interface ListedRepository {
  readonly game: string;
  readonly batch: string;
  /** The repository on GitHub, as `owner/name`. */
  readonly repository: string;
  /** The commit's hash, in full or its first digits. */
  readonly commit: string;
}

const SHOWN_COMMIT_LENGTH = 8;

export const checkoutsIn = (folders: readonly string[]): Checkout[] => folders.flatMap(checkoutsAt);

/** A folder that is a checkout itself is not searched for others. */
function checkoutsAt(folder: string): Checkout[] {
  if (disk.kindOf(joinPath(folder, '.git'))) return [{ name: nameOf(folder), folder }];
  const subfolders = disk.list(folder).filter(({ isFolder }) => isFolder);
  return subfolders.map(({ name }) => ({ name, folder: joinPath(folder, name) }));
}

/** The checkout of a listed repository, in a folder called `name` or `owner+name`, or else why there is none. */
export function checkoutOf({ repository, commit }: ListedRepository, present: readonly Checkout[]): Checkout | string {
  const folderNames = [nameOf(repository), repository.replace('/', '+')].map((name) => name.toLowerCase());
  const candidates = present.filter(({ name }) => folderNames.includes(name.toLowerCase()));
  const name = `${repository} @ ${commit.slice(0, SHOWN_COMMIT_LENGTH)}`;
  if (candidates.length === 0) return `${name} is left out: there is no checkout of it.`;

  const atCommit = candidates.find(({ folder }) => commitOf(folder).startsWith(commit));
  if (!atCommit) return `${name} is left out: its checkout is at another commit.`;
  return { name, folder: atCommit.folder };
}

function commitOf(folder: string): string {
  const git = spawnSync('git', ['--git-dir', joinPath(folder, '.git'), 'rev-parse', 'HEAD'], { encoding: 'utf8' });
  return git.status === 0 ? git.stdout : '';
}
