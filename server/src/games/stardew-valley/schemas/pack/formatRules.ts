// What a pack's `Format` allows. One feature that is too new makes Content Patcher refuse a whole file.
// Source: Content Patcher, AggregateMigration.cs, and TryMigrateMainContent and TryMigrate in each Migration_….cs.

import type { BoundNode } from '../../../../schema/boundNode';
import type { Schema } from '../../../../schema/schema';
import { fieldOf, itemsOf, membersOf, type Node, spanOf } from '../../../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import {
  formatVersionIn,
  formatVersionOf,
  isNewerThanKnown,
  isOlderThan,
  LATEST_FORMAT,
  type ShortVersion,
} from '../../contentPatcher/formatVersion';
import { hasContent } from './fields';

export const PACK_REFUSED = 'Content Patcher does not load this pack.';

const VERSION = /^\s*(0|[1-9]\d*)\.(0|[1-9]\d*)(?:\.(0|[1-9]\d*))?(-[a-z\d.-]+)?(\+[a-z\d.-]+)?\s*$/i;
const LAST_MINOR_OF_1 = 30;

function problemWithFormat(node: Node): string | undefined {
  const match = node.type === 'string' ? VERSION.exec(String(node.value)) : null;
  const version = formatVersionIn(node);
  if (!match || !version) return `"Format" must be a version in quotes, such as "${LATEST_FORMAT}.0".`;
  const { major, minor } = version;
  if (major === 0 || (major === 1 && minor > LAST_MINOR_OF_1)) {
    return `Content Patcher had no version ${major}.${minor}. "Format" is its version, such as "${LATEST_FORMAT}.0", not the pack's.`;
  }
  const [, , , patch = '0', prerelease] = match;
  const isExact = patch === '0' && prerelease === undefined;
  return !isExact && isOlderThan(version, '1.25') ? `Before 1.25, "Format" must be "${major}.${minor}.0".` : undefined;
}

function checkFormat(value: BoundNode): Diagnostic[] {
  // SMAPI also reads a version from an object with its numbers.
  if (value.node.type === 'object' || !hasContent(value.node)) return [];
  const problem = problemWithFormat(value.node);
  if (problem !== undefined) return [value.diagnostic('error', `${problem} ${PACK_REFUSED}`)];
  if (!isNewerThanKnown(formatVersionIn(value.node))) return [];
  const message = `Modlang knows Content Patcher up to ${LATEST_FORMAT}. The pack loads only if this version exists, and players have it.`;
  return [value.diagnostic('info', message)];
}

function explainFormat({ node }: BoundNode): { text: string } | undefined {
  const version = formatVersionIn(node);
  if (isOlderThan(version, '2.0')) {
    return { text: 'This one is from before Stardew Valley 1.6. Edits to data that has changed since are converted.' };
  }
  return isOlderThan(version, LATEST_FORMAT)
    ? { text: `The newest that Modlang knows is ${LATEST_FORMAT}.0.` }
    : undefined;
}

export const FORMAT: Schema = {
  description: 'The version of Content Patcher that the pack is written for. It decides which fields and tokens exist.',
  examples: [`${LATEST_FORMAT}.0`],
  rules: { check: checkFormat, explain: explainFormat },
};

/** `find` gives the place where an object uses the feature. */
type Feature = readonly [since: ShortVersion, title: string, find: (object: Node) => Node | undefined];

function nameNodeOf(value: Node | undefined): Node | undefined {
  return value?.parent?.children?.[0];
}

/** An empty list or map does not count. */
function field(since: ShortVersion, name: string, action?: string): Feature {
  function find(object: Node): Node | undefined {
    const value = fieldOf(object, name);
    const isForAction = action === undefined || isWord(fieldOf(object, 'Action'), action);
    return isForAction && hasContent(value) ? nameNodeOf(value) : undefined;
  }
  return [since, action === undefined ? `"${name}"` : `"${name}" in ${action}`, find];
}

function isWord(node: Node | undefined, word: string): boolean {
  return String(node?.value).trim().toLowerCase() === word.toLowerCase();
}

function word(since: ShortVersion, name: string, value: string): Feature {
  const find = (object: Node): Node | undefined => [fieldOf(object, name)].find((node) => isWord(node, value));
  return [since, `"${name}": "${value}"`, find];
}

/** The migrations look only at the text operations of EditData. */
function operation(since: ShortVersion, title: string, value: string, pick: (item: Node) => Node | undefined): Feature {
  function find(patch: Node): Node | undefined {
    if (!isWord(fieldOf(patch, 'Action'), 'EditData')) return undefined;
    const candidates = itemsOf(fieldOf(patch, 'TextOperations')).map(pick);
    return candidates.find((node) => isWord(node, value));
  }
  return [since, title, find];
}

const withToken = (nodes: readonly (Node | undefined)[]): Node | undefined =>
  nodes.find((node) => String(node?.value).includes('{{'));

/** The newest first. */
const OF_PATCHES: readonly Feature[] = [
  word('2.9', 'PatchMode', 'Mask'),
  field('2.6', 'AddNpcWarps'),
  field('2.5', 'LocalTokens'),
  operation('2.4', 'ReplaceDelimited', 'ReplaceDelimited', (item) => fieldOf(item, 'Operation')),
  field('2.1', 'TargetLocale'),
  field('2.0', 'Priority'),
  operation('1.28', 'RemoveDelimited', 'RemoveDelimited', (item) => fieldOf(item, 'Operation')),
  field('1.25', 'TargetField'),
  operation('1.23', 'A text operation on Fields', 'Fields', (item) => itemsOf(fieldOf(item, 'Target'))[0]),
  field('1.21', 'AddWarps'),
  field('1.19', 'PatchMode', 'EditMap'),
  word('1.19', 'Update', 'OnTimeChange'),
  field('1.18', 'TextOperations'),
  field('1.17', 'Update'),
  word('1.16', 'Action', 'Include'),
  field('1.13', 'MapTiles'),
  field('1.10', 'MapProperties'),
  field('1.10', 'FromFile', 'EditData'),
  word('1.8', 'Action', 'EditMap'),
  field('1.8', 'MoveEntries'),
  [
    '1.7',
    'A token in a key of "Fields"',
    (patch) => withToken(membersOf(fieldOf(patch, 'Fields')).map(({ nameNode }) => nameNode)),
  ],
  ['1.3', 'A token in "FromFile"', (patch) => withToken([fieldOf(patch, 'FromFile')])],
  field('1.3', 'When'),
];

function sectionOfSetting(root: Node): Node | undefined {
  const sections = membersOf(fieldOf(root, 'ConfigSchema')).map(({ value }) => fieldOf(value, 'Section'));
  return nameNodeOf(sections.find(hasContent));
}

function tokenInDynamicValue(root: Node): Node | undefined {
  return withToken(itemsOf(fieldOf(root, 'DynamicTokens')).map((entry) => fieldOf(entry, 'Value')));
}

/** The newest first. */
const OF_ROOT: readonly Feature[] = [
  ['1.26', '"Section"', sectionOfSetting],
  field('1.21', 'CustomLocations'),
  ['1.7', 'A token in the value of a dynamic token', tokenInDynamicValue],
  field('1.5', 'DynamicTokens'),
  field('1.3', 'ConfigSchema'),
];

export const tooNewInRoot = (root: BoundNode): Diagnostic[] => tooNew(OF_ROOT, [root.node], root, PACK_REFUSED);

export function tooNewInPatches(changes: BoundNode): Diagnostic[] {
  return tooNew(OF_PATCHES, itemsOf(changes.node), changes, 'Content Patcher ignores every patch of this file.');
}

/** The cause is the pack's version, so only the first use of the newest feature is reported. */
function tooNew(
  features: readonly Feature[],
  objects: readonly Node[],
  { origin }: BoundNode,
  consequence: string,
): Diagnostic[] {
  const version = formatVersionOf(origin.owner);
  for (const [since, title, find] of features) {
    if (!version || !isOlderThan(version, since)) break;
    const place = objects.map(find).find((node) => node !== undefined);
    if (!place) continue;
    const message = `${title} needs "Format": "${since}.0" or later, and content.json has ${version.major}.${version.minor}. ${consequence}`;
    return [diagnosticAt(spanOf(place), 'error', 'patch', message)];
  }
  return [];
}
