import type { Entry } from '../keys/entry';
import type { Flattened, Leaf } from '../syntax/flatten';
import { spanOf, type SyntaxError } from '../syntax/tree';
import { type Fault, faultAt } from '../text/fault';
import { lineNumberAt } from '../text/lines';
import type { SourceFile } from '../text/sourceFile';
import { quoted } from '../text/wording';
import type { LangContent } from './game';

export const syntaxFault = (error: SyntaxError, consequence: string): Fault =>
  faultAt(error, 'error', 'syntax', `${error.message} ${consequence}`);

/** What came of repeated names: replaced texts, and a fault for each object that is lost whole. */
export function replacementsIn(
  file: SourceFile,
  { replacements }: Flattened,
  entryOf: (leaf: Leaf) => Entry,
): Pick<LangContent, 'replaced' | 'faults'> {
  const replaced: LangContent['replaced'][number][] = [];
  const faults: Fault[] = [];
  for (const { name, lost, winner } of replacements) {
    const by = spanOf(winner.nameNode);
    if (lost.value && lost.value.type !== 'object') {
      replaced.push({ entry: entryOf({ name, nameNode: lost.nameNode, value: lost.value }), by });
    } else {
      const message = `${quoted(lost.name)} stands again on line ${lineNumberAt(file, by.start)}, which replaces this whole block: the game gets none of its texts. Merge the two.`;
      const related = { path: file.path, ...by, message: 'This one wins.' };
      faults.push({ ...faultAt(spanOf(lost.nameNode), 'warning', 'duplicate-key', message), related });
    }
  }
  return { replaced, faults };
}
