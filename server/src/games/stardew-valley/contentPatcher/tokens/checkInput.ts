// Input and named arguments that a token refuses.
// Source: Content Patcher, BaseValueProvider.cs, TryValidateInput and AssertInput, and Token.cs, TryValidateInput.

import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { nearest } from '../../../../text/nearest';
import { listed, quoted } from '../../../../text/wording';
import type { TokenUse } from '../../formats/tokenString';
import type { BuiltInToken } from '../builtInTokens';
import { COMMON_ARGUMENTS, isFilled, type TokenArguments } from './arguments';
import type { TokenContext } from './context';
import { faultInRange, fits, INPUT_FORMS, parameterAt } from './inputs';
import { type Meaning, valuesOf } from './meaning';
import { lexemesOf, queryFaultIn } from './queryExpression';
import { isInteger } from './valueLists';

export interface InputFault {
  readonly at: EmbeddedText;
  /** As a clause. */
  readonly problem: string;
  readonly better?: string | undefined;
}

export function inputFaultOf(
  use: TokenUse,
  args: TokenArguments,
  meaning: Meaning,
  context: TokenContext,
): InputFault | undefined {
  const position = args.find('valueAt')?.value;
  if (position?.value !== undefined && !isInteger(position.value)) {
    return { at: isFilled(position) ? position : use.name, problem: 'valueAt takes a whole number' };
  }
  // Another mod's token has rules of its own, and those of i18n are checked with its key.
  const token = meaning.type === 'builtIn' ? meaning.token : undefined;
  if (meaning.type === 'ofMod' || token?.input === 'key') return undefined;
  return faultInNames(use, args, token) ?? faultInItems(use, args, token, context);
}

function faultInNames(use: TokenUse, args: TokenArguments, token: BuiltInToken | undefined): InputFault | undefined {
  const known = Object.keys({ ...token?.named, ...COMMON_ARGUMENTS });
  for (const { name, value } of args.named) {
    // A token may stand for a whole argument, or for a part of its name.
    if (!hasOwnText(name) || (name.hasUnknownHole && value)) continue;
    const isKnown = known.some((other) => other.toLowerCase() === name.text.toLowerCase());
    // An argument that ends with its equals sign is filed under a name that has the sign in it.
    if (isKnown && value?.text === '') return { at: name, problem: `${name.text}= has no value` };
    if (isKnown) continue;
    if (token?.input === 'expression') return { at: name, problem: 'A bar ends a query. Its word for || is OR' };
    const problem = `${use.name.text} takes only ${listed(known)} after a bar, not ${quoted(name.written)}`;
    return { at: name, problem, better: value && nearest(name.text, known, 2) };
  }
  return undefined;
}

function faultInItems(
  use: TokenUse,
  args: TokenArguments,
  token: BuiltInToken | undefined,
  context: TokenContext,
): InputFault | undefined {
  const { input } = args;
  const items = args.itemsOf(input).filter(isFilled);
  // A token may stand for no item, for several, or for named arguments.
  const written = items.filter(hasOwnText);
  if (!token?.input) {
    if (written.length === 0) return undefined;
    return { at: input, problem: `${use.name.text} takes no input`, better: asSearch(args) };
  }

  const form = INPUT_FORMS[token.input];
  const hasTooFew = items.length < form.minItems && !input.hasUnknownHole;
  if (hasTooFew || written.length > form.maxItems) {
    return {
      at: isFilled(input) ? input : use.name,
      problem: `${token.name} is written as ${quoted(`${token.name}: ${form.usage}`)}`,
    };
  }
  for (const [index, item] of items.entries()) {
    if (item.value === undefined) break;
    const parameter = parameterAt(form, index);
    if (!parameter || fits(parameter, item.value)) continue;
    const near = nearest(item.value, parameter.choices ?? [], 2);
    const problem = `${token.name} takes ${parameter.expected} here, not ${quoted(item.value)}`;
    if (near === undefined && token.input === 'players' && index === 0)
      return { at: input, problem, better: asSearch(args) };
    return { at: item, problem, better: near };
  }

  if (token.input === 'expression') return queryFaultIn(lexemesOf(input), (inner) => givesWords(inner, context));
  const problem = token.input === 'range' ? faultInRange(items, args.find('step') !== undefined) : undefined;
  return problem === undefined ? undefined : { at: input, problem };
}

const hasOwnText = (text: EmbeddedText): boolean => text.pattern().some((part) => part.trim() !== '');

/** `Token: value` was the way to test for a value before Format 1.15. */
function asSearch({ input, named }: TokenArguments): string | undefined {
  return named.length === 0 ? `|contains=${input.written}` : undefined;
}

const BARE_TOKEN = /^\{\{([^:|{}]+)\}\}$/;
const WORD = /^(?!(true|false|null|and|or|not|in|is|like)$)\p{L}[\p{L}\d_]*$/iu;

function givesWords(written: string, context: TokenContext): boolean {
  const name = BARE_TOKEN.exec(written)?.[1]?.trim();
  const values = name === undefined ? undefined : valuesOf(context.meaningOf(name));
  if (!values || values.range || values.names.length === 0) return false;
  return values.names.every((value) => WORD.test(value));
}
