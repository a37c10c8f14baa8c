// Caching by recorded reads. A query notes each input and each other query that it reads while it runs, and runs again
// only when one of them has changed. Nothing is computed until it is asked for.

import { computed, signal, untracked } from '@preact/signals-core';

export { untracked };

type Equality<Value> = (before: Value, after: Value) => boolean;

/** A value that is set from outside. Queries that have read it run again when it is set to another. */
export interface Input<Value> {
  get(): Value;
  set(value: Value): void;
}

export function input<Value>(initial: Value): Input<Value> {
  const cell = signal(initial);
  return {
    get: () => cell.value,
    set(value) {
      cell.value = value;
    },
  };
}

/**
 * `run` gets its own last result, so that it can reuse parts of it. A result that `equals` the last one is dropped,
 * and the queries that read this one do not run again.
 */
export function query<Result>(
  run: (previous: NoInfer<Result> | undefined) => Result,
  equals: Equality<NoInfer<Result>> = Object.is,
): () => Result {
  // The library tells a change by identity. A new box can stand for a change of a result that was updated in place.
  let box: { readonly result: Result } | undefined;
  const current = computed(() => {
    const result = run(box?.result);
    if (!box || !equals(box.result, result)) box = { result };
    return box;
  });
  return () => current.value.result;
}

/** The equality for a query that updates its previous result in place: each run counts as a change. */
export const neverEqual = (): boolean => false;

export function haveSameItems<Item>(before: readonly Item[], after: readonly Item[]): boolean {
  return before.length === after.length && before.every((item, index) => item === after[index]);
}

interface QueryStore<Key, Result> {
  get(key: Key): (() => Result) | undefined;
  set(key: Key, query: () => Result): void;
}

function queriesIn<Key, Result>(
  store: QueryStore<Key, Result>,
  run: (key: Key) => Result,
  equals: Equality<Result> | undefined,
): (key: Key) => Result {
  return (key) => {
    let ofKey = store.get(key);
    if (!ofKey) {
      ofKey = query(() => run(key), equals);
      store.set(key, ofKey);
    }
    return ofKey();
  };
}

/** One query for each key. All are kept for as long as the returned function is. */
export function queryByKey<Key, Result>(
  run: (key: Key) => Result,
  equals?: Equality<NoInfer<Result>>,
): (key: Key) => Result {
  return queriesIn(new Map<Key, () => Result>(), run, equals);
}

/** One query for each object, such as a mod. Each is forgotten together with its object. */
export function queryByObject<Key extends object, Result>(
  run: (key: Key) => Result,
  equals?: Equality<NoInfer<Result>>,
): (key: Key) => Result {
  return queriesIn(new WeakMap<Key, () => Result>(), run, equals);
}

/** A live view of a record with one query for each field, so that a change of one field leaves the others' readers alone. */
export function queryByField<Fields extends object>(read: () => Fields, equals: Equality<unknown>): Fields {
  const field = queryByKey((name: PropertyKey): unknown => Reflect.get(read(), name), equals);
  return new Proxy({} as Fields, {
    get: (_target, name) => field(name),
    ownKeys: () => Reflect.ownKeys(read()),
    getOwnPropertyDescriptor: (_target, name) => Reflect.getOwnPropertyDescriptor(read(), name),
  });
}
