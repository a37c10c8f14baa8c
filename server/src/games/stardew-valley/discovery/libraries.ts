// A mod whose code other mods call can be handed their tables of texts.

import type { Build } from '../../shared/msbuild/build';

/** Says whether any of these projects refers to a given one. */
export function referredToAmong(builds: readonly Build[]): (build: Build) => boolean {
  const references = builds.flatMap((build) => build.itemsOf('projectreference'));
  const paths = new Set(references.flatMap(({ include }) => include).map(({ base }) => base.toLowerCase()));
  return ({ path }) => paths.has(path.toLowerCase());
}
