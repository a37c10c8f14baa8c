// A library is a mod whose project another mod's project refers to. Its callers can hand it their own tables of texts.

import type { Build } from '../../shared/msbuild/build';

/** Returns a test for whether any of `builds` refers to a given project. */
export function libraryTestFor(builds: readonly Build[]): (build: Build) => boolean {
  const references = builds.flatMap((build) => build.itemsOf('projectreference'));
  const included = references.flatMap(({ include }) => include);
  const libraryPaths = new Set(included.map(({ base }) => base.toLowerCase()));
  return ({ path }) => libraryPaths.has(path.toLowerCase());
}
