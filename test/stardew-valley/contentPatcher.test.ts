import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { patchTokensIn } from '../../server/src/games/stardew-valley/contentPatcher/patchTokens';
import { SEEDED } from '../support/cases';
import { expectKeyDiagnostics, Project } from '../support/fixture';
import { CONTENT_PACK, DEFAULT } from '../support/mods';

const TEXTS = `
  //- ${DEFAULT}
  {
    "hello": "Hello {{who}} of {{farm}}",
    "chat.1": "One",
    "chat.2": "Two",
    "a: b": "Odd",
    "config.Size.name": "Size",
    "config.size.description": "How big",
    "config.size.values.very big": "Huge",
    "config.section.Looks.name": "Looks"
  }
`;
const NO = '⟦warning undefined-key|no⟧';
const patch = (text) => `//- content.json\n{ "Changes": [{ "Entries": { "x": "${text}" } }] }`;
const at = (text) => new Project(CONTENT_PACK, TEXTS, patch(text));

describe('tokens', () => {
  test.each([
    `speak \\"\\u00e9{{i18n:${NO}}}\\"/\n  {{ I18N :\n ${NO} |a=b}} {{i18n:CHAT.1}}`,
    `{{Lowercase:{{i18n:${NO}}}}} {{i18n: a: b }}`,
    `{{i18n:a |default={{i18n:${NO}}}}} {{i18n:b|Default}}`,
    '{{i18n:chat.{{Random:1,2}}}} {{i18n:{{Target}}.2}} {{i18n:⟦warning undefined-key|{{Target}}.bye⟧}} {{Other:no}}',
    '⟦error bad-format|{{i18n:chat.1⟧',
    '⟦error bad-format|{{i18n:a, b⟧}}',
    '⟦error bad-format|{{i18n:,⟧}}',
    `{{i18n:chat.1,}} {{i18n: ,${NO}, }} {{i18n:{{Random:chat.1, chat.2}}}} {{i18n:⟦warning undefined-key|a, b⟧ |inputSeparator=@@}}`,
    `{{i18n:${NO} |default=}} {{i18n:${NO} |default= |a=b}}`,
  ])('%s', (text) => void expectKeyDiagnostics(CONTENT_PACK, TEXTS, patch(text)));

  test('count in names and under an alias, never in comments', () => {
    expectKeyDiagnostics(
      CONTENT_PACK,
      TEXTS,
      `
      //- content.json
      { "AliasTokenNames": { "T": "i18n" }, // {{i18n:no}}
        "Changes": [{ "Entries": { "{{i18n:${NO}}}": "{{t:${NO}}}" } }] }
    `,
    );
  });

  test('are found in any text, inside that text', () => {
    const text = fc.string({ unit: fc.constantFrom('{{', '}}', '{', '}', '|', ':', 'i18n', ' '), size: 'medium' });
    const property = fc.property(text, (it) => {
      for (const { start, end } of patchTokensIn(it).flatMap((token) => [token, ...token.segments])) {
        expect(0 <= start && start <= end && end <= it.length).toBe(true);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
  });
});

test('includes are followed in any letter case, with tokens and in circles', () => {
  expectKeyDiagnostics(
    CONTENT_PACK,
    TEXTS,
    `
    //- content.json
    { "Changes": [{ "Action": "Include", "FromFile": "CODE\\\\a.json, seasons/{{FarmType}}.json" }] }
    //- code/A.json
    { "Changes": [{ "action": "include", "fromFile": "code/a.json" }, { "Entries": { "x": "{{i18n:${NO}}}" } }] }
    //- seasons/fall.json
    { "Changes": [{ "Entries": { "x": "{{i18n:${NO}}}" } }] }
    //- notes.json
    { "x": "{{i18n:no}}" }
    //- unused.json
    { "Changes": [{ "Entries": { "x": "{{i18n:no}}" } }] }
  `,
  );
});

test('a key with a token leads to all that it can be', () => {
  expect(at('{{i18n:ch‸at.{{Random:1,2}}}}').definitions()).toEqual(['default.json:3', 'default.json:4']);
});

test.each([
  ['{{i18n:he‸}}', 'hello', '{{i18n:hello}}'],
  ['{{i18n: ‸', 'hello', '{{i18n: hello"'],
  ['{{i18n:CH‸{{Day}}}}', 'chat.', '{{i18n:chat.{{Day}}}}'],
  ['{{i18n:hello |WHO=Ann |‸}}', 'farm', '|WHO=Ann |farm=}}'],
  ['{{i18n:hello |w‸=Ann}}', 'who', '|who=Ann}}'],
])('completes %s', (text, label, result) => expect(at(text).accept(label)).toContain(result));

test('offers no argument twice', () => expect(at('{{i18n:hello |WHO=Ann |‸}}').labels()).toEqual(['farm']));

test.each([
  ['"Si‸ze": {}', ['default.json:6', 'default.json:7']],
  ['"Size": { "AllowValues": "small, very ‸big" }', ['default.json:8']],
  ['"Size": { "Section": " Lo‸oks" }', ['default.json:9']],
])('the config menu leads from %s', (field, lines) => {
  expect(
    expectKeyDiagnostics(CONTENT_PACK, TEXTS, `//- content.json\n{ "ConfigSchema": { ${field} } }`).definitions(),
  ).toEqual(lines);
});
