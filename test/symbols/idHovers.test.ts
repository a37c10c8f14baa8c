import { decode, encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { Project } from '../support/fixture';
import { packOfPatches } from '../support/packs';

/** Each pixel tells where it lies: its red is its x, and its green its y. */
function sheet(width, height) {
  const data = new Uint8Array(width * height * 4);
  for (let index = 0; index < width * height; index++) {
    data.set([index % width, Math.floor(index / width), 0, 255], index * 4);
  }
  return encode({ width, height, data });
}

/** The area of the sheet that a hover shows, as `x,y width×height`. */
function areaIn(hover) {
  const [, width, height, png] = /!\[(\d+) × (\d+) pixels\]\(data:image\/png;base64,(.*?)\)/.exec(hover);
  const [x, y] = decode(Buffer.from(png, 'base64')).data;
  return `${x},${y} ${width}×${height}`;
}

function hoverOn(target, entry, ...others) {
  const patches = [
    `{ "Action": "EditData", "Target": "${target}", "Entries": { "{{ModId}}_E‸el": ${entry} } },`,
    '{ "Action": "Load", "Target": "Mods/{{ModId}}/Sheet", "FromFile": "assets/{{TargetWithoutPath}}.png" },',
    ...others,
  ];
  const project = new Project(packOfPatches(patches.join('\n')), '//- i18n/default.json\n{ "eel": "Marsh *eel*" }');
  return project.save('assets/sheet.png', sheet(80, 160)).hover();
}

describe('the hover on an item', () => {
  const SHEET = 'Mods\\\\{{ModId}}\\\\Sheet';
  const model = (index) => `{ "Texture": "${SHEET}", "SpriteIndex": ${index} }`;

  test('shows its name from i18n, as plain text', () => {
    expect(hoverOn('Data/Objects', '{ "DisplayName": "{{i18n: eel}}" }')).toContain('Marsh \\*eel\\*');
  });

  test('follows LocalizedText', () => {
    const strings =
      '{ "Action": "EditData", "Target": "Strings/Objects", "Entries": { "{{ModId}}_N": "{{i18n:eel}}" } }';
    const entry = '{ "DisplayName": "[LocalizedText Strings\\\\Objects:{{ModId}}_N]" }';
    expect(hoverOn('Data/Objects', entry, strings)).toContain('Marsh');
  });

  test.each([
    ['Data/Objects', model(6), '16,16 16×16'],
    ['Data/Objects', '{ "Texture": "{{InternalAssetKey: assets/sheet.png}}" }', '0,0 16×16'],
    ['Data/BigCraftables', model(6), '16,32 16×32'],
    ['Data/Shirts', model(6), '8,32 8×8'],
    ['Data/Hats', `"Cap/{{i18n:a/b}}/true/true//Cap/5/${SHEET}"`, '20,80 20×20'],
    ['Data/Furniture', `"Seat/couch/-1/-1/1/10/-1/Seat/6/${SHEET}"`, '16,16 48×32'],
    ['Data/Furniture', `"Seat/decor/2 3/1 1/1/10/-1/Seat/0/${SHEET}"`, '0,0 32×48'],
  ])('shows its sprite: %s %s', (target, entry, area) => {
    expect(areaIn(hoverOn(target, entry))).toBe(area);
  });

  test.each([model('"{{Random: 1, 2}}"'), model(999), '{ "Texture": "Mods/Other/Sheet" }', 'null', '[]'])(
    'shows no sprite that is not known: %s',
    (entry) => {
      expect(hoverOn('Data/Objects', entry) ?? '').not.toContain('pixels');
    },
  );
});

test('the hover on an asset shows its picture', () => {
  const patches = `
    { "Action": "Load", "Target": "Mods/{{ModId}}/Sheet", "FromFile": "assets/sheet.png" },
    { "Action": "EditData", "Target": "Data/Objects", "Entries": { "a": { "Texture": "Mods/{{ModId}}/Sh‸eet" } } }`;
  const project = new Project(packOfPatches(patches)).save('assets/sheet.png', sheet(32, 16));
  expect(areaIn(project.hover())).toBe('0,0 32×16');
});
