// Reads a lang file that the game has Newtonsoft.Json turn into a dictionary of strings.
// Source: SMAPI, SCore.cs, ReadTranslationFiles; Vintage Story API, TranslationService.cs, Load.
// What that library does with odd input was observed on its version 12.0.1. The games ship version 13.

import { flatten, type Leaf } from '../../syntax/flatten';
import { type Member, membersOf, type Node, spanOf, type SyntaxError, type Tree } from '../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import type { SourceFile } from '../../text/sourceFile';
import { textOf } from '../../text/span';
import type { Entry, Wildcard } from '../../translation/entry';
import type { LangFileRole } from '../../mods/layout';
import type { LangContent } from '../translationRules';
import { entryOfLeaf, rejectedContent, replacementsIn, syntaxDiagnostic } from './langContent';

export interface DictionaryRules {
  readonly separator: string;
  keyOf(name: string): string;
  wildcardOf?(key: string): Wildcard | undefined;
  /** What to say about the first nested value, if anything. An error drops the file. */
  readonly onNesting: Pick<Diagnostic, 'severity' | 'message'> | undefined;
}

const DROPS_FILE = 'The game loads nothing from this file.';
/** At the start of a file, the library takes these names for its own and skips them. */
const SWALLOWED_METADATA = new Set(['$id', '$type']);
/** At the start of a file, these names make the library fail. */
const FATAL_METADATA = new Set(['$ref', '$values']);

export function readDictionaryFile(
  file: SourceFile,
  tree: Tree,
  role: LangFileRole,
  rules: DictionaryRules,
): LangContent {
  function entryOf(leaf: Leaf): Entry {
    const key = rules.keyOf(leaf.name);
    return entryOfLeaf(role, leaf, key, textOfValue(file, leaf.value), rules.wildcardOf?.(key));
  }

  const members = membersOf(tree.root);
  while (SWALLOWED_METADATA.has(members[0]?.name ?? '')) members.shift();
  const flattened = flatten(members, rules.separator);
  const entries = flattened.leaves.filter((leaf) => leaf.value.type !== 'array').map(entryOf);

  const error = tree.error ?? shapeError(tree.root, members[0]);
  if (error) return rejectedContent(entries, syntaxDiagnostic(file, error, DROPS_FILE));

  const { replaced, diagnostics } = replacementsIn(file, flattened, entryOf);
  const nesting = listDiagnostic(flattened.leaves) ?? nestingDiagnostic(members, rules);
  if (!nesting) return { entries, loaded: entries, replaced, diagnostics, hasSyntaxError: false };

  const loaded = nesting.severity === 'error' ? [] : entries;
  return { entries, loaded, replaced, diagnostics: [nesting, ...diagnostics], hasSyntaxError: false };
}

/** Numbers and booleans load as they are written. */
function textOfValue(file: SourceFile, node: Node): string | null {
  if (typeof node.value === 'string' || node.value === null) return node.value;
  return textOf(file.text, spanOf(node));
}

function shapeError(root: Node | undefined, firstMember: Member | undefined): SyntaxError | undefined {
  if (root && root.type !== 'object') {
    return { start: root.offset, end: root.offset + 1, message: 'A lang file must be one object, in { }.' };
  }
  if (firstMember && FATAL_METADATA.has(firstMember.name)) {
    const message = `As the first name, ${firstMember.name} is an instruction to the game's parser.`;
    return { ...spanOf(firstMember.nameNode), message };
  }
  return undefined;
}

function listDiagnostic(leaves: readonly Leaf[]): Diagnostic | undefined {
  const list = leaves.find((leaf) => leaf.value.type === 'array');
  if (!list) return undefined;
  const message = `This value is a list. ${DROPS_FILE} Give each text its own key.`;
  return diagnosticAt(spanOf(list.nameNode), 'error', 'nested-unsupported', message);
}

function nestingDiagnostic(members: readonly Member[], { onNesting }: DictionaryRules): Diagnostic | undefined {
  const nested = members.find(({ value }) => value?.type === 'object' || value?.type === 'array');
  if (!nested || !onNesting) return undefined;
  return diagnosticAt(spanOf(nested.nameNode), onNesting.severity, 'nested-unsupported', onNesting.message);
}
