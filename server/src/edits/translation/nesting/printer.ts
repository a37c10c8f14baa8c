import { endOf, spanOf } from '../../../syntax/tree';
import { textOf } from '../../../text/span';
import type { Document } from '../../document';
import { type Group, itemsIn, type Shape, type Single } from './grouping';
import type { Item } from './items';

/** Lays shapes out as lines. Values and comments are copied as they were typed. */
export class Printer {
  readonly lines: string[] = [];
  /** How many of an item's remarks went above the objects that it is first in. */
  private readonly remarksPrinted = new Map<Item, number>();
  private readonly indentUnit: string;

  constructor(
    private readonly document: Document,
    /** Whether blank lines go around each object that has siblings, and otherwise only after comments. */
    private readonly spacesObjects: boolean,
  ) {
    this.indentUnit = document.indentUnit;
  }

  print(shapes: readonly Shape[], indent: string, endsWithComma: boolean): void {
    for (const [index, shape] of shapes.entries()) {
      const needsComma = endsWithComma || index < shapes.length - 1;
      const comma = needsComma ? this.document.fileFormat.comma : '';
      const previous = shapes[index - 1];
      const isBesideObject = previous && ('children' in shape || 'children' in previous);
      if (this.spacesObjects && isBesideObject) this.lines.push('');
      if ('item' in shape) this.printSingle(shape, indent, comma);
      else this.printGroup(shape, indent, comma);
    }
  }

  private printSingle({ label, item }: Single, indent: string, comma: string): void {
    const { nameNode, node } = item.member;
    this.printRemarks(item, item.above.length, indent);
    const { text, fileFormat, lineBreak } = this.document;
    const rest = { start: endOf(nameNode), end: endOf(node) };
    const colonAndValue = fileFormat.reindent?.(text, rest, indent + this.indentUnit, lineBreak) ?? textOf(text, rest);
    const commentMark = text.slice(node.offset, nameNode.offset);
    this.lines.push(indent + commentMark + this.nameLike(item, label) + colonAndValue + comma + item.trailing);
    this.lines.push(...item.below.map((comment) => indent + comment));
  }

  private printGroup({ label, name, children }: Group, indent: string, comma: string): void {
    const [first] = itemsIn(children);
    if (!first) return;
    const { above } = first;
    // A comment that a blank line sets apart heads a section rather than describing one entry.
    const last = above.findLastIndex(({ owner, text }) => owner === name || text === '');
    this.printRemarks(first, Math.max(this.remarksPrinted.get(first) ?? 0, last + 1), indent);

    this.lines.push(`${indent}${this.nameLike(first, label)}: {`);
    this.print(children, indent + this.indentUnit, false);
    this.lines.push(`${indent}}${comma}`);
  }

  private printRemarks(item: Item, upTo: number, indent: string): void {
    for (let index = this.remarksPrinted.get(item) ?? 0; index < upTo; index++) {
      const text = item.above[index]?.text ?? '';
      const followsComment = Boolean(item.above[index - 1]?.text);
      if (text !== '') this.lines.push(indent + text);
      else if (followsComment || !this.spacesObjects) this.lines.push('');
    }
    this.remarksPrinted.set(item, upTo);
  }

  private nameLike({ member }: Item, label: string): string {
    const written = textOf(this.document.text, spanOf(member.nameNode));
    if (label === member.name) return written;
    return this.document.fileFormat.writeName(label, written);
  }
}
