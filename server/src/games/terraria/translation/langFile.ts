import type { Entry } from '../../../translation/entry';
import { flatten, type Leaf } from '../../../syntax/flatten';
import { parseHjson } from '../../../syntax/hjson/parser';
import { itemsOf, membersOf, type Node } from '../../../syntax/tree';
import type { Diagnostic } from '../../../text/diagnostic';
import type { SourceFile } from '../../../text/sourceFile';
import { headOf } from '../../../text/span';
import type { LangContent } from '../../translationRules';
import type { LangFileRole } from '../../layout';
import { entryOfLeaf, replacementsIn, syntaxDiagnostic } from '../../shared/langContent';

export const SEPARATOR = '.';
/** The name under which an object holds the text of its own key. */
export const OWN_VALUE = '$parentVal';

export const keyOf = (name: string, { prefix }: LangFileRole): string =>
  prefix + name.replaceAll(SEPARATOR + OWN_VALUE, '');

export function readLangFile(file: SourceFile, role: LangFileRole): LangContent {
  const { root, error: parseError, pitfalls = [] } = parseHjson(file.text);
  const entryOf = (leaf: Leaf): Entry => entryOfLeaf(role, leaf, keyOf(leaf.name, role), textOfValue(leaf.value));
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
      diagnostics: [syntaxDiagnostic(file, error, 'The mod fails to load.')],
      hasSyntaxError: true,
    };

  const { replaced, diagnostics } = replacementsIn(file, flattened, entryOf);
  const misread = pitfalls.map((pitfall): Diagnostic => ({ ...syntaxDiagnostic(file, pitfall), severity: 'warning' }));
  return { entries, loaded: entries, replaced, diagnostics: [...diagnostics, ...misread], hasSyntaxError: false };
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
