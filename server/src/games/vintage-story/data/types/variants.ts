// The variants of a type, as vsessentialsmod Loading/RegistryObjectTypeLoader.cs makes them (GatherVariants).

import type { KeyPattern } from '../../../../symbols/pattern';
import { append, unique } from '../../../../text/collections';
import { entriesOf, field, isList, type Json, listOf, textOf, textsOf } from '../json';
import { CodePatterns, isSlowPattern } from '../../formats/codePatterns';
import type { TypeDefinition } from './definition';
import { Variant } from './variant';
import type { PropertyReader } from './worldProperties';

/** Real types have up to a few thousand. Beyond this, the codes are only known as a pattern. */
const MAX_VARIANTS = 20_000;
/** A code with a hole has to be compared with all keys that start like it. */
const MAX_VARIANTS_WITH_HOLES = 2_000;

/** Stands for the states that are neither at hand nor named by the type. */
const OTHER_STATE = 'otherstate';
/** Marks a state that is not at hand in the code of a variant. */
const HOLE = '\0';

export interface PassedLimit {
  readonly cause: string;
}

interface State {
  readonly group: string;
  readonly text: string;
  /** It comes from a file that is not at hand, so the text is only an example. */
  readonly isGuess: boolean;
}

interface Groups {
  readonly multiplied: Map<string, State[]>;
  readonly added: State[];
}

const joined = (parts: readonly string[]): string => parts.filter((part) => part !== '').join('-');

/** Undefined when not even their form can be known. */
export function variantsOf(type: TypeDefinition, readProperty: PropertyReader): Variant[] | PassedLimit | undefined {
  const groups = groupsOf(type.fields, readProperty);
  if (!groups) return undefined;
  if (countOf(groups) > MAX_VARIANTS) return { cause: `it has more than ${MAX_VARIANTS} variants` };
  const hasHoles = [...groups.multiplied.values(), groups.added].flat().some(({ isGuess }) => isGuess);
  if (hasHoles && countOf(groups) > MAX_VARIANTS_WITH_HOLES) return undefined;

  const skipped = filterOf(type, 'skipVariants') ?? [];
  const allowed = filterOf(type, 'allowedVariants');
  const filters = [...skipped, ...(allowed ?? [])];
  if (filters.some(isSlowPattern)) return { cause: 'one of its patterns could take very long' };
  const patterns = new CodePatterns();
  if (filters.some((pattern) => patterns.matches(pattern, '') === undefined)) return undefined;

  const guessed = withGuesses(groups, type, filters);
  const all = combinationsOf(countOf(guessed) > MAX_VARIANTS_WITH_HOLES ? groups : guessed).map((states) =>
    variantWith(states, type, patterns),
  );
  const isAmong = (list: readonly string[], { sample }: Variant): boolean =>
    list.some((pattern) => patterns.matches(pattern, sample));
  const kept = all.filter((variant) => !isAmong(skipped, variant) && (!allowed || isAmong(allowed, variant)));
  if (kept.length > 0) return kept;
  return hasHoles ? undefined : [variantWith([], type, patterns)];
}

function filterOf({ fields }: TypeDefinition, name: string): string[] | undefined {
  const list = field(fields, name);
  return isList(list) ? textsOf(list).map((pattern) => pattern.toLowerCase().replace(/^[\w*]+:/, '')) : undefined;
}

function groupsOf(fields: Json, readProperty: PropertyReader): Groups | undefined {
  const all = listOf(field(fields, 'variantgroups'));
  const combineOf = (group: Json): string => textOf(field(group, 'combine'))?.toLowerCase() ?? 'multiply';
  const extensions = all.filter((group) => combineOf(group) === 'selectivemultiply');
  const groups: Groups = { multiplied: new Map(), added: [] };

  for (const group of all.filter((other) => !extensions.includes(other))) {
    const locations = textsOf([
      field(group, 'loadFromProperties') ?? null,
      ...listOf(field(group, 'loadFromPropertiesCombine')),
    ]);
    const properties = locations.map(readProperty);
    if (!properties.every((property) => property !== undefined)) return undefined;
    const name = textOf(field(group, 'code')) ?? properties[0]?.code;
    if (name === undefined) return undefined;

    const listed = textsOf(field(group, 'states')).flatMap((state) => extended(state, name, extensions));
    const known = [...properties.flatMap(({ states = [] }) => states), ...listed];
    const states = known.map((text) => ({ group: name, text: text.toLowerCase(), isGuess: false }));
    if (properties.some((property) => !property.states)) states.push({ group: name, text: OTHER_STATE, isGuess: true });
    for (const state of states) {
      if (combineOf(group) === 'add') groups.added.push(state);
      else append(groups.multiplied, name, state);
    }
    if (states.length === 0 && combineOf(group) !== 'add' && !groups.multiplied.has(name))
      groups.multiplied.set(name, []);
  }
  return groups;
}

/** A group that multiplies selectively extends the one state of another that equals its own code. */
function extended(state: string, group: string, extensions: readonly Json[]): string[] {
  const extension = extensions.find((other) => field(other, 'onVariant') === group && field(other, 'code') === state);
  return extension ? textsOf(field(extension, 'states')).map((rest) => joined([state, rest])) : [state];
}

/** A word in the type's patterns that nothing else explains, as `oak` in `*-oak-north`, is a state not at hand. */
function withGuesses({ multiplied, added }: Groups, type: TypeDefinition, filters: readonly string[]): Groups {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const listings = entriesOf(type.fields).filter(([name]) => /^creativeinventory/i.test(name));
  const patterns = [...filters, ...listings.flatMap(([, value]) => patternsIn(value))];
  const states = [...multiplied.values()].flat();
  const explained = new Set([type.code.path, ...states.map(({ text }) => text)].flatMap(wordsOf));
  const guesses = unique(patterns.flatMap(wordsOf)).filter((word) => !explained.has(word));

  const withExamples = (state: State): State[] =>
    state.isGuess ? [state, ...guesses.map((text) => ({ ...state, text }))] : [state];
  const groups = [...multiplied].map(([name, list]) => [name, list.flatMap(withExamples)] as const);
  return { multiplied: new Map(groups), added };
}

/** The texts in a value, and those of its names that have a wildcard or a dash, as the keys of `ByType` do. */
function patternsIn(value: Json): string[] {
  if (typeof value === 'string') return [value];
  const names = entriesOf(value).map(([name]) => name);
  const children = [...listOf(value), ...entriesOf(value).map(([, child]) => child)];
  return [...names.filter((name) => /[*-]/.test(name)), ...children.flatMap(patternsIn)];
}

function countOf({ multiplied, added }: Groups): number {
  return [...multiplied.values()].reduce((count, states) => count * Math.max(1, states.length), 1) + added.length;
}

function combinationsOf({ multiplied, added }: Groups): State[][] {
  let products: State[][] = multiplied.size > 0 ? [[]] : [];
  for (const states of multiplied.values())
    products = products.flatMap((head) => states.map((state) => [...head, state]));
  return [...added.map((state) => [state]), ...products];
}

function variantWith(states: readonly State[], type: TypeDefinition, patterns: CodePatterns): Variant {
  const sample = joined([type.code.path, ...states.map(({ text }) => text)]);
  const withHoles = joined([type.code.path, ...states.map(({ text, isGuess }) => (isGuess ? HOLE : text))]);
  const [head = '', ...rest] = withHoles.split(HOLE);
  const code: KeyPattern = [head, ...rest];
  return new Variant(type, code, sample, states, patterns);
}
