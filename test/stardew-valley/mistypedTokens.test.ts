import { test } from 'vitest';
import { expectKeyDiagnostics } from '../support/fixture';
import { CONTENT_PACK, DEFAULT } from '../support/mods';

function check(text, target = 'Data/Mail', declared = '') {
  const patch = `{ "Action": "EditData", "Target": "${target}", "Entries": { "x": "${text}" } }`;
  const content = `//- content.json\n{ ${declared} "Changes": [${patch}] }`;
  expectKeyDiagnostics(CONTENT_PACK, `//- ${DEFAULT}\n{ "hi": "Hi" }`, content);
}

test.each([
  '⟦warning bad-format|{i18n:⟧hi}',
  'Well. ⟦warning bad-format|{ i18n :⟧hi}}',
  '⟦warning bad-format|{{il8n:⟧hi}}',
  '{{ I18N : hi }}',
  '⟦warning bad-format|{{i18n.hi⟧}}',
  '⟦warning bad-format|{{i18n hi⟧}}',
  '⟦warning bad-format|{{i18n：hi⟧}}',
  '{{⟦warning condition|i18n.Tools/Greeting⟧}}',
])('a token is opened by %s', (text) => check(text));

test("another mod's asset may have tokens of its own", () => check('⟦info bad-format|{i18n:⟧hi}', 'Mods/Other/Signs'));

test('an alias is no slip', () => check('{{i18:hi}}', 'Data/Mail', '"AliasTokenNames": { "i18": "i18n" },'));

test.each([
  '"DynamicTokens": [{ "Name": "i18n.Hi", "Value": "{{i18n:hi}}" }],',
  '"ConfigSchema": { "i18n.Hi": {} },',
  '"AliasTokenNames": { "i18n.Hi": "Season" },',
])('a name with a dot is no slip after %s', (declared) => check('{{i18n.hi}}', 'Data/Mail', declared));

test('a local token with a dot is no slip', () => {
  const patch =
    '{ "Action": "EditData", "Target": "Data/Mail", "LocalTokens": { "i18n.hi": "Hi" }, "Entries": { "x": "{{i18n.hi}}" } }';
  expectKeyDiagnostics(CONTENT_PACK, `//- ${DEFAULT}\n{ "hi": "Hi" }`, `//- content.json\n{ "Changes": [${patch}] }`);
});
