// What is kept of a patch once its syntax tree is gone.

import { fieldOf, isSameName, membersOf, type Node, stringOf } from '../../../syntax/tree';
import { matchesIn } from '../../../text/matches';
import { textOf } from '../../../text/span';
import { type Area, areaIn } from './area';
import { outermostTokensIn, splitList } from './patchTokens';

/** Names and paths are in lower case, and paths have single forward slashes. */
export interface Patch {
  /** Its offset in its file. */
  readonly start: number;
  readonly action: string;
  readonly targets: readonly string[];
  /** The targets in their own letter case, in which the name of a location or villager counts. */
  readonly writtenTargets: readonly string[];
  readonly fromFiles: readonly string[];
  /** The tokens that decide whether it applies, and to what. */
  readonly conditions: readonly string[];
  readonly localTokens: ReadonlyMap<string, string>;
  /** The tokens of the date by which the game may pick its entries, as it does with `winter_Mon` and with events. */
  readonly datedBy: readonly string[];
  /** Each key of `When` without its blanks, with the values that it accepts. */
  readonly when: readonly (readonly [key: string, values: readonly string[]])[];
  /** False only with the `Enabled` of old packs. */
  readonly isEnabled: boolean;
  readonly priority: string;
  readonly targetLocale: string | undefined;
  readonly fromArea: Area | undefined;
  readonly toArea: Area | undefined;
}

const TOKEN_START = /\{\{\s*([^\s:|{}]*)/g;
const DATED_ASSET = /^data\/(events|festivals|mail)|schedules\//;
const SEASON_ENTRY = /spring|summer|fall|winter/i;
const WEEKDAY_ENTRY = /Mon|Tue|Wed|Thu|Fri|Sat|Sun|\d/;

export function readPatch(node: Node | undefined): Patch {
  const targets = pathsIn(fieldOf(node, 'Target'));
  const fromFiles = pathsIn(fieldOf(node, 'FromFile'));
  const localTokens = membersOf(fieldOf(node, 'LocalTokens'));
  const entries = [...membersOf(fieldOf(node, 'Entries')), ...membersOf(fieldOf(node, 'Fields'))];
  return {
    start: node?.offset ?? 0,
    action: stringOf(fieldOf(node, 'Action'))?.trim().toLowerCase() ?? '',
    targets,
    writtenTargets: splitPaths(stringOf(fieldOf(node, 'Target')) ?? ''),
    fromFiles,
    conditions: conditionsOf(fieldOf(node, 'When'), [...targets, ...fromFiles]),
    localTokens: new Map(localTokens.map(({ name, value }) => [name.toLowerCase(), String(value?.value ?? '')])),
    datedBy: datedBy(
      targets,
      entries.map(({ name }) => name),
    ),
    when: whenOf(node),
    isEnabled: /^\s*true\s*$/i.test(String(fieldOf(node, 'Enabled')?.value ?? true)),
    priority: String(fieldOf(node, 'Priority')?.value ?? '')
      .trim()
      .toLowerCase(),
    targetLocale: stringOf(fieldOf(node, 'TargetLocale'))?.toLowerCase(),
    fromArea: areaIn(fieldOf(node, 'FromArea')),
    toArea: areaIn(fieldOf(node, 'ToArea')),
  };
}

/** A second `When` adds to the first. */
function whenOf(patch: Node | undefined): Patch['when'] {
  const blocks = membersOf(patch).filter(({ name }) => isSameName(name, 'When'));
  const conditions = blocks.flatMap(({ value }) => membersOf(value));
  return conditions.map(({ name, value }) => [
    name.toLowerCase().replace(/\s+/g, ''),
    splitPaths(String(value?.value).toLowerCase()),
  ]);
}

function datedBy(targets: readonly string[], entryNames: readonly string[]): string[] {
  const isDatedAsset = targets.some((target) => DATED_ASSET.test(target));
  const tokens: string[] = [];
  if (isDatedAsset || entryNames.some((name) => SEASON_ENTRY.test(name))) tokens.push('season');
  if (isDatedAsset || entryNames.some((name) => WEEKDAY_ENTRY.test(name))) tokens.push('dayofweek');
  return tokens;
}

function pathsIn(node: Node | undefined): string[] {
  const list = stringOf(node)?.toLowerCase();
  if (list === undefined) return [];
  return splitPaths(list).map((path) => path.replace(/[\\/]+/g, '/').replace(/^\.?\//, ''));
}

/** Content Patcher, PatchLoader.SplitPatches: a list is split at the commas outside its tokens. */
function splitPaths(list: string): string[] {
  if (!list.includes(',')) return [list.trim()];
  const paths = splitList(list, { inner: outermostTokensIn(list) }, { start: 0, end: list.length }, ',');
  return paths.map((path) => textOf(list, path));
}

function conditionsOf(when: Node | undefined, paths: readonly string[]): string[] {
  const texts = [...paths];
  for (const { name, value } of membersOf(when)) {
    // The name of a condition is a token without its braces.
    texts.push(`{{${name}`, stringOf(value) ?? '');
  }
  const tokenStarts = matchesIn(texts.join('|').toLowerCase(), TOKEN_START);
  return tokenStarts.map(([, name = '']) => name);
}

/** For a string outside any patch, such as the value of a dynamic token. Any patch may use that, on any condition. */
export const NO_PATCH: Patch = { ...readPatch(undefined), conditions: ['unknown'] };

/** The mod that owns any other asset may have tokens of its own. */
export const isOnGameAsset = ({ targets }: Patch): boolean =>
  targets.some((target) => /^(characters|data|strings)\//.test(target));
