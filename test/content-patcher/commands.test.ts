import { describe, expect, it } from 'vitest';
import { oneOf } from '../../server/src/games/stardew-valley/formats/argumentTypes';
import {
  joinArguments,
  splitArguments,
  splitOutsideQuotes,
} from '../../server/src/games/stardew-valley/formats/arguments';
import { CommandLanguage } from '../../server/src/games/stardew-valley/formats/commands';
import { fileFormat } from '../../server/src/games/stardew-valley/translation/langFile';
import { Collector } from '../../server/src/symbols/collector';
import { EmbeddedText } from '../../server/src/symbols/embeddedText';

/** A JSON string in which `{{Any}}` is an unknown token, and `{{Two}}` is always 2. */
function embed(text) {
  const file = { path: 'a.json', text: JSON.stringify(text) };
  const node = { type: 'string', offset: 0, length: file.text.length, value: text };
  const holes = [...text.matchAll(/\{\{\w+\}\}/g)].map(({ index, 0: token }) => ({
    start: index,
    end: index + token.length,
    value: token === '{{Two}}' ? '2' : undefined,
  }));
  const source = EmbeddedText.of(node as never, file as never, fileFormat).withHoles(holes);
  return { source, at: ({ start, end }) => JSON.parse(`"${file.text.slice(start, end)}"`) };
}

const name = (source, out) => out.refer({ id: 'name' }, source);

const language = new CommandLanguage<undefined>({
  noun: 'order',
  ifUnknown: 'it is skipped',
  ifBadArgument: 'it is false',
  ifNegatedBadArgument: 'it is true',
  exactCase: 'aliases',
  types: { name, names: { rest: 'words', format: name }, pace: oneOf(['slow', 'fast']) },
  rows: [
    ['Wait w', 'time:int [pace]', 'Waits.'],
    ['Walk', ['(name x:int y:int)... [goOn:bool]', "'home' name"], 'Walks.'],
    ['Learn', 'names', 'Learns.'],
    ['Gather', '[x:int y:int]... direction count:int', 'Gathers.'],
  ],
});

function parse(text) {
  const { source, at } = embed(text);
  const out = new Collector(true);
  const invocation = language.parse(source, out, undefined);
  const names = out.occurrences.map((occurrence) => occurrence.name.join('*'));
  return { out, invocation, names, marked: out.diagnostics.map(at), message: out.diagnostics[0]?.message };
}

describe('splitting', () => {
  it.each([
    ['a  b', ['a', 'b']],
    ['a "b c" "" d', ['a', 'b c', '', 'd']],
    ['"Hi."pause 5', ['Hi.pause', '5']],
    ['"say \\"hi\\" now" x', ['say "hi" now', 'x']],
    ['a "b c', ['a', 'b c']],
    ['a\nb c', ['a\nb', 'c']],
  ])('reads the arguments of %j', (text, expected) => {
    expect(splitArguments(embed(text).source).map((argument) => argument.text.text)).toEqual(expected);
  });

  it('keeps quotes and empty parts between separators', () => {
    const parts = splitOutsideQuotes(embed('a "b/c"// d').source, '/');
    expect(parts.map(({ text }) => text)).toEqual(['a "b/c"', '', ' d']);
  });

  it('knows where a decoded part stands', () => {
    const { source, at } = embed('a  "b \\"c" d');
    const joined = joinArguments(source);
    expect(joined.text).toBe('a b "c d');
    expect(at(joined.locate({ start: 4, end: 5 }))).toBe('\\"');
  });
});

describe('a language of commands', () => {
  it.each([
    'WAIT 5 Fast',
    'w {{Two}}',
    'Wait {{Any}} soon',
    'Walk {{Any}}',
    'Walk Ann 1 2 Bo -3 +4 true',
    'Walk home Ann',
    'Gather up 3',
    'Gather 1 2 3 4 left 3',
    'Tansy.Orchards_Wait x',
    '{{Any}} x',
    '',
  ])('accepts %j', (text) => expect(parse(text).marked).toEqual([]));

  it.each([
    ['Wait soon', 'soon', /"time" must be a whole number, not "soon", so it is false/],
    ['!Wait 1.5', '1.5', /so it is true/],
    ['Wait 99999999999', '99999999999', /whole number/],
    ['Wait 5 fsat', 'fsat', /Did you mean "fast"/],
    ['Wait 5 {{Two}}', '{{Two}}', /not "2"/],
    ['Wait soon {{Any}}', 'soon', /whole number/],
    [' Wait ', 'Wait', /lacks its "time".*It takes: time \[pace\]/],
    ['Walk Ann 1 2 Bo', 'Walk Ann 1 2 Bo', /lacks its "x"/],
    ['W 5', 'W', /Did you mean "w"/],
    ['Wiat 5', 'Wiat', /Did you mean "Wait"/],
    ['Wait500', 'Wait500', /Did you mean "Wait 500"/],
  ])('reports %j once', (text, marked, message) => {
    expect(parse(text)).toMatchObject({ marked: [marked], message: expect.stringMatching(message) });
  });

  it('hands arguments to their formats', () => {
    expect(parse('Walk Ann 1 2 "Bo B" 3 4').names).toEqual(['Ann', 'Bo B']);
    expect(parse('Learn Fried  "Reed" Cake ').names).toEqual(['Fried Reed Cake']);
    expect(parse('Walk Ann {{Any}} Bo 3 4').names).toEqual(['Ann']);
  });

  it('gives back the arguments that the game ignores', () => {
    expect(parse('Wait 5 slow more').invocation.extras.map(({ text }) => text.text)).toEqual(['more']);
  });

  it('offers the next argument after a space', () => {
    const { words, calls } = parse('Wait 5 ').out;
    expect(words.find(({ start, end }) => start === end).choices()).toEqual([{ label: 'slow' }, { label: 'fast' }]);
    expect(calls).toMatchObject([{ signature: { parameters: ['time', '[pace]'] }, nextParameter: 1 }]);
    expect(parse('Learn ').names).toEqual(['']);
  });

  it('refuses a table that names an unknown type', () => {
    const table = { noun: 'order', ifUnknown: '', ifBadArgument: '', rows: [['Go', 'far:itn', ''] as const] };
    expect(() => new CommandLanguage(table)).toThrow(/far:itn/);
  });
});
