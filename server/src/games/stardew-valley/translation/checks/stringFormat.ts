// Texts that the mod hands to `string.Format`. SMAPI leaves alone whatever is no token that it was given a value for
// (Translation.FormatText), so there `{0}` is a placeholder and `{{0}}` a pair of braces.

import type { Arguments, Reference } from '../../../../translation/reference';
import { argumentsNeededBy, type CompositeFormat, parseCompositeFormat } from '../../../../syntax/compositeFormat';
import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { textOf } from '../../../../text/span';
import { counted } from '../../../../text/wording';
import type { TextInContext, Unfilled } from '../../../translationRules';
import { type OnExcess, unfilledIndexes } from '../../../shared/positionalArguments';
import { hasName, TOKEN, tokensIn } from '../tokens';

const THROWS = 'the game throws an exception';
const onExcess: OnExcess = () => ({ severity: 'error', effect: THROWS });

function formatOf(text: string, { names = [] }: Arguments): CompositeFormat {
  const blankIfFilled = (token: string): string =>
    hasName(names, token.slice(2, -2).trim()) ? ' '.repeat(token.length) : token;
  return parseCompositeFormat(text.replace(TOKEN, blankIfFilled));
}

export const unfilledByStringFormat = (args: Arguments, text: string): Unfilled | undefined =>
  unfilledIndexes(text, formatOf(text, args).placeholders, args, onExcess);

/** For a text that is written for `string.Format`, but gets its value from `Get` and never goes there. */
export function unfilledByBareValue(text: string): Unfilled | undefined {
  const effect = 'the player sees that as typed. SMAPI fills only tokens such as {{name}}, from new { name = … }';
  const { placeholders } = parseCompositeFormat(text);
  const unfilled = unfilledIndexes(text, placeholders, { count: 0 }, () => ({ severity: 'warning', effect }));
  return unfilled && { ...unfilled, passed: 'a value without a name' };
}

/** Undefined for a text that is not known to go there. */
export function checkStringFormat({ text, base, references }: TextInContext): Diagnostic[] | undefined {
  const callers = references().filter(({ args, key }) => args?.count !== undefined && key.length === 1);
  const calls = callers.map(({ args }) => args ?? {});
  const [first] = calls;
  if (!first) return undefined;
  const { placeholders, errors } = formatOf(text, first);
  const [error] = errors;
  if (error) {
    const message = `This text goes through string.Format, and ${textOf(text, error)} is not a placeholder such as {0}, so ${THROWS}.`;
    return [diagnosticAt(error, 'error', 'bad-format', message)];
  }

  // What the default text needs too is the fault of the call.
  const count = Math.max(
    ...calls.map((args) => args.count ?? 0),
    argumentsNeededBy(formatOf(base ?? text, first).placeholders),
  );
  const excess = placeholders.find(({ index }) => index >= count);
  if (!excess) return tokensForValues(text, references());
  const message = `The code passes ${counted(count, 'value')}, so there is none for {${excess.index}} and ${THROWS}.`;
  return [diagnosticAt(excess, 'error', 'placeholder-mismatch', message)];
}

/** `{{count}}` where `{0}` is meant: each caller has a value that the text leaves unused, and none fills the token. */
function tokensForValues(text: string, references: readonly Reference[]): Diagnostic[] {
  const callers = references.filter(({ lookup, isForwarding }) => lookup.miss !== 'probed' && !isForwarding);
  const leavesUnfilled = (name: string, { args, handling }: Reference): boolean => {
    if (!args?.names || hasName(args.names, name)) return false;
    // Code may look for the `{name}` that string.Format leaves.
    if (handling && (handling.isLost || handling.replaced.length > 0)) return false;
    const usedIndexes = new Set(formatOf(text, args).placeholders.map(({ index }) => index));
    return usedIndexes.size < (args.count ?? 0);
  };
  return tokensIn(text)
    .filter(({ name }) => callers.length > 0 && callers.every((caller) => leavesUnfilled(name, caller)))
    .map((token) => {
      const message = `This text gets its values from string.Format, which fills only placeholders such as {0}, so the player sees {${token.name}}.`;
      return diagnosticAt(token, 'warning', 'placeholder-mismatch', message);
    });
}
