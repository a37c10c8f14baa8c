// Turns an Hjson lang file into entries, as the game does.
// Source: tModLoader, LocalizationLoader.cs, LoadTranslations.

import { flatten, type Leaf } from '../../../syntax/flatten';
import { parseHjson } from '../../../syntax/hjson/parser';
import { itemsOf, membersOf, type Node, type SyntaxError } from '../../../syntax/tree';
import type { SourceFile } from '../../../text/sourceFile';
import { headOf } from '../../../text/span';
import type { Entry } from '../../../translation/entry';
import type { LangFileRole } from '../../../mods/layout';
import { entryOfLeaf, rejectedContent, replacementsIn, syntaxDiagnostic } from '../../shared/langContent';
import type { LangContent } from '../../translationRules';

export const SEPARATOR = '.';
/** The name under which an object holds the text of its own key. */
export const OWN_VALUE = '$parentVal';

export function keyOf(name: string, role: LangFileRole): string {
  return role.prefix + name.replaceAll(SEPARATOR + OWN_VALUE, '');
}

export function readLangFile(file: SourceFile, role: LangFileRole): LangContent {
  const { root, error: parseError, pitfalls = [] } = parseHjson(file.text);
  const entryOf = (leaf: Leaf): Entry => entryOfLeaf(role, leaf, keyOf(leaf.name, role), textOfValue(leaf.value));
  const flattened = flatten(membersOf(root), SEPARATOR);

  const leaves: Leaf[] = [];
  for (const leaf of flattened.leaves) addWithListsFlattened(leaf, leaves);
  const entries = leaves.map(entryOf);

  const error = parseError ?? shapeError(file, root);
  if (error) return rejectedContent(entries, syntaxDiagnostic(file, error, 'The mod fails to load.'));

  const replacements = replacementsIn(file, flattened, entryOf);
  const diagnostics = [...replacements.diagnostics];
  for (const pitfall of pitfalls) diagnostics.push({ ...syntaxDiagnostic(file, pitfall), severity: 'warning' });
  return { entries, loaded: entries, replaced: replacements.replaced, diagnostics, hasSyntaxError: false };
}

function shapeError(file: SourceFile, root: Node | undefined): SyntaxError | undefined {
  if (root?.type !== 'array') return undefined;
  return { ...headOf(file.text), message: 'A lang file cannot be a list.' };
}

/** Adds a leaf to `leaves`. A list adds its items instead, under the names 0, 1 and so on. */
function addWithListsFlattened(leaf: Leaf, leaves: Leaf[]): void {
  const items = itemsOf(leaf.value);
  if (items.length === 0) {
    leaves.push(leaf);
    return;
  }

  for (const [index, item] of items.entries()) {
    const name = leaf.name + SEPARATOR + String(index);
    if (item.type !== 'object') {
      addWithListsFlattened({ name, nameNode: item, value: item }, leaves);
      continue;
    }
    for (const inner of flatten(membersOf(item), SEPARATOR).leaves) {
      addWithListsFlattened({ ...inner, name: name + SEPARATOR + inner.name }, leaves);
    }
  }
}

/** A value that is no string becomes the text that .NET prints for it. */
function textOfValue({ type, value }: Node): string {
  if (type === 'array') return '[]';
  if (value === true) return 'True';
  if (value === false) return 'False';
  if (typeof value === 'number') return textOfNumber(value);
  return value ?? '';
}

function textOfNumber(value: number): string {
  const rounded = Number(value.toPrecision(15));
  const magnitude = Math.abs(rounded);
  const needsNoExponent = magnitude === 0 || (magnitude >= 1e-5 && magnitude < 2 ** 63);
  if (needsNoExponent) return String(rounded);

  // .NET gives an exponent at least two digits, as in 1E-07.
  const scientific = rounded.toExponential().toUpperCase();
  return scientific.replace(/(?<=E[+-])\d$/, '0$&');
}
