// The input of `Query`, which Content Patcher hands to .NET's DataTable.Compute.
// Source: Content Patcher, QueryValueProvider.cs, TryCalculate, and .NET, ExpressionParser.cs, Scan and Parse.

import type { Colour } from '../../../../symbols/annotation';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { matchesIn } from '../../../../text/matches';
import { quoted } from '../../../../text/wording';

export interface Lexeme {
  readonly type: 'text' | 'value' | 'operator' | 'not' | 'function' | 'word' | '(' | ')' | ',' | 'token' | 'other';
  readonly source: EmbeddedText;
}

export interface QueryFault {
  readonly at: EmbeddedText;
  /** As a clause. */
  readonly problem: string;
  readonly better?: string | undefined;
}

export const QUERY_COLOURS: Partial<Record<Lexeme['type'], Colour>> = {
  value: 'number',
  operator: 'operator',
  not: 'operator',
  function: 'command',
};

/** A masked token is made of noncharacters, and passes as a part of a word. */
const LEXEME = /'(?:[^']|'')*'?|"[^"]*"|#[^#]*#|[\w.\u0080-\uffff]+|<\s*[=>]|>\s*=|=[=<>]|!=|&&|\S/g;
const NUMBER = /^(\d+\.?\d*|\.\d+)(e\d*)?$/i;
const CLOSED_TEXT = /^'(?:[^']|'')*'$/;

const TYPES: readonly (readonly [RegExp, Lexeme['type']])[] = [
  [/^['#]/, 'text'],
  [/^(true|false|null)$/i, 'value'],
  [NUMBER, 'value'],
  [/^(and|or|in|is|like|[-+*/%=]|<\s*[=>]?|>\s*=?)$/i, 'operator'],
  [/^not$/i, 'not'],
  [/^\($/, '('],
  [/^\)$/, ')'],
  [/^,$/, ','],
  [/^[\w.\u0080-\uffff]/, 'word'],
];

const OTHER_LANGUAGES = new Map([
  ['==', '='],
  ['!=', '<>'],
  ['=>', '>='],
  ['=<', '<='],
  ['&&', 'AND'],
  ['&', 'AND'],
  ['!', 'NOT '],
]);

/** `expression` has its tokens masked. */
export function lexemesOf(expression: EmbeddedText): Lexeme[] {
  const matches = matchesIn(expression.text, LEXEME);
  return matches.map(({ 0: text, index }, position): Lexeme => {
    const source = expression.slice(index, index + text.length);
    const type = TYPES.find(([pattern]) => pattern.test(text))?.[1] ?? 'other';
    if (type !== 'word') return { type, source };
    if (source.written !== text) return { type: 'token', source };
    return { type: matches[position + 1]?.[0] === '(' ? 'function' : 'word', source };
  });
}

/** The first fault. `givesWords` tells whether a token, as it is written, gives only words that are no values. */
export function queryFaultIn(
  lexemes: readonly Lexeme[],
  givesWords: (token: string) => boolean,
): QueryFault | undefined {
  for (const lexeme of lexemes) {
    const fault = faultInLexeme(lexeme, givesWords);
    if (fault) return fault;
  }
  return faultInBrackets(lexemes) ?? faultInOrder(lexemes);
}

function faultInLexeme({ type, source: at }: Lexeme, givesWords: (token: string) => boolean): QueryFault | undefined {
  const { text, written } = at;
  if (type === 'word' || (type === 'token' && givesWords(written))) {
    return { at, problem: 'A text in a query needs single quotes', better: `'${written}'` };
  }
  if (text.startsWith("'") && !CLOSED_TEXT.test(text)) return { at, problem: 'This quote is never closed' };
  if (type !== 'other') return undefined;
  if (text.length > 1 && text.startsWith('"')) {
    return { at, problem: 'A text in a query needs single quotes', better: `'${written.slice(1, -1)}'` };
  }
  return { at, problem: `A query cannot hold ${quoted(text)}`, better: OTHER_LANGUAGES.get(text) };
}

function faultInBrackets(lexemes: readonly Lexeme[]): QueryFault | undefined {
  const open: EmbeddedText[] = [];
  for (const { type, source } of lexemes) {
    if (type === '(') open.push(source);
    if (type === ')' && !open.pop()) return { at: source, problem: 'This bracket closes nothing' };
  }
  const at = open.pop();
  return at && { at, problem: 'This bracket is never closed' };
}

/** A token may hold operators as well as values, so nothing next to one is judged. */
function faultInOrder(lexemes: readonly Lexeme[]): QueryFault | undefined {
  for (const [index, { type, source: at }] of lexemes.entries()) {
    const before = lexemes[index - 1]?.type;
    const after = lexemes[index + 1]?.type;
    const followsValue = before === 'value' || before === 'text' || before === ')';
    // The sign of an exponent splits a number such as 1e-3 into three lexemes, which are in order too.
    if (followsValue && (type === 'value' || type === 'text'))
      return { at, problem: 'An operator is missing before this' };
    if (type !== 'operator') continue;

    const isSign = at.text === '-' || at.text === '+';
    const lacksLeft = !isSign && (before === undefined || before === 'operator' || before === '(');
    if (lacksLeft) return { at, problem: `A value is missing before ${quoted(at.text)}` };
    if (after === undefined || after === ')') return { at, problem: `A value is missing after ${quoted(at.text)}` };
  }
  return undefined;
}
