// MSBuild's patterns know only `*`, `?` and `**`. Brackets and braces, common in the folders of mods, are plain text.
// Source: Microsoft's documentation, "MSBuild items", Use wildcards to specify items.

import { isWithin, joinPath, normalizePath, pathFrom, resolvePath } from '../../../text/paths';

const WILDCARD = /[*?]/;
const ABSOLUTE = /^([a-z]:[\\/]|\\\\|\/\/|\/)/i;

/** A pattern of paths. It ignores letter case, as do the systems that most mods are built on. */
export class Glob {
  /** The folder before the first wildcard, or the file if there is none. */
  readonly base: string;
  private readonly lowerBase: string;
  /** The names that follow the base, in lower case. */
  private readonly segments: readonly string[];

  /** `written` is absolute, or starts from `folder`. */
  constructor(folder: string, written: string) {
    const root = ABSOLUTE.exec(written)?.[0];
    // A letter of a legacy code page is lost in decoding, and may have been any.
    const pattern = unescaped(written.slice(root?.length)).replaceAll('\ufffd', '?');
    const segments = pattern.split(/[\\/]+/);
    const firstWildcard = segments.findIndex((segment) => WILDCARD.test(segment));
    const fixedCount = firstWildcard < 0 ? segments.length : firstWildcard;
    this.base = resolveFrom(root, folder, segments.slice(0, fixedCount));
    this.lowerBase = this.base.toLowerCase();
    this.segments = segments.slice(fixedCount).map(normalizeSegment);
  }

  get hasWildcard(): boolean {
    return this.segments.length > 0;
  }

  matches(path: string): boolean {
    const lower = path.toLowerCase();
    if (!this.hasWildcard) return lower === this.lowerBase;
    if (!isWithin(this.lowerBase, lower)) return false;
    const names = pathFrom(this.lowerBase, lower).split('/');
    return matchesSequence(this.segments, names, '**', matchesName);
  }
}

/** `*.*` also matches a name without a dot. */
function normalizeSegment(segment: string): string {
  if (segment === '*.*') return '*';
  return segment.toLowerCase();
}

/** `root` is how an absolute path starts, such as `C:\`. A relative path has none, and starts from `folder`. */
function resolveFrom(root: string | undefined, folder: string, segments: readonly string[]): string {
  if (root === undefined) return resolvePath(folder, segments.join('/'));
  const [server = '', ...rest] = segments;
  const isNetworkShare = root === '//' || root === '\\\\';
  if (isNetworkShare) return resolvePath(joinPath('/', '', server), rest.join('/'));
  return resolvePath(normalizePath(root), segments.join('/'));
}

/** Decodes escapes such as `%28`, which Visual Studio writes for a bracket. */
function unescaped(written: string): string {
  return written.replace(/%([\da-f]{2})/gi, (_escape, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function matchesName(pattern: string, name: string): boolean {
  return matchesSequence(pattern, name, '*', (wanted, character) => wanted === '?' || wanted === character);
}

/**
 * Matches the names of a path, or the characters of a name, against a pattern in which `star` stands for any run of
 * them. Going back only to the last star is enough, and keeps this quadratic at worst.
 */
function matchesSequence(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  star: string,
  matchesItem: (wanted: string, item: string) => boolean,
): boolean {
  let inPattern = 0;
  let inItems = 0;
  let lastStar: { inPattern: number; inItems: number } | undefined;
  while (inItems < items.length) {
    const wanted = pattern[inPattern];
    if (wanted === star) {
      inPattern++;
      lastStar = { inPattern, inItems };
    } else if (wanted !== undefined && matchesItem(wanted, items[inItems] ?? '')) {
      inPattern++;
      inItems++;
    } else if (lastStar) {
      // The last star takes one more item, and the match goes on from there.
      lastStar.inItems++;
      inPattern = lastStar.inPattern;
      inItems = lastStar.inItems;
    } else {
      return false;
    }
  }
  while (pattern[inPattern] === star) inPattern++;
  return inPattern === pattern.length;
}
