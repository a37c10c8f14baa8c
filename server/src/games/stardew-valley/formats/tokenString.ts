// Content Patcher's {{name: input |argument=value}}. Source: Content Patcher, Lexer.cs, ExtractToken.

import type { EmbeddedText, Hole } from '../../../symbols/embeddedText';
import type { ModView } from '../../../mods/modView';
import { modIdOf, tokensOfPack } from '../contentPatcher/contentPack';
import { outermostTokensIn, type PatchToken, patchTokensIn } from '../contentPatcher/patchTokens';

/** One use of a token. Its parts still have the tokens inside them unmasked. */
export interface TokenUse {
  readonly whole: EmbeddedText;
  readonly name: EmbeddedText;
  readonly input: EmbeddedText;
  /** Each as `name=value`. */
  readonly namedArguments: readonly EmbeddedText[];
  readonly isClosed: boolean;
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
  const part = ({ start, end }: { start: number; end: number }): EmbeddedText =>
    source.slice(Math.max(0, start - shift), end - shift);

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
      isNested: token.start < outerEnd,
    });
    outerEnd = Math.max(outerEnd, token.end);
  }
  return uses;
}

/** A value with a space or a slash could stand for several parts of a script or a list, so it stays unknown. */
const ONE_WORD = /^[\p{L}\d_.-]+$/u;
const MAX_DEPTH = 8;

/** The outermost tokens of a text, each with its value if that is one word and always the same. */
export function holesIn(text: string, mod: ModView, depth = 0): Hole[] {
  if (!text.includes('{{')) return [];
  return outermostTokensIn(text).map((token) => {
    const value = isBare(token) ? constantValueOf(token.name, mod, depth) : undefined;
    return { start: token.start, end: token.end, value };
  });
}

export function withTokensMasked(source: EmbeddedText, mod: ModView): EmbeddedText {
  return source.withHoles(holesIn(source.text, mod));
}

function isBare({ segments, isClosed }: PatchToken): boolean {
  const [input, ...namedArguments] = segments;
  return isClosed && namedArguments.length === 0 && input?.start === input?.end;
}

function constantValueOf(name: string, mod: ModView, depth: number): string | undefined {
  const lowerName = name.toLowerCase();
  if (lowerName === 'modid') return modIdOf(mod);
  const written = tokensOfPack(mod).fixedTokens.get(lowerName)?.trim();
  if (written === undefined || depth === MAX_DEPTH) return undefined;

  let value = '';
  let copied = 0;
  for (const hole of holesIn(written, mod, depth + 1)) {
    if (hole.value === undefined) return undefined;
    value += written.slice(copied, hole.start) + hole.value;
    copied = hole.end;
  }
  value += written.slice(copied);
  return ONE_WORD.test(value) ? value : undefined;
}
