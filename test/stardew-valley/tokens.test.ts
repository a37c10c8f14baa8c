import { describe, expect, test, vi } from 'vitest';
import { token } from '../../server/src/games/stardew-valley/symbols/token';
import { expectDiagnostics, Project } from '../support/fixture';
import { pack, packOfPatches } from '../support/packs';

const mail = (text, more = '') =>
  `{ "Action": "EditData", "Target": "Data/Mail", "Entries": { "a": "${text}" }${more} }`;

describe('an unknown token', () => {
  test('is reported in values, keys, conditions and other tokens', () => {
    expectDiagnostics(
      packOfPatches(`
        ${mail('{{⟦warning undefined-name|Seson⟧}} {{ Lowercase: {{⟦warning undefined-name|Nope⟧}} }}')},
        { "Action": "EditData", "Target": "Data/Mail", "Entries": { "{{⟦warning undefined-name|Mod Id⟧}}": "x" } },
        ${mail('x', ', "When": { "⟦warning undefined-name|Heart⟧: Linus |contains=2": true }')}`),
    );
  });

  test("is not reported where Content Patcher reads no tokens, nor if it is another mod's", () => {
    expectDiagnostics(
      packOfPatches(`
        ${mail('{{Tansy.Tides/Level}}', ', "LogName": "{{Nope}}", "Note": "{{Nope}}", "When": { "HasMod": "Tansy.Tides" }')}`),
    );
  });

  test('is not reported while a syntax error hides what the pack defines', () => {
    const project = new Project(
      pack('"Changes": [ { "Action": "Include", "FromFile": "a.json" } ], "ConfigSchema" '),
      `//- a.json\n{ "Changes": [ ${mail('{{Size}}')} ] }`,
    );
    expect(project.codes('a.json')).toEqual([]);
  });

  test('that is a slip for i18n gets one diagnostic', () => {
    expect(new Project(packOfPatches(mail('{{il8n:a}}'))).codes('content.json')).toEqual(['warning bad-format']);
  });
});

describe('scope', () => {
  test('a dynamic token sees only those above it', () => {
    expectDiagnostics(
      pack(`
        "DynamicTokens": [
          { "Name": "First", "Value": "{{⟦warning undefined-name|Second⟧}}" },
          { "Name": "Second", "Value": "{{First}}" }
        ],
        "Changes": [ ${mail('{{Second}}')} ]`),
    );
  });

  test('a local token holds in its patch and in the files below it', () => {
    expectDiagnostics(
      packOfPatches(`
        { "Action": "Include", "FromFile": "a.json", "LocalTokens": { "Fish": "Eel" } },
        { "Action": "Include", "FromFile": "c.json" },
        ${mail('{{⟦warning undefined-name|Fish⟧}}')}`),
      `//- a.json\n{ "Changes": [ { "Action": "Include", "FromFile": "b.json" } ] }`,
      `//- b.json\n{ "Changes": [ ${mail('{{Fish}}')} ] }`,
      `//- c.json\n{ "Changes": [ ${mail('{{⟦warning undefined-name|Fish⟧}}')} ] }`,
    );
  });
});

test('a half-typed token completes, and keeps the text after it', () => {
  const project = new Project(packOfPatches(mail('Happy {{Sea‸ to you')));
  expect(project.accept('Season')).toContain('"Happy {{Season to you"');
});

test("the hover of another mod's token says that it is not checked", () => {
  expect(new Project(packOfPatches(mail('{{Tansy.Tides/Le‸vel}}'))).hover()).toContain('Not checked');
});

describe('renaming', () => {
  test('a setting takes the keys of its menu texts along, and warns about players', () => {
    const project = new Project(
      pack(`
        "ConfigSchema": { "Si‸ze": { "AllowValues": "big, small", "Default": "big" } },
        "Changes": [ ${mail('{{size}}')} ]`),
      '//- i18n/default.json\n{ "config.Size.name": "Size", "config.size.values.big": "Big", "config.Sizes.name": "x" }',
      '//- i18n/de.json\n{ "config.Size.name": "Größe" }',
    );
    expect(project.rename('Height').warning.reason).toContain('config.json');
    expect(project.text('content.json')).toContain('"{{Height}}"');
    expect(project.text('i18n/default.json')).toBe(
      '{ "config.Height.name": "Size", "config.Height.values.big": "Big", "config.Sizes.name": "x" }\n',
    );
    expect(project.text('i18n/de.json')).toContain('config.Height.name');
  });

  test('a local token changes those that feed the same file, and no other', () => {
    const project = new Project(
      packOfPatches(`
        { "Action": "Include", "FromFile": "a.json", "LocalTokens": { "Fi‸sh": "Eel" } },
        { "Action": "Include", "FromFile": "a.json", "LocalTokens": { "Fish": "Pike" } },
        ${mail('{{Fish}}', ', "LocalTokens": { "Fish": "Carp" }')}`),
      `//- a.json\n{ "Changes": [ ${mail('{{Fish}}')} ] }`,
    );
    project.rename('Catch');
    expect(project.text('content.json').match(/Catch|Fish/g)).toEqual(['Catch', 'Catch', 'Fish', 'Fish']);
    expect(project.text('a.json')).toContain('{{Catch}}');
  });

  const sized = (more = '') =>
    new Project(
      pack(`
        "ConfigSchema": { Si‸ze: { "Default": "1" }, "Tint": { "Default": "1" } },
        "Changes": [ ${mail('{{Size}} {{Tint}}')} ${more} ]`),
    );

  test.each([
    ['season', 'exists already'],
    ['TINT', 'exists already'],
    ['a:b', 'cannot hold'],
    [' ', 'needs a name'],
    ['Two Words', 'would not read'],
  ])('to "%s" is refused', (name, reason) => {
    expect(() => sized().rename(name)).toThrow(reason);
  });

  test('is refused while a file has a syntax error', () => {
    expect(() => sized('{').rename('Height')).toThrow('syntax error');
  });

  test('a built-in token is refused', () => {
    expect(() => new Project(packOfPatches(mail('{{Sea‸son}}'))).rename('Time of year')).toThrow('built in');
  });
});

test('a keystroke in one file of patches extracts no other again', () => {
  const project = new Project(
    packOfPatches('{ "Action": "Include", "FromFile": "a.json, b.json" }'),
    `//- a.json\n{ "Changes": [ ${mail('{{Season}}')} ] }`,
    `//- b.json\n{ "Changes": [ ${mail('{{Day}}')} ] }`,
  );
  const checkAll = () => ['content.json', 'a.json', 'b.json'].map((name) => project.codes(name));
  checkAll();
  const extract = vi.spyOn(token, 'extract');
  for (const name of ['a.json', 'content.json']) {
    project.workspace.setText(project.path(name), ` ${project.text(name)}`);
    checkAll();
  }
  expect(extract.mock.calls.map(([file]) => project.name(file.path))).toEqual(['a.json', 'content.json']);
  extract.mockRestore();
});
