// Setting and removing entries by key, wherever they belong.

import { type Member, memberAt, membersOf, type Node, spanOf } from '../../syntax/tree';
import { getOrAdd, groupBy } from '../../text/collections';
import { isError } from '../../text/diagnostic';
import { EditRefusedError, replaceSpan, type TextEdit } from '../../text/edit';
import { indentAt } from '../../text/lines';
import { nameOf } from '../../text/paths';
import { quoted } from '../../text/wording';
import type { Entry } from '../../translation/entry';
import { type LangFile, nameIn, tableOf } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { type Document, refuseAt } from '../document';
import type { Draft } from '../draft';
import { insertMembers, type NewMember, restFor, setValue, writeMember } from '../members';
import { removeMember, withEmptiedObjects } from '../removal';
import { fileForKey } from './fileChoice';
import { marked, removeMark } from './marks';
import { nearestRelative, placeIn } from './placement';

export interface NewText {
  readonly key: string;
  readonly text: string;
  /** Marks the text as still to be translated. */
  readonly isPlaceholder?: boolean;
}

/** Changes the entries that a locale has, and adds the others beside their relatives. */
export function setTexts(draft: Draft, locale: string, texts: readonly NewText[]): void {
  function pathFor({ key }: NewText): string {
    const existing = draft.mod.catalog.exact(key, locale);
    return existing?.path ?? fileForKey(draft, key, locale).path;
  }
  for (const [path, inFile] of groupBy(texts, pathFor)) setTextsInFile(draft, path, inFile);
}

function setTextsInFile(draft: Draft, path: string, texts: readonly NewText[]): void {
  const file = draft.langFile(path);
  const document = draft.open(path);
  const existing = tableOf(draft.mod.game, file.entries);

  const replacements: TextEdit[] = [];
  const added: NewText[] = [];
  for (const newText of texts) {
    const entry = existing.get(draft.mod.normalizeKey(newText.key));
    if (entry)
      replacements.push(setValue(document, entry.valueSpan, newText.text), ...removeMark(document, file, entry));
    else added.push(newText);
  }
  draft.edit(path, [...replacements, ...additions(draft.mod, document, file, added)]);
  confirm(draft, file, texts);
}

/** Removes entries, and the objects that they leave empty. The entries' offsets are those of the draft's original. */
export function removeEntries(draft: Draft, entries: readonly Entry[]): void {
  for (const [path, inFile] of groupBy(entries, (entry) => entry.path)) {
    // Removing from the end keeps the offsets of the others valid.
    for (const { nameSpan } of inFile.toSorted((a, b) => b.nameSpan.start - a.nameSpan.start)) {
      const document = draft.open(path);
      const member = memberAt(document.root, nameSpan.start);
      if (member) draft.edit(path, removeMember(document, withEmptiedObjects(document, member)));
    }
    // Opening the result refuses it if the removal broke the file.
    draft.open(path);
  }
}

/** New members that go into one object, after the same member. */
interface Batch {
  readonly object: Node;
  readonly previous: Member | undefined;
  readonly added: NewMember[];
}

function additions(mod: Mod, document: Document, file: LangFile, texts: readonly NewText[]): TextEdit[] {
  if (texts.length === 0) return [];
  const { game } = mod;
  const predecessors = predecessorsIn(mod, file);
  const edits: TextEdit[] = [];
  const batches = new Map<Node, Batch>();

  for (const { key, text, isPlaceholder } of texts) {
    const name = nameIn(game, file, key) ?? key;
    const { object, label } = placeIn(document.root, name, game.translation.files.nesting);
    const unmarked = { label, rest: restFor(document, text) };
    const member = isPlaceholder ? marked(document, unmarked) : unmarked;

    const commentedOut = commentedOutMember(document, object, label);
    if (commentedOut) {
      const indent = indentAt(document.text, commentedOut.node.offset);
      edits.push(replaceSpan(spanOf(commentedOut.node), writeMember(document, member, indent, undefined, '')));
      continue;
    }
    const predecessor = childAround(document, object, predecessors.get(key));
    const previous = predecessor ?? nearestRelative(membersOf(object), label, game.translation.keys.separators);
    const batch = getOrAdd(batches, previous?.node ?? object, () => ({ object, previous, added: [] }));
    batch.added.push(member);
  }
  for (const { object, previous, added } of batches.values())
    edits.push(...insertMembers(document, object, previous, added));
  return edits;
}

/** The entry of a name that is there already as a comment. The new entry takes its place. */
function commentedOutMember({ fileFormat }: Document, object: Node, label: string): Member | undefined {
  if (!fileFormat.commentedName) return undefined;
  return membersOf(object).find(({ name, value }) => name === label && !value);
}

/** For each base key, the file's entry for the nearest base key before it. */
function predecessorsIn({ catalog, baseLocale }: Mod, file: LangFile): Map<string, Entry | undefined> {
  const predecessors = new Map<string, Entry | undefined>();
  let last: Entry | undefined;
  for (const { key } of catalog.entriesOf(baseLocale)) {
    predecessors.set(key, last);
    const own = catalog.exact(key, file.locale);
    if (own?.path === file.path) last = own;
  }
  return predecessors;
}

/** The member of an object that is an entry, or that holds it at any depth. */
function childAround(document: Document, object: Node, entry: Entry | undefined): Member | undefined {
  let member = entry && memberAt(document.root, entry.nameSpan.start);
  while (member && member.node.parent !== object) member = document.memberHolding(member.node.parent);
  return member;
}

/** Refuses unless the file now gives the game what it did before, but for the intended texts. */
function confirm(draft: Draft, before: LangFile, intended: readonly NewText[]): void {
  const { mod } = draft;
  const after = draft.langFile(before.path);
  const wanted = valuesByKey(mod, before);
  for (const { key, text } of intended) wanted.set(mod.normalizeKey(key), text);
  const actual = valuesByKey(mod, after);
  const wrong = [...wanted.keys(), ...actual.keys()].find((key) => wanted.get(key) !== actual.get(key));
  if (wrong !== undefined) {
    throw new EditRefusedError(
      `${quoted(wrong)} cannot be written into ${nameOf(before.path)} so that the game reads it as meant.`,
    );
  }

  const error = after.diagnostics.find(isError);
  if (error && !before.diagnostics.some(isError)) refuseAt(after.source, error.start, error.message);
}

function valuesByKey({ game }: Mod, file: LangFile): Map<string, string | null> {
  const values = new Map<string, string | null>();
  for (const [key, { value }] of tableOf(game, file.entries)) values.set(key, value);
  return values;
}
