import { decode, encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { toPlainText } from '../../server/src/features/markdown';
import { pictureMarkdown } from '../../server/src/features/picture';
import { Project } from '../support/fixture';
import { packOfPatches } from '../support/packs';

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 128];

const project = () =>
  new Project(packOfPatches('{ "Action": "Load", "Target": "Animals/Cat", "FromFile": "c‸at.png" }'));
const imageIn = (markdown) => decode(Buffer.from(/base64,(.*?)\)/.exec(markdown)[1], 'base64'));

function pictureOf(bytes, area?) {
  const { mod, path } = project().save('cat.png', bytes);
  return pictureMarkdown({ file: path('cat.png'), area }, mod.db);
}

const redAndBlue = encode({ width: 2, height: 1, data: Uint8Array.from([...RED, ...BLUE]) });

test('the hover on a path shows its picture, and leaves it out of plain text', () => {
  const hover = project().save('cat.png', redAndBlue).hover();
  expect(imageIn(hover)).toMatchObject({ width: 8, height: 4 });
  expect(toPlainText(hover)).not.toMatch(/base64|pixels/);
});

test('the hover on an area shows what is copied', () => {
  const area = '"From‸Area": { "X": 1, "Y": 0, "Width": 1, "Height": 1 }';
  const patch = `{ "Action": "EditImage", "Target": "Animals/Cat", "FromFile": "{{PreferredPet}}.png", ${area} }`;
  const { width, data } = imageIn(new Project(packOfPatches(patch)).save('cat.png', redAndBlue).hover());
  expect([width, ...data.subarray(0, 4)]).toEqual([4, ...BLUE]);
});

test('an asset whose file depends on the season shows one of its pictures', () => {
  const patch = '{ "Action": "Load", "Target": "Mods/{{ModId}}/Re‸eds", "FromFile": "reeds_{{Season}}.png" }';
  const hover = new Project(packOfPatches(patch)).save('reeds_fall.png', redAndBlue).hover();
  expect(imageIn(hover).width).toBe(8);
});

describe('a sprite is cut out of', () => {
  test.each([
    ['a true-colour image', { data: Uint8Array.from([...RED, ...BLUE]) }, BLUE],
    ['one without transparency', { channels: 3, data: Uint8Array.from([9, 9, 9, 1, 2, 3]) }, [1, 2, 3, 255]],
    ['one with a palette', { channels: 1, palette: [BLUE, RED], data: Uint8Array.from([1, 0]) }, BLUE],
    ['one of 16 bits', { depth: 16, channels: 2, data: Uint16Array.from([0, 0, 65535, 0]) }, [255, 255, 255, 0]],
    ['one in black and white', { depth: 1, channels: 1, data: Uint8Array.from([0b01000000]) }, [255, 255, 255, 255]],
  ])('%s', (_title, image, pixel) => {
    const lastColumn = ({ width }) => ({ x: width - 1, y: 0, width: 1, height: 1 });
    const { data } = imageIn(pictureOf(encode({ width: 2, height: 1, ...image }), lastColumn));
    expect([...data.subarray(0, 4)]).toEqual(pixel);
  });
});

test('a large picture is shrunk to fit a hover', () => {
  const markdown = pictureOf(encode({ width: 512, height: 256, data: new Uint8Array(512 * 256 * 4) }));
  expect(imageIn(markdown)).toMatchObject({ width: 128, height: 64 });
});

test.each([
  ['a file that is no PNG', Buffer.from('GIF89a, and some more bytes to fill a header'), undefined],
  ['a PNG that is cut off', redAndBlue.subarray(0, 40), undefined],
  ['an area outside the image', redAndBlue, { x: 2, y: 0, width: 1, height: 1 }],
])('%s gives no picture', (_title, bytes, area) => {
  expect(pictureOf(bytes, area)).toBeUndefined();
});
