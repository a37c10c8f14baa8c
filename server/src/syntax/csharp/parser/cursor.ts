import { NONE } from '../../../text/collections';
import type { Span } from '../../../text/span';
import type { Expression, Unknown } from '../expression';
import { Kind, type TokenRange, type Tokens } from '../tokens';

/** Code that is nested deeper than this is skipped, so that no text can overflow the stack. */
const MAX_DEPTH = 100;

/** A position in a range of tokens. */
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
    if (this.sourceAt !== this.at) {
      this.sourceAt = this.at;
      this.lastSource = this.tokens.source(this.at);
    }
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

  /** The index of the next token of either kind outside brackets, or else the end of the range. */
  find(kind: number, otherKind = kind): number {
    return this.tokens.find({ from: this.at, to: this.range.to }, kind, otherKind);
  }

  /** Moves to the token at `index`, and returns a cursor over the tokens that were passed. */
  upTo(index: number): Cursor {
    const part = new Cursor(this.tokens, { from: this.at, to: index }, this.depth);
    this.at = index;
    return part;
  }

  /** Moves past the brackets that open here, and gives a cursor over what is in them. */
  inside(): Cursor {
    const { tokens } = this;
    const inside = tokens.inside(this.at);
    this.at++;
    const isClosed = tokens.partner(inside.to) === inside.from - 1;
    if (!isClosed && tokens.kind(inside.from - 1) !== Kind.OpenBrace) {
      // A call that is still being typed would otherwise take in the next statements.
      const rest = { from: inside.from, to: Math.min(inside.to, this.range.to) };
      return this.upTo(tokens.find(rest, Kind.Semicolon));
    }
    const part = this.upTo(inside.to);
    if (isClosed) this.at++;
    return part;
  }

  /** Calls `read` one level of nesting deeper. At the limit, the rest of the range becomes an `unknown` instead. */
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

  /** The span from the token at `from` up to the cursor. */
  spanFrom(from: number): Span {
    return this.tokens.spanOf({ from, to: this.at });
  }

  unknownFrom(from: number, parts: readonly Expression[] = NONE): Unknown {
    return { kind: 'unknown', ...this.spanFrom(from), parts };
  }
}
