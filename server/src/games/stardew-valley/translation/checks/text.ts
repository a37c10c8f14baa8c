// Runs the checks of a single text.

import type { Diagnostic } from '../../../../text/diagnostic';
import { countOf } from '../../../../text/matches';
import { overlaps } from '../../../../text/span';
import type { TextInContext } from '../../../translationRules';
import { patchTokensInText } from '../../contentPatcher/unexpandedTokens';
import { checkDialogue } from '../dialogue';
import { TOKEN, type Token, tokensIn } from '../tokens';
import { checkFieldSeparators } from './fieldSeparator';
import { checkGenderBlocks } from './genderBlocks';
import { checkLetterCommands } from './letterCommands';
import { checkInScripts } from './inScript';
import { checkStringFormat } from './stringFormat';
import { checkTokens } from './tokens';

/** The characters that markup starts with, and the full-width forms that Chinese and Japanese keyboards give. */
const MARKUP_CHARACTER = /[{}$#｛｝＄＃＠]/;

export function checkText(context: TextInContext): Diagnostic[] {
  return [
    ...checkMarkup(context),
    ...checkFieldSeparators(context),
    ...checkLetterCommands(context),
    ...checkInScripts(context),
  ];
}

function checkMarkup(context: TextInContext): Diagnostic[] {
  const { text, base } = context;
  if (!MARKUP_CHARACTER.test(text) && !MARKUP_CHARACTER.test(base ?? '')) return [];

  if (text.includes('{') || text.includes('}')) {
    const formatDiagnostics = checkStringFormat(context);
    if (formatDiagnostics) return formatDiagnostics;
  }

  const tokens = tokensIn(text);
  const masked = maskTokens(tokens, text);
  const unexpanded = masked === '' ? [] : patchTokensInText(context);
  const isExplained = (diagnostic: Diagnostic): boolean => unexpanded.some((token) => overlaps(token, diagnostic));
  return [
    ...unexpanded,
    ...checkTokens(context, tokens, masked).filter((diagnostic) => !isExplained(diagnostic)),
    ...checkGenderBlocks(masked),
    ...checkDialogue(context),
  ];
}

/**
 * The text with spaces in place of its tokens, or an empty string if it has no other braces to check.
 * Tokens are replaced first, so `${{cost}}` opens no gender block. Source: SMAPI, Translation.cs, FormatText.
 */
function maskTokens(tokens: readonly Token[], text: string): string {
  const braceCount = countOf('{', text) + countOf('}', text) + countOf('｛', text) + countOf('｝', text);
  if (braceCount === '{{}}'.length * tokens.length) return '';
  return text.replace(TOKEN, (token) => ' '.repeat(token.length));
}
