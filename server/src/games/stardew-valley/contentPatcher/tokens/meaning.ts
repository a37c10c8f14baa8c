// What the name of a token stands for in a pack. Source: Content Patcher, ScreenManager.cs, LoadContentPacks, and
// ModTokenContext.cs, GetToken. There is one query for each name, so an edit of one token leaves the others' users alone.

import { dequal } from 'dequal';
import { queryByKey, queryByObject } from '../../../../db/query';
import type { ModView } from '../../../../mods/modView';
import { fieldOf, itemsOf, membersOf, type Node, spanOf } from '../../../../syntax/tree';
import { groupBy } from '../../../../text/collections';
import { memoizeWeak } from '../../../../text/memo';
import type { SourceFile } from '../../../../text/sourceFile';
import { textOf } from '../../../../text/span';
import { type BuiltInToken, builtInToken } from '../builtInTokens';
import { entryFileOf } from '../contentPack';
import { treeOf } from '../packTree';
import { patchTokensIn } from '../patchTokens';
import type { ValueList } from './valueLists';
import {
  asTokenText,
  conditionsIn,
  itemsIn,
  scalarTextOf,
  type Setting,
  settingOf,
  type WrittenCondition,
} from './writtenValues';

export interface DynamicEntry {
  readonly value: string;
  readonly conditions: readonly WrittenCondition[];
}

export interface DynamicToken {
  readonly type: 'dynamic';
  /** In lower case. */
  readonly name: string;
  readonly entries: readonly DynamicEntry[];
  /** Whether an entry reads a token that gets its last value only further down, as one that builds on itself does. */
  readonly readsUnfinishedToken: boolean;
}

interface NamedSetting extends Setting {
  /** In lower case. */
  readonly name: string;
}

interface Alias {
  readonly type: 'alias';
  readonly target: string;
}

export type Meaning =
  | { readonly type: 'builtIn'; readonly token: BuiltInToken }
  | NamedSetting
  | DynamicToken
  | { readonly type: 'local' }
  | { readonly type: 'ofMod'; readonly modId: string };

/** Leaves out local tokens, which only a patch knows. They take the place of any other token of their name. */
export function meaningOf(name: string, mod: ModView): Meaning | undefined {
  const token = builtInToken(name);
  if (token) return { type: 'builtIn', token };
  const declared = declarationsOf(mod)(name.toLowerCase());
  if (declared?.type !== 'alias') return declared ?? tokenOfMod(name);

  const isAliasOfAlias = declarationsOf(mod)(declared.target.toLowerCase())?.type === 'alias';
  return isAliasOfAlias ? undefined : meaningOf(declared.target, mod);
}

function tokenOfMod(name: string): Meaning | undefined {
  const slash = name.indexOf('/');
  return slash < 0 ? undefined : { type: 'ofMod', modId: name.slice(0, slash).trim() };
}

/** Source: Content Patcher, ImmutableValueProvider.cs and ManualValueProvider.cs, HasBoundedValues. */
export function valuesOf(meaning: Meaning | undefined): ValueList | undefined {
  switch (meaning?.type) {
    case 'builtIn':
      return meaning.token.values;
    case 'setting':
      return meaning.allowed.length === 0 ? undefined : { extent: 'enforced', names: meaning.allowed };
    case 'dynamic': {
      const literals = meaning.entries.filter(({ value }) => !value.includes('{{'));
      const names = [...new Set(literals.flatMap(({ value }) => itemsIn(value)))];
      if (literals.length === meaning.entries.length) return { extent: 'enforced', names };
      return undefined;
    }
    default:
      return undefined;
  }
}

type Declaration = NamedSetting | DynamicToken | Alias;

const declarationsOf = queryByObject((mod: ModView) =>
  queryByKey((lowerName: string): Declaration | undefined => {
    const entryFile = entryFileOf(mod);
    return entryFile && declarationsIn(entryFile).get(lowerName);
  }, dequal),
);

const declarationsIn = memoizeWeak((entryFile: SourceFile): ReadonlyMap<string, Declaration> => {
  const { root } = treeOf(entryFile);
  const aliases = new Map<string, Alias>();
  for (const { name, value } of membersOf(fieldOf(root, 'AliasTokenNames'))) {
    aliases.set(name.trim().toLowerCase(), { type: 'alias', target: scalarTextOf(value)?.trim() ?? '' });
  }
  const settings = new Map<string, NamedSetting>();
  for (const { name, value } of membersOf(fieldOf(root, 'ConfigSchema'))) {
    settings.set(name.toLowerCase(), { ...settingOf(value), name: name.toLowerCase() });
  }
  // A setting wins over an alias of its name, and an alias over a dynamic token.
  return new Map<string, Declaration>([
    ...dynamicTokensAmong(itemsOf(fieldOf(root, 'DynamicTokens')), aliases, entryFile),
    ...aliases,
    ...settings,
  ]);
});

function dynamicTokensAmong(
  nodes: readonly Node[],
  aliases: ReadonlyMap<string, Alias>,
  file: SourceFile,
): Map<string, DynamicToken> {
  const nameOf = (node: Node): string => scalarTextOf(fieldOf(node, 'Name'))?.trim().toLowerCase() ?? '';
  const lastOffsets = new Map(nodes.map((node) => [nameOf(node), node.offset]));

  function readsUnfinished(node: Node): boolean {
    const { value, conditions } = entryOf(node, file);
    const tokens = [value, ...conditions.map(asTokenText)].flatMap(patchTokensIn);
    const names = tokens.map(({ name }) => name.toLowerCase());
    // Aliases are added after all dynamic tokens.
    return names.some((name) => aliases.has(name) || (lastOffsets.get(name) ?? -1) >= node.offset);
  }

  const tokens = new Map<string, DynamicToken>();
  for (const [name, group] of groupBy(nodes, nameOf)) {
    tokens.set(name, {
      type: 'dynamic',
      name,
      entries: group.map((node) => entryOf(node, file)),
      readsUnfinishedToken: group.some(readsUnfinished),
    });
  }
  return tokens;
}

function entryOf(node: Node, file: SourceFile): DynamicEntry {
  const field = fieldOf(node, 'Value');
  // A number counts as it is typed, so 1.0 is not 1.
  const value = field?.type === 'number' ? textOf(file.text, spanOf(field)) : scalarTextOf(field);
  return { value: value ?? '', conditions: conditionsIn(node) };
}
