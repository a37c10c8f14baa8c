// Content Patcher's {{name: input |argument=value}}. Source: Content Patcher, Lexer.cs, ExtractToken.

import type { EmbeddedText, Hole } from '../../../symbols/embeddedText';
import type { ModView } from '../../../mods/modView';
import type { Span } from '../../../text/span';
import { outermostTokensIn, type PatchToken, patchTokensIn } from '../contentPatcher/patchTokens';
import { constantValueOf } from '../contentPatcher/tokens/constants';

/** One use of a token. Its parts still have the tokens inside them unmasked. */
export interface TokenUse {
  readonly whole: EmbeddedText;
  readonly name: EmbeddedText;
  readonly input: EmbeddedText;
  /** Each as `name=value`. */
  readonly namedArguments: readonly EmbeddedText[];
  readonly isClosed: boolean;
  /** Whether a colon follows its name. */
  readonly hasColon: boolean;
  /** Whether it stands in the input of another token. */
  readonly isNested: boolean;
}

/** All tokens of a text, nested ones too. */
export function tokensIn(source: EmbeddedText): TokenUse[] {
  return usesOf(patchTokensIn(source.text), source, 0);
}

/** The key of a condition is one token without its braces. */
export function tokensInConditionKey(source: EmbeddedText): TokenUse[] {
  if (source.text.trimStart().startsWith('{{')) return tokensIn(source);
  return usesOf(patchTokensIn(`{{${source.text}}}`), source, '{{'.length);
}

function usesOf(tokens: readonly PatchToken[], source: EmbeddedText, shift: number): TokenUse[] {
  const inSource = (offset: number): number => Math.min(Math.max(0, offset - shift), source.text.length);
  const part = ({ start, end }: Span): EmbeddedText => source.slice(inSource(start), inSource(end));

  const uses: TokenUse[] = [];
  let outerEnd = 0;
  for (const token of tokens) {
    const [input = token.nameSpan, ...namedArguments] = token.segments;
    uses.push({
      whole: part(token),
      name: part(token.nameSpan),
      input: part(input),
      namedArguments: namedArguments.map(part),
      isClosed: token.isClosed,
      hasColon: source.text.slice(token.nameSpan.end - shift, input.start - shift).includes(':'),
      isNested: token.start < outerEnd,
    });
    outerEnd = Math.max(outerEnd, token.end);
  }
  return uses;
}

/** A value with a space or a slash could stand for several parts of a script or a list, so it stays unknown. */
const ONE_WORD = /^[\p{L}\d_.-]+$/u;

/** The outermost tokens of a text, each with its value if that is one word and always the same. */
export function holesIn(text: string, mod: ModView): Hole[] {
  if (!text.includes('{{')) return [];
  return outermostTokensIn(text).map((token) => {
    const value = constantValueOf(text, token, mod);
    const isUsable = value !== undefined && (ONE_WORD.test(value) || token.name.toLowerCase() === 'modid');
    return { start: token.start, end: token.end, value: isUsable ? value : undefined };
  });
}

export function withTokensMasked(source: EmbeddedText, mod: ModView): EmbeddedText {
  return source.withHoles(holesIn(source.text, mod));
}
