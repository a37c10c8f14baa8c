// The game reads only the `assets` folder beside modinfo.json, but in a mod's source it is often elsewhere.

import { unique } from '../../../text/collections';
import { isWithin, joinPath, nameOf, pathFrom } from '../../../text/paths';
import type { Mount, ProjectFiles } from '../../layout';
import { mountOf } from '../../shared/mounts';
import type { Build } from '../../shared/msbuild/build';
import { copiedFolders } from '../../shared/msbuild/copiedFolders';

const IN_GAME_ASSETS = /^(.*)\/assets\/[^/]+\/(?:lang|blocktypes|itemtypes|entities|patches|recipes)\/.*\.json$/i;

export interface Surroundings {
  /** That of modinfo.json. */
  readonly folder: string;
  readonly builds: readonly Build[];
  /** The files in and around the folder that are no other mod's. */
  readonly nearby: readonly string[];
}

/** The folders other than the one beside modinfo.json whose files become the mod's assets. */
export function broughtAssets(mod: Surroundings, project: ProjectFiles): Mount[] {
  const copied = mod.builds
    .flatMap(copiedFolders)
    .map((mount) => (mount.target === '' ? assetsWithin(mount) : mount))
    .filter(({ target }) => isWithin('assets', target.toLowerCase()))
    .filter(({ folder, target }) => folder.toLowerCase() !== joinPath(mod.folder, target).toLowerCase())
    .map((mount) => asOnDisk(mount, project))
    .filter((mount) => mount !== undefined);
  if (copied.length > 0) return copied;

  const usual = usualHolder(mod);
  const mount = usual === undefined ? undefined : asOnDisk(assetsWithin(mountOf(usual)), project);
  return mount ? [mount] : [];
}

const assetsWithin = (mount: Mount): Mount => ({
  ...mount,
  folder: joinPath(mount.folder, 'assets'),
  target: 'assets',
});

/** A project may spell a folder in another letter case. Undefined if it holds no file of a mod. */
function asOnDisk(mount: Mount, project: ProjectFiles): Mount | undefined {
  const file = project.filesBelow(mount.folder)[0];
  return file === undefined ? undefined : { ...mount, folder: file.slice(0, mount.folder.length) };
}

/** A script that packs the mod cannot be read, but if there is one folder of assets, it packs that. */
function usualHolder({ folder, nearby }: Surroundings): string | undefined {
  const ownAssets = joinPath(folder, 'assets').toLowerCase();
  if (nearby.some((path) => isWithin(ownAssets, path.toLowerCase()))) return undefined;

  const holders = unique(nearby.map((path) => IN_GAME_ASSETS.exec(path)?.[1]).filter((holder) => holder !== undefined));
  const isUsual = (holder: string): boolean =>
    isWithin(holder, folder) || /^(resources?|res|src|content|mod)$/i.test(nameOf(holder));
  const usual = holders.filter(isUsual);
  return usual.length === 1 ? usual[0] : undefined;
}

/** For a mod without lang files: a sentence on what suggests that it has texts all the same. */
export function clueToTexts({ folder, builds, nearby }: Surroundings, project: ProjectFiles): string | undefined {
  const lookalike = nearby.find((path) => /\/(langs?|languages?)\/en\.\w+$/i.test(path));
  if (lookalike !== undefined) {
    const shown = isWithin(folder, lookalike) ? pathFrom(folder, lookalike) : lookalike.split('/').slice(-4).join('/');
    return `The game does not read ${shown}, unless a build moves it there.`;
  }

  const bringer = builds.find(bringsUnknownAssets);
  if (bringer) return `${nameOf(bringer.path)} seems to bring assets from elsewhere.`;

  const assets = joinPath(folder, 'assets');
  const hasSkippedFile = (domain: string): boolean =>
    project.namesIn(joinPath(assets, domain, 'lang')).some((name) => /^en\./i.test(name));
  return project.namesIn(assets).some(hasSkippedFile)
    ? 'Its files are ignored, excluded or in another format.'
    : undefined;
}

function bringsUnknownAssets(build: Build): boolean {
  const unknown = build.itemsOf('content', 'none').filter(({ hasUnknownSource }) => hasUnknownSource);
  return unknown.some(({ metadata }) => [...metadata.values()].some((value) => /assets/i.test(value)));
}
