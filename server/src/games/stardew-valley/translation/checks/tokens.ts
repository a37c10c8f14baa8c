// Compares the tokens of a text with those of the default text, and with those that its callers pass.
// A token that is mistyped or gets no value stays on screen as typed. Source: SMAPI, Translation.cs, FormatText.

import { unique } from '../../../../text/collections';
import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { spanOfMatch } from '../../../../text/span';
import { listed } from '../../../../text/wording';
import type { TextInContext } from '../../../translationRules';
import { hasName, type Token, tokenNamesOf } from '../tokens';
import { callersAmong, hasLiteralKey } from './callers';
import { isOfferedToSiblings } from './siblingTokens';

/** A name with too few braces or full-width ones. It is in the first group, or in the second if no brace opens it. */
const BROKEN_TOKEN = /(?<![${｛])[{｛]+ *([\p{L}\d_.-]+) *[}｝]*|([\p{L}\d_.-]{1,40})[}｝]{2}/gu;

/** A class that is passed as tokens can have dozens of properties. */
const MAX_NAMES_IN_MESSAGE = 16;

const asToken = (name: string): string => `{{${name}}}`;

export const listTokens = (names: readonly string[]): string =>
  listed(unique(names).map(asToken), MAX_NAMES_IN_MESSAGE);

/** `masked` is the text without its tokens, or empty if it has no other braces. */
export function checkTokens(context: TextInContext, tokens: readonly Token[], masked: string): Diagnostic[] {
  const { text, base = '' } = context;
  const names = tokens.map(({ name }) => name);
  const baseNames = tokenNamesOf(base);
  const omittedNames = baseNames.filter((name) => !hasName(names, name));
  const isKnown = (name: string): boolean => hasName(baseNames, name) || isPassed(name, context);

  const diagnostics = masked === '' ? [] : brokenTokens(masked, isKnown);
  const unknownTokens = tokens.filter(({ name }) => !isKnown(name));
  for (const [index, token] of unknownTokens.entries()) {
    const diagnostic = checkUnknownToken(context, token, omittedNames, omittedNames[index]);
    if (diagnostic) diagnostics.push(diagnostic);
  }
  if (diagnostics.length > 0 || omittedNames.length === 0) return diagnostics;

  const message = `This leaves out ${listTokens(omittedNames)} of the default text.`;
  return [diagnosticAt({ start: 0, end: text.length }, 'hint', 'placeholder-mismatch', message)];
}

function isPassed(name: string, context: TextInContext): boolean {
  return context.references().some(({ args }) => args?.names && hasName(args.names, name));
}

function brokenTokens(masked: string, isKnown: (name: string) => boolean): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const match of matchesIn(masked, BROKEN_TOKEN)) {
    const name = match[1] ?? match[2] ?? '';
    if (!isKnown(name)) continue;
    const isFullWidth = /[｛｝]/.test(match[0]);
    const rule = isFullWidth ? 'Full-width braces make no token' : 'A token needs two braces on each side';
    const correction = asToken(name);
    const message = `${rule}, so the player sees this as typed. Write ${correction}.`;
    diagnostics.push({ ...diagnosticAt(spanOfMatch(match), 'warning', 'bad-format', message), correction });
  }
  return diagnostics;
}

/** Judges a token that the default text lacks and that no known caller passes. */
function checkUnknownToken(
  context: TextInContext,
  token: Token,
  omittedNames: readonly string[],
  intendedName: string | undefined,
): Diagnostic | undefined {
  const callers = callersAmong(context.references());
  const areCallersKnown = callers.some(hasLiteralKey) && callers.every(({ args }) => args?.names);
  const effect = `the player sees ${asToken(token.name)} as typed`;

  // Code that fills tokens by its own means may offer more of them than the default text uses.
  const mayBeOffered = !areCallersKnown && callers.some(({ handling }) => handling?.isEdited);
  if (omittedNames.length > 0 && !mayBeOffered && !isOfferedToSiblings(token.name, context)) {
    const message = `The default text has ${listTokens(omittedNames)} instead, so ${effect}. Do not translate the names of tokens.`;
    const correction = intendedName && asToken(intendedName);
    return { ...diagnosticAt(token, 'warning', 'placeholder-mismatch', message), correction };
  }
  if (areCallersKnown) {
    return diagnosticAt(token, 'warning', 'placeholder-mismatch', `No caller passes this token, so ${effect}.`);
  }
  if (context.base === undefined) return undefined;

  const message = `The default text lacks this token. Unless the code passes it, ${effect}.`;
  return diagnosticAt(token, 'info', 'placeholder-mismatch', message);
}
