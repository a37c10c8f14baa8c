// The game reads only the `assets` folder beside modinfo.json, but in a mod's source it is often elsewhere.
// The engine that reads it is closed, and the search for it is our heuristic.

import { unique } from '../../../text/collections';
import { isWithin, joinPath, nameOf, pathFrom } from '../../../text/paths';
import type { Mount, ProjectFiles } from '../../../mods/layout';
import { mountOf } from '../../shared/mounts';
import type { Build } from '../../shared/msbuild/build';
import { copiedFolders } from '../../shared/msbuild/copiedFolders';

const IN_GAME_ASSETS = /^(.*)\/assets\/[^/]+\/(?:lang|blocktypes|itemtypes|entities|patches|recipes)\/.*\.json$/i;
const USUAL_PARENT_OF_ASSETS = /^(resources?|res|src|content|mod)$/i;
const ENGLISH_LOOKALIKE = /\/(langs?|languages?)\/en\.\w+$/i;

export interface ModSource {
  /** The folder of modinfo.json. */
  readonly folder: string;
  readonly builds: readonly Build[];
  /** The files in and around the folder that are no other mod's. */
  readonly nearbyFiles: readonly string[];
}

/** The folders other than the one beside modinfo.json whose files become the mod's assets. */
export function assetMountsOf(mod: ModSource, project: ProjectFiles): Mount[] {
  const copied = copiedAssets(mod, project);
  if (copied.length > 0) return copied;

  const parent = usualParentOfAssets(mod);
  if (parent === undefined) return [];
  const mount = asOnDisk(assetsWithin(mountOf(parent)), project);
  return mount ? [mount] : [];
}

/** The folders that the mod's builds copy into `assets`. */
function copiedAssets({ folder, builds }: ModSource, project: ProjectFiles): Mount[] {
  const mounts: Mount[] = [];
  for (const copied of builds.flatMap(copiedFolders)) {
    const mount = copied.target === '' ? assetsWithin(copied) : copied;
    if (!isWithin('assets', mount.target.toLowerCase())) continue;
    const isAlreadyInPlace = mount.folder.toLowerCase() === joinPath(folder, mount.target).toLowerCase();
    if (isAlreadyInPlace) continue;
    const onDisk = asOnDisk(mount, project);
    if (onDisk) mounts.push(onDisk);
  }
  return mounts;
}

function assetsWithin(mount: Mount): Mount {
  return { ...mount, folder: joinPath(mount.folder, 'assets'), target: 'assets' };
}

/** A build may spell a folder in another letter case than the disk. A folder without a file of a mod gives nothing. */
function asOnDisk(mount: Mount, project: ProjectFiles): Mount | undefined {
  const [file] = project.filesBelow(mount.folder);
  if (file === undefined) return undefined;
  return { ...mount, folder: file.slice(0, mount.folder.length) };
}

/** A script that packs the mod cannot be read, but if there is one folder of assets, it packs that. */
function usualParentOfAssets({ folder, nearbyFiles }: ModSource): string | undefined {
  const ownAssets = joinPath(folder, 'assets').toLowerCase();
  if (nearbyFiles.some((path) => isWithin(ownAssets, path.toLowerCase()))) return undefined;

  const parents = nearbyFiles.map((path) => IN_GAME_ASSETS.exec(path)?.[1]).filter((parent) => parent !== undefined);
  const isUsual = (parent: string): boolean => isWithin(parent, folder) || USUAL_PARENT_OF_ASSETS.test(nameOf(parent));
  const usual = unique(parents).filter(isUsual);
  if (usual.length !== 1) return undefined;
  return usual[0];
}

/** For a mod without lang files, gives a sentence on what suggests that it has texts all the same. */
export function clueToTexts({ folder, builds, nearbyFiles }: ModSource, project: ProjectFiles): string | undefined {
  const lookalike = nearbyFiles.find((path) => ENGLISH_LOOKALIKE.test(path));
  if (lookalike !== undefined) {
    return `The game does not read ${shortPathOf(lookalike, folder)}, unless a build moves it there.`;
  }

  const build = builds.find(copiesUnknownAssets);
  if (build) return `${nameOf(build.path)} seems to bring assets from elsewhere.`;

  const assets = joinPath(folder, 'assets');
  const hasSkippedFile = (domain: string): boolean =>
    project.namesIn(joinPath(assets, domain, 'lang')).some((name) => /^en\./i.test(name));
  if (project.namesIn(assets).some(hasSkippedFile)) return 'Its files are ignored, excluded or in another format.';
  return undefined;
}

function shortPathOf(path: string, folder: string): string {
  if (isWithin(folder, path)) return pathFrom(folder, path);
  return path.split('/').slice(-4).join('/');
}

function copiesUnknownAssets(build: Build): boolean {
  const unknown = build.itemsOf('content', 'none').filter(({ hasUnknownSource }) => hasUnknownSource);
  return unknown.some(({ metadata }) => [...metadata.values()].some((value) => /assets/i.test(value)));
}
