import { type Member, membersOf, spanOf } from '../../syntax/tree';
import { replaceSpan, type TextEdit } from '../../text/edit';
import { textOf } from '../../text/span';
import { nameIn } from '../../workspace/langFile';
import { treeWithUntranslated } from '../../workspace/queries/untranslated';
import { Document } from '../document';
import type { Draft } from '../draft';
import { homeOf } from '../homes';
import { insertMembers } from '../members';
import { nearestRelative, placeIn, prefixOf } from '../placement';
import { cutMember, removeMember, withEmptiedObjects } from '../removal';
import { renamed, type Renaming } from './mapping';

interface Leaf {
  readonly member: Member;
  /** Joined, without the name for an object's own text. */
  readonly name: string;
}

/** Renames the entries of one file, commented-out ones too: in place where their objects allow it, else by moving them. */
export class EntryRenamer {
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
    for (let left = this.pending().length; left > 0; left--) this.moveFirst();
  }

  private open(path: string): Document {
    const { mod, original } = this.draft;
    const { baseLocale } = mod.game;
    const file = this.draft.langFile(path);
    const isKey = (key: string): boolean => [original, mod].some(({ catalog }) => catalog.exact(key, baseLocale));
    return new Document(mod.game, file.source, treeWithUntranslated(mod, file, isKey));
  }

  private leavesOf(members: readonly Member[], prefix: string): Leaf[] {
    const { separator, forcedShape } = this.draft.mod.game.nesting;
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
    const key = mod.game.keyOf(name, this.draft.langFile(this.path));
    const newKey = this.oldKeys.has(mod.game.keys.fold(key)) ? renamed(mod, this.renaming, key) : undefined;
    return newKey === key ? undefined : newKey;
  }

  /** A name that is written with its domain keeps it. */
  private newNameOf(name: string, path = this.path): string | undefined {
    const { game } = this.draft.mod;
    const [key, file] = [this.newKeyOf(name), this.draft.langFile(path)];
    if (key === undefined) return undefined;
    return game.keyOf(name, file) === name && game.keyOf(key, file) === key ? key : nameIn(game, file, key);
  }

  private relabelled(document: Document, members: readonly Member[], prefix: string): TextEdit[] {
    const { nesting, notation } = this.draft.mod.game;
    const labels = new Set(members.map(({ name }) => name));
    return members.flatMap((member) => {
      const name = this.commonNewName(member, prefix);
      const placement = name === undefined ? undefined : placeIn(document.root, name, nesting);
      if (!placement || placement.object !== member.node.parent || labels.has(placement.label)) {
        return this.relabelled(document, membersOf(member.value), prefix + member.name + nesting.separator);
      }
      const span = spanOf(member.nameNode);
      return replaceSpan(span, notation.writeName(placement.label, textOf(document.text, span)));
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

  private pending(document = this.open(this.path)): Leaf[] {
    return this.leavesOf(membersOf(document.root), '').filter(({ name }) => this.newKeyOf(name) !== undefined);
  }

  private moveFirst(): void {
    const { draft, path } = this;
    const { game } = draft.mod;
    const from = this.open(path);
    const [leaf] = this.pending(from);
    if (!leaf) return;
    const target =
      this.newNameOf(leaf.name) === undefined
        ? homeOf(draft, this.newKeyOf(leaf.name) ?? '', draft.langFile(path).locale).path
        : path;
    const name = this.newNameOf(leaf.name, target) ?? '';

    const { moved, edits } = cutMember(from, leaf.member, '');
    const emptied = withEmptiedObjects(from, leaf.member);
    const staysInside =
      target === path && name.startsWith(prefixOf(leaf.member.node.parent ?? from.root, game.nesting));
    draft.edit(path, emptied === leaf.member || staysInside ? edits : removeMember(from, emptied));

    const into = this.open(target);
    const { object, label } = placeIn(into.root, name, game.nesting);
    draft.edit(
      target,
      insertMembers(into, object, nearestRelative(membersOf(object), label, game.keys.separators), [
        { ...moved, label },
      ]),
    );
  }
}
