import type { Span } from '../../text/span';

/** A one-character operator or bracket has its character code as its kind. */
export const Kind = {
  End: 0,
  Word: 1,
  Number: 2,
  Character: 3,
  String: 4,
  UnclosedString: 5,
  /** `$"` and its relatives. Text and holes follow, up to the partner token. */
  InterpolationStart: 6,
  InterpolationText: 7,
  /** The closing quote of an interpolated string. The token is empty when the quote is missing. */
  InterpolationEnd: 8,
  HoleStart: 9,
  HoleEnd: 10,
  /** `=>` */
  Arrow: 11,
  /** `??` */
  Coalesce: 12,
  /** `+=` and the like, `++` and `--` */
  Mutation: 13,
  /** `==`, `&&` and other operators that never give a string */
  Logic: 14,
  Bang: 33,
  /** A line that starts with `#`. Only a skimmer stops at it. */
  Directive: 35,
  OpenParen: 40,
  CloseParen: 41,
  Plus: 43,
  Comma: 44,
  /** Also `?.` and `::` */
  Dot: 46,
  Colon: 58,
  Semicolon: 59,
  Less: 60,
  Equals: 61,
  Greater: 62,
  Question: 63,
  OpenBracket: 91,
  CloseBracket: 93,
  OpenBrace: 123,
  CloseBrace: 125,
} as const;

/** The token indexes from `from` up to, but without, `to`. */
export interface TokenRange {
  readonly from: number;
  readonly to: number;
}

/** Each token takes four numbers: its kind, its start, its end and its partner. */
const FIELDS = 4;

const MAX_TYPE_ARGUMENTS_LENGTH = 120;

/** The tokens of a file or a part of one, packed into one array. */
export class Tokens {
  count = 0;
  readonly comments: Span[] = [];
  private readonly data: number[] = [];

  constructor(readonly text: string) {}

  add(kind: number, start: number, end: number): number {
    this.data.push(kind, start, end, this.count);
    return this.count++;
  }

  setPartner(index: number, partner: number): void {
    this.data[index * FIELDS + 3] = partner;
  }

  kind(index: number): number {
    if (index < 0 || index >= this.count) return Kind.End;
    return this.data[index * FIELDS] ?? Kind.End;
  }

  start(index: number): number {
    if (index >= this.count) return this.text.length;
    return this.data[index * FIELDS + 1] ?? 0;
  }

  end(index: number): number {
    if (index >= this.count) return this.text.length;
    return this.data[index * FIELDS + 2] ?? 0;
  }

  /** The other bracket of a pair. An unclosed bracket has the last token inside it; any other token, itself. */
  partner(index: number): number {
    if (index >= this.count) return index;
    return this.data[index * FIELDS + 3] ?? index;
  }

  /** The next token at the same depth. */
  next(index: number): number {
    return Math.max(index, this.partner(index)) + 1;
  }

  source(index: number): string {
    return this.text.slice(this.start(index), this.end(index));
  }

  isWord(index: number, word: string): boolean {
    const start = this.start(index);
    return (
      this.kind(index) === Kind.Word && this.end(index) - start === word.length && this.text.startsWith(word, start)
    );
  }

  spanOf({ from, to }: TokenRange): Span {
    const start = this.start(from);
    if (to <= from) return { start, end: start };
    return { start, end: this.end(to - 1) };
  }

  /** The first token that ends after `offset`. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.end(middle) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** What stands between a bracket and its partner. */
  inside(open: number): TokenRange {
    const last = this.partner(open);
    const isClosed = last > open && this.partner(last) === open;
    return { from: open + 1, to: isClosed ? last : last + 1 };
  }

  /** The index after `<…>` if type arguments start at `index`, else `index`. */
  skipTypeArguments(index: number): number {
    if (this.kind(index) !== Kind.Less) return index;
    let depth = 0;
    for (let at = index; at < index + MAX_TYPE_ARGUMENTS_LENGTH; at = this.next(at)) {
      const kind = this.kind(at);
      if (kind === Kind.Less) depth++;
      else if (kind === Kind.Greater) depth--;
      else if (!IN_TYPES.has(kind)) break;
      if (depth === 0) return at + 1;
    }
    return index;
  }

  /** The first token of one of these kinds at the range's own depth, or its end. */
  find({ from, to }: TokenRange, kind: number, otherKind = kind): number {
    let at = from;
    while (at < to && this.kind(at) !== kind && this.kind(at) !== otherKind) at = this.step(at);
    return Math.min(at, to);
  }

  /** Where the expression that starts at `from` ends: at a comma, a semicolon or the bracket around it. */
  endOfExpression(from: number): number {
    let at = from;
    for (; at < this.count && !EXPRESSION_ENDERS.has(this.kind(at)); at = this.step(at)) {
      if (this.kind(at) === Kind.UnclosedString) return at + 1;
    }
    return at;
  }

  /** The next token at the same depth, where a name and its type arguments count as one. */
  step(index: number): number {
    if (this.kind(index) === Kind.Word) return this.skipTypeArguments(index + 1);
    return this.next(index);
  }

  /** The non-empty parts between separators at the range's own depth. */
  split({ from, to }: TokenRange, separator: number): TokenRange[] {
    const parts: TokenRange[] = [];
    for (let start = from; start < to;) {
      const end = this.find({ from: start, to }, separator);
      if (end > start) parts.push({ from: start, to: end });
      start = end + 1;
    }
    return parts;
  }
}

/** The tokens that can stand between the angle brackets of type arguments. */
const IN_TYPES = new Set<number>([Kind.Word, Kind.Dot, Kind.Comma, Kind.Question, Kind.OpenBracket, Kind.OpenParen]);

const EXPRESSION_ENDERS = new Set<number>([
  Kind.Comma,
  Kind.Semicolon,
  Kind.CloseParen,
  Kind.CloseBracket,
  Kind.CloseBrace,
  Kind.HoleEnd,
]);
