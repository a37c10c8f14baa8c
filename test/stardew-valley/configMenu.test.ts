import { expect, test } from 'vitest';
import { expectKeyDiagnostics, Project } from '../support/fixture';
import { CONTENT_PACK, DEFAULT } from '../support/mods';

function check(keys, settings, changes = '') {
  const texts = JSON.stringify(Object.fromEntries(keys.map((key) => [key, 'Text'])));
  const content = `{ "ConfigSchema": { ${settings} }, "Changes": [${changes}] }`;
  expectKeyDiagnostics(CONTENT_PACK, `//- ${DEFAULT}\n${texts}`, `//- content.json\n${content}`);
}

test.each([
  [['config.roofColor.name', 'config.roofColor.description'], '⟦warning undefined-key|"Roof Color"⟧: {}'],
  [['config.Roof.title'], '⟦warning undefined-key|"Roof"⟧: {}'],
  [['config.Roof.name', 'config.Roof.tooltip'], '⟦warning undefined-key|"Roof"⟧: {}'],
  [['config.Roof.value.red'], '"Roof": { "AllowValues": "⟦warning undefined-key|red⟧, blue" }'],
  [['config.sections.Looks.name'], '"Roof": { "Section": ⟦warning undefined-key|"Looks"⟧ }'],
  [['config.Rooff.name'], '⟦info undefined-key|"Roof"⟧: {}'],
])('the menu does not read %j', (keys, settings) => check(keys, settings));

test.each([
  [['config.ROOF.name'], '"Roof": {}'],
  [['config.Roof.name', 'config.Roof.title'], '"Roof": {}'],
  [['config.Roof1.name'], '"Roof1": {}, "Roof2": {}'],
  [['config.Cellar.name'], '"Roof": {}'],
])('%j is not a misnamed text of %s', (keys, settings) => check(keys, settings));

test('a key that a patch uses is not meant for the menu', () =>
  check(['config.Roof.title'], '"Roof": {}', '{ "Entries": { "x": "{{i18n:config.roof.title}}" } }'));

test.each([
  ['"AllowValues": "1, 3, 2"', false],
  ['"AllowValues": "true, false"', false],
  ['"AllowValues": "1, 3"', true],
  ['"AllowValues": "1, 2", "AllowMultiple": true', true],
  ['"AllowValues": "true, false", "AllowBlank": true', true],
])('whether the menu has texts for the values of %s is %s', (fields, hasTexts) => {
  const value = /"(\w+),/.exec(fields)[1];
  const content = `//- content.json\n{ "ConfigSchema": { "Roof": { ${fields} } }, "Changes": [] }`;
  const project = new Project(CONTENT_PACK, `//- ${DEFAULT}\n{ "config.Roof.values.${value}": "Text" }`, content);
  expect(project.allDiagnostics(DEFAULT).some(({ code }) => code === 'unused-key')).toBe(!hasTexts);
});
