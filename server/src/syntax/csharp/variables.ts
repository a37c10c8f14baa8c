import { countBefore, getOrAdd } from '../../text/collections';
import { offsetsOf } from '../../text/matches';
import { lazy } from '../../text/memo';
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
  const byName = new Map<string, Mentions>();
  const locals = new Map<number, Variable>();
  const blockEnds = lazy(() => blockEndsIn(tokens, body));
  const reader = new ExpressionReader(tokens, find);

  function find(index: number): Variable | undefined {
    const name = tokens.source(index);
    const { declarations, writes } = getOrAdd(byName, name, () => mentionsOf(tokens, body, name));
    // A declaration is out of scope once the block that holds it has closed.
    const isInScope = (at: number): boolean => index <= (blockEnds()[at - body.from] ?? body.to);
    let turn = countBefore(declarations, (at) => at < index) - 1;
    while (turn >= 0 && !isInScope(declarations[turn] ?? 0)) turn--;
    const declaration = declarations[turn];
    if (declaration !== undefined) {
      const nextWrite = writes[countBefore(writes, (at) => at <= declaration)] ?? body.to;
      return local(declaration, nextWrite < (declarations[turn + 1] ?? body.to));
    }
    const position = parameters.findIndex((parameter) => parameter.name === name);
    const type = parameters[position]?.type;
    if (type === undefined) return undefined;
    return writes.length > 0 ? { type } : { type, parameter: position };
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

/** The tokens at which a name is declared, and those at which it gets a value. */
interface Mentions {
  readonly declarations: number[];
  readonly writes: number[];
}

function mentionsOf(tokens: Tokens, { from, to }: TokenRange, name: string): Mentions {
  const mentions: Mentions = { declarations: [], writes: [] };
  const start = tokens.start(from);
  const text = tokens.text.slice(start, tokens.end(to - 1));
  for (const offset of offsetsOf(name, text)) {
    const at = tokens.indexAt(start + offset);
    if (tokens.start(at) !== start + offset || !tokens.isWord(at, name) || tokens.kind(at - 1) === Kind.Dot) continue;
    if (declaredType(tokens, at) !== undefined) mentions.declarations.push(at);
    if (isWrittenTo(tokens, { from: at, to: at + 1 })) mentions.writes.push(at);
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

/** For each token of a range, the brace that closes the block which it stands in. */
function blockEndsIn(tokens: Tokens, { from, to }: TokenRange): Int32Array {
  const ends = new Int32Array(to - from);
  for (let at = to - 1; at >= from; at--)
    ends[at - from] = tokens.kind(at) === Kind.CloseBrace ? at : (ends[tokens.next(at) - from] ?? to);
  return ends;
}
