import type { Entry } from '../../../../translation/entry';
import { unique } from '../../../../text/collections';
import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { countOf, matchesIn } from '../../../../text/matches';
import { overlaps, spanOfMatch } from '../../../../text/span';
import { listed } from '../../../../text/wording';
import type { TextInContext, Unfilled } from '../../../translationRules';
import { patchTokensInText } from '../../contentPatcher/unexpandedTokens';
import { checkDialogue } from '../dialogue';
import { isOfferedToSiblings } from './siblingTokens';
import { checkStringFormat, unfilledByBareValue, unfilledByStringFormat } from './stringFormat';
import { hasName, TOKEN, type Token, type TokenArguments, tokensIn } from '../tokens';

const BROKEN_TOKEN = /(?<![${｛])[{｛]+ *([\p{L}\d_.-]+) *[}｝]*|([\p{L}\d_.-]{1,40})[}｝]{2}/gu;

/** With the full-width forms that Chinese and Japanese keyboards give. */
const SPECIAL = /[{}$#｛｝＄＃＠]/;

/** A class that is passed as tokens can have dozens of properties. */
const MAX_NAMES = 16;

const written = (names: readonly string[]): string =>
  listed(
    unique(names).map((name) => `{{${name}}}`),
    MAX_NAMES,
  );

export function checkText(context: TextInContext): Diagnostic[] {
  const { text, base } = context;
  if (!SPECIAL.test(text) && !SPECIAL.test(base ?? '')) return [];
  const formatted = text.includes('{') || text.includes('}') ? checkStringFormat(context) : undefined;
  if (formatted) return formatted;
  const tokens = tokensIn(text);
  const masked = withoutTokens(tokens, text);
  const unexpanded = masked === '' ? [] : patchTokensInText(context);
  const isExplained = (diagnostic: Diagnostic): boolean => unexpanded.some((token) => overlaps(token, diagnostic));
  return [
    ...unexpanded,
    ...checkTokens(context, tokens, masked).filter((diagnostic) => !isExplained(diagnostic)),
    ...checkGenderBlocks(masked),
    ...checkDialogue(context),
  ];
}

/** Tokens are replaced first, so `${{cost}}` opens no gender block. Empty if the text has no other braces. */
function withoutTokens(tokens: readonly Token[], text: string): string {
  const braces = countOf('{', text) + countOf('}', text) + countOf('｛', text) + countOf('｝', text);
  if (braces === '{{}}'.length * tokens.length) return '';
  return text.replace(TOKEN, (token) => ' '.repeat(token.length));
}

export function unfilledBy(args: TokenArguments, { value }: Entry): Unfilled | undefined {
  if (args.count !== undefined) return unfilledByStringFormat(args, value ?? '');
  const { names } = args;
  const missing = names ? tokensIn(value ?? '').filter(({ name }) => !hasName(names, name)) : [];
  if (!names) return undefined;
  if (missing.length === 0) return args.hasBareValue ? unfilledByBareValue(value ?? '') : undefined;
  return {
    severity: 'warning',
    effect: 'the player sees that as typed',
    placeholders: written(missing.map(({ name }) => name)),
    passed: written(names) || 'no token',
  };
}

function checkTokens(context: TextInContext, tokens: readonly Token[], masked: string): Diagnostic[] {
  const { text, base = '' } = context;
  const names = tokens.map(({ name }) => name);
  const baseNames = tokensIn(base).map(({ name }) => name);
  const omitted = baseNames.filter((name) => !hasName(names, name));
  const isKnown = (name: string): boolean =>
    hasName(baseNames, name) || context.references().some(({ args }) => args?.names && hasName(args.names, name));
  const diagnostics = masked === '' ? [] : brokenTokens(masked, isKnown);
  for (const [index, token] of tokens.filter(({ name }) => !isKnown(name)).entries())
    diagnostics.push(...unfilled(context, token, omitted, omitted[index]));
  if (diagnostics.length > 0 || omitted.length === 0) return diagnostics;
  return [
    diagnosticAt(
      { start: 0, end: text.length },
      'hint',
      'placeholder-mismatch',
      `This leaves out ${written(omitted)} of the default text.`,
    ),
  ];
}

function brokenTokens(masked: string, isKnown: (name: string) => boolean): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const match of matchesIn(masked, BROKEN_TOKEN)) {
    const name = match[1] ?? match[2] ?? '';
    if (!isKnown(name)) continue;
    const rule = /[｛｝]/.test(match[0]) ? 'Full-width braces make no token' : 'A token needs two braces on each side';
    const message = `${rule}, so the player sees this as typed. Write {{${name}}}.`;
    diagnostics.push({
      ...diagnosticAt(spanOfMatch(match), 'warning', 'bad-format', message),
      correction: written([name]),
    });
  }
  return diagnostics;
}

/** For a token that neither the base text has nor any known caller passes. */
function unfilled(
  context: TextInContext,
  token: Token,
  omitted: readonly string[],
  meant: string | undefined,
): Diagnostic[] {
  const { base, references } = context;
  const callers = references().filter(({ lookup, isForwarding }) => lookup.miss !== 'probed' && !isForwarding);
  const areAllKnown = callers.some(({ key }) => key.length === 1) && callers.every(({ args }) => args?.names);
  const shown = `the player sees ${written([token.name])} as typed`;
  // Code that fills tokens by its own means may offer more of them than the default text uses.
  const mayBeOffered = !areAllKnown && callers.some(({ handling }) => handling?.isEdited);
  if (omitted.length > 0 && !mayBeOffered && !isOfferedToSiblings(token.name, context)) {
    const message = `The default text has ${written(omitted)} instead, so ${shown}. Do not translate the names of tokens.`;
    return [
      { ...diagnosticAt(token, 'warning', 'placeholder-mismatch', message), correction: meant && written([meant]) },
    ];
  }
  if (areAllKnown)
    return [diagnosticAt(token, 'warning', 'placeholder-mismatch', `No caller passes this token, so ${shown}.`)];
  if (base === undefined) return [];
  return [
    diagnosticAt(
      token,
      'info',
      'placeholder-mismatch',
      `The default text lacks this token. Unless the code passes it, ${shown}.`,
    ),
  ];
}

function checkGenderBlocks(masked: string): Diagnostic[] {
  for (let start = masked.indexOf('${'); start >= 0;) {
    const [close, next] = [masked.indexOf('}$', start + 2), masked.indexOf('${', start + 2)];
    // In `}${`, the dollar sign closes a block.
    if (close < 0 || (next >= 0 && next < close)) {
      const message = 'This gender block is not closed with }$, so the player sees its markup. Write ${male^female}$.';
      return [diagnosticAt({ start, end: start + 2 }, 'warning', 'bad-format', message)];
    }
    start = masked.indexOf('${', close + 2);
  }
  return [];
}
