// The elements of arrays, lists and dictionaries, and the parts of tuples and anonymous objects.

import {
  type Call,
  dottedName,
  type Element,
  type Expression,
  type Name,
  valuesOf,
} from '../../syntax/csharp/expression';
import { typeArgumentsOf } from '../../syntax/csharp/typeNames';
import { assignmentTo, linkAfter, resultsOf } from '../../syntax/csharp/walk';
import type { Evaluator } from '../evaluator';
import { declaredTypeOf, membersMeantBy } from '../program/resolve';
import { type Frame, type Located, unknownIn, type Value } from './frame';

const wordsOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));

const ADDERS = wordsOf('Add TryAdd Insert Enqueue Push');
/** These give the same elements. `Where`, `Skip` and their like are not here: what they leave out is not known. */
const REARRANGERS = wordsOf('ToArray ToList ToHashSet AsReadOnly Distinct Reverse OrderBy OrderByDescending ThenBy');
const PICKERS = wordsOf('First FirstOrDefault Last LastOrDefault ElementAt ElementAtOrDefault Dequeue Pop Peek');
/** Of the games' and other libraries' random generators. Each takes a collection, or the choices one by one. */
export const RANDOM_PICKERS = wordsOf('Next NextFromList NextFromCollection SelectRandom Choose ChooseFrom GetRandom');
const VISITORS = wordsOf('Select SelectMany ForEach ConvertAll ToDictionary Where Any All OrderBy Max');
const PARTS_OF_PAIR = new Map([
  ['Key', 0],
  ['Keys', 0],
  ['Value', 1],
  ['Values', 1],
  ['Item1', 0],
  ['Item2', 1],
  ['Item3', 2],
]);

/** The elements of a dictionary are its pairs. */
export function elementsOf(collection: Value, evaluator: Evaluator): Value[] {
  if (evaluator.isShallow) return [unknownIn(collection.frame)];
  const find = (): Value[] => {
    const { origins, holders } = evaluator.trace(collection);
    const initial = origins.flatMap((origin) => inheriting(origin, elementsAt(origin, evaluator)));
    const added = holders.flatMap((holder) => additionsTo(holder, evaluator));
    const elements = [...initial, ...added];
    return elements.length > 0 ? elements : [unknownIn(collection.frame)];
  };
  return evaluator.unlessCyclic(collection, find, [unknownIn(collection.frame)]);
}

/** A part of a whole has come the same way. */
const inheriting = (whole: Value, parts: readonly Value[]): Value[] =>
  parts.map((part) => ({
    ...part,
    argument: whole.argument ?? part.argument,
    isStored: part.isStored ?? whole.isStored,
    isUnsure: whole.isUnsure,
  }));

const storedIn = (frame: Frame, expressions: readonly Expression[]): Value[] =>
  expressions.map((expression) => ({ expression, frame, isStored: true }));

function elementsAt(origin: Value, evaluator: Evaluator): Value[] {
  const { expression, frame } = origin;
  // The elements of an open parameter are whatever a caller passes, too.
  if (origin.parameter !== undefined) return [origin];
  if (expression.kind === 'constant') return [];
  if (expression.kind === 'collection') return storedIn(frame, valuesOf(expression.items));
  if (expression.kind === 'new') {
    const sources = expression.isArray ? [] : valuesOf(expression.args);
    const copied = sources.flatMap((source) => elementsOf({ expression: source, frame }, evaluator));
    return [...storedIn(frame, expression.initializers.map(asElement)), ...copied];
  }
  if ((expression.kind !== 'name' && expression.kind !== 'call') || !expression.receiver) return [unknownIn(frame)];

  const { name } = expression;
  const source = { expression: expression.receiver, frame };
  const args = expression.kind === 'call' ? valuesOf(expression.args) : [];
  if (REARRANGERS.has(name)) return elementsOf(source, evaluator);
  if (name === 'Append' || name === 'Prepend') return [...elementsOf(source, evaluator), ...storedIn(frame, args)];
  if (name === 'Concat' || name === 'Union')
    return [source.expression, ...args].flatMap((part) => elementsOf({ expression: part, frame }, evaluator));
  if (name === 'Create' && args.length > 1 && /^Immutable/.test(dottedName(source.expression) ?? ''))
    return storedIn(frame, args);
  if (name === 'Keys' || name === 'Values')
    return elementsOf(source, evaluator).flatMap((pair) =>
      partsOf(pair, { position: PARTS_OF_PAIR.get(name) }, evaluator),
    );
  const selector = name === 'Select' ? args[0] : undefined;
  return selector?.kind === 'lambda' ? storedIn(frame, resultsOf(selector.body)) : [unknownIn(frame)];
}

/** `[key] = value` makes the same pair as `{ key, value }`. */
function asElement(entry: Expression): Expression {
  if (entry.kind !== 'assignment') return entry;
  const { target, value, start, end } = entry;
  const [key] = target.kind === 'element' ? target.index : [];
  const [listedKey = key] = target.kind === 'collection' ? target.items : [];
  return listedKey ? { kind: 'collection', start, end, items: [listedKey, { value }] } : entry;
}

/** What is put into a collection through one of the variables or members that hold it. */
function additionsTo({ expression, frame }: Located, evaluator: Evaluator): Value[] {
  if (expression.kind !== 'name') return [];
  if (expression.variable) {
    const { reads } = expression.variable;
    return evaluator.budget.spend(reads.length)
      ? reads.flatMap((read) => addedAt(read, frame, evaluator))
      : [unknownIn(frame)];
  }
  const [member] = membersMeantBy(expression, frame);
  if (!member) return [];
  const uses = evaluator.searches.usesOf(member);
  if (!uses) return [unknownIn(frame)];
  return uses.certain.flatMap((use) => addedAt(use.expression, use, evaluator));
}

function addedAt(collection: Expression, frame: Frame, evaluator: Evaluator): Value[] {
  const { parent } = collection;
  const assignment = parent?.kind === 'element' && parent.receiver === collection ? assignmentTo(parent) : undefined;
  if (assignment) return storedIn(frame, [isDictionary(collection, frame) ? asElement(assignment) : assignment.value]);

  const link = linkAfter(collection);
  if (link?.kind !== 'call') return [];
  const values = valuesOf(link.args);
  if (link.name === 'AddRange' || link.name === 'UnionWith')
    return values.flatMap((expression) => elementsOf({ expression, frame }, evaluator));
  if (!ADDERS.has(link.name)) return [];
  if (isDictionary(collection, frame))
    return storedIn(frame, [{ kind: 'collection', start: link.start, end: link.end, items: link.args }]);
  return storedIn(frame, link.name === 'Insert' ? values.slice(1) : values.slice(0, 1));
}

const isDictionary = (collection: Expression, frame: Frame): boolean =>
  /Dictionary<|SortedList</.test(declaredTypeOf(collection, frame)?.name ?? '');

/** For `a[i]`, `a.First()` and the like. Undefined for any other call. */
export function pickedElementsOf(picker: Element | Call, frame: Frame, evaluator: Evaluator): Value[] | undefined {
  if (picker.kind === 'call' && RANDOM_PICKERS.has(picker.name)) return drawnBy(picker, frame, evaluator);
  const { receiver } = picker;
  const isPicker = picker.kind === 'element' || PICKERS.has(picker.name) || picker.name === 'GetValueOrDefault';
  if (!receiver || !isPicker) return undefined;
  if (isDictionary(receiver, frame)) return lookedUpIn(picker, frame, evaluator);

  const elements = elementsOf({ expression: receiver, frame }, evaluator);
  const index = picker.kind === 'element' ? picker.index[0]?.value : undefined;
  if (index?.kind !== 'constant') return elements;
  // Only in one literal list does a number tell which element is meant.
  const list = elements[0]?.expression.parent;
  const isOneList = list !== undefined && elements.every(({ expression }) => expression.parent === list);
  return [(isOneList ? elements[Number(index.source)] : undefined) ?? unknownIn(frame)];
}

/** Undefined where it draws a number. */
function drawnBy({ args }: Call, frame: Frame, evaluator: Evaluator): Value[] | undefined {
  const choices = valuesOf(args).filter((value) => !/rand/i.test(dottedName(value) ?? ''));
  const [first, second] = choices;
  if (!first) return undefined;
  if (second) return choices.every(({ kind }) => kind === 'text') ? storedIn(frame, choices) : undefined;
  const elements = elementsOf({ expression: first, frame }, evaluator);
  return elements.some(({ expression }) => expression.kind !== 'unknown') ? elements : undefined;
}

/** The values of the dictionary that stands before a call or an index. */
export function lookedUpIn(picker: Element | Call, frame: Frame, evaluator: Evaluator): Value[] {
  const { receiver } = picker;
  if (!receiver) return [unknownIn(frame)];
  const [wanted] = valuesOf(picker.kind === 'element' ? picker.index : picker.args);
  const mayBeWanted = ({ expression }: Value): boolean =>
    wanted?.kind !== 'text' ||
    expression.kind !== 'text' ||
    expression.value.toLowerCase() === wanted.value.toLowerCase();

  const pairs = elementsOf({ expression: receiver, frame }, evaluator);
  const fitting =
    wanted?.kind === 'text'
      ? pairs.filter((pair) => partsOf(pair, { position: 0 }, evaluator).some(mayBeWanted))
      : pairs;
  return fitting.length > 0 ? fitting.flatMap((pair) => partsOf(pair, { position: 1 }, evaluator)) : [unknownIn(frame)];
}

/** What the first parameter of a lambda gets, in a call such as `a.Select(lambda)`. */
export function elementsSeenBy({ name, receiver }: Call, frame: Frame, evaluator: Evaluator): Value[] {
  return receiver && VISITORS.has(name) ? elementsOf({ expression: receiver, frame }, evaluator) : [unknownIn(frame)];
}

/** For `pair.Key`, `tuple.Item1`, `tuple.name` and a property of an anonymous object. Undefined for any other name. */
export function fieldOfPair({ name, receiver }: Name, frame: Frame, evaluator: Evaluator): Value[] | undefined {
  const isHeld = receiver?.kind === 'element' || (receiver?.kind === 'name' && receiver.variable !== undefined);
  if (!receiver || !isHeld) return undefined;
  const type = declaredTypeOf(receiver, frame)?.name;
  if (type !== undefined && !/^(\(|KeyValuePair<)/.test(type)) return undefined;

  const named = typeArgumentsOf(type ?? '').findIndex((item) => item.endsWith(` ${name}`));
  const position = named >= 0 ? named : PARTS_OF_PAIR.get(name);
  const parts = partsOf({ expression: receiver, frame }, { position, name }, evaluator);
  return parts.some(({ expression }) => expression.kind !== 'unknown') ? parts : undefined;
}

interface Part {
  readonly position: number | undefined;
  readonly name?: string;
}

export function partsOf(whole: Value, part: Part, evaluator: Evaluator): Value[] {
  return evaluator.trace(whole).origins.flatMap((origin) => {
    const expression = partOf(origin.expression, part);
    return inheriting(origin, [expression ? { expression, frame: origin.frame } : unknownIn(origin.frame)]);
  });
}

function partOf(whole: Expression, { position = -1, name }: Part): Expression | undefined {
  if (whole.kind === 'collection')
    return (whole.items.find((item) => name !== undefined && item.name === name) ?? whole.items[position])?.value;
  if (whole.kind !== 'new' || whole.name !== '' || name === undefined) return undefined;
  for (const initializer of whole.initializers) {
    const target = initializer.kind === 'assignment' ? initializer.target : initializer;
    if (target.kind === 'name' && target.name === name) return initializer;
  }
  return undefined;
}
