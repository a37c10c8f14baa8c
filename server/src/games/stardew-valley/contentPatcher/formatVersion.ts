// The `Format` of content.json: the version of Content Patcher whose rules the pack is read by.
// Source: Content Patcher, AggregateMigration.cs.

import { dequal } from 'dequal';
import { queryByObject } from '../../../db/query';
import type { ModView } from '../../../mods/modView';
import { fieldOf, type Node, stringOf } from '../../../syntax/tree';
import { entryFileOf } from './contentPack';
import { treeOf } from './packTree';

export interface FormatVersion {
  readonly major: number;
  readonly minor: number;
}

/** A version without its third number, such as `1.25`. */
export type ShortVersion = `${number}.${number}`;

/** The newest version whose fields and tokens are known here. */
export const LATEST_FORMAT: ShortVersion = '2.9';

/** `undefined` if the pack has no `Format` that can be read. */
export const formatVersionOf = queryByObject((mod: ModView): FormatVersion | undefined => {
  const entryFile = entryFileOf(mod);
  return entryFile && formatVersionIn(fieldOf(treeOf(entryFile).root, 'Format'));
}, dequal);

export function formatVersionIn(node: Node | undefined): FormatVersion | undefined {
  const [, major, minor] = /^\s*(\d+)\.(\d+)/.exec(stringOf(node) ?? '') ?? [];
  return major === undefined ? undefined : { major: Number(major), minor: Number(minor) };
}

/** An unknown version is older than none, so that a missing `Format` is the only fault of its pack. */
export function isOlderThan(version: FormatVersion | undefined, other: ShortVersion): boolean {
  return version !== undefined && compare(version, other) < 0;
}

/** Such a pack may use fields, values and tokens that are not known here. */
export function isNewerThanKnown(version: FormatVersion | undefined): boolean {
  return version !== undefined && compare(version, LATEST_FORMAT) > 0;
}

function compare({ major, minor }: FormatVersion, other: ShortVersion): number {
  const dot = other.indexOf('.');
  return major - Number(other.slice(0, dot)) || minor - Number(other.slice(dot + 1));
}
