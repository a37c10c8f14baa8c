import { describe, expect, test } from 'vitest';
import { rename } from '../../server/src/edits/translation/rename';
import { expectKeyDiagnostics, Project } from '../support/fixture';
import { CONTENT_PACK, DEFAULT } from '../support/mods';

const TEXTS = `
  //- ${DEFAULT}
  { "chat.1": "", "chat.2": "", "chat.spring": "", "chat.Monday": "", "chat.low": "", "chat.Linus": "", "other.high": "", "Test.Stall.a": "", "anyday": "Hi" }
`;
const DECLARED = `
  "ConfigSchema": { "Mood": { "AllowValues": "low, high" }, "Many": { "AllowValues": "low, high", "AllowMultiple": true } },
  "DynamicTokens": [
    { "Name": "Die", "Value": "{{Random:1, 2, 3}}" }, { "Name": "Loop", "Value": "{{Loop}}{{Loop}}" },
    { "Name": "Pick", "Value": "9" }, { "Name": "Pick", "Value": "1", "When": { "Weather": "Sun" } }
  ]`.replaceAll('\n', '');
const content = (text, fields = '', entry = 'x') =>
  `//- content.json\n{ ${DECLARED}, "Changes": [{ ${fields} "Entries": { "${entry}": "${text}" } }] }`;
const missing = (key) => `{{i18n:⟦warning undefined-key|${key}⟧}}`;
const check = (...patch) => void expectKeyDiagnostics(CONTENT_PACK, TEXTS, content(...patch));

describe('each listed value of an inner token needs a text', () => {
  test.each([
    'chat.{{Random:1, 2, 3}}',
    'chat.{{Random: {{Range: 0, 2}} |key=a}}',
    'chat.{{Random: 1 @@ 3 |inputSeparator=@@}}',
    'chat.{{Lowercase:{{Season}}}}',
    'chat.{{DayOfWeek}}',
    'chat.{{Mood}}',
    'chat.{{Die}}',
    'chat.{{Range:1,2}}',
    'chatx.{{Random:1, 2}}',
    '{{Random:chat.1, chat.3}}',
    '{{ModId}}.1',
  ])('%s', (key) => check(missing(key)));

  test.each([
    'chat.{{Random:{{Range:1,2}}}}',
    'chat.{{Random:1, {{Other}}}}',
    'chat.{{Random:1, 3 |valueAt=0}}',
    'chat.{{Many}}',
    'chat.{{Pick}}',
    'chat.{{Loop}}',
    'chat.{{Random:{{Range:1,999999999}}}}',
    '{{Random:chat.1, chat.}}{{Random:, 2}}',
    '{{ModId}}.a',
  ])('but not %s', (key) => check(`{{i18n:${key}}}`));

  test('by the patch', () => {
    check(missing('chat.{{TargetWithoutPath}}'), '"Target": "Portraits/Linus, Portraits/Gus",');
    check('{{i18n:chat.{{TargetWithoutPath}}}}', '"Target": "Portraits/Linus",');
    check(missing('chat.{{n}}'), '"LocalTokens": { "N": 3 },');
  });

  test('unless a condition or the entry may rule it out', () => {
    check('{{i18n:chat.{{Season}}}}', '"When": { "Season |contains=spring": true },');
    check('{{i18n:chat.{{Season}}}}', '"When": { "DayEvent": "egg festival" },');
    check('{{i18n:chat.{{Season}}}}', '', 'spring_Mon');
    check('{{i18n:chat.{{DayOfWeek}}}}', '', 'Mon');
    check('{{i18n:chat.{{Season}}}}', '"Target": "Data/Events/Town",');
    check('{{i18n:chat.{{Mood}}}}', '"When": { "Mood": "low" },');
    check('{{i18n:chat.{{Random:1, 3 |key=a}}}}', '"When": { "Random:1, 3 |key=a": "1" },');
    check(missing('chat.{{Season}}'), '"When": { "Mood": "low", "Hearts:Linus": "2" },');
    check(missing('chat.{{Random:1, 3}}'), '"When": { "Weather": "Sun" },');
  });

  test('or a condition of an Include above it', () => {
    expectKeyDiagnostics(
      CONTENT_PACK,
      TEXTS,
      `
      //- content.json
      { "Changes": [{ "Action": "Include", "FromFile": "a.json", "When": { "Season": "spring" } }] }
      //- a.json
      { "Changes": [{ "Action": "Include", "FromFile": "b.json" }] }
      //- b.json
      { "Changes": [{ "Entries": { "x": "{{i18n:chat.{{Season}}}}" } }] }
    `,
    );
  });

  test('in one message that follows edits of the texts', () => {
    const project = new Project(CONTENT_PACK, TEXTS, content('{{i18n:chat.{{Random:{{Range:1,4}}}}}}'));
    const missing = () => project.diagnostics('content.json').filter(({ code }) => code === 'undefined-key');
    expect(missing().map(({ message }) => message)).toEqual([expect.stringContaining('"chat.3" and "chat.4"')]);
    project.save(DEFAULT, '{ "chat.1": "a", "chat.2": "b", "chat.3": "c", "chat.4": "d" }');
    expect(missing()).toEqual([]);
  });

  test('and a key that is all tokens leads to its values', () => {
    const project = new Project(CONTENT_PACK, TEXTS, content('{{i18n:{{Ran‸dom:chat.1, anyday}}}}'));
    expect(project.mod.references.uses('anyday')).toBe(true);
  });
});

describe('fallbacks', () => {
  test.each([
    '{{i18n:chat.{{Season}} |defaultKeys=nothing, anyday}}',
    '{{i18n:chat.{{Season}} |default=Hi}}',
    '{{i18n:chat.3 |defaultKeys=anyday}}',
    '{{i18n:nothing |defaultKeys=nowhere |default}}',
    '{{i18n:anyday |defaultKeys=nothing}}',
    '{{i18n:anyday |default={{i18n:nothing |default={{i18n:nowhere}}}}}}',
    '{{i18n:anyday |default={{i18n:⟦info undefined-key|anydayx⟧}} |who={{i18n:⟦warning undefined-key|nothing⟧}}}}',
    '{{i18n:chat.{{Mood}} |default={{i18n:other.{{Mood}}}}}}',
    '{{i18n:chat.{{Mood}} |default={{i18n:⟦warning undefined-key|chat.{{Mood}}⟧}}}}',
    '{{i18n:nothing.{{Season}} |default=Hi}}',
    '{{i18n:⟦info undefined-key|otherx.{{Mood}}⟧ |default=Hi}}',
    '{{i18n:chat.{{Season}} |defaultKeys=nothing, ⟦warning undefined-key|anydayx⟧}}',
    '{{i18n:⟦info undefined-key|anydayx⟧ |default=Hi}}',
    '{{i18n:⟦info undefined-key|chatx.{{Weather}}⟧ |defaultKeys=anyday}}',
  ])('%s', (text) => check(text));

  test('are renamed with their entry', () => {
    const project = new Project(CONTENT_PACK, TEXTS, content('{{i18n:chat.{{Season}} |defaultKeys=a, anyday}}'));
    project.apply(rename(project.mod, { from: 'anyday', to: 'always', isPrefix: false }).changes);
    expect(project.text('content.json')).toContain('|defaultKeys=a, always}}');
  });
});
