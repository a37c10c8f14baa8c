import type { Entry } from '../../keys/entry';
import { flatten, type Leaf } from '../../syntax/flatten';
import { parseHjson } from '../../syntax/hjson/parser';
import { itemsOf, membersOf, type Node } from '../../syntax/tree';
import { type Fault, faultAt } from '../../text/fault';
import { joinPath, nameOf } from '../../text/paths';
import type { SourceFile } from '../../text/sourceFile';
import { headOf } from '../../text/span';
import type { LangContent, ModView } from '../game';
import type { LangFileRole } from '../layout';
import { entryAt, replacementsIn, syntaxFault } from '../langContent';
import { readBuildFile } from './buildFile';
import { BASE_CULTURE, NEWER_CULTURES } from './cultures';

export const SEPARATOR = '.';
/** The name under which an object holds the text of its own key. */
export const OWN_VALUE = '$parentVal';

export const keyOf = (name: string, { prefix }: LangFileRole): string =>
  prefix + name.replaceAll(SEPARATOR + OWN_VALUE, '');

export function readLangFile(file: SourceFile, role: LangFileRole): LangContent {
  const { root, error: parseError, pitfalls = [] } = parseHjson(file.text);
  const entryOf = (leaf: Leaf): Entry => entryAt(role, leaf, keyOf(leaf.name, role), textOfValue(leaf.value));
  const flattened = flatten(membersOf(root), SEPARATOR);
  const entries = flattened.leaves.flatMap(withListsSpread).map(entryOf);

  const error =
    parseError ??
    (root?.type === 'array' ? { ...headOf(file.text), message: 'A lang file cannot be a list.' } : undefined);
  if (error)
    return {
      entries,
      loaded: [],
      replaced: [],
      faults: [syntaxFault(file, error, 'The mod fails to load.')],
      isIntact: false,
    };

  const { replaced, faults } = replacementsIn(file, flattened, entryOf, '');
  const misread = pitfalls.map((pitfall): Fault => ({ ...syntaxFault(file, pitfall), severity: 'warning' }));
  return { entries, loaded: entries, replaced, faults: [...faults, ...misread], isIntact: true };
}

/** The items of a list get the names 0, 1 and so on. */
function withListsSpread(leaf: Leaf): Leaf | Leaf[] {
  if (itemsOf(leaf.value).length === 0) return leaf;
  return itemsOf(leaf.value).flatMap((value, index) => {
    const name = leaf.name + SEPARATOR + String(index);
    if (value.type !== 'object') return withListsSpread({ name, nameNode: value, value });
    return flatten(membersOf(value), SEPARATOR).leaves.flatMap((it) =>
      withListsSpread({ ...it, name: name + SEPARATOR + it.name }),
    );
  });
}

/** As .NET prints it. */
function textOfValue({ type, value }: Node): string {
  if (type === 'array') return '[]';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value !== 'number') return value ?? '';
  const rounded = Number(value.toPrecision(15));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-5 && Math.abs(rounded) < 2 ** 63);
  return isPlain
    ? String(rounded)
    : rounded
        .toExponential()
        .toUpperCase()
        .replace(/(?<=E[+-])\d$/, '0$&');
}

/** A file that loads today may not after the game has next rewritten the mod's files, or not in every version. */
export function checkPlace({ path, locale, group }: LangFileRole, mod: ModView): Fault[] {
  const { langFiles, root, name } = mod.layout;
  const head = headOf(mod.read(path)?.text ?? '');
  if (NEWER_CULTURES.includes(locale))
    return [
      faultAt(head, 'info', 'unloaded-file', `tModLoader 1.4.4 ignores this file. Only later versions have ${locale}.`),
    ];

  const templates = langFiles.filter((file) => file.locale === BASE_CULTURE).map((file) => file.group);
  if (templates.length === 0) templates.push(`Localization/${BASE_CULTURE}_Mods.${name}`);
  if (templates.includes(group) || readBuildFile(mod.read(joinPath(root, 'build.txt'))).isTranslationMod) return [];
  const message = `There is no ${group}.hjson, so the next build renames this file to ${nameOf(path)}.legacy and it stops loading. Give it the path of an English file.`;
  return [faultAt(head, 'warning', 'unloaded-file', message)];
}
