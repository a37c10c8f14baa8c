import { dequal } from 'dequal/lite';
import { expect, test, vi } from 'vitest';
import { haveSameItems, input, neverEqual, query, queryByField, queryByKey } from '../../server/src/db/query';

test('a query runs again only after a change of something that it read', () => {
  const [isFirst, first, second] = [input(true), input('a'), input('b')];
  const run = vi.fn(() => (isFirst.get() ? first.get() : second.get()));
  const chosen = query(run);
  expect(chosen()).toBe('a');
  second.set('c');
  expect(chosen()).toBe('a');
  expect(run).toHaveBeenCalledTimes(1);
  isFirst.set(false);
  expect(chosen()).toBe('c');
});

test('an equal result does not wake its readers', () => {
  const text = input('a b');
  const words = query(() => text.get().split(/ +/), haveSameItems);
  const run = vi.fn(() => words().length);
  const count = query(run);
  count();
  text.set('a  b');
  expect(count()).toBe(2);
  expect(run).toHaveBeenCalledTimes(1);
});

test('a result that is updated in place wakes its readers', () => {
  const word = input('a');
  const seen = query((previous) => (previous ?? new Set()).add(word.get()), neverEqual);
  const count = query(() => seen().size);
  expect(count()).toBe(1);
  word.set('b');
  expect(count()).toBe(2);
});

test('a second reader of a cached result depends on what the first one made it read', () => {
  const suffix = input('!');
  const loud = queryByKey((word) => word + suffix.get());
  const [first, second] = [query(() => loud('a')), query(() => loud('a'))];
  expect([first(), second()]).toEqual(['a!', 'a!']);
  suffix.set('?');
  expect([second(), first()]).toEqual(['a?', 'a?']);
});

test('a query that threw runs again when its input is mended', () => {
  const text = input('{');
  const parsed = query(() => JSON.parse(text.get()));
  expect(parsed).toThrow(SyntaxError);
  text.set('1');
  expect(parsed()).toBe(1);
});

test("a change of one field leaves the other fields' readers alone", () => {
  const record = input({ names: ['a'], files: ['x'] });
  const fields = queryByField(() => record.get(), dequal);
  const run = vi.fn(() => fields.names.join());
  const names = query(run);
  names();
  record.set({ names: ['a'], files: ['y'] });
  expect(names()).toBe('a');
  expect(run).toHaveBeenCalledTimes(1);
  expect({ ...fields }).toEqual({ names: ['a'], files: ['y'] });
});
