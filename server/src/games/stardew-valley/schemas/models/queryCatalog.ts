// The item queries of the game itself. Mods add more queries and more types.
// Source: Stardew Valley, ItemQueryResolver.cs, the method of each query's name.

import type { Choice } from '../../../../symbols/annotation';

export interface Parameter {
  readonly name: string;
  readonly kind: 'type' | 'integer' | 'flavour' | 'object' | 'location' | 'word' | 'query';
  readonly isOptional?: boolean;
}

export interface Query {
  readonly gives: string;
  readonly parameters?: readonly Parameter[];
  /** Flags may stand anywhere among the arguments. */
  readonly takesFlags?: boolean;
  /** An argument too many is an error for this query. Other queries ignore it. */
  readonly isStrict?: boolean;
}

const choices = (details: Record<string, string>): Choice[] =>
  Object.entries(details).map(([label, detail]) => ({ label, detail }));

export const TYPES = choices({
  '(O)': 'objects',
  '(BC)': 'big craftables',
  '(F)': 'furniture',
  '(W)': 'weapons',
  '(B)': 'boots',
  '(H)': 'hats',
  '(S)': 'shirts',
  '(P)': 'pants',
  '(T)': 'tools',
  '(WP)': 'wallpapers',
  '(FL)': 'floorings',
  '(M)': 'mannequins',
  '(TR)': 'trinkets',
});

export const FLAGS = choices({
  '@isRandomSale': 'only items that may be sold at random',
  '@requirePrice': 'only items that have a price',
});

export const FLAVOURS: Choice[] = [
  'Wine',
  'Jelly',
  'Pickle',
  'Juice',
  'Roe',
  'AgedRoe',
  'Honey',
  'Bait',
  'DriedFruit',
  'DriedMushroom',
  'SmokedFish',
].map((label) => ({ label }));

/** Some assets replace these with numbers before the query is read. */
export const NUMBER_PLACEHOLDERS = [
  'BOBBER_X',
  'BOBBER_Y',
  'WATER_DEPTH',
  'DROP_IN_QUALITY',
  'DROP_IN_ID',
  'DROP_IN_PRESERVE',
  'NEARBY_FLOWER_ID',
];

const required = (name: string, kind: Parameter['kind'] = 'word'): Parameter => ({ name, kind });
const optional = (name: string, kind: Parameter['kind'] = 'word'): Parameter => ({ name, kind, isOptional: true });

export const QUERIES = new Map(
  Object.entries<Query>({
    ALL_ITEMS: {
      gives: 'Every item, or all of one type.',
      parameters: [optional('type', 'type')],
      takesFlags: true,
      isStrict: true,
    },
    RANDOM_ITEMS: {
      gives: 'The items of a type in random order. The numbers are the lowest and the highest id.',
      parameters: [required('type', 'type'), optional('lowest', 'integer'), optional('highest', 'integer')],
      takesFlags: true,
      isStrict: true,
    },
    FLAVORED_ITEM: {
      gives: 'An item made from an ingredient, such as a wine.',
      parameters: [required('kind', 'flavour'), required('ingredient', 'object'), optional('extra')],
    },
    LOCATION_FISH: {
      gives: 'A catch from a place in a location.',
      parameters: [
        required('location', 'location'),
        required('x', 'integer'),
        required('y', 'integer'),
        required('depth', 'integer'),
      ],
      isStrict: true,
    },
    LOST_BOOK_OR_ITEM: {
      gives: 'A lost book, or the other item once all are found.',
      parameters: [optional('other', 'query')],
    },
    SECRET_NOTE_OR_ITEM: {
      gives: 'A secret note, or the other item once all are found.',
      parameters: [optional('other', 'query')],
    },
    ITEMS_SOLD_BY_PLAYER: { gives: 'What the player has sold in a shop.', parameters: [required('location')] },
    TOOL_UPGRADES: { gives: 'The upgrades from Data/Tools that the player can get.', parameters: [optional('tool')] },
    MOVIE_CONCESSIONS_FOR_GUEST: {
      gives: 'The snacks that the cinema offers for a guest.',
      parameters: [optional('guest')],
    },
    DISH_OF_THE_DAY: { gives: "The saloon's dish of the day." },
    RANDOM_BASE_SEASON_ITEM: { gives: 'Something that can be found in this season.' },
    RANDOM_ARTIFACT_FOR_DIG_SPOT: { gives: 'An artifact that can be dug up here.' },
    SHOP_TOWN_KEY: { gives: 'The key to the town. Only in shops.' },
    ITEMS_LOST_ON_DEATH: { gives: 'The items that the player can recover after dying.' },
    MONSTER_SLAYER_REWARDS: { gives: "The guild's rewards that the player has earned." },
    PET_ADOPTION: { gives: 'The licences for pets.' },
    LOST_UNIQUE_ITEMS: { gives: 'Unique items that the player has lost.' },
  }),
);
