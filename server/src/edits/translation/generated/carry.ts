import type { Game } from '../../../games/game';
import { memberAt, membersOf, type Node } from '../../../syntax/tree';
import {
  applyEdits,
  editFile,
  EditRefusedError,
  editsBetween,
  type FileChange,
  insertAt,
  type TextEdit,
} from '../../../text/edit';
import { indentAt, startsLine } from '../../../text/lines';
import { nameOf } from '../../../text/paths';
import { textOf } from '../../../text/span';
import { listed, quoted } from '../../../text/wording';
import type { Entry } from '../../../translation/entry';
import { entriesIfWritten, type LangFile, tableOf } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import { Document } from '../../document';
import { insertMembers, restFor, setValue } from '../../members';
import { removeMember } from '../../removal';
import { differingKeys, keysOf, overtakingWildcards } from '../equivalence';
import { prefixOf } from '../placement';
import type { Comment } from './comments';
import { compareWithOutput, type HandChanges, type Source } from './comparison';

type Table = ReadonlyMap<string, Entry>;
/** One round of edits. The source is read again after each, so that the next finds what this one wrote. */
type Step = (document: Document, table: Table) => TextEdit[];

/** Makes in a source the changes that someone made by hand to its flat file. */
export function carryIntoSource(mod: Mod, source: Source): FileChange[] {
  const { game } = mod;
  const { output, byHand } = compareWithOutput(mod, source);
  if (!output || !byHand) return [];
  if (output.source.encoding.isLossy) refuse(output, 'it is not valid UTF-8');
  if (byHand.other) refuse(output, byHand.other);
  if (byHand.conflicts.length > 0) {
    refuse(output, `both have changed ${listed(byHand.conflicts.map(quoted), 3)}. Make them agree first`);
  }

  let { text } = source.source;
  let { entries } = source;
  for (const step of stepsFor(game, source, output, byHand)) {
    const document = new Document(game, { ...source.source, text });
    text = applyEdits(text, step(document, tableOf(game, entries)));
    entries = entriesIfWritten(game, source, text).entries;
  }

  const wrong = wronglyCarriedKey(game, source, output, new Set(byHand.keys), entries);
  if (wrong !== undefined) refuse(output, `${quoted(wrong)} has no clear place there. Copy it by hand`);
  return [editFile(source.path, editsBetween(source.source.text, text))];
}

function refuse(output: LangFile, reason: string): never {
  throw new EditRefusedError(`The changes to ${nameOf(output.path)} cannot be carried into its source: ${reason}.`);
}

/** Changed texts come first, then new entries, then removals, then comments. */
function stepsFor(game: Game, source: Source, output: LangFile, byHand: HandChanges): Step[] {
  const inSource = tableOf(game, source.entries);
  const inOutput = tableOf(game, output.entries);
  const changed = new Set(byHand.keys);
  const outputEntries = [...inOutput.values()];

  const steps = [replacement(outputEntries.filter(({ key }) => changed.has(key)))];
  for (const [index, entry] of outputEntries.entries()) {
    const isAdded = changed.has(entry.key) && !inSource.has(entry.key);
    if (isAdded) steps.push(addition(game, entry, outputEntries.slice(0, index)));
  }
  for (const key of byHand.keys) {
    if (!inOutput.has(key)) steps.push(removal(key));
  }
  steps.push((document, table) => byHand.comments.map((comment) => carriedComment(document, table, output, comment)));
  return steps;
}

/**
 * A key whose text in the result is not the intended one, or a changed wildcard that competes in another order there.
 */
function wronglyCarriedKey(
  game: Game,
  source: Source,
  output: LangFile,
  changed: ReadonlySet<string>,
  result: readonly Entry[],
): string | undefined {
  const isChanged = ({ key }: Entry): boolean => changed.has(key);
  const untouched = source.entries.filter((entry) => !isChanged(entry));
  const carried = [...tableOf(game, output.entries).values()].filter(isChanged);
  const [differing] = differingKeys(game, [...untouched, ...carried], result);
  if (differing !== undefined) return differing;

  const jumpedAhead = overtakingWildcards(output.entries, keysOf(result));
  const fellBehind = overtakingWildcards(result, keysOf(output.entries));
  return [...jumpedAhead, ...fellBehind].find(isChanged)?.key;
}

/** Gives new texts to those of the entries that the source has already. */
function replacement(entries: readonly Entry[]): Step {
  return (document, table) => {
    const edits: TextEdit[] = [];
    for (const { key, value } of entries) {
      const existing = table.get(key);
      if (existing) edits.push(setValue(document, existing.valueSpan, value));
    }
    return edits;
  };
}

/**
 * Adds an entry after the one that it follows in the flat file, inside as many of that one's objects as fit its name.
 */
function addition(game: Game, { name, value }: Entry, preceding: readonly Entry[]): Step {
  const { nesting } = game.translation.files;
  function fitsInto(object: Node): boolean {
    const prefix = prefixOf(object, nesting);
    return name.startsWith(prefix) && !membersOf(object).some((member) => prefix + member.name === name);
  }
  return (document, table) => {
    const precedingKey = preceding.findLast(({ key }) => table.has(key))?.key;
    const predecessor = table.get(precedingKey ?? '');
    let previous = predecessor && memberAt(document.root, predecessor.nameSpan.start);
    let object = previous?.node.parent ?? document.root;
    while (!fitsInto(object) && object.parent?.parent) {
      previous = document.memberHolding(object);
      object = object.parent.parent;
    }
    const label = name.slice(prefixOf(object, nesting).length);
    return insertMembers(document, object, previous, [{ label, rest: restFor(document, value) }]);
  };
}

function removal(key: string): Step {
  return (document, table) => {
    const entry = table.get(key);
    const member = entry && memberAt(document.root, entry.nameSpan.start);
    if (!member) return [];
    return removeMember(document, member);
  };
}

/** Puts a comment above its entry, or else at the end of the source. */
function carriedComment({ text, lineBreak }: Document, table: Table, output: LangFile, comment: Comment): TextEdit {
  const words = textOf(output.source.text, comment);
  const offset = table.get(comment.key ?? '')?.nameSpan.start;
  if (offset === undefined) return insertAt(text.length, lineBreak + words);
  const newLine = lineBreak + indentAt(text, offset);
  // On the line of an earlier entry, the comment would belong to that entry.
  const before = startsLine(text, offset) ? '' : newLine;
  return insertAt(offset, before + words + newLine);
}
