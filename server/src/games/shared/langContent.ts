import type { Entry, Wildcard } from '../../keys/entry';
import type { Flattened, Leaf } from '../../syntax/flatten';
import { endOf, type Member, spanOf, type SyntaxError, TOO_DEEP } from '../../syntax/tree';
import { editFile, insertAt, replaceSpan } from '../../text/edit';
import { type Fault, faultAt, type Fix } from '../../text/fault';
import { lineNumberAt } from '../../text/lines';
import type { SourceFile } from '../../text/sourceFile';
import { quoted } from '../../text/wording';
import type { LangContent } from '../game';
import type { LangFileRole } from '../layout';

export function entryOfLeaf(
  { path, locale }: LangFileRole,
  leaf: Leaf,
  key: string,
  value: string | null,
  wildcard?: Wildcard,
): Entry {
  return {
    key,
    name: leaf.name,
    value,
    locale,
    path,
    nameSpan: spanOf(leaf.nameNode),
    valueSpan: spanOf(leaf.value),
    wildcard,
  };
}

export function syntaxFault({ path }: SourceFile, { fix, ...error }: SyntaxError, consequence = ''): Fault {
  if (error.message === TOO_DEEP) return faultAt(error, 'warning', 'limit', TOO_DEEP);
  const fixes = fix ? [{ title: fix.title, changes: [editFile(path, [fix.edit])] }] : [];
  return { ...faultAt(error, 'error', 'syntax', `${error.message} ${consequence}`.trim()), fixes };
}

/** What came of repeated names: replaced texts, and a fault for each object that is lost whole. */
export function replacementsIn(
  file: SourceFile,
  { replacements }: Flattened,
  entryOf: (leaf: Leaf) => Entry,
  comma: string,
): Pick<LangContent, 'replaced' | 'faults'> {
  const replaced: Entry[] = [];
  const faults: Fault[] = [];
  for (const { name, lost, winner } of replacements) {
    if (lost.value && lost.value.type !== 'object')
      replaced.push(entryOf({ name, nameNode: lost.nameNode, value: lost.value }));
    if (lost.value?.type !== 'object' && winner.value?.type !== 'object') continue;

    const by = spanOf(winner.nameNode);
    const message = `${quoted(lost.name)} stands again on line ${lineNumberAt(file, by.start)}, which replaces this one whole: the game gets nothing from it.`;
    const related = { path: file.path, ...by, message: 'This one wins.' };
    faults.push({
      ...faultAt(spanOf(lost.nameNode), 'warning', 'duplicate-key', message),
      related,
      fixes: merge(file, lost, winner, comma),
    });
  }
  return { replaced, faults };
}

function merge(
  { path, text }: SourceFile,
  { node, value: from }: Member,
  { value: into }: Member,
  comma: string,
): Fix[] {
  const last = from?.children?.at(-1);
  if (from?.type !== 'object' || into?.type !== 'object' || !last) return [];
  const afterLast = text.slice(endOf(last), endOf(from) - 1);
  const moved = text.slice(from.offset + 1, endOf(last)) + (/^\s*,/.test(afterLast) ? '' : comma) + afterLast;
  const startsOnNewLine = /^[ \t]*\r?\n/.test(text.slice(into.offset + 1, into.offset + 80));
  const end = endOf(node) + (/^\s*,?\s*/.exec(text.slice(endOf(node), into.offset))?.[0].length ?? 0);
  const edits = [
    replaceSpan({ start: node.offset, end }, ''),
    insertAt(into.offset + 1, startsOnNewLine ? moved.trimEnd() : moved),
  ];
  return [{ title: 'Merge the two blocks', changes: [editFile(path, edits)] }];
}
