// The game's types of items. Source: Stardew Valley, the classes in ItemTypeDefinitions, GetData and GetSourceRect.

import type { Size } from '../../../schema/schema';
import type { Area } from '../../../symbols/annotation';

/** The name of a model's field, or the position of a field in a text with slashes. */
export type Field = string | number;

export interface ItemType {
  /** With its article. */
  readonly title: string;
  readonly asset: string;
  readonly displayName: Field;
  readonly texture: Field;
  readonly defaultTexture?: string;
  /** The first of these that is set counts. */
  readonly spriteIndex: readonly Field[];
  readonly spriteAt: (index: number, sheet: Size, field: (field: Field) => string) => Area;
}

/** Sprites of one size in rows. */
function grid(width: number, height: number, rowHeight = height): (index: number, sheet: Size) => Area {
  return (index, sheet) => {
    const left = index * width;
    return { x: left % sheet.width, y: Math.floor(left / sheet.width) * rowHeight, width, height };
  };
}

/** In tiles. Source: Stardew Valley, Furniture.cs, getDefaultSourceRectForType. */
const FURNITURE_SIZES = new Map(
  Object.entries({
    bench: '2 2',
    couch: '3 2',
    armchair: '2 2',
    dresser: '2 2',
    'long table': '5 3',
    painting: '2 2',
    lamp: '1 3',
    bookcase: '2 3',
    table: '2 3',
    rug: '3 2',
    fireplace: '2 5',
  }),
);

const furnitureAt: ItemType['spriteAt'] = (index, sheet, field) => {
  const size = field(2) === '-1' ? (FURNITURE_SIZES.get(field(1).toLowerCase()) ?? '1 2') : field(2);
  const [width = 1, height = 2] = size.trim().split(/ +/).map(Number);
  return { ...grid(16, 16)(index, sheet), width: width * 16, height: height * 16 };
};

/** The right half of the sheet has the parts that take dye. */
const shirtAt: ItemType['spriteAt'] = (index, sheet) => grid(8, 8, 32)(index, { ...sheet, width: sheet.width / 2 });

const pantsAt: ItemType['spriteAt'] = (index, sheet) => {
  const { x, y } = grid(192, 688)(index, sheet);
  return { x, y: y + 672, width: 16, height: 16 };
};

const MODEL = { displayName: 'DisplayName', texture: 'Texture', spriteIndex: ['SpriteIndex'], spriteAt: grid(16, 16) };

// prettier-ignore
export const ITEM_TYPES: ReadonlyMap<string, ItemType> = new Map(Object.entries({
  '(O)': { ...MODEL, title: 'an object', asset: 'Data/Objects', defaultTexture: 'Maps/springobjects' },
  '(BC)': { ...MODEL, title: 'a big craftable', asset: 'Data/BigCraftables', defaultTexture: 'TileSheets/Craftables', spriteAt: grid(16, 32) },
  '(S)': { ...MODEL, title: 'a shirt', asset: 'Data/Shirts', defaultTexture: 'Characters/Farmer/shirts', spriteAt: shirtAt },
  '(P)': { ...MODEL, title: 'a pair of pants', asset: 'Data/Pants', defaultTexture: 'Characters/Farmer/pants', spriteAt: pantsAt },
  '(W)': { ...MODEL, title: 'a weapon', asset: 'Data/Weapons' },
  '(T)': { ...MODEL, title: 'a tool', asset: 'Data/Tools', spriteIndex: ['MenuSpriteIndex', 'SpriteIndex'] },
  '(TR)': { ...MODEL, title: 'a trinket', asset: 'Data/Trinkets', spriteIndex: ['SheetIndex'] },
  '(M)': { ...MODEL, title: 'a mannequin', asset: 'Data/Mannequins', defaultTexture: 'TileSheets/Mannequins', spriteIndex: ['SheetIndex'], spriteAt: grid(16, 32) },
  '(F)': { title: 'a piece of furniture', asset: 'Data/Furniture', displayName: 7, texture: 9, defaultTexture: 'TileSheets/furniture', spriteIndex: [8], spriteAt: furnitureAt },
  '(H)': { title: 'a hat', asset: 'Data/hats', displayName: 5, texture: 7, defaultTexture: 'Characters/Farmer/hats', spriteIndex: [6], spriteAt: grid(20, 20, 80) },
  '(B)': { title: 'a pair of boots', asset: 'Data/Boots', displayName: 6, texture: 9, defaultTexture: 'Maps/springobjects', spriteIndex: [8], spriteAt: grid(16, 16) },
}));
