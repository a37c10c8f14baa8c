// Locations such as `game:itemtypes/fruit`. Source: vsapi, AssetLocation.cs, ResolveToDomainAndPath.

/** Where the game keeps an asset or a code. In lower case, and without the ending of a file. */
export interface AssetLocation {
  readonly domain: string;
  readonly path: string;
}

/** Matches the path of a block, item or entity type. */
export const TYPE_ASSET = /^(blocktypes|itemtypes|entities)\//;

const CATEGORIES = 'blocktypes|itemtypes|entities|recipes|patches|config|dialog|worldproperties';
/**
 * A file under `compatibility/<mod>/` moves to that mod's domain.
 * Source: vsessentialsmod, IntermodTools.cs, RemapFromCompatbilityFolder.
 */
const ASSET_FILE = new RegExp(`^.*/assets/([^/]+)/(?:compatibility/([^/]+)/)?((?:${CATEGORIES})/.*)\\.json$`);

export function locationOfFile(filePath: string): AssetLocation | undefined {
  const [, folder, otherMod, path] = ASSET_FILE.exec(filePath.toLowerCase()) ?? [];
  if (folder === undefined || path === undefined) return undefined;
  return { domain: otherMod ?? folder, path };
}

/** `written` is `domain:path`, or a path in `defaultDomain`. */
export function parseLocation(written: string, defaultDomain: string): AssetLocation {
  const text = written.toLowerCase().replace(/\.json$/, '');
  const colon = text.indexOf(':');
  return { domain: colon > 0 ? text.slice(0, colon) : defaultDomain, path: text.slice(colon + 1) };
}

export const describeAssetLocation = ({ domain, path }: AssetLocation): string => `${domain}:${path}`;
