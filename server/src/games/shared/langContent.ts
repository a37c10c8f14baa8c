import type { Entry, Wildcard } from '../../translation/entry';
import type { Flattened, Leaf } from '../../syntax/flatten';
import { spanOf, type SyntaxError, TOO_DEEP } from '../../syntax/tree';
import { editFile } from '../../text/edit';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { lineNumberAt } from '../../text/lines';
import type { SourceFile } from '../../text/sourceFile';
import { quoted } from '../../text/wording';
import type { LangContent } from '../translationRules';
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

export function syntaxDiagnostic({ path }: SourceFile, { fix, ...error }: SyntaxError, consequence = ''): Diagnostic {
  if (error.message === TOO_DEEP) return diagnosticAt(error, 'warning', 'limit', TOO_DEEP);
  const fixes = fix ? [{ title: fix.title, changes: [editFile(path, [fix.edit])] }] : [];
  return { ...diagnosticAt(error, 'error', 'syntax', `${error.message} ${consequence}`.trim()), fixes };
}

/** What came of repeated names: replaced texts, and a fault for each object that is lost whole. */
export function replacementsIn(
  file: SourceFile,
  { replacements }: Flattened,
  entryOf: (leaf: Leaf) => Entry,
): Pick<LangContent, 'replaced' | 'diagnostics'> {
  const replaced: Entry[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const { name, lost, winner } of replacements) {
    if (lost.value && lost.value.type !== 'object')
      replaced.push(entryOf({ name, nameNode: lost.nameNode, value: lost.value }));
    if (lost.value?.type !== 'object' && winner.value?.type !== 'object') continue;

    const by = spanOf(winner.nameNode);
    const message = `${quoted(lost.name)} stands again on line ${lineNumberAt(file, by.start)}, which replaces this one whole: the game gets nothing from it.`;
    const related = { path: file.path, ...by, message: 'This one wins.' };
    diagnostics.push({
      ...diagnosticAt(spanOf(lost.nameNode), 'warning', 'duplicate-key', message),
      related,
    });
  }
  return { replaced, diagnostics };
}

/** The content of a file that the game rejects. Its entries are only our best guess at what the author means. */
export function rejectedContent(entries: readonly Entry[], reason: Diagnostic): LangContent {
  return { entries, loaded: [], replaced: [], diagnostics: [reason], hasSyntaxError: true };
}
