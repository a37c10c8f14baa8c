import assert from 'node:assert/strict';
import { eventually } from '../eventually';
import { codesIn, completions, definitionLine, hoverText, replace } from './editor';

const CONTENT = '[CP] Night Market Stall/content.json';

export const stardewValley = {
  async 'hovers, completes and goes to the definition in a content pack'() {
    assert.match(await hoverText(CONTENT, 'marisol.hel'), /lad\^lass[^]*le petit/);
    assert.match(await definitionLine(CONTENT, '"Pric'), /config\.prices\.name/);
    assert.ok((await completions(CONTENT, 'marisol.que')).includes('marisol.question'));
    assert.deepEqual(await completions(CONTENT, 'hello |fa'), ['farm']);
  },

  async 'clears a typo as it is corrected'() {
    await eventually(() => assert.ok(codesIn(CONTENT).includes('undefined-key')));
    await replace(CONTENT, 'questoin', 'question');
    await eventually(() => assert.deepEqual(codesIn(CONTENT), []));
  },
};
