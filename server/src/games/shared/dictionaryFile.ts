import type { Entry, Wildcard } from '../../translation/entry';
import { flatten, type Leaf } from '../../syntax/flatten';
import { type Member, membersOf, type Node, spanOf, type SyntaxError, type Tree } from '../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import type { SourceFile } from '../../text/sourceFile';
import { textOf } from '../../text/span';
import type { LangContent } from '../translationRules';
import type { LangFileRole } from '../layout';
import { entryOfLeaf, replacementsIn, syntaxDiagnostic } from './langContent';

export interface DictionaryRules {
  readonly separator: string;
  keyOf(name: string): string;
  wildcardOf?(key: string): Wildcard | undefined;
  /** What to say about the first nested value, if anything. An error drops the file. */
  readonly onNesting: Pick<Diagnostic, 'severity' | 'message'> | undefined;
}

const DROPS_FILE = 'The game loads nothing from this file.';
const SWALLOWED_METADATA = new Set(['$id', '$type']);
const FATAL_METADATA = new Set(['$ref', '$values']);

/** Reads a lang file that the game has Newtonsoft.Json turn into a string dictionary. */
export function readDictionaryFile(
  file: SourceFile,
  tree: Tree,
  role: LangFileRole,
  rules: DictionaryRules,
): LangContent {
  const members = membersOf(tree.root);
  while (SWALLOWED_METADATA.has(members[0]?.name ?? '')) members.shift();

  const entryOf = (leaf: Leaf): Entry => {
    const key = rules.keyOf(leaf.name);
    return entryOfLeaf(role, leaf, key, textOfValue(file, leaf.value), rules.wildcardOf?.(key));
  };
  const flattened = flatten(members, rules.separator);
  const entries = flattened.leaves.filter(({ value }) => value.type !== 'array').map(entryOf);

  const error = tree.error ?? shapeError(tree.root, members);
  if (error)
    return {
      entries,
      loaded: [],
      replaced: [],
      diagnostics: [syntaxDiagnostic(file, error, DROPS_FILE)],
      hasSyntaxError: true,
    };

  const { replaced, diagnostics } = replacementsIn(file, flattened, entryOf);
  const nesting = listDiagnostic(flattened.leaves) ?? nestingDiagnostic(members, rules);
  const loaded = nesting?.severity === 'error' ? [] : entries;
  return {
    entries,
    loaded,
    replaced,
    diagnostics: nesting ? [nesting, ...diagnostics] : diagnostics,
    hasSyntaxError: false,
  };
}

/** Numbers and booleans load as they are written. */
function textOfValue(file: SourceFile, node: Node): string | null {
  return typeof node.value === 'string' || node.value === null ? node.value : textOf(file.text, spanOf(node));
}

function shapeError(root: Node | undefined, [first]: readonly Member[]): SyntaxError | undefined {
  if (root && root.type !== 'object') {
    return { start: root.offset, end: root.offset + 1, message: 'A lang file must be one object, in { }.' };
  }
  if (!first || !FATAL_METADATA.has(first.name)) return undefined;
  return {
    ...spanOf(first.nameNode),
    message: `As the first name, ${first.name} is an instruction to the game's parser.`,
  };
}

function listDiagnostic(leaves: readonly Leaf[]): Diagnostic | undefined {
  const list = leaves.find(({ value }) => value.type === 'array');
  const message = `This value is a list. ${DROPS_FILE} Give each text its own key.`;
  return list && diagnosticAt(spanOf(list.nameNode), 'error', 'nested-unsupported', message);
}

function nestingDiagnostic(members: readonly Member[], { onNesting }: DictionaryRules): Diagnostic | undefined {
  const nested = members.find(({ value }) => value?.type === 'object' || value?.type === 'array');
  if (!nested || !onNesting) return undefined;
  return diagnosticAt(spanOf(nested.nameNode), onNesting.severity, 'nested-unsupported', onNesting.message);
}
