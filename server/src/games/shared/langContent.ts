// The steps from a parsed lang file to entries and diagnostics that all games share.

import type { Entry, Wildcard } from '../../translation/entry';
import type { Flattened, Leaf, Replacement } from '../../syntax/flatten';
import { spanOf, type SyntaxError, TOO_DEEP } from '../../syntax/tree';
import { editFile } from '../../text/edit';
import { type Diagnostic, diagnosticAt, type Fix } from '../../text/diagnostic';
import { lineNumberAt } from '../../text/lines';
import type { SourceFile } from '../../text/sourceFile';
import { quoted } from '../../text/wording';
import type { LangContent } from '../translationRules';
import type { LangFileRole } from '../../mods/layout';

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

/** `consequence` is a sentence on what the game does about the error. */
export function syntaxDiagnostic(file: SourceFile, error: SyntaxError, consequence = ''): Diagnostic {
  if (error.message === TOO_DEEP) return diagnosticAt(error, 'warning', 'limit', TOO_DEEP);

  const fixes: Fix[] = [];
  if (error.fix) fixes.push({ title: error.fix.title, changes: [editFile(file.path, [error.fix.edit])] });
  const message = `${error.message} ${consequence}`.trim();
  return { ...diagnosticAt(error, 'error', 'syntax', message), fixes };
}

/**
 * A name that an object repeats keeps only its last value. This gives the texts that are replaced so, and a diagnostic
 * for each repetition in which one of the two values is an object.
 */
export function replacementsIn(
  file: SourceFile,
  { replacements }: Flattened,
  entryOf: (leaf: Leaf) => Entry,
): Pick<LangContent, 'replaced' | 'diagnostics'> {
  const replaced: Entry[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const replacement of replacements) {
    const { name, lost, winner } = replacement;
    const losesObject = lost.value?.type === 'object';
    if (lost.value && !losesObject) replaced.push(entryOf({ name, nameNode: lost.nameNode, value: lost.value }));
    if (losesObject || winner.value?.type === 'object') diagnostics.push(replacedWholeDiagnostic(file, replacement));
  }
  return { replaced, diagnostics };
}

function replacedWholeDiagnostic(file: SourceFile, { lost, winner }: Replacement): Diagnostic {
  const winnerSpan = spanOf(winner.nameNode);
  const line = lineNumberAt(file, winnerSpan.start);
  const message = `${quoted(lost.name)} stands again on line ${line}, which replaces this one whole: the game gets nothing from it.`;
  const related = { path: file.path, ...winnerSpan, message: 'This one wins.' };
  return { ...diagnosticAt(spanOf(lost.nameNode), 'warning', 'duplicate-key', message), related };
}

/** The content of a file that the game rejects. Its entries are only our best guess at what the author means. */
export function rejectedContent(entries: readonly Entry[], reason: Diagnostic): LangContent {
  return { entries, loaded: [], replaced: [], diagnostics: [reason], hasSyntaxError: true };
}
