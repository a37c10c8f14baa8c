// Most of a mod's code is the bodies of members, of which an outline needs only those that give strings.

import { Kind, type Tokens } from './tokens';

export type BlockKind = 'declarations' | 'needed' | 'unneeded';

const CONTAINER = /\b(class|struct|interface|enum|record|namespace)\b/;
const MEMBER = /^(public|private|protected|internal|static)\b/;
const BETWEEN_DECLARATIONS = new Set<number>([Kind.End, Kind.Semicolon, Kind.OpenBrace, Kind.CloseBrace]);

/** What the block that opens at a token holds, judged by the declaration before it. In doubt, it is needed. */
export function kindOfBlock(tokens: Tokens, open: number): BlockKind {
  let [first, firstParenthesis] = [open, open];
  while (!BETWEEN_DECLARATIONS.has(tokens.kind(first - 1))) {
    first = Math.min(first - 1, tokens.partner(first - 1));
    if (tokens.kind(first) === Kind.OpenParen) firstParenthesis = first;
  }
  while (tokens.kind(first) === Kind.OpenBracket && first < open) first = tokens.next(first);

  const head = tokens.text.slice(tokens.start(first), tokens.start(firstParenthesis));
  if (CONTAINER.test(head)) return 'declarations';
  return MEMBER.test(head) && !/[sS]tring\b/.test(head) ? 'unneeded' : 'needed';
}
