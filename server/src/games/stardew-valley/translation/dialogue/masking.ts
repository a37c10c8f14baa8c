import { TOKEN } from '../tokens';

/** Stands for text that is filled in later, and so may begin or end with anything. */
export const UNKNOWN = '\0';

const GENDER_BLOCK = /\$\{((?:(?!\$\{).)*?)\}\$/gs;

/** A text of the same length without the marks of tokens and gender blocks, whose dollar signs start no command. */
export function maskInserts(text: string): string {
  if (!text.includes('{')) return text;
  const withoutTokens = text.replace(TOKEN, (token) => UNKNOWN.repeat(token.length));
  return withoutTokens.replace(GENDER_BLOCK, (_, forms: string) => `${UNKNOWN}${UNKNOWN}${forms}..`);
}

/** Besides `#`: the quotes and slashes of scripts, and what stands between alternatives and between quick answers. */
const BOUNDARIES = `#"/\\|¦^~_*${UNKNOWN}`;

/** Whether the game may see a new piece of dialogue start at an offset. */
export function startsPiece(masked: string, offset: number): boolean {
  if (offset === 0 || BOUNDARIES.includes(masked.charAt(offset - 1))) return true;
  // Content Patcher trims a string that has a token.
  return masked.length - masked.trimStart().length === offset;
}

/** Spaces after a command do no harm. */
export function endsPiece(masked: string, offset: number): boolean {
  let next = offset;
  while (masked[next] === ' ') next++;
  return next >= masked.length || BOUNDARIES.includes(masked.charAt(next));
}
