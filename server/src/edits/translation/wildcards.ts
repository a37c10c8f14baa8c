import type { Entry } from '../../translation/entry';
import { memberAt, membersOf } from '../../syntax/tree';
import { type FileChange, EditRefusedError } from '../../text/edit';
import { quoted } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { Draft } from '../draft';
import { differingKeys } from './equivalence';
import { insertMembers } from '../members';
import { prefixOf } from './placement';
import { cutMember } from '../removal';

/** Moves a wildcard just above another of its file. */
export function moveAbove(mod: Mod, entry: Entry, other: Entry): FileChange[] {
  const { game } = mod;
  const draft = new Draft(mod);
  const document = draft.open(entry.path);
  const member = memberAt(document.root, entry.nameSpan.start);
  let anchor = memberAt(document.root, other.nameSpan.start);
  while (
    anchor?.node.parent?.parent &&
    !entry.name.startsWith(prefixOf(anchor.node.parent, game.translation.files.nesting))
  ) {
    anchor = memberAt(document.root, anchor.node.parent.parent.offset);
  }
  const object = anchor?.node.parent;
  if (member && object) {
    const { moved, edits } = cutMember(
      document,
      member,
      entry.name.slice(prefixOf(object, game.translation.files.nesting).length),
    );
    const previous = membersOf(object).findLast(({ node }) => node.offset < (anchor?.node.offset ?? 0));
    draft.edit(entry.path, [...edits, ...insertMembers(document, object, previous, [moved])]);
  }
  const { entries, hasSyntaxError } = draft.langFile(entry.path);
  if (hasSyntaxError || differingKeys(game, mod.langFile(entry.path)?.entries ?? [], entries).length > 0)
    throw new EditRefusedError(`${quoted(entry.name)} cannot be moved safely.`);
  return draft.changes();
}
