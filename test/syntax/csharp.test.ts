import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { Outline } from '../../server/src/syntax/csharp/outline/outline';
import { hashOfWord } from '../../server/src/syntax/csharp/outline/vocabulary';
import { scanCSharp } from '../../server/src/syntax/csharp/scanner';
import { findSites } from '../../server/src/syntax/csharp/sites';
import { Kind } from '../../server/src/syntax/csharp/tokens';
import { SEEDED } from '../support/cases';

const outlineOf = (text) => new Outline(text);
const sitesOf = (text) => findSites(outlineOf(text), ['Get']);
const namesOf = (members) => members.map(({ name }) => name).join(' ');
const argumentOf = (source) => sitesOf(`class C { void M(string p) { ${source}; } }`)[0].expression.args[0].value;

const AWKWARD = String.raw`
using static Lib.Texts;
namespace Outer.Inner {
  [Tag("a]"), Other] public partial class Box<T> : Base<T, List<int>>, IThing where T : class {
    const string A = "say \"Get(1)\"", B = @"c:\""dir""\";
    char quote = '"', slash = '\\', apostrophe = '\'';
    // Get("in a comment")
    /* "not a string" Get(2) */
    string Url => "http://host/*" + Get("one");
    string Raw = """
      "quoted" Get(3)
      """;
    public (int, string) Pair<U>(Dictionary<string, U> map, int n = 1) {
      var text = $"{Get("two")} {{Get(4)}} {(n > 0 ? "yes" : $"{Get("three"),5:0.#}")} {n:#'}";
      var more = $@"line ""{map?["k"]}""" + $$"""{ {{Get("four")}} }""";
      return (n < 2 ? 1 : 0, Lib.Get<List<U>>("five"));
    }
    void Flow(object o) {
      foreach (var (a, b) in Get(1)) if (a is not { X: > 0 } c || Get(a < b, b > c)) continue; else Get(2);
      switch (Get(3)) { case 1 or 2 when Get(4): default: Get((float)-o, (T)Get(5), .5f); break; }
      try { do Get(6); while (Get(7)); } catch (E e) when (Get(8)) { throw Get(9); } finally { Get(10); }
      static int Local<V>(V v = default(V)) where V : new() => v switch { string s => Get(11), _ => Get(12) };
      using var d = new D(Get(13)) { ["k"] = Get(14), { Get(15), [Get(16), ..Get(17)] } };
      var q = from x in Get(18) where Get(19) select async () => await Get(20) ?? (o ? Get(21) : Get(22));
    }
    string this[int i] => Get(23);
    enum Size { Small = 1, [Tag("b")] Large }
    record struct Point(int X, int Y);
  }
}`;

test('finds the strings, calls and types that tree-sitter finds', async () => {
  await Parser.init();
  const parser = new Parser().setLanguage(
    await Language.load('node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm'),
  );
  const { rootNode } = parser.parse(AWKWARD);
  const theirs = (...types) => rootNode.descendantsOfType(types);
  expect(rootNode.hasError).toBe(false);

  const tokens = scanCSharp(AWKWARD);
  const strings = Array.from({ length: tokens.count }, (_, index) => index).filter(
    (index) => tokens.kind(index) === Kind.String,
  );
  expect(strings.map((index) => tokens.source(index))).toEqual(
    theirs('string_literal', 'verbatim_string_literal', 'raw_string_literal').map(({ text }) => text),
  );
  expect(sitesOf(AWKWARD).map(({ expression }) => AWKWARD.slice(expression.start, expression.end))).toEqual(
    theirs('invocation_expression').map(({ text }) => text),
  );
  expect(outlineOf(AWKWARD).types.map(({ name }) => name)).toEqual(
    theirs('class_declaration', 'enum_declaration', 'record_declaration').map(
      (node) => node.childForFieldName('name').text,
    ),
  );
});

test('outlines types and their members', () => {
  const { types, usings } = outlineOf(AWKWARD);
  expect(usings).toMatchObject([{ target: 'Lib.Texts', isStatic: true }]);
  expect(types[0]).toMatchObject({
    namespace: 'Outer.Inner',
    bases: ['Base', 'IThing'],
    isGeneric: true,
    attributes: [{ name: 'Tag' }, { name: 'Other' }],
  });
  expect(namesOf(types[0].members.all())).toBe('A B quote slash apostrophe Url Raw Pair Flow');
  expect(types[0].members.named('Pair')[0].parameters).toMatchObject([
    { name: 'map', type: 'Dictionary<string, U>' },
    { name: 'n' },
  ]);
  expect(namesOf(types[1].members.all())).toBe('Small Large');
});

describe('string values', () => {
  test.each([
    [String.raw`"a\"b\\\n\u00e9"`, 'a"b\\\né'],
    [String.raw`@"a""b\n"`, 'a"b\\n'],
    ['"""a "b" c"""', 'a "b" c'],
    ['"""\n  a\n   b\n  """', 'a\n b'],
    ['nameof(Some.Thing)', 'Thing'],
    ['("a")', 'a'],
  ])('%s', (source, value) => expect(argumentOf(`Get(${source})`)).toMatchObject({ kind: 'text', value }));
});

describe('variables', () => {
  test.each([
    ['var k = "a"; Get(k)', { type: '', writes: 1 }],
    ['string k = "a"; k += "b"; Get(k)', { type: 'string', writes: 2 }],
    ['string j, k; Get(k)', { type: 'string', writes: 0 }],
    ['Get(p)', { type: 'string', parameter: 0, writes: 0 }],
    ['p = p.Trim(); Get(p)', { type: 'string', parameter: 0, writes: 1 }],
    ['new Note { p = 1 }; Get(p)', { type: 'string', parameter: 0, writes: 0 }],
    ['list.Select(k => Get(k))', { type: '', writes: 1 }],
    ['foreach (var (k, n) in map) Get(k)', { type: '', writes: 1 }],
    ['if (o is not string k) return; Get(k)', { type: 'string', writes: 1 }],
    ['map.TryGetValue(p, out List<string> k); Get(k)', { type: 'List<string>', writes: 1 }],
    ['Get(k); void k() { }', { type: '', writes: 1 }],
    ['{ var k = "a"; } Get(k)', undefined],
  ])('%s', (source, expected) => {
    const { variable } = argumentOf(source);
    expect(variable && { type: variable.type, parameter: variable.parameter, writes: variable.writes.length }).toEqual(
      expected,
    );
  });
});

test('reads every branch of #if that can be compiled', () => {
  const text = `class C { void M() {
    #if DEBUG
      Get("debug");
    #else
      Get("release");
    #endif
    #if false
      Get("never"); it's not even code
    #endif
    #if A
      if (a) {
    #else
      if (b) {
    #endif
      Get("last"); }
    #region Get("title")
  } void Next() {} }`;
  expect(sitesOf(text).map(({ expression }) => expression.args[0].value.value)).toEqual(['debug', 'release', 'last']);
  expect(namesOf(outlineOf(text).types[0].members.all())).toBe('M Next');
});

test('accepts any text and points only inside it', () => {
  const pieces = fc.constantFrom(
    ...'{}[]()<>:,;.?+="\'\\\n$@#'.split(''),
    '"""',
    '=>',
    '//',
    '/*',
    ' Get',
    ' class C',
    ' new ',
    ' string s',
    ' switch',
    '\n#if A\n',
    '\n#else\n',
  );
  const property = fc.property(fc.string({ unit: pieces, maxLength: 40, size: 'max' }), (text) => {
    for (const { start, end } of [...outlineOf(text).types, ...sitesOf(text).map(({ expression }) => expression)]) {
      expect(start >= 0 && start <= end && end <= text.length).toBe(true);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 5000 });
  expect(sitesOf(`Get(${'($"{'.repeat(20_000)}`)).toHaveLength(1);
});

test.each([
  ['string A { get; } // = x\n = "a"; int B;', 'A B'],
  ['int A = F(1, 2), B = 3; int[] C = { 1, 2 }; int D;', 'A B C D'],
  ['public static bool operator ==(C a, C b) { return true; } int A;', 'A'],
  ['void A<T>() where T : class { } int record; int B;', 'A record B'],
  [`[E("}")] void A(string g) { var h = $"{g}}}"; char i = '}'; /* } */ } int B;`, 'A B'],
  ['Action A = () => { B(); }; class Inner { int C; } int D => E switch { _ => 1 };', 'A D'],
  ['void A(int unclosed; int B;', 'A B'],
  ['string A = "unclosed;\n int B;', 'A B'],
  ['int Größe;\u00a0int\u00a0B; // 🍐 }\n int C;', 'Größe B C'],
])('divides %s into its members, and finds each by name and by place', (body, names) => {
  const [{ members }] = outlineOf(`class C { ${body} }`).types;
  expect(namesOf(members.all())).toBe(names);
  for (const member of members.all()) {
    expect(members.named(member.name)).toEqual([member]);
    expect(members.at(member.nameStart).start).toBe(member.start);
  }
});

test('a namespace without braces holds for the rest of its file', () => {
  const { types, usings } = outlineOf('namespace A.B; using C = D.E; record F(int G); class H { class I { } }');
  expect(types.map(({ namespace, outer, name }) => [namespace, outer?.name, name])).toEqual([
    ['A.B', undefined, 'F'],
    ['A.B', undefined, 'H'],
    ['A.B', 'H', 'I'],
  ]);
  expect(usings).toMatchObject([{ alias: 'C', target: 'D.E' }]);
});

test('the vocabulary of a file has every word that the scanner finds', () => {
  const { vocabulary } = outlineOf(AWKWARD).prescan;
  const tokens = scanCSharp(AWKWARD);
  const words = [...Array(tokens.count).keys()]
    .filter((at) => tokens.kind(at) === Kind.Word)
    .map((at) => tokens.source(at));
  expect(words.filter((word) => !vocabulary.mayHave(hashOfWord(word)))).toEqual([]);
  expect(vocabulary.mayHave(hashOfWord('comment'))).toBe(false);
});
