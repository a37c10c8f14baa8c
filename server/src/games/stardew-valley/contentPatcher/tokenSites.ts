// Where in a file of patches tokens are replaced. Source: Content Patcher, PatchLoader.cs, LoadPatch, and
// ScreenManager.cs, LoadContentPacks.

import { EmbeddedText } from '../../../symbols/embeddedText';
import { fieldOf, itemsOf, membersOf, type Node, spanOf, stringOf, stringsIn } from '../../../syntax/tree';
import { memoizeLast } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import type { Location } from '../../../text/span';
import { tokensIn, tokensInConditionKey, type TokenUse } from '../formats/tokenString';
import { fileFormat } from '../translation/langFile';
import { treeOf } from './packTree';

const OF_EVERY_PATCH = ['Target', 'FromFile', 'LocalTokens', 'Enabled'];
const AREAS = ['FromArea', 'ToArea'];

/** The fields that take tokens, by action. Any other field is dropped unread. `When` has a form of its own. */
const TOKEN_FIELDS = new Map([
  ['load', [...OF_EVERY_PATCH, 'TargetLocale']],
  ['include', OF_EVERY_PATCH],
  ['editimage', [...OF_EVERY_PATCH, 'TargetLocale', ...AREAS]],
  [
    'editdata',
    [...OF_EVERY_PATCH, 'TargetLocale', 'TargetField', 'Entries', 'Fields', 'MoveEntries', 'TextOperations'],
  ],
  [
    'editmap',
    [
      ...OF_EVERY_PATCH,
      'TargetLocale',
      ...AREAS,
      'MapProperties',
      'MapTiles',
      'AddWarps',
      'AddNpcWarps',
      'TextOperations',
    ],
  ],
]);
const OF_ANY_ACTION = [...new Set([...TOKEN_FIELDS.values()].flat())];

/** A patch or a dynamic token, with the tokens that it uses. */
export interface TokenSite {
  readonly type: 'patch' | 'dynamicToken';
  readonly node: Node;
  readonly location: Location;
  readonly uses: readonly TokenUse[];
}

export const tokenSitesIn = memoizeLast((file: SourceFile): TokenSite[] => {
  const { root } = treeOf(file);
  const sites: TokenSite[] = [];
  function add(type: TokenSite['type'], node: Node, fields: readonly string[]): void {
    const inFields = fields.flatMap((name) => usesBelow(fieldOf(node, name), file));
    const uses = [...usesInConditions(fieldOf(node, 'When'), file), ...inFields];
    sites.push({ type, node, location: { path: file.path, ...spanOf(node) }, uses });
  }

  for (const node of itemsOf(fieldOf(root, 'DynamicTokens'))) add('dynamicToken', node, ['Value']);
  for (const node of itemsOf(fieldOf(root, 'Changes'))) {
    const action = stringOf(fieldOf(node, 'Action'))?.trim().toLowerCase() ?? '';
    add('patch', node, TOKEN_FIELDS.get(action) ?? OF_ANY_ACTION);
  }
  return sites;
});

function usesBelow(node: Node | undefined, file: SourceFile): TokenUse[] {
  const strings = [...stringsIn(node, { withNames: true })];
  const withTokens = strings.filter(({ value }) => String(value).includes('{{'));
  return withTokens.flatMap((string) => tokensIn(EmbeddedText.of(string, file, fileFormat)));
}

function usesInConditions(when: Node | undefined, file: SourceFile): TokenUse[] {
  const uses: TokenUse[] = [];
  for (const { nameNode, value } of membersOf(when)) {
    uses.push(...tokensInConditionKey(EmbeddedText.of(nameNode, file, fileFormat)), ...usesBelow(value, file));
  }
  return uses;
}

/** A patch that asks whether a file is there expects that it may not be. */
export function asksForFile(patch: Node | undefined): boolean {
  const conditions = [...stringsIn(fieldOf(patch, 'When'), { withNames: true })];
  return conditions.some(({ value }) => /HasFile/i.test(String(value)));
}
