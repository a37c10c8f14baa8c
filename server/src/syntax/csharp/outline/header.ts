import { NONE } from '../../../text/collections';
import { Cursor } from '../parser/cursor';
import { readList } from '../parser/expressions';
import { Kind, type TokenRange, type Tokens } from '../tokens';
import type { Attribute } from './declarations';

/** What stands before the type or keyword of a declaration. */
export interface Header {
  readonly start: number;
  readonly attributes: readonly Attribute[];
  readonly modifiers: readonly string[];
  /** The index of the first token after the header. */
  readonly next: number;
}

export const TYPE_KEYWORDS = new Set(['class', 'struct', 'interface', 'enum', 'record']);
const MODIFIERS = new Set(
  `public private protected internal static readonly const abstract virtual override sealed new partial async extern
  unsafe volatile required event ref file global`.split(/\s+/),
);

export function readHeader(tokens: Tokens, from = 0): Header {
  let attributes: Attribute[] | undefined;
  let next = from;
  while (tokens.kind(next) === Kind.OpenBracket) {
    for (const range of tokens.split(tokens.inside(next), Kind.Comma)) {
      attributes ??= [];
      attributes.push(readAttribute(tokens, range));
    }
    next = tokens.next(next);
  }

  const modifiers: string[] = [];
  let word = tokens.source(next);
  while (MODIFIERS.has(word)) {
    modifiers.push(word);
    next++;
    word = tokens.source(next);
  }
  return { start: tokens.start(from), attributes: attributes ?? NONE, modifiers, next };
}

function readAttribute(tokens: Tokens, range: TokenRange): Attribute {
  const open = tokens.find(range, Kind.OpenParen);
  const name = tokens.source(open - 1).replace(/Attribute$/, '');
  if (open >= range.to) return { name, args: NONE };
  const args = readList(new Cursor(tokens, tokens.inside(open)));
  return { name, args };
}
