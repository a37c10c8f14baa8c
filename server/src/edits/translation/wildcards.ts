import type { NestingRules } from '../../games/translationRules';
import { memberAt, membersOf } from '../../syntax/tree';
import { EditRefusedError, type FileChange, type TextEdit } from '../../text/edit';
import { quoted } from '../../text/wording';
import type { Entry } from '../../translation/entry';
import type { Mod } from '../../workspace/mod';
import type { Document } from '../document';
import { Draft } from '../draft';
import { insertMembers } from '../members';
import { cutMember } from '../removal';
import { differingKeys } from './equivalence';
import { prefixOf } from './placement';

/** Moves a wildcard just above another of its file. */
export function moveAbove(mod: Mod, entry: Entry, other: Entry): FileChange[] {
  const draft = new Draft(mod);
  draft.edit(entry.path, moveEdits(draft.open(entry.path), entry, other, mod.game.translation.files.nesting));

  const before = mod.langFile(entry.path)?.entries ?? [];
  const after = draft.langFile(entry.path);
  if (after.hasSyntaxError || differingKeys(mod.game, before, after.entries).length > 0) {
    throw new EditRefusedError(`${quoted(entry.name)} cannot be moved safely.`);
  }
  return draft.changes();
}

function moveEdits(document: Document, entry: Entry, other: Entry, nesting: NestingRules): TextEdit[] {
  // Where the entry's name does not fit into the other's object, it goes above that whole object.
  let anchor = memberAt(document.root, other.nameSpan.start);
  while (anchor?.node.parent?.parent && !entry.name.startsWith(prefixOf(anchor.node.parent, nesting))) {
    anchor = document.memberHolding(anchor.node.parent);
  }
  const member = memberAt(document.root, entry.nameSpan.start);
  if (!member || !anchor?.node.parent) return [];

  const { parent: object, offset } = anchor.node;
  const label = entry.name.slice(prefixOf(object, nesting).length);
  const { moved, edits } = cutMember(document, member, label);
  const previous = membersOf(object).findLast(({ node }) => node.offset < offset);
  return [...edits, ...insertMembers(document, object, previous, [moved])];
}
