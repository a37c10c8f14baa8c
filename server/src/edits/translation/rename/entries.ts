import { type Member, membersOf, type Node, spanOf } from '../../../syntax/tree';
import { getOrAdd, groupBy } from '../../../text/collections';
import { replaceSpan, type TextEdit } from '../../../text/edit';
import { textOf } from '../../../text/span';
import { nameIn } from '../../../workspace/langFile';
import { treeWithUntranslated } from '../../../workspace/queries/untranslated';
import { Document } from '../../document';
import type { Draft } from '../../draft';
import { fileForKey } from '../fileChoice';
import { insertMembers, type NewMember } from '../../members';
import { placeIn, prefixOf, relativesAmong } from '../placement';
import { cutMember, removeMember, withEmptiedObjects } from '../../removal';
import { renamed, type Renaming } from './mapping';

interface Leaf {
  readonly member: Member;
  /** Joined, without the name for an object's own text. */
  readonly name: string;
}

/** An entry that cannot be renamed where it stands. */
interface Move {
  readonly target: string;
  /** Joined, as it is in the target. */
  readonly name: string;
  readonly moved: NewMember;
}

/** Renames the entries of one file, commented-out ones too: in place where their objects allow it, else by moving them. */
export class EntryRenamer {
  private readonly homes = new Map<string, string>();

  constructor(
    private readonly draft: Draft,
    private readonly renaming: Renaming,
    private readonly path: string,
    /** Folded. After the first edit, a new key may look like one that is still to be renamed. */
    private readonly oldKeys: ReadonlySet<string>,
  ) {}

  run(): void {
    const document = this.open(this.path);
    this.draft.edit(this.path, this.relabelled(document, membersOf(document.root), ''));
    const moves = this.plannedMoves();
    if (moves.length === 0) return;
    // Each round takes out at least one.
    for (let left = moves.length; left > 0;) left -= this.removeSome() || left;
    for (const [target, arriving] of groupBy(moves, (move) => move.target)) this.insert(target, arriving);
  }

  private open(path: string): Document {
    const { mod, original } = this.draft;
    const { baseLocale } = mod;
    const file = this.draft.langFile(path);
    const isKey = (key: string): boolean => [original, mod].some(({ catalog }) => catalog.exact(key, baseLocale));
    return new Document(mod.game, file.source, treeWithUntranslated(mod, file, isKey));
  }

  private leavesOf(members: readonly Member[], prefix: string): Leaf[] {
    const { separator, forcedShape } = this.draft.mod.game.translation.files.nesting;
    return members.flatMap((member) => {
      const name =
        prefix && member.name === forcedShape?.ownValueName ? prefix.slice(0, -separator.length) : prefix + member.name;
      return member.value?.type === 'object'
        ? this.leavesOf(membersOf(member.value), name + separator)
        : { member, name };
    });
  }

  private newKeyOf(name: string): string | undefined {
    const { mod } = this.draft;
    const key = mod.game.translation.files.keyOf(name, this.draft.langFile(this.path));
    const newKey = this.oldKeys.has(mod.normalizeKey(key)) ? renamed(mod, this.renaming, key) : undefined;
    return newKey === key ? undefined : newKey;
  }

  /** A name that is written with its domain keeps it. */
  private newNameOf(name: string, path = this.path): string | undefined {
    const { game } = this.draft.mod;
    const [key, file] = [this.newKeyOf(name), this.draft.langFile(path)];
    if (key === undefined) return undefined;
    return game.translation.files.keyOf(name, file) === name && game.translation.files.keyOf(key, file) === key
      ? key
      : nameIn(game, file, key);
  }

  private relabelled(document: Document, members: readonly Member[], prefix: string): TextEdit[] {
    const { fileFormat, translation } = this.draft.mod.game;
    const { nesting } = translation.files;
    const labels = new Set(members.map(({ name }) => name));
    return members.flatMap((member) => {
      const name = this.commonNewName(member, prefix);
      const placement = name === undefined ? undefined : placeIn(document.root, name, nesting);
      if (!placement || placement.object !== member.node.parent || labels.has(placement.label)) {
        return this.relabelled(document, membersOf(member.value), prefix + member.name + nesting.separator);
      }
      const span = spanOf(member.nameNode);
      return replaceSpan(span, fileFormat.writeName(placement.label, textOf(document.text, span)));
    });
  }

  /** The new name of a text, or of an object if all that is in it goes there together. */
  private commonNewName(member: Member, prefix: string): string | undefined {
    const leaves = this.leavesOf([member], prefix);
    if (member.value?.type !== 'object') return leaves[0] && this.newNameOf(leaves[0].name);
    const names = new Set(
      leaves.map(({ name }) => {
        const [inner, newName] = [name.slice(prefix.length + member.name.length), this.newNameOf(name)];
        return newName?.endsWith(inner) ? newName.slice(0, newName.length - inner.length) : undefined;
      }),
    );
    return names.size === 1 ? [...names][0] : undefined;
  }

  private pending(document: Document): Leaf[] {
    return this.leavesOf(membersOf(document.root), '').filter(({ name }) => this.newKeyOf(name) !== undefined);
  }

  private plannedMoves(): Move[] {
    const from = this.open(this.path);
    return this.pending(from).map(({ member, name }) => {
      const target = this.newNameOf(name) === undefined ? this.homeFor(this.newKeyOf(name) ?? '') : this.path;
      return { target, name: this.newNameOf(name, target) ?? '', moved: cutMember(from, member, '').moved };
    });
  }

  /** Keys that have the same files to choose from stay together, as choosing reads all of their entries. */
  private homeFor(key: string): string {
    const { game, catalog, langFiles } = this.draft.mod;
    const { locale } = this.draft.langFile(this.path);
    const able = langFiles.filter(
      (file) => file.locale === game.translation.locales.base && nameIn(game, file, key) !== undefined,
    );
    const choice = [catalog.exact(key, game.translation.locales.base), ...able].map((it) => it?.path).join('\n');
    return getOrAdd(this.homes, choice, () => fileForKey(this.draft, key, locale).path);
  }

  /**
   * Takes out as many entries as one reading of the file allows, and tells how many. The last member of an object waits
   * for the others, since it takes the comma before it, and the object if that is left empty.
   */
  private removeSome(): number {
    const { nesting } = this.draft.mod.game.translation.files;
    const from = this.open(this.path);
    const touched = new Set<Node | undefined>();
    const removals: TextEdit[][] = [];
    for (const { member, name } of this.pending(from)) {
      const staysInside = this.newNameOf(name)?.startsWith(prefixOf(member.node.parent ?? from.root, nesting));
      const { edits, comments } = cutMember(from, member, '');
      const gone = staysInside ? member : withEmptiedObjects(from, member, comments);
      const { parent } = gone.node;
      if (touched.has(parent) && parent?.children?.at(-1) === gone.node) continue;
      touched.add(parent);
      removals.push(gone === member ? edits : removeMember(from, gone, comments));
    }
    this.draft.edit(this.path, removals.flat());
    return removals.length;
  }

  private insert(target: string, moves: readonly Move[]): void {
    const { files, keys } = this.draft.mod.game.translation;
    const { nesting } = files;
    const into = this.open(target);
    const placed = moves.map(({ name, moved }) => ({ moved, ...placeIn(into.root, name, nesting) }));
    const edits: TextEdit[] = [];
    for (const [object, inObject] of groupBy(placed, (it) => it.object)) {
      const relativeOf = relativesAmong(membersOf(object), keys.separators);
      const members = inObject.map(({ moved, label }) => ({ ...moved, label }));
      for (const [previous, added] of groupBy(members, ({ label }) => relativeOf(label)))
        edits.push(...insertMembers(into, object, previous, added));
    }
    this.draft.edit(target, edits);
  }
}
