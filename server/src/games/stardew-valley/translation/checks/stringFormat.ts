// Texts that the mod hands to `string.Format`. SMAPI replaces only the tokens that it has values for, so in such a
// text `{0}` is a placeholder and `{{0}}` is a pair of braces. Source: SMAPI, Translation.cs, FormatText.

import { argumentsNeededBy, type CompositeFormat, parseCompositeFormat } from '../../../../syntax/compositeFormat';
import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { textOf } from '../../../../text/span';
import { counted } from '../../../../text/wording';
import type { Arguments, Reference } from '../../../../translation/reference';
import { type OnExcess, unfilledIndexes } from '../../../shared/positionalArguments';
import type { TextInContext, Unfilled } from '../../../translationRules';
import { hasName, TOKEN, tokensIn } from '../tokens';
import { callersAmong, hasLiteralKey } from './callers';

const THROWS = 'the game throws an exception';
const onExcess: OnExcess = () => ({ severity: 'error', effect: THROWS });

/** Parses a text as `string.Format` gets it, after SMAPI has filled the tokens that the caller passes. */
function parseAfterTokens(text: string, { names = [] }: Arguments): CompositeFormat {
  const masked = text.replace(TOKEN, (token, name: string) => {
    const isFilled = hasName(names, name.trim());
    return isFilled ? ' '.repeat(token.length) : token;
  });
  return parseCompositeFormat(masked);
}

export function unfilledByStringFormat(args: Arguments, text: string): Unfilled | undefined {
  const { placeholders } = parseAfterTokens(text, args);
  return unfilledIndexes(text, placeholders, args, onExcess);
}

/** Returns undefined for a text that is not known to reach `string.Format`. */
export function checkStringFormat({ text, base, references }: TextInContext): Diagnostic[] | undefined {
  const formatCalls = references().filter((caller) => caller.args?.count !== undefined && hasLiteralKey(caller));
  const firstArguments = formatCalls[0]?.args;
  if (!firstArguments) return undefined;

  const { placeholders, errors } = parseAfterTokens(text, firstArguments);
  const [error] = errors;
  if (error) {
    const message = `This text goes through string.Format, and ${textOf(text, error)} is not a placeholder such as {0}, so ${THROWS}.`;
    return [diagnosticAt(error, 'error', 'bad-format', message)];
  }

  // If a call passes fewer values than the default text needs, that is reported at the call.
  const neededByBase = argumentsNeededBy(parseAfterTokens(base ?? text, firstArguments).placeholders);
  const passedCounts = formatCalls.map(({ args }) => args?.count ?? 0);
  const count = Math.max(...passedCounts, neededByBase);
  const excess = placeholders.find(({ index }) => index >= count);
  if (!excess) return tokensMeantAsPlaceholders(text, callersAmong(references()));

  const message = `The code passes ${counted(count, 'value')}, so there is none for {${excess.index}} and ${THROWS}.`;
  return [diagnosticAt(excess, 'error', 'placeholder-mismatch', message)];
}

/**
 * Finds `{{count}}` where `{0}` is meant: each caller has a value that the text leaves unused, and
 * none fills the token.
 */
function tokensMeantAsPlaceholders(text: string, callers: readonly Reference[]): Diagnostic[] {
  if (callers.length === 0) return [];
  const unfilled = tokensIn(text).filter(({ name }) => callers.every((caller) => missesToken(caller, name, text)));
  return unfilled.map((token) => {
    const message = `This text gets its values from string.Format, which fills only placeholders such as {0}, so the player sees {${token.name}}.`;
    return diagnosticAt(token, 'warning', 'placeholder-mismatch', message);
  });
}

/** Whether a caller leaves a token unfilled although it has a value to spare. */
function missesToken({ args, handling }: Reference, name: string, text: string): boolean {
  if (!args?.names || hasName(args.names, name)) return false;
  // Code may look for the `{name}` that string.Format leaves.
  if (handling && (handling.isLost || handling.replaced.length > 0)) return false;

  const { placeholders } = parseAfterTokens(text, args);
  const usedIndexes = new Set(placeholders.map(({ index }) => index));
  return usedIndexes.size < (args.count ?? 0);
}
