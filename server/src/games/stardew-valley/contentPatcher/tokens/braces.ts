// Text that Content Patcher's lexer throws on. Source: Content Patcher, Lexer.cs, ParseBitQueue and ExtractToken.

import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { tokensIn, type TokenUse } from '../../formats/tokenString';
import { strayBracesIn } from '../patchTokens';

export interface BraceFault {
  readonly at: EmbeddedText;
  /** As a clause. */
  readonly problem: string;
  /** What was probably meant in place of `at`. */
  readonly better?: string | undefined;
}

/** A token that starts with a name, followed by a colon, a bar or its end. */
const WELL_NAMED = /^\{\{[^:|{}]*(?:[:|]|\}\}$|$)/;
const OPENING = /^\{\{[^:|{}]*\}?/;

/** The first fault only, since the others may follow from it. */
export function braceFaultIn(source: EmbeddedText, uses: readonly TokenUse[]): BraceFault | undefined {
  for (const use of uses) {
    const fault = faultInName(use);
    if (fault) return fault;
  }
  const unclosed = uses.findLast(({ isClosed }) => !isClosed);
  if (unclosed) return { at: openingOf(unclosed), problem: 'This token is never closed with }}' };

  const stray = strayBracesIn(source.text);
  return stray === undefined ? undefined : { at: source.slice(stray, stray + 2), problem: 'This }} closes no token' };
}

function faultInName(use: TokenUse): BraceFault | undefined {
  const { whole, name } = use;
  const at = openingOf(use);
  if (WELL_NAMED.test(whole.text)) {
    return name.text === '' && use.isClosed ? { at, problem: 'This token has no name' } : undefined;
  }
  if (at.text.endsWith('}')) return { at, problem: 'This token is closed with only one brace', better: `${at.text}}` };

  const afterName = whole.text.slice(at.text.length);
  if (!afterName.startsWith('{{'))
    return { at, problem: 'Braces pair from the left, so the next { becomes part of the name of this token' };
  return {
    at,
    problem: use.isClosed ? 'The name of a token cannot hold another token' : 'This token is never closed with }}',
  };
}

function openingOf({ whole }: TokenUse): EmbeddedText {
  return whole.slice(0, OPENING.exec(whole.text)?.[0].length);
}

/** The key of a condition is one token without its braces. Source: Content Patcher, PatchLoader.cs, TryParseCondition. */
export function braceFaultInKey(key: EmbeddedText): BraceFault | undefined {
  if (key.text.trim() === '') return { at: key, problem: 'This condition names no token' };
  const uses = tokensIn(key);
  const fault = braceFaultIn(key, uses);
  if (fault || !/^[^:|]*\{\{/.test(key.text)) return fault;

  const isWrapped = uses[0]?.whole.text === key.text.trim();
  if (!isWrapped) return { at: key, problem: 'The name of a condition cannot hold a token' };
  const better = key.text.trim().slice(2, -2).trim();
  return { at: key, problem: 'The key of a condition is a token without its braces', better };
}
