// The elements of arrays, lists and dictionaries.

import {
  type Call,
  dottedName,
  type Element,
  type Expression,
  type Name,
  valuesOf,
} from '../../syntax/csharp/expression';
import { assignmentTo, linkAfter, resultsOf } from '../../syntax/csharp/walk';
import type { Evaluator } from '../evaluator';
import { declaredTypeOf, membersMeantBy } from '../program/resolve';
import { collectionMethods } from './collectionMethods';
import { asPartsOf, type Frame, ifAnyKnown, type Located, unknownIn, type Value } from './frame';
import { RANDOM_PICKERS } from './libraries';
import { partsOf, POSITIONS_BY_PART_NAME } from './tuples';

const ADDS_ELEMENT = collectionMethods('addsElement', 'backwards');
const ADDS_ELEMENTS = collectionMethods('addsElements', 'backwards');
const KEEPS_ELEMENTS = collectionMethods('keepsElements', 'backwards');
const PICKS_ELEMENT = collectionMethods('picksElement', 'backwards');
const VISITS_ELEMENTS = collectionMethods('visitsElements', 'backwards');

/** The values that a collection is made with, and those that are added later. A dictionary's elements are its pairs. */
export function elementsOf(collection: Value, evaluator: Evaluator): Value[] {
  const unknown = [unknownIn(collection.frame)];
  if (evaluator.isShallow) return unknown;
  const find = (): Value[] => {
    const { origins, holders } = evaluator.trace(collection);
    const initial = origins.flatMap((origin) => asPartsOf(origin, initialElementsOf(origin, evaluator)));
    const added = holders.flatMap((holder) => additionsTo(holder, evaluator));
    const elements = [...initial, ...added];
    return elements.length > 0 ? elements : unknown;
  };
  return evaluator.unlessCyclic(collection, find, unknown);
}

const elementsOfAll = (collections: readonly Expression[], frame: Frame, evaluator: Evaluator): Value[] =>
  collections.flatMap((expression) => elementsOf({ expression, frame }, evaluator));

const storedIn = (frame: Frame, expressions: readonly Expression[]): Value[] =>
  expressions.map((expression) => ({ expression, frame, isStored: true }));

function initialElementsOf(origin: Value, evaluator: Evaluator): Value[] {
  const { expression, frame } = origin;
  // The elements of an open parameter are whatever a caller passes, too.
  if (origin.parameter !== undefined) return [origin];
  switch (expression.kind) {
    case 'constant':
      return [];
    case 'collection':
      return storedIn(frame, valuesOf(expression.items));
    case 'new': {
      const listed = storedIn(frame, expression.initializers.map(asElement));
      if (expression.isArray) return listed;
      return [...listed, ...elementsOfAll(valuesOf(expression.args), frame, evaluator)];
    }
    case 'name':
    case 'call':
      return elementsGivenBy(expression, frame, evaluator);
    default:
      return [unknownIn(frame)];
  }
}

/** The elements of the collection that a library's method or property gives, as in `a.ToList()` or `a.Keys`. */
function elementsGivenBy(expression: Name | Call, frame: Frame, evaluator: Evaluator): Value[] {
  const { name, receiver } = expression;
  if (!receiver) return [unknownIn(frame)];
  const source = { expression: receiver, frame };
  const args = expression.kind === 'call' ? valuesOf(expression.args) : [];

  if (KEEPS_ELEMENTS.has(name)) return elementsOf(source, evaluator);
  if (name === 'Append' || name === 'Prepend') return [...elementsOf(source, evaluator), ...storedIn(frame, args)];
  if (name === 'Concat' || name === 'Union') return elementsOfAll([receiver, ...args], frame, evaluator);
  if (name === 'Create' && args.length > 1 && dottedName(receiver)?.startsWith('Immutable'))
    return storedIn(frame, args);
  if (name === 'Keys' || name === 'Values') {
    const position = POSITIONS_BY_PART_NAME.get(name);
    return elementsOf(source, evaluator).flatMap((pair) => partsOf(pair, { position }, evaluator));
  }
  const [selector] = args;
  if (name === 'Select' && selector?.kind === 'lambda') return storedIn(frame, resultsOf(selector.body));
  return [unknownIn(frame)];
}

/** Turns the entry `[key] = value` into the pair `{ key, value }`. Any other entry is an element as it is. */
function asElement(entry: Expression): Expression {
  if (entry.kind !== 'assignment') return entry;
  const { target, value, start, end } = entry;
  let key;
  if (target.kind === 'element') key = target.index[0];
  if (target.kind === 'collection') key = target.items[0];
  if (!key) return entry;
  return { kind: 'collection', start, end, items: [key, { value }] };
}

/** What is put into a collection through one of the variables or members that hold it. */
function additionsTo({ expression, frame }: Located, evaluator: Evaluator): Value[] {
  if (expression.kind !== 'name') return [];
  if (expression.variable) {
    const { reads } = expression.variable;
    if (!evaluator.budget.spend(reads.length)) return [unknownIn(frame)];
    return reads.flatMap((read) => addedAt(read, frame, evaluator));
  }
  const [member] = membersMeantBy(expression, frame);
  if (!member) return [];
  const uses = evaluator.searches.usesOf(member);
  if (!uses) return [unknownIn(frame)];
  return uses.certain.flatMap((use) => addedAt(use.expression, use, evaluator));
}

/** What one use of a collection puts into it, as in `a[i] = x` or `a.Add(x)`. */
function addedAt(collection: Expression, frame: Frame, evaluator: Evaluator): Value[] {
  const { parent } = collection;
  const isIndexed = parent?.kind === 'element' && parent.receiver === collection;
  const assignment = isIndexed && assignmentTo(parent);
  if (assignment) {
    const element = isDictionary(collection, frame) ? asElement(assignment) : assignment.value;
    return storedIn(frame, [element]);
  }

  const call = linkAfter(collection);
  if (call?.kind !== 'call') return [];
  const args = valuesOf(call.args);
  if (ADDS_ELEMENTS.has(call.name)) return elementsOfAll(args, frame, evaluator);
  if (!ADDS_ELEMENT.has(call.name)) return [];
  if (isDictionary(collection, frame)) {
    const pair: Expression = { kind: 'collection', start: call.start, end: call.end, items: call.args };
    return storedIn(frame, [pair]);
  }
  if (call.name === 'Insert') return storedIn(frame, args.slice(1));
  return storedIn(frame, args.slice(0, 1));
}

const isDictionary = (collection: Expression, frame: Frame): boolean =>
  /Dictionary<|SortedList</.test(declaredTypeOf(collection, frame)?.name ?? '');

/** The elements that `a[i]`, `a.First()` and the like can give. Undefined for a call that picks no element. */
export function pickedElementsOf(picker: Element | Call, frame: Frame, evaluator: Evaluator): Value[] | undefined {
  if (picker.kind === 'call' && RANDOM_PICKERS.has(picker.name)) return drawnBy(picker, frame, evaluator);
  if (picker.kind === 'call' && !PICKS_ELEMENT.has(picker.name)) return undefined;
  const { receiver } = picker;
  if (!receiver) return undefined;
  if (isDictionary(receiver, frame)) return lookedUpIn(picker, frame, evaluator);

  const elements = elementsOf({ expression: receiver, frame }, evaluator);
  if (picker.kind === 'call') return elements;
  const index = picker.index[0]?.value;
  if (index?.kind !== 'constant') return elements;

  // A number tells which element is meant only if all elements come from one literal list.
  const list = elements[0]?.expression.parent;
  const isOneList = list !== undefined && elements.every(({ expression }) => expression.parent === list);
  if (!isOneList) return [unknownIn(frame)];
  return [elements[Number(index.source)] ?? unknownIn(frame)];
}

/** The values that a random generator chooses among. Undefined where it draws a number. */
function drawnBy({ args }: Call, frame: Frame, evaluator: Evaluator): Value[] | undefined {
  const isGenerator = (argument: Expression): boolean => /rand/i.test(dottedName(argument) ?? '');
  const choices = valuesOf(args).filter((argument) => !isGenerator(argument));
  const [first, second] = choices;
  if (!first) return undefined;
  if (!second) return ifAnyKnown(elementsOf({ expression: first, frame }, evaluator));
  if (choices.every(({ kind }) => kind === 'text')) return storedIn(frame, choices);
  return undefined;
}

/** The values that a dictionary can give for `dictionary[key]` or `dictionary.TryGetValue(key, …)`. */
export function lookedUpIn(picker: Element | Call, frame: Frame, evaluator: Evaluator): Value[] {
  const { receiver } = picker;
  if (!receiver) return [unknownIn(frame)];
  const [wanted] = valuesOf(picker.kind === 'element' ? picker.index : picker.args);

  let pairs = elementsOf({ expression: receiver, frame }, evaluator);
  if (wanted?.kind === 'text') pairs = pairs.filter((pair) => mayHaveKey(pair, wanted.value, evaluator));
  if (pairs.length === 0) return [unknownIn(frame)];
  return pairs.flatMap((pair) => partsOf(pair, { position: 1 }, evaluator));
}

function mayHaveKey(pair: Value, wanted: string, evaluator: Evaluator): boolean {
  const keys = partsOf(pair, { position: 0 }, evaluator);
  return keys.some(
    ({ expression }) => expression.kind !== 'text' || expression.value.toLowerCase() === wanted.toLowerCase(),
  );
}

/** What the first parameter of a lambda gets, in a call such as `a.Select(lambda)`. */
export function elementsSeenBy({ name, receiver }: Call, frame: Frame, evaluator: Evaluator): Value[] {
  if (!receiver || !VISITS_ELEMENTS.has(name)) return [unknownIn(frame)];
  return elementsOf({ expression: receiver, frame }, evaluator);
}
