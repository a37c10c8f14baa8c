// Setting and removing entries by key, wherever they belong.

import type { Entry } from '../../translation/entry';
import { type Member, memberAt, membersOf, type Node, spanOf } from '../../syntax/tree';
import { getOrAdd, groupBy } from '../../text/collections';
import { EditRefusedError, replaceSpan, type TextEdit } from '../../text/edit';
import { indentAt } from '../../text/lines';
import { nameOf } from '../../text/paths';
import { quoted } from '../../text/wording';
import { type LangFile, nameIn, tableOf } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { type Document, refuseAt } from '../document';
import type { Draft } from '../draft';
import { modFolderOf } from './homes';
import { marked, removeMark } from './marks';
import { insertMembers, type NewMember, restFor, setValue, writeMember } from '../members';
import { nearestRelative, placeIn } from './placement';
import { removeMember, withEmptiedObjects } from '../removal';

export interface NewText {
  readonly key: string;
  readonly text: string;
  /** Marks it as still to be translated. */
  readonly isPlaceholder?: boolean;
}

/** Changes the entries that a locale has, and adds the others beside their relatives. */
export function setTexts(draft: Draft, locale: string, texts: readonly NewText[]): void {
  for (const [path, inFile] of groupBy(
    texts,
    ({ key }) => draft.mod.catalog.exact(key, locale)?.path ?? modFolderOf(draft, key, locale).path,
  )) {
    const file = draft.langFile(path);
    const document = draft.open(path);
    const existing = tableOf(draft.mod.game, file.entries);
    const entryOf = ({ key }: NewText): Entry | undefined => existing.get(draft.mod.normalizeKey(key));

    const changes = inFile.flatMap((it) => {
      const entry = entryOf(it);
      return entry ? [setValue(document, entry.valueSpan, it.text), ...removeMark(document, file, entry)] : [];
    });
    draft.edit(path, [
      ...changes,
      ...additions(
        draft.mod,
        document,
        file,
        inFile.filter((it) => !entryOf(it)),
      ),
    ]);
    confirm(
      draft,
      file,
      inFile.map(({ key, text }) => [key, text]),
    );
  }
}

/** Each entry is taken as it was in the draft's original. */
export function removeEntries(draft: Draft, entries: readonly Entry[]): void {
  for (const [path, inFile] of groupBy(entries, (entry) => entry.path)) {
    // From the end, so that the places of the others hold.
    for (const { nameSpan } of inFile.toSorted((a, b) => b.nameSpan.start - a.nameSpan.start)) {
      const document = draft.open(path);
      const member = memberAt(document.root, nameSpan.start);
      if (member) draft.edit(path, removeMember(document, withEmptiedObjects(document, member)));
    }
    draft.open(path);
  }
}

function additions(mod: Mod, document: Document, file: LangFile, texts: readonly NewText[]): TextEdit[] {
  const { game } = mod;
  const edits: TextEdit[] = [];
  const batches = new Map<Node, { object: Node; previous: Member | undefined; added: NewMember[] }>();
  const predecessors = texts.length > 0 ? predecessorsIn(mod, file) : undefined;

  for (const { key, text, isPlaceholder } of texts) {
    const name = nameIn(game, file, key) ?? key;
    const { object, label } = placeIn(document.root, name, game.translation.files.nesting);
    const plain = { label, rest: restFor(document, text) };
    const member = isPlaceholder ? marked(document, plain) : plain;
    const commentedOut =
      game.fileFormat.commentedName && membersOf(object).find((it) => it.name === label && !it.value);
    if (commentedOut) {
      const indent = indentAt(document.text, commentedOut.node.offset);
      edits.push(replaceSpan(spanOf(commentedOut.node), writeMember(document, member, indent, undefined, '')));
      continue;
    }
    const previous =
      childAround(document, object, predecessors?.get(key)) ??
      nearestRelative(membersOf(object), label, game.translation.keys.separators);
    getOrAdd(batches, previous?.node ?? object, () => ({ object, previous, added: [] })).added.push(member);
  }
  return [
    ...edits,
    ...[...batches.values()].flatMap(({ object, previous, added }) => insertMembers(document, object, previous, added)),
  ];
}

/** For each base key, the file's entry for the nearest base key before it. */
function predecessorsIn({ catalog, game }: Mod, file: LangFile): Map<string, Entry | undefined> {
  let last: Entry | undefined;
  return new Map(
    catalog.entriesOf(game.translation.locales.base).map(({ key }) => {
      const before = last;
      const own = catalog.exact(key, file.locale);
      if (own?.path === file.path) last = own;
      return [key, before];
    }),
  );
}

function childAround(document: Document, object: Node, entry: Entry | undefined): Member | undefined {
  let member = entry && memberAt(document.root, entry.nameSpan.start);
  while (member && member.node.parent !== object)
    member = member.node.parent?.parent && memberAt(document.root, member.node.parent.parent.offset);
  return member;
}

/** Refuses unless the file now gives the game what it did before, but for the intended texts. */
function confirm(draft: Draft, before: LangFile, intended: readonly (readonly [string, string])[]): void {
  const { game } = draft.mod;
  const after = draft.langFile(before.path);
  const values = (file: LangFile): Map<string, string | null> =>
    new Map([...tableOf(game, file.entries)].map(([key, { value }]) => [key, value]));
  const [wanted, actual] = [
    new Map([
      ...values(before),
      ...intended.map(([key, text]) => [game.translation.keys.normalize(key), text] as const),
    ]),
    values(after),
  ];
  const wrong = [...wanted.keys(), ...actual.keys()].find((key) => wanted.get(key) !== actual.get(key));
  if (wrong !== undefined)
    throw new EditRefusedError(
      `${quoted(wrong)} cannot be written into ${nameOf(before.path)} so that the game reads it as meant.`,
    );

  const isError = ({ severity }: { severity: string }): boolean => severity === 'error';
  const error = before.diagnostics.some(isError) ? undefined : after.diagnostics.find(isError);
  if (error) refuseAt(after.source, error.start, error.message);
}
