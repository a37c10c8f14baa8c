// A mod whose code other mods call can be handed their tables of texts.

import type { ModLayout } from '../layout';
import type { Build } from '../shared/msbuild/build';

export interface StardewLayout extends ModLayout {
  /** The project of another mod refers to this one's. */
  readonly isLibrary: boolean;
}

export const isLibrary = (layout: ModLayout): boolean => 'isLibrary' in layout && layout.isLibrary === true;

/** Says whether any of these projects refers to a given one. */
export function referredToAmong(builds: readonly Build[]): (build: Build) => boolean {
  const references = builds.flatMap((build) => build.itemsOf('projectreference'));
  const paths = new Set(references.flatMap(({ include }) => include).map(({ base }) => base.toLowerCase()));
  return ({ path }) => paths.has(path.toLowerCase());
}
