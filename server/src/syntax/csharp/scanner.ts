import { isLineBreak, lineEndAt } from '../../text/lines';
import type { Span } from '../../text/span';
import { Brackets } from './brackets';
import { Directives } from './directives';
import { endOfText, type StringForm, stringFormAt } from './strings';
import { Kind, Tokens } from './tokens';

/** Splits C# into tokens and pairs its brackets. Accepts any text. */
export function scanCSharp(
  text: string,
  part: Span = { start: 0, end: text.length },
  directives = new Directives(text),
): Tokens {
  return new Scanner(text, part, directives).scanAll();
}

/** Where the comment that starts at a slash ends, if one does start there. */
export function endOfComment(text: string, slash: number): number | undefined {
  if (text[slash + 1] === '/') return lineEndAt(text, slash);
  if (text[slash + 1] !== '*') return undefined;
  const close = text.indexOf('*/', slash + 2);
  return close < 0 ? text.length : close + 2;
}

export function endOfCharacter(text: string, apostrophe: number): number | undefined {
  return endOfMatch(CHARACTER, text, apostrophe);
}

function endOfMatch(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

const MAX_INTERPOLATION_DEPTH = 32;
const CHARACTER = /'(?:\\.[\da-fA-F]{0,8}|[^\\\r\n])'/y;
const NUMBER = /\d\w*(?:\.\d\w*)?/y;
const WIDE_SPACE = /\s/;

/** Packs the codes of a two-character operator into one number, so that looking it up makes no string. */
const pairCode = (first: number, second: number): number => (first << 16) | second;
const pairsOf = (operators: string, kind: number): [number, number][] =>
  operators.split(' ').map((operator) => [pairCode(operator.charCodeAt(0), operator.charCodeAt(1)), kind]);
const PAIRS = new Map([
  ...pairsOf('=>', Kind.Arrow),
  ...pairsOf('??', Kind.Coalesce),
  ...pairsOf('?. ::', Kind.Dot),
  ...pairsOf('+= -= *= /= %= &= |= ^= ++ --', Kind.Mutation),
  ...pairsOf('== != <= >= && || ..', Kind.Logic),
]);

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) ||
  (code >= 65 && code <= 90) ||
  code === 95 ||
  (code > 127 && !WIDE_SPACE.test(String.fromCharCode(code)));

class Scanner {
  private offset: number;
  private interpolationDepth = 0;
  private readonly tokens: Tokens;
  private readonly brackets: Brackets;

  constructor(
    private readonly text: string,
    private readonly part: Span,
    private readonly directives: Directives,
  ) {
    this.offset = part.start;
    this.tokens = new Tokens(text);
    this.brackets = new Brackets(this.tokens);
  }

  scanAll(): Tokens {
    while (this.offset < this.part.end) this.scanNext();

    this.brackets.abandonAbove(0, this.tokens.count - 1);
    return this.tokens;
  }

  private scanNext(): void {
    const { text, offset } = this;
    const code = text.charCodeAt(offset);
    if (code <= 32) this.skipSpace();
    else if (isLetter(code)) this.scanWord();
    else if (isDigit(code)) this.scanMatch(NUMBER, Kind.Number);
    else if (code > 127) this.offset++;
    else this.scanSymbol(code);
  }

  private skipSpace(): void {
    let end = this.offset + 1;
    while (this.text.charCodeAt(end) <= 32) end++;
    this.offset = end;
  }

  private scanWord(): void {
    let end = this.offset + 1;
    let code = this.text.charCodeAt(end);
    while (isLetter(code) || isDigit(code)) {
      end++;
      code = this.text.charCodeAt(end);
    }
    this.take(Kind.Word, end);
  }

  private scanMatch(pattern: RegExp, kind: number): void {
    const end = endOfMatch(pattern, this.text, this.offset);
    if (end === undefined) this.offset++;
    else this.take(kind, end);
  }

  private scanSymbol(code: number): void {
    const { text, offset, brackets } = this;
    switch (text[offset]) {
      case '(':
      case '[':
      case '{':
        return brackets.opened(this.take(code, offset + 1));
      case ')':
        return brackets.closed(this.take(code, offset + 1), Kind.OpenParen);
      case ']':
        return brackets.closed(this.take(code, offset + 1), Kind.OpenBracket);
      case '}':
        return brackets.closed(this.take(code, offset + 1), Kind.OpenBrace);
      case '"':
      case '$':
      case '@':
        return this.scanString();
      case "'":
        return this.scanMatch(CHARACTER, Kind.Character);
      case '#':
        this.offset = this.directives.skip(offset, brackets.depth);
        return;
      case '/':
        if (this.skipComment()) return;
    }
    this.scanOperator(code);
  }

  private scanOperator(code: number): void {
    const { text, offset } = this;
    const pair = PAIRS.get(pairCode(code, text.charCodeAt(offset + 1)));
    // In `a ?.5 : 1`, the dot belongs to the number.
    const isDecimalPoint = pair === Kind.Dot && isDigit(text.charCodeAt(offset + 2));
    if (pair === undefined || isDecimalPoint) this.take(code, offset + 1);
    else if (pair === Kind.Coalesce && text[offset + 2] === '=') this.take(Kind.Mutation, offset + 3);
    else this.take(pair, offset + 2);
  }

  private skipComment(): boolean {
    const start = this.offset;
    const end = endOfComment(this.text, start);
    if (end === undefined) return false;
    this.tokens.comments.push({ start, end });
    this.offset = end;
    return true;
  }

  private scanString(): void {
    const form = stringFormAt(this.text, this.offset);
    if (!form || (form.dollars > 0 && this.interpolationDepth >= MAX_INTERPOLATION_DEPTH)) {
      // The @ of a verbatim identifier is no part of its name.
      this.offset++;
    } else if (form.dollars > 0) {
      this.scanInterpolation(form);
    } else {
      const end = endOfText(this.text, this.offset + form.openerLength, form);
      if (this.text.startsWith(form.closer, end)) this.take(Kind.String, end + form.closer.length);
      else this.brackets.abandonStatement(this.take(Kind.UnclosedString, end));
    }
  }

  private scanInterpolation(form: StringForm): void {
    this.interpolationDepth++;
    this.brackets.opened(this.take(Kind.InterpolationStart, this.offset + form.openerLength));
    for (;;) {
      this.take(Kind.InterpolationText, endOfText(this.text, this.offset, form));
      if (this.text[this.offset] !== '{') break;
      this.scanHole(form);
    }
    const isClosed = this.text.startsWith(form.closer, this.offset);
    const closerLength = isClosed ? form.closer.length : 0;
    const end = this.take(Kind.InterpolationEnd, this.offset + closerLength);
    this.brackets.closed(end, Kind.InterpolationStart);
    if (!isClosed) this.brackets.abandonStatement(end);
    this.interpolationDepth--;
  }

  private scanHole(form: StringForm): void {
    const { text, tokens } = this;
    this.brackets.opened(this.take(Kind.HoleStart, this.offset + form.dollars));
    const depth = this.brackets.depth;
    while (this.offset < text.length && tokens.kind(tokens.count - 1) !== Kind.UnclosedString) {
      const character = text[this.offset];
      const startsFormat = character === ':' && text[this.offset + 1] !== ':';
      if (this.brackets.depth <= depth && (character === '}' || startsFormat)) break;
      this.scanNext();
    }

    // The token that closes the hole takes in a format, such as `:N2`.
    let end = this.offset;
    while (end < text.length && text[end] !== '}' && !isLineBreak(text.charCodeAt(end))) end++;
    if (text[end] === '}') end = Math.min(end + form.dollars, text.length);
    const close = this.take(Kind.HoleEnd, end);
    this.brackets.closed(close, Kind.HoleStart);
  }

  /** Adds a token that reaches from the current offset to `end`, and returns its index. */
  private take(kind: number, end: number): number {
    const index = this.tokens.add(kind, this.offset, end);
    this.offset = end;
    return index;
  }
}
