import type { Game } from '../../../games/game';
import type { Entry } from '../../../translation/entry';
import { type Member, memberAt, membersOf } from '../../../syntax/tree';
import {
  applyEdits,
  editFile,
  editsBetween,
  type FileChange,
  insertAt,
  EditRefusedError,
  type TextEdit,
} from '../../../text/edit';
import { indentAt, startsLine } from '../../../text/lines';
import { nameOf } from '../../../text/paths';
import { textOf } from '../../../text/span';
import { listed, quoted } from '../../../text/wording';
import { entriesIfWritten, type LangFile, tableOf } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import { Document } from '../../document';
import { differingKeys, overtakingWildcards } from '../equivalence';
import { insertMembers, restFor, setValue } from '../../members';
import { prefixOf } from '../placement';
import { removeMember } from '../../removal';
import type { Comment } from './comments';
import { compareWithOutput, type Source } from './comparison';

type Table = ReadonlyMap<string, Entry>;
type Step = (document: Document, table: Table) => TextEdit[];

/** Makes in a source the changes that someone made by hand to its flat file. */
export function carryIntoSource(mod: Mod, source: Source): FileChange[] {
  const { game } = mod;
  const { output, byHand } = compareWithOutput(mod, source);
  if (!output || !byHand) return [];
  const refuse = (reason: string): never => {
    throw new EditRefusedError(`The changes to ${nameOf(output.path)} cannot be carried into its source: ${reason}.`);
  };
  if (output.source.encoding.isLossy) refuse('it is not valid UTF-8');
  if (byHand.other) refuse(byHand.other);
  if (byHand.conflicts.length > 0)
    refuse(`both have changed ${listed(byHand.conflicts.map(quoted), 3)}. Make them agree first`);

  const [ours, theirs] = [tableOf(game, source.entries), tableOf(game, output.entries)];
  const changed = new Set(byHand.keys);
  const inOrder = [...theirs.values()];
  const steps: Step[] = [
    (document) =>
      inOrder.flatMap(({ key, value }) => {
        const entry = ours.get(key);
        return entry && changed.has(key) ? setValue(document, entry.valueSpan, value) : [];
      }),
    ...inOrder.flatMap((entry, index) =>
      changed.has(entry.key) && !ours.has(entry.key) ? addition(game, entry, inOrder.slice(0, index)) : [],
    ),
    ...byHand.keys.filter((key) => !theirs.has(key)).map(removal),
    (document, table) => byHand.comments.map((comment) => carriedComment(document, table, output, comment)),
  ];

  let { text } = source.source;
  let { entries } = source;
  for (const step of steps) {
    text = applyEdits(text, step(new Document(game, { ...source.source, text }), tableOf(game, entries)));
    ({ entries } = entriesIfWritten(game, source, text));
  }

  const intended = [
    ...source.entries.filter(({ key }) => !changed.has(key)),
    ...inOrder.filter(({ key }) => changed.has(key)),
  ];
  const jumpedAhead = overtakingWildcards(output.entries, keysOf(entries));
  const fellBehind = overtakingWildcards(entries, keysOf(output.entries));
  const misplaced = [...jumpedAhead, ...fellBehind].find(({ key }) => changed.has(key));
  const wrong = differingKeys(game, intended, entries)[0] ?? misplaced?.key;
  if (wrong !== undefined) refuse(`${quoted(wrong)} has no clear place there. Copy it by hand`);
  return [editFile(source.path, editsBetween(source.source.text, text))];
}

const keysOf = (entries: readonly Entry[]): string[] => entries.map(({ key }) => key);

/** Follows the entry that it follows in the flat file, inside as many of that one's objects as fit its name. */
function addition(game: Game, { name, value }: Entry, preceding: readonly Entry[]): Step {
  const { nesting } = game.translation.files;
  return (document, table) => {
    const otherMod = table.get(preceding.findLast(({ key }) => table.has(key))?.key ?? '');
    let previous: Member | undefined = otherMod && memberAt(document.root, otherMod.nameSpan.start);
    let object = previous?.node.parent ?? document.root;
    const fits = (): boolean =>
      name.startsWith(prefixOf(object, nesting)) &&
      !membersOf(object).some((it) => prefixOf(object, nesting) + it.name === name);
    while (!fits() && object.parent?.parent) {
      previous = memberAt(document.root, object.parent.offset);
      object = object.parent.parent;
    }
    return insertMembers(document, object, previous, [
      { label: name.slice(prefixOf(object, nesting).length), rest: restFor(document, value) },
    ]);
  };
}

const removal =
  (key: string): Step =>
  (document, table) => {
    const member = memberAt(document.root, table.get(key)?.nameSpan.start ?? -1);
    return member ? removeMember(document, member) : [];
  };

/** A comment goes above its entry, or else to the end of the file. */
function carriedComment({ text, lineBreak }: Document, table: Table, output: LangFile, comment: Comment): TextEdit {
  const words = textOf(output.source.text, comment);
  const offset = table.get(comment.key ?? '')?.nameSpan.start;
  if (offset === undefined) return insertAt(text.length, lineBreak + words);
  const newLine = lineBreak + indentAt(text, offset);
  // On the line of an earlier entry, the comment would belong to that entry.
  const before = startsLine(text, offset) ? '' : newLine;
  return insertAt(offset, before + words + newLine);
}
