// Colours, hovers and completion inside tokens and conditions.

import type { Choice } from '../../../../symbols/annotation';
import type { Collector } from '../../../../symbols/collector';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { describePattern } from '../../../../symbols/pattern';
import { listed, quoted } from '../../../../text/wording';
import type { TokenUse } from '../../formats/tokenString';
import type { BuiltInToken } from '../builtInTokens';
import { COMMON_ARGUMENTS, type TokenArguments } from './arguments';
import { describeValues } from './checkValues';
import type { TokenContext } from './context';
import { INPUT_FORMS, parameterAt } from './inputs';
import { possibleTextsOf } from './possibleTexts';
import { lexemesOf, QUERY_COLOURS } from './queryExpression';
import { situationsOf } from './scope';
import type { ValueList } from './valueLists';

const choicesOf = (labels: readonly string[]): Choice[] => labels.map((label) => ({ label }));

export function colourToken({ whole, name, isClosed }: TokenUse, out: Collector): void {
  out.annotate(name, { colour: 'token' });
  // The key of a condition has no braces of its own.
  if (!whole.text.startsWith('{{')) return;
  out.annotate(whole.slice(0, 2), { colour: 'token' });
  if (isClosed) out.annotate(whole.slice(whole.text.length - 2), { colour: 'token' });
}

export function annotateArguments(
  use: TokenUse,
  args: TokenArguments,
  token: BuiltInToken | undefined,
  out: Collector,
): void {
  const known = Object.entries({ ...token?.named, ...COMMON_ARGUMENTS });
  for (const { name, value } of args.named) {
    const [properName, text] = known.find(([other]) => other.toLowerCase() === name.text.toLowerCase()) ?? [];
    const suffix = value ? '' : '=';
    out.annotate(name, {
      colour: name.written === name.text ? 'keyword' : undefined,
      hover: text === undefined ? undefined : () => ({ code: `|${properName}=`, text }),
      choices: () => known.map(([other, detail]) => ({ label: other + suffix, detail })),
    });
  }
  if (!token?.input || !use.hasColon) return;

  if (token.input === 'expression') {
    for (const { type, source } of lexemesOf(args.input)) {
      if (QUERY_COLOURS[type]) out.annotate(source, { colour: QUERY_COLOURS[type] });
    }
  }
  for (const [index, item] of args.itemsOf(args.input).entries()) {
    const choices = parameterAt(INPUT_FORMS[token.input], index)?.choices;
    if (choices && item.written === item.text) out.annotate(item, { choices: () => choicesOf(choices) });
  }
}

/** Offers the values that the list does not have yet. */
export function offerValues({ names }: ValueList, items: readonly EmbeddedText[], out: Collector): void {
  if (!out.isForEditor || names.length === 0) return;
  for (const item of items.filter(({ written, text }) => written === text)) {
    const isTaken = (name: string): boolean =>
      items.some((other) => other !== item && other.text.toLowerCase() === name.toLowerCase());
    out.annotate(item, { choices: () => choicesOf(names.filter((name) => !isTaken(name))) });
  }
}

const MAX_VALUES_IN_HOVER = 30;

/** Adds to the hover of a token what it can be in this patch, given the conditions of the patch and those above it. */
export function showValues({ whole, name }: TokenUse, { site, mod, out }: TokenContext): void {
  const hover = (): { text: string } => {
    const written = whole.text.startsWith('{{') ? whole.text : `{{${whole.text}}}`;
    const situations = situationsOf(site.node, site.location.path, mod);
    // The key of a condition would be narrowed by the condition itself.
    const relevant = written === whole.text ? situations : situations?.map(({ scope }) => ({ scope, conditions: [] }));
    const values = (relevant && possibleTextsOf(written, relevant, mod))?.all ?? [];
    const isTelling = values.some((value) => value.some((part) => part !== ''));
    if (!isTelling) return { text: '' };
    const names = listed(values.map(describePattern).map(quoted), MAX_VALUES_IN_HOVER, 'or');
    return { text: values.length === 1 ? `Here it is ${names}.` : `Here it can be ${names}.` };
  };
  out.annotate(name, { hover });
}

/** What a hover and a suggestion say about a built-in token. */
export function describeBuiltIn({ name, description, input, named, values, changes }: BuiltInToken): string {
  const sentences = [description];
  if (input) {
    const namedArguments = Object.keys(named ?? {}).map((argument) => ` |${argument}=…`);
    sentences.push(`Written as {{${name}: ${INPUT_FORMS[input].usage}${namedArguments.join('')}}}.`);
  }
  const isListed = values !== undefined && values.names.length > 0 && !description.includes(values.names.at(-1) ?? '');
  if (isListed)
    sentences.push(
      `It can be ${describeValues(values, Infinity)}${values.extent === 'open' ? ", or a mod's own" : ''}.`,
    );
  if (changes) sentences.push(`A patch follows it through the day only with "Update": "${changes}".`);
  return sentences.join(' ');
}
