import { parseJson } from '../../../syntax/json/parser';
import { fieldOf, itemsOf, type Node, stringOf } from '../../../syntax/tree';
import { lazy, perObject } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../game';
import { diskPathsOf, packedPathOf } from '../../shared/mounts';
import type { PropertyReader } from './variants';

/** The base game keeps the assets of its one domain in these folders. */
export const GAME_DOMAINS = ['game', 'survival', 'creative'];

export const rootOf = (file: SourceFile | undefined): Node | undefined => parseJson(file?.text ?? '').root;

const readWorldProperty = perObject((file: SourceFile) => {
  const root = rootOf(file);
  return {
    code: stringOf(fieldOf(root, 'code')),
    states: itemsOf(fieldOf(root, 'variants')).flatMap((it) => stringOf(fieldOf(it, 'code')) ?? []),
  };
});

const patchesIn = perObject((file: SourceFile) =>
  itemsOf(rootOf(file)).map((patch) => ({
    file: (stringOf(fieldOf(patch, 'file')) ?? '').toLowerCase().replace(/^[^:]*:|\.json$/g, ''),
    path: stringOf(fieldOf(patch, 'path')) ?? '',
  })),
);

/** Finds assets by their location, in a mod and in those around it. */
export class AssetFinder {
  private readonly patches = lazy(() =>
    this.mod.layout.dataFiles
      .filter((path) => /\/patches\//i.test(path))
      .flatMap((path) => this.mod.read(path) ?? [])
      .flatMap(patchesIn),
  );

  constructor(private readonly mod: ModView) {}

  /** `location` is `domain:path`, or a path in `defaultDomain`. */
  read(location: string, defaultDomain: string, category = ''): SourceFile | undefined {
    const [, domain = defaultDomain, path = ''] = /^(?:([^:]*):)?(.*?)(?:\.json)?$/.exec(location.toLowerCase()) ?? [];
    const folders = domain === 'game' ? GAME_DOMAINS : [domain];
    const paths = [this.mod, ...this.mod.neighbours()].flatMap(({ layout }) =>
      folders.flatMap((folder) => diskPathsOf(layout, `assets/${folder}/${category}${path}.json`)),
    );
    return path.includes('..') ? undefined : paths.map((it) => this.mod.read(it)).find((file) => file !== undefined);
  }

  readonly worldProperty: PropertyReader = (location) => {
    const file = this.read(location, 'game', 'worldproperties/');
    return file && readWorldProperty(file);
  };

  /** Whether the mod's own patches may change which variants a file has, or how they are named. */
  isReshapedByPatch(path: string): boolean {
    const asset = packedPathOf(this.mod.layout, path)
      .toLowerCase()
      .replace(/^assets\/[^/]+\/|\.json$/g, '');
    return this.patches().some(
      (patch) =>
        patch.file === asset &&
        /^\/?($|code|class|variantgroups|skipvariants|allowedvariants|creativeinventory)/i.test(patch.path),
    );
  }
}
