import { endOf, spanOf } from '../../syntax/tree';
import { textOf } from '../../text/span';
import type { Document } from '../document';
import { type Group, itemsIn, type Shape, type Single } from './grouping';
import type { Item } from './items';

/** Lays shapes out as lines. Values and comments are copied as they were typed. */
export class Printer {
  readonly lines: string[] = [];
  /** How many of an item's remarks went above the objects that it is first in. */
  private readonly remarksPrinted = new Map<Item, number>();
  private readonly indentUnit: string;

  constructor(private readonly document: Document) {
    this.indentUnit = document.indentUnit;
  }

  print(shapes: readonly Shape[], indent: string, endsWithComma: boolean): void {
    for (const [index, shape] of shapes.entries()) {
      const comma = endsWithComma || index < shapes.length - 1 ? this.document.notation.comma : '';
      if ('item' in shape) this.printSingle(shape, indent, comma);
      else this.printGroup(shape, indent, comma);
    }
  }

  private printSingle({ label, item }: Single, indent: string, comma: string): void {
    const { nameNode, node } = item.member;
    this.printRemarks(item, item.above.length, indent);
    const colonAndValue = this.document.text.slice(endOf(nameNode), endOf(node));
    this.lines.push(indent + this.nameLike(item, label) + colonAndValue + comma + item.trailing);
    this.lines.push(...item.below.map((comment) => indent + comment));
  }

  private printGroup({ label, name, children }: Group, indent: string, comma: string): void {
    const [first] = itemsIn(children);
    if (!first) return;
    const { above } = first;
    let count = Math.max(this.remarksPrinted.get(first) ?? 0, above.findLastIndex(({ owner }) => owner === name) + 1);
    while (above[count]?.text === '') count++;
    this.printRemarks(first, count, indent);

    this.lines.push(`${indent}${this.nameLike(first, label)}: {`);
    this.print(children, indent + this.indentUnit, false);
    this.lines.push(`${indent}}${comma}`);
  }

  private printRemarks(item: Item, upTo: number, indent: string): void {
    for (const { text } of item.above.slice(this.remarksPrinted.get(item), upTo))
      this.lines.push(text && indent + text);
    this.remarksPrinted.set(item, upTo);
  }

  private nameLike({ member }: Item, label: string): string {
    const written = textOf(this.document.text, spanOf(member.nameNode));
    return label === member.name ? written : this.document.notation.writeName(label, written);
  }
}
