// The tokens that a pack's content.json declares.

import { fieldOf, itemsOf, membersOf, type Node, stringOf } from '../../../syntax/tree';
import { groupBy } from '../../../text/collections';
import { memoizeWeak } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import { treeOf } from './packTree';

/** The maps are by name in lower case. */
export interface PackTokens {
  /** `i18n` and its aliases. */
  readonly i18nNames: readonly string[];
  /** The values of each setting, if it always has exactly one of a list. */
  readonly settings: ReadonlyMap<string, readonly string[] | undefined>;
  /** The dynamic tokens that have one definition, which always holds. */
  readonly fixedTokens: ReadonlyMap<string, string>;
  /** Of all settings, dynamic tokens and aliases, in lower case. */
  readonly names: ReadonlySet<string>;
}

export const NO_TOKENS: PackTokens = {
  i18nNames: ['i18n'],
  settings: new Map(),
  fixedTokens: new Map(),
  names: new Set(),
};

export const packTokensOf = memoizeWeak((entryFile: SourceFile): PackTokens => {
  const { root } = treeOf(entryFile);
  const aliases = membersOf(fieldOf(root, 'AliasTokenNames'));
  const i18nAliases = aliases.filter(({ value }) => stringOf(value)?.trim().toLowerCase() === 'i18n');
  const settings = membersOf(fieldOf(root, 'ConfigSchema'));
  const dynamicTokens = itemsOf(fieldOf(root, 'DynamicTokens'));
  const fieldNames = [...aliases, ...settings].map(({ name }) => name.toLowerCase());
  return {
    i18nNames: ['i18n', ...i18nAliases.map(({ name }) => name)],
    settings: new Map(settings.map(({ name, value }) => [name.toLowerCase(), allowedValuesOf(value)])),
    fixedTokens: fixedTokensAmong(dynamicTokens),
    names: new Set([...fieldNames, ...dynamicTokens.map(nameOf)]),
  };
});

function allowedValuesOf(setting: Node | undefined): string[] | undefined {
  const allowsMultiple = String(fieldOf(setting, 'AllowMultiple')?.value).toLowerCase() === 'true';
  const listed = stringOf(fieldOf(setting, 'AllowValues')) ?? '';
  const values = listed
    .split(',')
    .map((value) => value.trim())
    .filter((value) => value !== '');
  return allowsMultiple || values.length === 0 ? undefined : values;
}

const nameOf = (definition: Node): string => stringOf(fieldOf(definition, 'Name'))?.trim().toLowerCase() ?? '';

function fixedTokensAmong(definitions: readonly Node[]): Map<string, string> {
  const fixed = new Map<string, string>();
  for (const [name, [definition, ...others]] of groupBy(definitions, nameOf)) {
    const value = stringOf(fieldOf(definition, 'Value'));
    if (value !== undefined && others.length === 0 && !fieldOf(definition, 'When')) fixed.set(name, value);
  }
  return fixed;
}
