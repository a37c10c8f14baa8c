import { expect, it } from 'vitest';
import { parseJson } from '../../server/src/syntax/json/parser';

it.each(['{ "Home": [ "Id": "Marsh" ] }', '{ "Tags": [ "reed",\n"Id": "Marsh" }'])(
  'explains a named entry in a list: %s',
  (text) => {
    const { error } = parseJson(text);
    expect(error?.message).toContain('A list cannot hold named entries');
    expect(error?.start).toBe(text.lastIndexOf(':'));
  },
);

it('still takes a stray quote in a list for one', () => {
  expect(parseJson('[ "Say "hello": now" ]').error?.message).toContain('A quote inside a text');
});
