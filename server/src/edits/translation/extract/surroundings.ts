// What the C# around a string allows in its place. This reads tokens, since the parser skips attributes and signatures.

import { Kind, type Tokens } from '../../../syntax/csharp/tokens';

/** One pair of brackets around a token, and what stands in it before that token, at the same depth. */
interface Level {
  readonly opener: number;
  readonly before: readonly number[];
}

const OPERATORS_AFTER_PATTERN = new Set(['&&', '||', '==', '!=', '?', ':', ',', '=>', '=', '??']);
const STATEMENTS_THAT_DECLARE = new Set(['using', 'for', 'fixed']);
const ENDS_OF_TYPES = new Set<number>([Kind.Word, Kind.Question, Kind.OpenBracket, Kind.OpenParen]);
const ENDS_OF_OPERANDS = new Set<number>([Kind.Word, Kind.CloseParen, Kind.Question, Kind.Bang, Kind.String]);

export class Surroundings {
  /** The brackets around the string, from the innermost outwards. */
  private readonly levels: Level[] = [];

  constructor(
    private readonly tokens: Tokens,
    index: number,
    /** Where the member's code starts, after its own modifiers and parameters. */
    codeStart: number,
  ) {
    const first = tokens.indexAt(codeStart);
    let inner = index;
    while (inner >= first) {
      // Goes back over whole pairs of brackets to the one that is still open.
      let opener = inner - 1;
      while (opener >= first && tokens.partner(opener) < inner) opener = Math.min(opener, tokens.partner(opener)) - 1;
      const before: number[] = [];
      for (let at = opener + 1; at < inner; at = tokens.step(at)) before.push(at);
      this.levels.push({ opener, before });
      inner = opener;
    }
  }

  /** Whether only a constant can stand here. Source: C# specification, "Constant expressions". */
  get needsConstant(): boolean {
    return this.levels.some(
      (level) =>
        this.since(level, ';').includes('const') ||
        this.isInCaseLabel(level) ||
        this.isAfterIs(level) ||
        this.isInPatternOfArm(level) ||
        this.isInAttribute(level) ||
        this.isInDefaultValue(level),
    );
  }

  /** A static lambda or local function sees neither `this` nor the variables around it. */
  get isInStaticFunction(): boolean {
    return this.levels.some((level) => this.isAfterStatic(level));
  }

  get isInInterpolation(): boolean {
    return this.levels.some(({ opener }) => this.tokens.kind(opener) === Kind.HoleStart);
  }

  /** The sources of a level's tokens after the last of some separator. */
  private since({ before }: Level, separator: string): string[] {
    const sources = before.map((at) => this.tokens.source(at));
    return sources.slice(sources.lastIndexOf(separator) + 1);
  }

  private isInCaseLabel(level: Level): boolean {
    const statement = this.since(level, ';');
    if (!statement.includes('case')) return false;
    const label = statement.slice(statement.lastIndexOf('case'));
    const count = (source: string): number => label.filter((token) => token === source).length;
    return !label.includes('when') && count(':') <= count('?');
  }

  private isAfterIs(level: Level): boolean {
    const statement = this.since(level, ';');
    const lastOperator = statement.findLast((token) => token === 'is' || OPERATORS_AFTER_PATTERN.has(token));
    return lastOperator === 'is';
  }

  private isInPatternOfArm(level: Level): boolean {
    const arm = this.since(level, ',');
    const isInArms =
      this.tokens.kind(level.opener) === Kind.OpenBrace && this.tokens.isWord(level.opener - 1, 'switch');
    return isInArms && !arm.includes('=>') && !arm.includes('when');
  }

  /** Unlike an index, an attribute follows no value; unlike a collection, a declaration follows it. */
  private isInAttribute({ opener }: Level): boolean {
    const { tokens } = this;
    if (tokens.kind(opener) !== Kind.OpenBracket) return false;
    let previous = opener - 1;
    while (tokens.kind(previous) === Kind.CloseBracket) previous = tokens.partner(previous) - 1;
    let next = opener;
    while (tokens.kind(next) === Kind.OpenBracket) next = tokens.next(next);
    const followsValue = ENDS_OF_OPERANDS.has(tokens.kind(previous)) && !tokens.isWord(previous, 'return');
    return !followsValue && (tokens.kind(next) === Kind.Word || tokens.kind(next) === Kind.OpenParen);
  }

  /** Whether the string follows `Type name =` in the parameters of a local function or a lambda. */
  private isInDefaultValue({ opener, before }: Level): boolean {
    const { tokens } = this;
    if (tokens.kind(opener) !== Kind.OpenParen || STATEMENTS_THAT_DECLARE.has(tokens.source(opener - 1))) return false;
    const kinds = before.map((at) => tokens.kind(at));
    const parameter = kinds.slice(kinds.lastIndexOf(Kind.Comma) + 1);
    const equals = parameter.indexOf(Kind.Equals);
    return parameter[equals - 1] === Kind.Word && ENDS_OF_TYPES.has(parameter[equals - 2] ?? Kind.End);
  }

  private isAfterStatic(level: Level): boolean {
    const statement = this.since(level, ';');
    if (!statement.includes('static')) return false;
    const rest = statement.slice(statement.lastIndexOf('static'));
    const arrow = rest.indexOf('=>');
    const head = arrow < 0 ? rest : rest.slice(0, arrow);
    // A body in braces ends the function, and a comma ends a lambda.
    return !head.includes('{') && !rest.includes(',');
  }
}
