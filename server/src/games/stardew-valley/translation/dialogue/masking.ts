// Where the segments of a dialogue start and end, in a text that still has its tokens and gender blocks.
// Source: Stardew Valley, Dialogue.cs, parseDialogueString.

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

/** A segment can end at `#`, at the quotes and slashes of a script, and between alternatives or quick answers. */
const BOUNDARIES = `#"/\\|¦^~_*${UNKNOWN}`;

/** Whether the game may see a new segment of dialogue start at an offset. */
export function startsSegment(masked: string, offset: number): boolean {
  if (offset === 0 || BOUNDARIES.includes(masked.charAt(offset - 1))) return true;
  // Content Patcher trims a string that has a token. Source: Content Patcher, TokenString.cs, UpdateContext.
  return masked.length - masked.trimStart().length === offset;
}

/** Whether the game may see a segment end at an offset. Spaces after a command do no harm. */
export function endsSegment(masked: string, offset: number): boolean {
  let next = offset;
  while (masked[next] === ' ') next++;
  return next >= masked.length || BOUNDARIES.includes(masked.charAt(next));
}
