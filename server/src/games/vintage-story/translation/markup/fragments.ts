// The game parses markup after code has put texts together, so the other half of a tag may be in another text or in
// the code. Source: vsapi, VtmlParser.cs, Tokenize.

import { outlineOf } from '../../../../syntax/csharp/outline/outline';
import { countOf } from '../../../../text/matches';
import type { Reference } from '../../../../translation/reference';
import type { TextInContext } from '../../../translationRules';

/** `missingHalf` is what the text lacks, such as `</font>` or `<font`. */
export function isCompletedOutside(missingHalf: string, { references, mod, entry }: TextInContext): boolean {
  const callers = references().filter(({ isForwarding }) => !isForwarding);
  if (!callers.some(joinsTexts)) return false;

  const presentHalf = otherHalfOf(missingHalf);
  const hasSpareHalf = (text: string): boolean => countOf(missingHalf, text) > countOf(presentHalf, text);
  const entries = mod.catalog.entriesOf(entry.locale);
  if (entries.some((other) => other !== entry && hasSpareHalf(other.value ?? ''))) return true;

  for (const { path } of callers) {
    const file = mod.program.files.find((candidate) => candidate.path === path);
    if (!file) continue;
    const strings = outlineOf(file).strings();
    if (strings.some(({ text }) => hasSpareHalf(text))) return true;
  }
  return false;
}

/** Whether a caller puts the text into another, or others into it. */
function joinsTexts({ handling, args }: Reference): boolean {
  return handling?.isEmbedded === true || (args?.count ?? 0) > 0;
}

function otherHalfOf(half: string): string {
  if (half.startsWith('</')) return `<${half.slice(2, -1)}`;
  return `</${half.slice(1)}>`;
}
