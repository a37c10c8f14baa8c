import { expect, test } from 'vitest';
import { chatTagsIn } from '../../server/src/games/terraria/formats/chatTags';
import { checkChatTags } from '../../server/src/games/terraria/translation/checks/chatTags';
import { preview } from '../../server/src/games/terraria/translation/preview';
import { Project } from '../support/fixture';
import { EN_US, TERRARIA } from '../support/mods';

test.each([
  ['[c/FF8800:[Oil][c/FF8800:]] left', ['[Oil', ']']],
  ['[c/FF8800:a\\]b] \\[i:5]', ['a\\]b']],
  ['[i:5\n[i:6] [i:\n7]', ['6']],
  ['[elevenchars:a] [a1:b] [i:]', []],
])('the tags of %j hold %j', (text, texts) => expect(chatTagsIn(text).map((tag) => tag.text)).toEqual(texts));

test.each([
  '[c/FF8800:[Oil][c/FF8800:]] left',
  '[c/FF8800:] and more]',
  'Type \\[c/FF8800:and so on',
  '[c/FF8800:Type \\[i:5\\] here]',
  '[mine:[c/red:a]',
  '[C/f80:a] [color/00FFFF8800:b]',
  'Status: [c/FF8800:',
  '[g/FF8800:a] [glow/FF8800:a] [{0}/FF8800:a] [1/2: half]',
  '[cabbade:a]',
  '[mine:[0/FF8800:a]',
  'Type \\[0/FF8800:a]',
])('%j is correct', (text) => expect(checkChatTags(text)).toEqual([]));

test.each([
  ['a [c/FF8800:]', 'is empty'],
  ['[c/FF8800:] and [i:5]', 'runs on'],
  ['[c/FF8800:a\\]', 'not closed'],
  ['[c/FF8800:a\nb]', 'not closed'],
  ['[i:5] [c/FF8800:a [i:5]]', 'nested'],
  ['[c/ FF8800:a]', 'hexadecimal'],
  ['[c/#FF8800:a]', 'hexadecimal'],
  ['[c:a]', 'hexadecimal'],
  ['[0/FF8800:a]', 'no tag'],
  ['[/FF8800:a]', 'no tag'],
  ['[i:5] [\u0441/FF8800:a]', 'no tag'],
  ['[cFF8800:a]', 'no tag'],
  ['[c\\FF8800:a]', 'no tag'],
  ['[c/FF8800;a]', 'no tag'],
  ['[c/FF8800 a]', 'no tag'],
  ['[c/:a]', 'nothing between'],
  ['[c/FF8800：a] b: [c]', 'full-width'],
])('%j is reported: %s', (text, words) =>
  expect(checkChatTags(text)).toMatchObject([{ code: 'markup', message: expect.stringContaining(words) }]),
);

test.each([
  ['[c/FF8800:]] [i:5]', [{ text: ']', colour: 'FF8800' }, { text: ' [i:5]' }]],
  ['\\[c/FF8800:a]', [{ text: '\\[c/FF8800:a]' }]],
  [
    '[c/F80:a][c/80FF8800:b][c/red:c]',
    [{ text: 'a', colour: '000F80' }, { text: 'b', colour: 'FF8800' }, { text: 'c' }],
  ],
  ['[c/{0}:a]', [{ text: '[c/{0}:a]' }]],
])('the preview of %j', (text, runs) => {
  const { mod } = new Project(TERRARIA, `//- ${EN_US}\nA: ${JSON.stringify(text)}`);
  expect(preview(mod.catalog.exact('Mods.Lamps.A', 'en-US'), 'en-US', mod)).toEqual(runs);
});
