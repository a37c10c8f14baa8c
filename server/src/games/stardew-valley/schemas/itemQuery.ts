import type { Choice, Rules } from '../../../schema/schema';
import type { BoundNode } from '../../../schema/boundNode';
import type { Diagnostic } from '../../../text/diagnostic';
import { nearest } from '../../../text/nearest';
import { type Span, spanOfMatch } from '../../../text/span';
import { quoted } from '../../../text/wording';
import { FLAGS, FLAVOURS, NUMBER_PLACEHOLDERS, type Parameter, QUERIES, type Query, TYPES } from './queryCatalog';

interface Word extends Span {
  readonly text: string;
}

interface Call {
  readonly name: Word;
  readonly query: Query | undefined;
  readonly positional: readonly Word[];
  readonly flags: readonly Word[];
}

const NO_ITEM = 'The query gives no item.';

const wordsOf = (text: string): Word[] =>
  Array.from(text.matchAll(/[^ ]+/g), (match) => ({ ...spanOfMatch(match), text: match[0] }));
const labelsOf = (choices: readonly Choice[]): string[] => choices.map(({ label }) => label);
const isAmong = (choices: readonly Choice[], { text }: Word): boolean =>
  choices.some(({ label }) => label.toLowerCase() === text.toLowerCase());

const usageOf = (name: string, { parameters = [], takesFlags }: Query): string =>
  [
    name.toUpperCase(),
    ...parameters.map((it) => (it.isOptional ? `[${it.name}]` : `<${it.name}>`)),
    ...(takesFlags ? ['[flags]'] : []),
  ].join(' ');

/** The query that the words start with, and those that it falls back to. */
function callsIn(words: readonly Word[]): Call[] {
  const calls: Call[] = [];
  for (const [index, name] of words.entries()) {
    const query = QUERIES.get(name.text.toUpperCase());
    const fallsBack = query?.parameters?.[0]?.kind === 'query';
    const rest = fallsBack ? [] : words.slice(index + 1);
    const isFlag = ({ text }: Word): boolean => query?.takesFlags === true && text.startsWith('@');
    calls.push({ name, query, positional: rest.filter((it) => !isFlag(it)), flags: rest.filter(isFlag) });
    if (!fallsBack) break;
  }
  return calls;
}

function* diagnosticsOfCall(value: BoundNode, { name, query, positional, flags }: Call): Generator<Diagnostic> {
  const wrong = (word: Word, problem: string, choices: readonly Choice[] = []): Diagnostic =>
    value.suggest(value.diagnostic('warning', `${problem} ${NO_ITEM}`, word), nearest(word.text, labelsOf(choices), 2));
  if (!query) {
    const meant = nearest(name.text, QUERIES.keys(), 2);
    if (meant)
      yield value.suggest(
        value.diagnostic('info', 'The game has no such query. Unless a mod adds it, this is an item id.', name),
        meant,
      );
    return;
  }

  const { parameters = [], isStrict = false } = query;
  const usage = `Write ${usageOf(name.text, query)}.`;
  for (const flag of flags)
    if (!isAmong(FLAGS, flag)) yield wrong(flag, `There is no flag ${quoted(flag.text)}.`, FLAGS);
  for (const [index, word] of positional.entries()) {
    const parameter = parameters[index];
    const isRepeatedType = parameters.length === 1 && word.text === positional[0]?.text;
    if (!parameter && isStrict && !isRepeatedType) yield wrong(word, `This is one argument too many. ${usage}`);
    const problem = parameter && problemWith(word, parameter);
    if (problem) yield wrong(word, problem, choicesFor(parameter));
  }
  const missing = parameters.slice(positional.length).find(({ isOptional }) => !isOptional);
  if (missing && !value.hasToken) yield wrong(name, `The ${missing.name} is missing. ${usage}`);
}

function problemWith(word: Word, { name, kind }: Parameter): string | undefined {
  const { text } = word;
  const isInteger = /^[+-]?\d+$/.test(text) || NUMBER_PLACEHOLDERS.includes(text);
  if (kind === 'integer' && !isInteger) return `The ${name} must be a whole number.`;
  if (kind === 'flavour' && !isInteger && !isAmong(FLAVOURS, word))
    return `The kind must be one of ${labelsOf(FLAVOURS).join(', ')}.`;
  // Any other word in brackets may be a type of another mod.
  const isType = labelsOf(TYPES).includes(text) || (/^\(.+\)$/.test(text) && !isAmong(TYPES, word));
  return kind === 'type' && !isType ? 'A type has brackets and capitals, such as (O).' : undefined;
}

const choicesFor = (parameter: Parameter | undefined): readonly Choice[] =>
  parameter?.kind === 'type' ? TYPES : parameter?.kind === 'flavour' ? FLAVOURS : [];

/** A token can become any number of words, so only those before it are certain. */
function certainWordsOf({ text, hasToken }: BoundNode): Word[] {
  const end = hasToken ? text.indexOf('{{') : Infinity;
  return wordsOf(text).filter((word) => word.end <= end);
}

export const itemQuery: Rules = {
  check: (value) => callsIn(certainWordsOf(value)).flatMap((call) => [...diagnosticsOfCall(value, call)]),

  explain(value) {
    const calls = callsIn(certainWordsOf(value)).flatMap(({ name, query, positional, flags }) => {
      const known = [...TYPES, ...FLAGS].filter((it) => [...positional, ...flags].some((word) => isAmong([it], word)));
      return query
        ? {
            usage: usageOf(name.text, query),
            sentences: [query.gives, ...known.map(({ label, detail = '' }) => `${label}: ${detail}.`)],
          }
        : [];
    });
    return calls.length > 0
      ? { figure: calls.map(({ usage }) => usage), text: calls.flatMap(({ sentences }) => sentences).join(' ') }
      : undefined;
  },

  complete(_value, typed) {
    const start = typed.lastIndexOf(' ') + 1;
    const call = callsIn(wordsOf(typed.slice(0, start))).at(-1);
    if (typed.includes('{{')) return { start, choices: [] };
    if (!call || call.query?.parameters?.[0]?.kind === 'query')
      return { start, choices: [...Array.from(QUERIES, ([label, { gives }]) => ({ label, detail: gives })), ...TYPES] };
    return {
      start,
      choices: [
        ...choicesFor(call.query?.parameters?.[call.positional.length]),
        ...(call.query?.takesFlags ? FLAGS : []),
      ],
    };
  },
};
