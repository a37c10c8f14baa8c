import type { Game } from '../games/game';
import type { FileFormat } from '../syntax/fileFormat';
import { endOf, type Member, memberAt, membersOf, type Node } from '../syntax/tree';
import { countBefore } from '../text/collections';
import { EditRefusedError } from '../text/edit';
import { indentAt, lineBreakOf, onSameLine, positionAt, startsLine } from '../text/lines';
import { nameOf } from '../text/paths';
import type { SourceFile } from '../text/sourceFile';
import type { Span } from '../text/span';
import { treeOf } from '../workspace/langFile';

const AT_MOST_ONE_LINE_BREAK = /^[ \t\r]*\n?[ \t]*$/;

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
  private readonly comments: readonly Span[];

  /** Refuses a file that an edit could damage. */
  constructor(game: Game, file: SourceFile, tree = treeOf(game, file)) {
    this.text = file.text;
    this.fileFormat = game.fileFormat;
    this.comments = tree.comments;
    this.lineBreak = lineBreakOf(file.text);

    const { root, error } = tree;
    if (file.encoding.isLossy)
      throw new EditRefusedError(`${nameOf(file.path)} is not valid UTF-8, so rewriting it would lose characters.`);
    if (error) refuseAt(file, error.start, error.message);
    if (root?.type !== 'object') refuseAt(file, 0, 'A lang file must be one object.');
    this.root = root;
  }

  /** One level of indentation as the file has it, or the format's usual one if the file shows none. */
  get indentUnit(): string {
    let object: Node | undefined = this.root;
    // Without braces the top level is not indented, so the first inner object has to show the unit.
    if (object.isBraceless) object = membersOf(object).find(({ value }) => value?.children?.length)?.value;
    const first = object?.children?.[0];
    if (first && startsLine(this.text, first.offset)) return indentAt(this.text, first.offset);
    return this.fileFormat.indentUnit;
  }

  /** The indentation of an object's members. */
  indentInside(object: Node): string {
    const first = object.children?.[0];
    if (first && startsLine(this.text, first.offset)) return indentAt(this.text, first.offset);
    if (object.isBraceless) return '';
    return indentAt(this.text, object.offset) + this.indentUnit;
  }

  commentsIn({ start, end }: Span): readonly Span[] {
    return this.comments.slice(this.countCommentsBefore(start), this.countCommentsBefore(end));
  }

  /** The comments on lines of their own right above a member, with no blank line between. */
  commentsAbove({ node }: Member): Span[] {
    const above: Span[] = [];
    for (let index = this.countCommentsBefore(node.offset) - 1; index >= 0; index--) {
      const comment = this.comments[index];
      if (!comment || !startsLine(this.text, comment.start)) break;
      const gap = this.text.slice(comment.end, above[0]?.start ?? node.offset);
      if (!AT_MOST_ONE_LINE_BREAK.test(gap)) break;
      above.unshift(comment);
    }
    return above;
  }

  /** The offset of the comma that follows a member, if one does. */
  commaAfter({ node }: Member): number | undefined {
    const next = this.skipTrivia(endOf(node));
    return this.text[next] === ',' ? next : undefined;
  }

  /**
   * The end of a member with its comma and the comments beside it. Without a member, the end of the object's `{` with
   * its comments.
   */
  endOfLine(object: Node, member: Member | undefined): number {
    if (!member && object.isBraceless) return 0;
    const from = member ? this.endWithComma(member) : object.offset + 1;
    const next = this.skipTrivia(from);
    // With the next member on the same line, a comment between the two introduces that one.
    if (onSameLine(this.text, from, next) && next < endOf(object) - 1) return from;
    const comments = this.commentsIn({ start: from, end: next });
    const lastBeside = comments.findLast(({ start }) => onSameLine(this.text, from, start));
    return lastBeside?.end ?? from;
  }

  /** The end of a member, or of the comma that follows it. */
  endWithComma(member: Member): number {
    const comma = this.commaAfter(member);
    return comma === undefined ? endOf(member.node) : comma + 1;
  }

  /** The member whose value is an object. The root has none. */
  memberHolding(object: Node | undefined): Member | undefined {
    return object?.parent && memberAt(this.root, object.parent.offset);
  }

  private countCommentsBefore(offset: number): number {
    return countBefore(this.comments, ({ start }) => start < offset);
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
