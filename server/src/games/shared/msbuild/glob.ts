// MSBuild's patterns know only `*`, `?` and `**`. Brackets and braces, common in the folders of mods, are plain text.

import { isWithin, joinPath, normalizePath, pathFrom, resolvePath } from '../../../text/paths';

const WILDCARD = /[*?]/;
const ABSOLUTE = /^([a-z]:[\\/]|\\\\|\/\/|\/)/i;

/** Letter case is ignored, as on the systems that most mods are built on. */
export class Glob {
  /** The folder before the first wildcard, or the file if there is none. */
  readonly base: string;
  private readonly lowerBase: string;
  /** What follows the base. */
  private readonly steps: readonly string[];

  /** `written` is absolute, or starts from `folder`. */
  constructor(folder: string, written: string) {
    const start = ABSOLUTE.exec(written)?.[0];
    // A letter of a legacy code page is lost in decoding, and may have been any.
    const pattern = unescaped(written.slice(start?.length)).replaceAll('\ufffd', '?');
    const steps = pattern.split(/[\\/]+/);
    const firstWildcard = steps.findIndex((step) => WILDCARD.test(step));
    const fixed = firstWildcard < 0 ? steps : steps.slice(0, firstWildcard);
    this.base = resolveFrom(start, folder, fixed);
    this.lowerBase = this.base.toLowerCase();
    this.steps = steps.slice(fixed.length).map((step) => step.toLowerCase().replace(/^\*\.\*$/, '*'));
  }

  get hasWildcard(): boolean {
    return this.steps.length > 0;
  }

  matches(path: string): boolean {
    const lower = path.toLowerCase();
    if (!this.hasWildcard) return lower === this.lowerBase;
    if (!isWithin(this.lowerBase, lower)) return false;
    return matchesSequence(this.steps, pathFrom(this.lowerBase, lower).split('/'), '**', matchesName);
  }
}

function resolveFrom(start: string | undefined, folder: string, steps: readonly string[]): string {
  if (start === undefined) return resolvePath(folder, steps.join('/'));
  const [server = '', ...rest] = steps;
  const isShare = start === '//' || start === '\\\\';
  if (isShare) return resolvePath(joinPath('/', '', server), rest.join('/'));
  return resolvePath(normalizePath(start), steps.join('/'));
}

/** Visual Studio writes `%28` for a bracket. */
function unescaped(written: string): string {
  return written.replace(/%([\da-f]{2})/gi, (_escape, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function matchesName(pattern: string, name: string): boolean {
  return matchesSequence(pattern, name, '*', (wanted, character) => wanted === '?' || wanted === character);
}

/** `star` stands for any run of items. Going back only to the last star is enough, and keeps this quadratic at worst. */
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
      lastStar = { inPattern: ++inPattern, inItems };
    } else if (wanted !== undefined && matchesItem(wanted, items[inItems] ?? '')) {
      inPattern++;
      inItems++;
    } else if (lastStar) {
      inPattern = lastStar.inPattern;
      inItems = ++lastStar.inItems;
    } else {
      return false;
    }
  }
  while (pattern[inPattern] === star) inPattern++;
  return inPattern === pattern.length;
}
