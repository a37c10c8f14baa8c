// Where a text is read again once it has been put into a variable or a member.

import { bodyOf } from '../../syntax/csharp/body';
import { dottedName, isNull, type Name, type Variable } from '../../syntax/csharp/expression';
import { assignmentTo } from '../../syntax/csharp/walk';
import type { Evaluator } from '../evaluator';
import { isOverridable } from '../program/members';
import type { MemberScope } from '../program/scope';
import { writesReaching } from '../values/reachingWrites';
import type { TrackedText } from './fate';

/** The reads of a variable that one write can reach. */
export function readsOfVariable(
  write: Name,
  variable: Variable,
  text: TrackedText,
  evaluator: Evaluator,
): TrackedText[] {
  const reads: TrackedText[] = [];
  for (const read of variable.reads) {
    const { writes } = writesReaching(read, variable, text.frame, evaluator);
    if (!writes.includes(write)) continue;
    const isMixed = text.isMixed === true || writes.length > 1;
    reads.push({ ...text, expression: read, isMixed });
  }
  return reads;
}

/** The reads or calls of one of the mod's own members. Undefined if the search for them cannot be afforded. */
export function readsOfMember(member: MemberScope, text: TrackedText, evaluator: Evaluator): TrackedText[] | undefined {
  const uses = evaluator.searches.usesOf(member);
  if (!uses) return undefined;
  const isMixed = text.isMixed === true || isOverridable(member) || mayHaveSeveralValues(member, evaluator);
  const reads = [...uses.certain, ...uses.possible].filter(({ assigned }) => !assigned);
  const possible = new Set(uses.possible);
  return reads.map((use) => ({
    ...text,
    expression: use.expression,
    frame: use,
    isRemote: true,
    isMixed: isMixed || possible.has(use),
  }));
}

/** Whether a member may give back, or be given, more than one thing other than `null`. */
function mayHaveSeveralValues(member: MemberScope, { searches }: Evaluator): boolean {
  const { results, isStorage } = bodyOf(member);
  const writes = isStorage ? searches.writesTo(member)?.certain : [];
  if (!writes) return true;
  const assigned = writes.map((use) => use.assigned);
  const values = [...results, ...assigned].filter((value) => !isNull(value));
  return values.length > 1 || values.some((value) => value?.kind === 'choice');
}

/** Where the code that writes to a library's member reads it again, as in `line.Text = string.Format(line.Text, …)`. */
export function readsOfLibraryMember(write: Name, text: TrackedText): TrackedText[] {
  const { file, member } = text.frame;
  const name = dottedName(write);
  if (!member || name === undefined || !write.receiver) return [];
  const endOfWrite = write.parent?.end ?? write.end;
  const laterUses = bodyOf({ file, member }).named.filter((use) => use.start >= endOfWrite && use.name === write.name);
  const reads = laterUses.filter((use) => dottedName(use) === name && !assignmentTo(use));
  return reads.map((read) => ({ ...text, expression: read, isMixed: true }));
}
