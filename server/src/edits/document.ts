import type { Game } from '../games/game';
import type { FileFormat } from '../syntax/fileFormat';
import { endOf, type Member, membersOf, type Node, type Tree } from '../syntax/tree';
import { countBefore } from '../text/collections';
import { EditRefusedError } from '../text/edit';
import { indentAt, lineBreakOf, onSameLine, positionAt, startsLine } from '../text/lines';
import { nameOf } from '../text/paths';
import type { SourceFile } from '../text/sourceFile';
import type { Span } from '../text/span';
import { treeOf } from '../workspace/langFile';

export function refuseAt(file: SourceFile, offset: number, reason: string): never {
  const { line, character } = positionAt(file, offset);
  throw new EditRefusedError(`${nameOf(file.path)}, line ${line + 1}, column ${character + 1}: ${reason}`);
}

/** A lang file that is about to be edited: its tree, and the layout that edits must follow. */
export class Document {
  readonly text: string;
  readonly fileFormat: FileFormat;
  readonly root: Node;
  readonly lineBreak: string;
  private readonly tree: Tree;

  /** Refuses a file that an edit could damage. */
  constructor(game: Game, file: SourceFile, tree = treeOf(game, file)) {
    this.text = file.text;
    this.fileFormat = game.fileFormat;
    this.tree = tree;
    this.lineBreak = lineBreakOf(file.text);

    const { root, error } = this.tree;
    if (file.encoding.isLossy)
      throw new EditRefusedError(`${nameOf(file.path)} is not valid UTF-8, so rewriting it would lose characters.`);
    if (error) refuseAt(file, error.start, error.message);
    if (root?.type !== 'object') refuseAt(file, 0, 'A lang file must be one object.');
    this.root = root;
  }

  get indentUnit(): string {
    const object = this.root.isBraceless
      ? membersOf(this.root).find(({ value }) => value?.children?.length)?.value
      : this.root;
    const first = object?.children?.[0];
    return first && startsLine(this.text, first.offset)
      ? indentAt(this.text, first.offset)
      : this.fileFormat.indentUnit;
  }

  /** The indentation of an object's members. */
  indentInside(object: Node): string {
    const first = object.children?.[0];
    if (first && startsLine(this.text, first.offset)) return indentAt(this.text, first.offset);
    return object.isBraceless ? '' : indentAt(this.text, object.offset) + this.indentUnit;
  }

  commentsIn({ start, end }: Span): readonly Span[] {
    const { comments } = this.tree;
    return comments.slice(
      countBefore(comments, (comment) => comment.start < start),
      countBefore(comments, (comment) => comment.start < end),
    );
  }

  /** The comments on lines of their own right above a member, with no blank line between. */
  commentsAbove({ node }: Member): Span[] {
    const above: Span[] = [];
    const { comments } = this.tree;
    for (let index = countBefore(comments, ({ start }) => start < node.offset) - 1; ; index--) {
      const comment = comments[index];
      const gap = comment && this.text.slice(comment.end, above[0]?.start ?? node.offset);
      if (!comment || !/^[ \t\r]*\n?[ \t]*$/.test(gap ?? '') || !startsLine(this.text, comment.start)) return above;
      above.unshift(comment);
    }
  }

  /** The offset of the comma that follows a member, if one does. */
  commaAfter({ node }: Member): number | undefined {
    const next = this.skipTrivia(endOf(node));
    return this.text[next] === ',' ? next : undefined;
  }

  /** Where what belongs to a member ends, comma and comment included; or what belongs to an object's `{`. */
  endOfLine(object: Node, member: Member | undefined): number {
    if (!member && object.isBraceless) return 0;
    const from = member ? (this.commaAfter(member) ?? endOf(member.node) - 1) + 1 : object.offset + 1;
    const next = this.skipTrivia(from);
    // With the next member on the same line, a comment between the two introduces that one.
    if (onSameLine(this.text, from, next) && next < endOf(object) - 1) return from;
    return (
      this.commentsIn({ start: from, end: next }).findLast(({ start }) => onSameLine(this.text, from, start))?.end ??
      from
    );
  }

  private skipTrivia(from: number): number {
    let offset = from;
    for (;;) {
      while (/[\s\u0085]/.test(this.text.charAt(offset))) offset++;
      const [comment] = this.commentsIn({ start: offset, end: offset + 1 });
      if (!comment) return offset;
      offset = comment.end;
    }
  }
}
