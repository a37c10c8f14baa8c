// Whole patches for completion.

import type { Snippet } from '../../../../schema/schema';

function patch(label: string, description: string, action: string, fields: readonly string[]): Snippet {
  const lines = [`"LogName": "«${label}»",`, `"Action": "${action}",`, ...fields];
  return { label: `${action}: ${label}`, description, lines: ['{', ...lines.map((line) => `\t${line}`), '}'] };
}

const area = (name: string): string => `"${name}": { "X": «0», "Y": «0», "Width": «16», "Height": «16» }`;

export const PATCH_SNIPPETS: readonly Snippet[] = [
  patch('Add entries', 'Adds or replaces whole entries of a data asset.', 'EditData', [
    '"Target": "«Data/Mail»",',
    '"Entries": {',
    '\t"«{{ModId}}_Key»": "«Text»"',
    '}',
  ]),
  patch('Change fields', 'Changes some fields of an entry, and keeps the others.', 'EditData', [
    '"Target": "«Data/Objects»",',
    '"Fields": {',
    '\t"«388»": { "«Price»": «10» }',
    '}',
  ]),
  patch('Append to a text', 'Adds to a text, and keeps what other packs have added.', 'EditData', [
    '"Target": "«Data/NPCGiftTastes»",',
    '"TextOperations": [',
    '\t{ "Operation": "Append", "Target": ["Entries", "«Universal_Like»"], "Value": "«388»", "Delimiter": " " }',
    ']',
  ]),
  patch('Add an object', 'Adds an item to Data/Objects. Its texture needs a Load.', 'EditData', [
    '"Target": "Data/Objects",',
    '"Entries": {',
    '\t"{{ModId}}_«Item»": {',
    '\t\t"Name": "{{ModId}}_«Item»",',
    '\t\t"DisplayName": "«Name»",',
    '\t\t"Description": "«Description»",',
    '\t\t"Type": "Basic",',
    '\t\t"Category": 0,',
    '\t\t"Price": «10»,',
    '\t\t"Texture": "«Mods/{{ModId}}/Objects»",',
    '\t\t"SpriteIndex": «0»',
    '\t}',
    '}',
  ]),
  patch('Sell in a shop', "Adds an item to a shop's stock.", 'EditData', [
    '"Target": "Data/Shops",',
    '"TargetField": ["«SeedShop»", "Items"],',
    '"Entries": {',
    '\t"{{ModId}}_«Wood»": { "Id": "{{ModId}}_«Wood»", "ItemId": "«(O)388»", "Price": «100» }',
    '}',
  ]),
  patch('Load a file', 'Creates an asset from a file, or replaces one whole.', 'Load', [
    '"Target": "«Mods/{{ModId}}/Objects»",',
    '"FromFile": "«assets/objects.png»"',
  ]),
  patch('Replace a sprite', 'Copies an image of the pack into a part of another.', 'EditImage', [
    '"Target": "«Maps/springobjects»",',
    '"FromFile": "«assets/sprite.png»",',
    area('ToArea'),
  ]),
  patch('Replace a part of a map', 'Copies a map of the pack into a part of another.', 'EditMap', [
    '"Target": "«Maps/Town»",',
    '"FromFile": "«assets/part.tmx»",',
    area('ToArea'),
  ]),
  patch('Add a warp', 'Adds a way from one map to a location.', 'EditMap', [
    '"Target": "«Maps/Town»",',
    '"AddWarps": ["«10» «20» «Forest» «30» «40»"]',
  ]),
  patch('Set a tile action', 'Makes a tile do something when it is clicked.', 'EditMap', [
    '"Target": "«Maps/Town»",',
    '"MapTiles": [',
    '\t{ "Layer": "Buildings", "Position": { "X": «10», "Y": «20» }, "SetProperties": { "Action": "«Billboard»" } }',
    ']',
  ]),
  patch('Include a file', 'Reads more patches from another file of the pack.', 'Include', [
    '"FromFile": "«data/patches.json»"',
  ]),
];
