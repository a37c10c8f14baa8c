import { getOrAdd } from '../../text/collections';
import type { Variable } from './expression';
import { ExpressionReader, type VariableFinder } from './expressionReader';
import type { Parameter } from './outline/declarations';
import { Kind, type TokenRange, type Tokens } from './tokens';

/** Words that can stand before a name without being its type. */
const NOT_TYPES = new Set(
  'return in is as new case else out ref await throw yield when and or not do goto select where on by equals'.split(
    ' ',
  ),
);
const AFTER_DECLARED_NAME = new Set<number>([
  Kind.Equals,
  Kind.Semicolon,
  Kind.Comma,
  Kind.CloseParen,
  Kind.Logic,
  Kind.Question,
  Kind.Arrow,
]);

/** Finds the locals and parameters of one member. `body` starts after its parameter list. */
export function variablesIn(tokens: Tokens, body: TokenRange, parameters: readonly Parameter[]): VariableFinder {
  const byName = new Map<string, { mentions: number[]; declarations: number[] }>();
  const locals = new Map<number, Variable>();
  const reader = new ExpressionReader(tokens, find);

  function find(index: number): Variable | undefined {
    const name = tokens.source(index);
    const { mentions, declarations } = getOrAdd(byName, name, () => {
      const all = mentionsOf(tokens, body, name);
      return { mentions: all, declarations: all.filter((at) => declaredType(tokens, at) !== undefined) };
    });
    const declaration = declarations.findLast((at) => at < index && isInScope(tokens, body, at, index));
    const isAssignedBetween = (from: number, to: number): boolean =>
      mentions.some((at) => at > from && at < to && isWrittenTo(tokens, { from: at, to: at + 1 }));

    if (declaration !== undefined) {
      const nextDeclaration = declarations.find((at) => at > declaration) ?? body.to;
      return local(declaration, isAssignedBetween(declaration, nextDeclaration));
    }
    const position = parameters.findIndex((parameter) => parameter.name === name);
    const type = parameters[position]?.type;
    if (type === undefined) return undefined;
    return isAssignedBetween(body.from, body.to) ? { type } : { type, parameter: position };
  }

  function local(declaration: number, isReassigned: boolean): Variable {
    const known = locals.get(declaration);
    if (known) return known;
    const type = declaredType(tokens, declaration) ?? '';
    // Stands in while the value is read, in case that mentions the variable itself.
    locals.set(declaration, { type });
    if (isReassigned || tokens.kind(declaration + 1) !== Kind.Equals) return { type };

    const from = declaration + 2;
    const variable = { type, value: reader.read({ from, to: tokens.endOfExpression(from) }) };
    locals.set(declaration, variable);
    return variable;
  }

  return find;
}

function mentionsOf(tokens: Tokens, { from, to }: TokenRange, name: string): number[] {
  const mentions: number[] = [];
  const start = tokens.start(from);
  const text = tokens.text.slice(start, tokens.end(to - 1));
  for (let offset = text.indexOf(name); offset >= 0; offset = text.indexOf(name, offset + name.length)) {
    const at = tokens.indexAt(start + offset);
    if (tokens.start(at) === start + offset && tokens.isWord(at, name) && tokens.kind(at - 1) !== Kind.Dot)
      mentions.push(at);
  }
  return mentions;
}

/** The type with which the name at `index` is declared there, if it is. */
function declaredType(tokens: Tokens, index: number): string | undefined {
  const after = tokens.kind(index + 1);
  if (AFTER_DECLARED_NAME.has(after) || tokens.isWord(index + 1, 'in')) {
    const typeEnd = tokens.kind(index - 1) === Kind.Question ? index - 2 : index - 1;
    const kind = tokens.kind(typeEnd);
    const word = tokens.source(typeEnd);
    if (kind === Kind.Word && !NOT_TYPES.has(word)) return word === 'var' ? '' : word;
    if (kind === Kind.CloseBracket && tokens.partner(typeEnd) === typeEnd - 1) return `${tokens.source(typeEnd - 2)}[]`;
    // `a > b` has a space before the sign; `List<A> b` has none.
    if (kind === Kind.Greater && tokens.end(typeEnd - 1) === tokens.start(typeEnd)) return '';
  }
  return isUntypedDeclaration(tokens, index) ? '' : undefined;
}

/** `x => …`, `(x, y) => …` and `var (x, y)` */
function isUntypedDeclaration(tokens: Tokens, index: number): boolean {
  if (tokens.kind(index + 1) === Kind.Arrow) return true;
  let close = index + 1;
  while (tokens.kind(close) === Kind.Comma && tokens.kind(close + 1) === Kind.Word) close += 2;
  if (tokens.kind(close) !== Kind.CloseParen) return false;
  return tokens.kind(close + 1) === Kind.Arrow || tokens.isWord(tokens.partner(close) - 1, 'var');
}

export function isWrittenTo(tokens: Tokens, { from, to }: TokenRange): boolean {
  const [before, after] = [tokens.kind(from - 1), tokens.kind(to)];
  if (after === Kind.Equals || after === Kind.Mutation) return true;
  if (before === Kind.Mutation) return /^(\+\+|--)$/.test(tokens.source(from - 1));
  return tokens.isWord(from - 1, 'ref') || tokens.isWord(from - 1, 'out');
}

/** A declaration is out of scope once the block that holds it has closed. */
function isInScope(tokens: Tokens, body: TokenRange, declaration: number, use: number): boolean {
  for (let at = declaration; at < Math.min(use, body.to); at = tokens.next(at)) {
    if (tokens.kind(at) === Kind.CloseBrace) return false;
  }
  return true;
}
