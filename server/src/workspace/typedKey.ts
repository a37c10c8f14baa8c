// The commonest edit of code is the typing of a key, which leaves nearly all other files meaning what they did.

import type { FileContent } from '../code/rules';
import { editsBetween } from '../text/edit';
import type { SourceFile } from '../text/sourceFile';
import { encloses, type Place, textOf } from '../text/span';

/** Nothing that could end a string or open a hole in it. */
const PLAIN = /^[\w.:-]+$/;

/** If the two versions differ only inside one of these literals, where that one is now. */
export function typedKeyAmong(literals: readonly Place[], before: SourceFile, after: SourceFile): Place | undefined {
  const [edit] = editsBetween(before.text, after.text);
  const old = edit && literals.find((it) => it.path === before.path && encloses(it, edit));
  const now = old && { path: old.path, start: old.start, end: old.end + after.text.length - before.text.length };
  return now && PLAIN.test(textOf(before.text, old)) && PLAIN.test(textOf(after.text, now)) ? now : undefined;
}

export const ownLiteralsOf = ({ references }: FileContent): Place[] =>
  references.flatMap(({ slots }) => slots.filter(({ isShared, nameFor }) => !isShared && !nameFor));

/** A key that takes a literal from another file has a slot there. Faults can point anywhere. */
export const isUntouchedByLiteralsIn = (path: string, { references, faults }: FileContent): boolean =>
  faults.length === 0 && references.every(({ slots }) => slots.every((slot) => slot.path !== path));
