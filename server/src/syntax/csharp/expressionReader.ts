import type { Argument, Creation, Expression, Text, Variable } from './expression';
import { decodeText, stringFormAt } from './strings';
import { Kind, type TokenRange, type Tokens } from './tokens';

/** Looks up the plain name at a token among the variables in scope there. */
export type VariableFinder = (index: number) => Variable | undefined;

interface Read {
  readonly expression: Expression;
  readonly next: number;
}

const DEEPEST_EXPRESSION = 40;
const CONSTANTS = new Set(['null', 'true', 'false', 'default']);

/** Reads stretches of tokens as expressions. Whatever it does not understand is `unknown`. */
export class ExpressionReader {
  private depth = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly findVariable: VariableFinder = () => undefined,
  ) {}

  read(range: TokenRange): Expression {
    if (this.depth >= DEEPEST_EXPRESSION || range.from >= range.to) return this.unknown(range);
    this.depth++;
    const expression = this.readChoice(range) ?? this.readSum(range);
    this.depth--;
    return expression;
  }

  readArguments(open: number): Argument[] {
    const { tokens } = this;
    const inside = tokens.inside(open);
    // An unclosed call would otherwise run on into the next statements.
    const to = tokens.find(inside, Kind.Semicolon);
    const mark = tokens.kind(open) === Kind.OpenBrace ? Kind.Equals : Kind.Colon;
    return tokens.split({ from: inside.from, to }, Kind.Comma).map((part) => {
      const isNamed = tokens.kind(part.from) === Kind.Word && tokens.kind(part.from + 1) === mark;
      if (!isNamed) return { value: this.read(part) };
      return { name: tokens.source(part.from), value: this.read({ from: part.from + 2, to: part.to }) };
    });
  }

  private readChoice(range: TokenRange): Expression | undefined {
    const { tokens } = this;
    const { from, to } = range;
    const choice = (...options: TokenRange[]): Expression => ({
      kind: 'choice',
      ...tokens.spanOf(range),
      options: options.filter((option) => !tokens.isWord(option.from, 'throw')).map((option) => this.read(option)),
    });

    if (tokens.find(range, Kind.Arrow) < to) return this.unknown(range);
    const question = this.findConditional(range);
    if (question < to) {
      const colon = this.findElse({ from: question + 1, to });
      return choice({ from: question + 1, to: colon }, { from: colon + 1, to });
    }
    const coalesce = tokens.find(range, Kind.Coalesce);
    if (coalesce < to) return choice({ from, to: coalesce }, { from: coalesce + 1, to });
    return undefined;
  }

  private findConditional({ from, to }: TokenRange): number {
    const question = this.tokens.find({ from, to }, Kind.Question);
    const isIndexer = this.tokens.text[this.tokens.end(question)] === '[';
    return question < to && isIndexer ? this.findConditional({ from: question + 1, to }) : question;
  }

  private findElse({ from, to }: TokenRange): number {
    let colon = this.tokens.find({ from, to }, Kind.Colon);
    for (let at = from; (at = this.findConditional({ from: at, to: colon }) + 1) <= colon;) {
      colon = this.tokens.find({ from: colon + 1, to }, Kind.Colon);
    }
    return colon;
  }

  private readSum(range: TokenRange): Expression {
    const { tokens } = this;
    if (tokens.find(range, Kind.Logic, Kind.Equals) < range.to) return this.unknown(range);
    const parts = tokens.split(range, Kind.Plus).map((part) => this.readOperand(part));
    return parts.length === 1 && parts[0] ? parts[0] : { kind: 'concatenation', ...tokens.spanOf(range), parts };
  }

  private readOperand(range: TokenRange): Expression {
    const { tokens } = this;
    const { from, to } = range;
    const arms = tokens.partner(to - 1);
    if (tokens.kind(arms) === Kind.OpenBrace && tokens.isWord(arms - 1, 'switch')) return this.readSwitch(range, arms);
    if (tokens.kind(from) === Kind.OpenParen && tokens.isWord(from + 1, 'string') && tokens.next(from) < to) {
      return this.read({ from: tokens.next(from), to });
    }

    let { expression, next } = this.readPrimary(from);
    for (let links = 0; next < to; links++) {
      const kind = tokens.kind(next);
      if (links > DEEPEST_EXPRESSION) return this.unknown(range);
      if (kind === Kind.Dot && tokens.kind(next + 1) === Kind.Word) {
        ({ expression, next } = this.readNamed(next + 1, expression));
      } else if (kind === Kind.Bang) {
        next++;
      } else if (kind === Kind.OpenBracket || kind === Kind.OpenParen || kind === Kind.Question) {
        next = tokens.next(next);
        expression = this.unknown({ from, to: next });
      } else {
        return this.unknown(range);
      }
    }
    return expression;
  }

  private readSwitch(range: TokenRange, open: number): Expression {
    const { tokens } = this;
    const options = tokens
      .split(tokens.inside(open), Kind.Comma)
      .map((arm) => ({ from: tokens.find(arm, Kind.Arrow) + 1, to: arm.to }))
      .filter((result) => !tokens.isWord(result.from, 'throw'))
      .map((result) => this.read(result));
    return { kind: 'choice', ...tokens.spanOf(range), options };
  }

  private readPrimary(index: number): Read {
    const { tokens } = this;
    const next = tokens.next(index);
    const span = tokens.spanOf({ from: index, to: next });
    switch (tokens.kind(index)) {
      case Kind.String:
      case Kind.UnclosedString:
        return { expression: this.readString(index), next };
      case Kind.InterpolationStart:
        return { expression: { kind: 'concatenation', ...span, parts: this.readInterpolation(index) }, next };
      case Kind.Character:
        return { expression: this.readCharacter(index), next };
      case Kind.Number:
        return { expression: { kind: 'constant', ...span, source: tokens.source(index) }, next };
      case Kind.OpenParen:
        return { expression: this.read(tokens.inside(index)), next };
      case Kind.Word:
        if (tokens.isWord(index, 'new')) return this.readCreation(index);
        if (!CONSTANTS.has(tokens.source(index))) return this.readNamed(index, undefined);
        return { expression: { kind: 'constant', ...span, source: tokens.source(index) }, next };
      default:
        return { expression: { kind: 'unknown', ...span }, next };
    }
  }

  private readNamed(index: number, receiver: Expression | undefined): Read {
    const { tokens } = this;
    const name = tokens.source(index);
    const nameStart = tokens.start(index);
    const start = receiver?.start ?? nameStart;
    const open = tokens.skipTypeArguments(index + 1);
    const typeArguments =
      open > index + 1 ? tokens.text.slice(tokens.end(index + 1), tokens.start(open - 1)) : undefined;

    if (tokens.kind(open) !== Kind.OpenParen) {
      const variable = receiver ? undefined : this.findVariable(index);
      const end = tokens.end(open - 1);
      return {
        expression: { kind: 'name', start, end, name, nameStart, receiver, typeArguments, variable },
        next: open,
      };
    }
    const next = tokens.next(open);
    const end = tokens.end(next - 1);
    if (name === 'nameof' && !receiver && tokens.kind(next - 2) === Kind.Word) {
      return { expression: { kind: 'text', start, end, value: tokens.source(next - 2) }, next };
    }
    const args = this.readArguments(open);
    return { expression: { kind: 'call', start, end, name, nameStart, receiver, typeArguments, args }, next };
  }

  private readCreation(keyword: number): Read {
    const { tokens } = this;
    let next = keyword + 1;
    let typeName: number | undefined;
    for (; tokens.kind(next) === Kind.Word || tokens.kind(next) === Kind.Dot; next = tokens.step(next)) typeName = next;

    const take = (kind: number): number | undefined => {
      const open = next;
      if (tokens.kind(open) !== kind) return undefined;
      next = tokens.next(open);
      return open;
    };
    const isArray = take(Kind.OpenBracket) !== undefined;
    const [args, initializers] = [take(Kind.OpenParen), take(Kind.OpenBrace)];
    const expression: Creation = {
      kind: 'new',
      ...tokens.spanOf({ from: keyword, to: next }),
      name: typeName === undefined ? '' : tokens.source(typeName),
      nameStart: tokens.start(typeName ?? keyword),
      isArray,
      args: args === undefined ? [] : this.readArguments(args),
      initializers: initializers === undefined ? [] : this.readArguments(initializers),
    };
    return { expression, next };
  }

  private readString(index: number): Expression {
    const { tokens } = this;
    const form = stringFormAt(tokens.text, tokens.start(index));
    if (!form) return this.unknown({ from: index, to: index + 1 });
    const isUnclosed = tokens.kind(index) === Kind.UnclosedString;
    const start = tokens.start(index) + form.openerLength;
    const end = tokens.end(index) - (isUnclosed ? 0 : form.closer.length);
    return { kind: 'text', start, end, value: decodeText(tokens.text.slice(start, end), form), form, isUnclosed };
  }

  private readCharacter(index: number): Text {
    const { tokens } = this;
    const value = decodeText(tokens.source(index).slice(1, -1), { dollars: 0, escapes: 'backslash' });
    return { kind: 'text', start: tokens.start(index), end: tokens.end(index), value };
  }

  private readInterpolation(open: number): Expression[] {
    const { tokens } = this;
    const form = stringFormAt(tokens.text, tokens.start(open));
    const close = tokens.partner(open);
    const isUnclosed = tokens.source(close) === '';
    const parts: Expression[] = [];
    for (let at = open + 1; form && at < close; at = tokens.next(at)) {
      if (tokens.kind(at) === Kind.InterpolationText) {
        const value = decodeText(tokens.source(at), form);
        parts.push({ kind: 'text', start: tokens.start(at), end: tokens.end(at), value, form, isUnclosed });
      } else {
        const hole = tokens.inside(at);
        const isFormatted = tokens.source(hole.to).startsWith(':');
        parts.push(isFormatted ? this.unknown(hole) : this.read(hole));
      }
    }
    return parts;
  }

  private unknown(range: TokenRange): Expression {
    return { kind: 'unknown', ...this.tokens.spanOf(range) };
  }
}
