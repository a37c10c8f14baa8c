import { expect, test } from 'vitest';
import { Project } from '../support/fixture';
import { EN_US, TERRARIA } from '../support/mods';

const TEMPLATE = `
  //- Template/{{ModName}}.csproj
  <Import Project="..\\tModLoader.targets" />
  //- Template/build.txt
  displayName = {{Title}}
  //- Template/Localization/en-US_Mods.{{ModName}}.hjson
  {{#HasLamp}}
`;

test('a template for new mods is no mod', () => {
  expect(new Project(TEMPLATE).workspace.mods).toEqual([]);
});

test('a mod with a file that is left over from a template is still checked', () => {
  const leftOver = 'Localization/en-US_Mods.{{ModName}}.hjson';
  const project = new Project(TERRARIA, `//- ${EN_US}\nUI.Lit: Lit`, `//- ${leftOver}\n{{#HasLamp}}`);
  expect(project.codes(leftOver)).toContain('error syntax');
});
