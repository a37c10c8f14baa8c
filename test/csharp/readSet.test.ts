import { describe, expect, test } from 'vitest';
import { Project } from '../support/fixture';
import { EN, VINTAGE_STORY } from '../support/mods';

/** Edits `⟨before→after⟩` in Edited.cs, and gives the references of User.cs from before and after that. */
function edit(edited, user) {
  const version = (side) => edited.replace(/⟨([^]*)→([^]*)⟩/, `$${side}`);
  const project = new Project(VINTAGE_STORY, `//- Edited.cs\n${version(1)}\n//- User.cs\n${user}`);
  const references = () => project.mod.references.all.filter(({ path }) => path === project.path('User.cs'));
  const before = references();
  project.workspace.setText(project.path('Edited.cs'), `${version(2)}\n`);
  return { project, before, after: references() };
}

const keysOf = (references) => references.map(({ key }) => key.join('…')).join(' ');
const using = (key) => `class User { void M() { Lang.Get(${key}); } }`;
const WRAPPER = 'public static string Of(string name) => Lang.Get("a:" + name);';

describe('another file is read again after an edit of', () => {
  test.each([
    ['a constant', 'class K { public const string A = "a:⟨b→c⟩"; }', using('K.A'), 'a:b', 'a:c'],
    [
      'a constant that has no slot',
      'class K { public const string A = "A:⟨B→C⟩"; }',
      using('K.A.ToLower()'),
      'a:b',
      'a:c',
    ],
    ['a member that it lacked', 'class K { ⟨→public const string A = "a:b";⟩ }', using('K.A'), '…', 'a:b'],
    ['the name of a type', 'class ⟨L→K⟩ { public const string A = "a:b"; }', using('K.A'), '…', 'a:b'],
    ['a namespace', '⟨→namespace Far;⟩ class K { public const string A = "a:b"; }', using('K.A'), 'a:b', '…'],
    ['a global using', '⟨→global using static K;⟩ class K { public const string A = "a:b"; }', using('A'), '…', 'a:b'],
    ['a base class', 'class K { public const string A = "a:b"; } class L ⟨→: K⟩ { }', using('L.A'), '…', 'a:b'],
    [
      'a statement that assigns its field',
      'class K { void M() { ⟨→User.A = other;⟩ } }',
      'class User { public static string A = "a:b"; void M() { Lang.Get(A); } }',
      'a:b',
      'a:b a:b …',
    ],
    [
      'another part of its class that assigns a private field',
      'partial class User { void N() { ⟨→key = other;⟩ } }',
      'partial class User { string key = "a:b"; void M() { Lang.Get(key); } }',
      'a:b',
      'a:b a:b …',
    ],
    [
      'a wrapper',
      `class K { ${WRAPPER.replace('a:', 'a:⟨→x-⟩')} }`,
      'class User { string B => K.Of("b"); }',
      'a:b',
      'a:x-b',
    ],
    [
      'a method that becomes a wrapper',
      'class K { public static void Of(string name) { ⟨→Lang.Get("a:" + name);⟩ } }',
      'class User { void M() { K.Of("b"); } }',
      '',
      'a:b',
    ],
  ])('%s', (_, edited, user, ...keys) => {
    const { before, after } = edit(edited, user);
    expect([keysOf(before), keysOf(after)]).toEqual(keys);
  });

  test.each([
    ['first', '⟨→User.Of("b");⟩', [false, true]],
    ['last', '⟨User.Of("b");→⟩', [true, false]],
  ])('the %s call of its wrapper', (_, statement, isForwarding) => {
    const { before, after } = edit(`class K { void M() { ${statement} } }`, `class User { ${WRAPPER} }`);
    expect([before[0].isForwarding, after[0].isForwarding]).toEqual(isForwarding);
  });

  test('a comment above a constant that it points to', () => {
    const { project, after } = edit('⟨→/* moved */⟩ class K { public const string A = "a:b"; }', using('K.A'));
    const [{ path, start, end }] = after[0].editableRanges;
    expect(project.workspace.read(path).text.slice(start, end)).toBe('a:b');
  });
});

test.each([
  ['a statement', 'class K { void M() { ⟨→int count = 1;⟩ } }'],
  ['a key', 'class K { void M() { Lang.Get("a:⟨b→bc⟩"); } }'],
  [
    'a key in a method that passes its parameter as a value',
    'class K { string M(string name) => Lang.Get("a:⟨b→bc⟩", name); }',
  ],
  ['a new member', 'class K { ⟨→void N() { }⟩ }'],
])('another file keeps its references after an edit of %s', (_, edited) => {
  const { project, before, after } = edit(edited, using('"a:z"'));
  expect(after).toHaveLength(1);
  expect(after[0]).toBe(before[0]);
  expect(project.mod.references.naming('a:b')).toEqual([]);
});

test('an edit of a private field’s use is no news to another class with a field of that name', () => {
  const reading = (type, more) => `class ${type} { string key = "a:z"; void M() { Lang.Get(key); ${more} } }`;
  const { before, after } = edit(reading('K', '⟨→Log(key);⟩'), reading('User', ''));
  expect(after[0]).toBe(before[0]);
});

test('an edit of a field’s value is news to the file that looks it up, and to no other', () => {
  const sign = '//- Sign.cs\nclass Sign { public static string Key; string Text => Lang.Get(Key); }';
  const writer = (key) => `class Writer { void M() { Sign.Key = "${key}"; } }`;
  const project = new Project(VINTAGE_STORY, sign, `//- Writer.cs\n${writer('a:b')}`, `//- User.cs\n${using('"a:z"')}`);
  const referencesIn = (name) => project.mod.referencesIn(project.path(name));
  const [unrelated] = referencesIn('User.cs');
  project.workspace.setText(project.path('Writer.cs'), writer('a:c'));
  expect([keysOf(referencesIn('Sign.cs')), keysOf(referencesIn('Writer.cs'))]).toEqual(['a:c', 'a:c']);
  expect(referencesIn('User.cs')[0]).toBe(unrelated);
});

test('a text that another file starts to fill in is no longer short of values', () => {
  const title = '//- Title.cs\nclass Title { public static string Text => Lang.Get("grove:a"); }';
  const project = new Project(VINTAGE_STORY, `//- ${EN}\n{ "a": "{0}" }`, title, '//- User.cs\nclass User { }');
  expect(project.codes('Title.cs')).toEqual(['warning placeholder-mismatch']);
  project.workspace.setText(project.path('User.cs'), 'class User { string A => string.Format(Title.Text, 1); }');
  expect(project.codes('Title.cs')).toEqual([]);
});
