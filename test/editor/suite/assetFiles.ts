import assert from 'node:assert/strict';
import { eventually } from '../eventually';
import { codesIn, completions, execute, hoverText, replace, show, uriOf } from './editor';

const MANIFEST = '[CP] Night Market Stall/manifest.json';
const ANIMATIONS = 'orchard/assets/orchard/config/animatedtextures.json';

export const assetFiles = {
  async 'reports a fault of a manifest once, whatever schema it names'() {
    await replace(
      MANIFEST,
      '"Name"',
      '"$schema": "https://smapi.io/schemas/manifest.json", "EntryDll": "A.dll", "Name"',
    );
    await eventually(() => assert.deepEqual(codesIn(MANIFEST), ['asset']));
    assert.equal((await show(MANIFEST)).languageId, 'json');
    assert.match(await hoverText(MANIFEST, '"EntryD'), /name of its DLL/);
  },

  async 'completes and links the textures of an animation'() {
    assert.deepEqual(await completions(ANIMATIONS, '"block/j'), ['block/juice']);
    const links = await execute('vscode.executeLinkProvider', uriOf(ANIMATIONS));
    assert.match(links[0].target.path, /juice\.png$/);
  },
};
