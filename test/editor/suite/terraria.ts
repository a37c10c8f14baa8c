import assert from 'node:assert/strict';
import { completions, definitionLine, execute, hoverText, show } from './editor';

const CODE = 'Lanterns/Content/PaperLantern.cs';
const ENGLISH = 'Lanterns/Localization/en-US_Mods.Lanterns.hjson';

export const terraria = {
  async 'links a class and its entries'() {
    assert.match(await hoverText(CODE, 'class PaperLan'), /Paper Lantern[^]*Papierlaterne[^]*Burns for/);
    assert.match(await definitionLine(ENGLISH, 'DisplayNa'), /class PaperLantern/);
  },

  async 'completes a substitution'() {
    assert.ok((await completions(ENGLISH, '{$DisplayNam')).includes('DisplayName'));
  },

  async 'converts Hjson to flat and back'() {
    const document = await show('Lanterns/Localization/de-DE_Mods.Lanterns.hjson');
    const nested = document.getText();
    assert.equal(document.languageId, 'hjson');
    await execute('modlang.convertToFlat', 'file');
    assert.match(document.getText(), /^\/\/ Items\.Lights\.PaperLantern\.BurntOut:/m);
    await execute('modlang.convertToNested', 'file');
    assert.equal(document.getText(), nested);
  },
};
