import { expect, test } from 'vitest';
import schema from '../../schemas/modlang.schema.json';
import { CODES } from '../../server/src/text/diagnostic';
import { readConfigFile } from '../../server/src/workspace/config';
import { expectDiagnostics } from '../support/fixture';
import { EN, VINTAGE_STORY } from '../support/mods';

test('the nearest modlang.json wins, rule by rule', () => {
  expectDiagnostics(`
    //- modlang.json
    { "rules": { "bad-format": "off", "markup": "off" } } // comments are fine
    //- mod/modlang.json
    { "rules": { "markup": "error" }, }
    //- mod/modinfo.json
    { "type": "content", "modid": "grove", "name": "Grove" }
    //- mod/${EN}
    { "a": "{", "b": "⟦error markup|<i>⟧b" }
  `);
});

test('comments silence their own line, the next, or the file', () => {
  expectDiagnostics(
    VINTAGE_STORY,
    `
    //- ${EN}
    {
      // modlang-ignore bad-format because code fills it in
      "a": "{",
      "b": "{", /* modlang-ignore */
      "c": "⟦warning bad-format|{⟧ modlang-ignore",
      "d": "⟦warning bad-format|{⟧", // modlang-ignore markup
      "e": "⟦warning bad-format|{⟧" // modlang-ignore bad-fromat
    }
    //- Code.cs
    Lang.Get("grove:no");
    // modlang-ignore-file [undefined-key]
  `,
  );
});

test.each([
  ['{ "nestedlang": true }', 'warning', /Did you mean "nestedLang"/],
  ['{ "nestedLang": "yes" }', 'error', /true or false/],
  ['{ "exclude": "old" }', 'error', /list of texts/],
  ['{ "rules": { "markup": "loud" } }', 'error', /"off"/],
  ['{ "rules": { "makrup": "off" } }', 'warning', /Did you mean "markup"/],
  ['{ "rules": ', 'error', /value expected/],
])('%s is explained', (text, severity, message) => {
  expect(readConfigFile({ text }).diagnostics).toMatchObject([{ severity, message: expect.stringMatching(message) }]);
});

test('the schema knows every diagnostic code', () => expect(schema.properties.rules.propertyNames.enum).toEqual(CODES));
