import { NONE } from '../../../text/collections';
import type { Span } from '../../../text/span';
import type { Expression, Unknown } from '../expression';
import { Kind, type TokenRange, type Tokens } from '../tokens';

/** What is nested deeper is skipped, so that no text can overflow the stack. */
const MAX_DEPTH = 100;

/** A position in a stretch of tokens. */
export class Cursor {
  at: number;
  private sourceAt = -1;
  private lastSource = '';

  constructor(
    readonly tokens: Tokens,
    private readonly range: TokenRange,
    private depth = 0,
  ) {
    this.at = range.from;
  }

  get isDone(): boolean {
    return this.at >= this.range.to;
  }

  get kind(): number {
    return this.kindAt(this.at);
  }

  get source(): string {
    if (this.isDone) return '';
    // Each level of precedence looks at the same token.
    if (this.sourceAt !== this.at) this.lastSource = this.tokens.source((this.sourceAt = this.at));
    return this.lastSource;
  }

  kindAt(index: number): number {
    return index < this.range.to ? this.tokens.kind(index) : Kind.End;
  }

  isWord(word: string): boolean {
    return !this.isDone && this.tokens.isWord(this.at, word);
  }

  take(kind: number): boolean {
    const isThere = this.kind === kind;
    if (isThere) this.at++;
    return isThere;
  }

  takeWord(word: string): boolean {
    return this.isWord(word) && this.take(Kind.Word);
  }

  /** Moves past one token, or past a pair of brackets. */
  skip(): void {
    this.at = this.tokens.next(this.at);
  }

  /** The first token of a kind from here on, outside brackets; or else the end. */
  find(kind: number, otherKind = kind): number {
    return this.tokens.find({ from: this.at, to: this.range.to }, kind, otherKind);
  }

  /** Moves to a token, and gives a cursor over those in between. */
  upTo(index: number): Cursor {
    const part = new Cursor(this.tokens, { from: this.at, to: index }, this.depth);
    this.at = index;
    return part;
  }

  /** Moves past the brackets that open here, and gives a cursor over what is in them. */
  inside(): Cursor {
    const { tokens } = this;
    const inside = tokens.inside(this.at++);
    const isClosed = tokens.partner(inside.to) === inside.from - 1;
    if (!isClosed && tokens.kind(inside.from - 1) !== Kind.OpenBrace) {
      // A call that is still being typed would otherwise take in the next statements.
      return this.upTo(tokens.find({ from: inside.from, to: Math.min(inside.to, this.range.to) }, Kind.Semicolon));
    }
    const part = this.upTo(inside.to);
    if (isClosed) this.at++;
    return part;
  }

  /** Reads one level deeper. */
  nested<Node>(read: (cursor: Cursor) => Node): Node | Unknown {
    if (this.depth >= MAX_DEPTH) {
      const from = this.at;
      this.at = Math.max(from, this.range.to);
      return this.unknownFrom(from);
    }
    this.depth++;
    const node = read(this);
    this.depth--;
    return node;
  }

  /** From an earlier token up to here. */
  spanFrom(from: number): Span {
    return this.tokens.spanOf({ from, to: this.at });
  }

  unknownFrom(from: number, parts: readonly Expression[] = NONE): Unknown {
    return { kind: 'unknown', ...this.spanFrom(from), parts };
  }
}
