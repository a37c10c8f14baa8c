// The formats of ids, for schemas and for the small languages. Each takes the text of one id and nothing around it.

import { definitionOf, type Format, referenceTo } from '../../../schema/formats';
import type { Collector } from '../../../symbols/collector';
import type { EmbeddedText } from '../../../symbols/embeddedText';
import { type KeyPattern, withPrefix } from '../../../symbols/pattern';
import type { SymbolKind } from '../../symbolKind';
import { animation } from './animation';
import { asset, groupOfAsset, normalizeAssetName } from './asset';
import { branch } from './branch';
import { event } from './event';
import { item } from './item';
import { ITEM_TYPES } from './itemTypes';
import { location } from './location';
import { mail, NO_LETTER } from './mail';
import { npc } from './npc';
import { cooking, crafting, IN_ONE_WORD } from './recipe';
import { shop } from './shop';
import { text } from './text';

export const ID_KINDS: readonly SymbolKind[] = [
  item,
  cooking,
  crafting,
  mail,
  event,
  branch,
  location,
  npc,
  shop,
  asset,
  text,
  animation,
];

/** For a place where the game copes with an unknown id, such as one that removes or migrates it. */
export function optional(format: Format): Format {
  return (source, out, node) => {
    const before = out.occurrences.length;
    format(source, out, node);
    const found = out.occurrences.splice(before);
    for (const occurrence of found) out.occurrences.push({ ...occurrence, isOptional: true });
  };
}

/** For a place where an unknown id does something else than usual. `effect` is a clause. */
export function withEffect(format: Format, effect: string): Format {
  return (source, out, node) => {
    const before = out.occurrences.length;
    format(source, out, node);
    const found = out.occurrences.splice(before);
    for (const occurrence of found) out.occurrences.push({ ...occurrence, effect });
  };
}

const ITEM_TYPE = /^\([A-Za-z]+\)/;

/** With or without its type, as in `(O)388` and `388`. */
export const itemId: Format = (source, out) => referToItem(source, out, undefined);

/** An item that is an object unless it names its type. */
export const objectId: Format = (source, out) => referToItem(source, out, '(O)');

function referToItem(source: EmbeddedText, out: Collector, defaultType: string | undefined): void {
  const written = ITEM_TYPE.exec(source.text)?.[0];
  if (written !== undefined && !ITEM_TYPES.has(written) && ITEM_TYPES.has(written.toUpperCase())) {
    const message = 'The type of an item must be in capitals, or the game makes an Error Item or finds no match.';
    out.report(source.slice(0, written.length), 'warning', 'undefined-name', message, written.toUpperCase());
  }
  const type = written ?? defaultType;
  out.refer(item, source.slice(written?.length ?? 0), { group: type === undefined ? undefined : [type] });
}

/** `type` is such as `(O)`, with or without its brackets. */
export function definesItem(type: string): Format {
  const bracketed = type.startsWith('(') ? type : `(${type})`;
  return definitionOf(item, { group: [bracketed], detail: bracketed });
}

export const cookingRecipe = referenceTo(cooking);
export const definesCookingRecipe = definitionOf(cooking);
export const craftingRecipe = referenceTo(crafting);
export const definesCraftingRecipe = definitionOf(crafting);

/** As a letter has it, with an underscore for each space. A name that has both cannot be written so. */
export const craftingRecipeInOneWord: Format = (source, out) => {
  const spell = (name: string): string | undefined =>
    name.includes(' ') && name.includes('_') ? undefined : source.spell(name.replaceAll(' ', '_'));
  out.refer(crafting, source, { variant: IN_ONE_WORD, spell: source.hasUnknownHole ? undefined : spell });
};

/** A letter that is sent. That sets its flag too. */
export const letterId = referenceTo(mail, { effect: NO_LETTER });
export const definesLetter = definitionOf(mail);
/** A flag that is tested. */
export const mailFlag = referenceTo(mail);
export const setsMailFlag = definitionOf(mail);

export const eventId = referenceTo(event);
export const setsEventSeen = definitionOf(event);
/** Takes the key of an event up to its first slash. */
export const definesEvent = definitionOf(event);

/** `place` is the name of the location whose events are searched, or `ANY_KEY` if that is not known. */
export const branchIn = (place: KeyPattern): Format => referenceTo(branch, { group: groupOfAsset(place) });
export const definesBranchIn = (place: KeyPattern): Format => definitionOf(branch, { group: groupOfAsset(place) });

export const locationName = referenceTo(location);
export const definesLocation = definitionOf(location);
export const npcName = referenceTo(npc);
export const definesNpc = definitionOf(npc);
export const shopId = referenceTo(shop);
export const definesShop = definitionOf(shop);
export const animationName = referenceTo(animation);
export const definesAnimation = definitionOf(animation);

/** `prefix` is what the game puts before the text, such as `Maps/`. */
export function assetName(prefix = ''): Format {
  if (prefix === '') return referenceTo(asset);
  const suits = (name: string): boolean => normalizeAssetName(name).startsWith(normalizeAssetName(prefix));
  return (source, out) => {
    const spell = (name: string): string | undefined =>
      suits(name) ? source.spell(name.slice(prefix.length)) : undefined;
    out.refer(asset, source, { name: withPrefix(prefix, source.pattern()), spell, suits });
  };
}

/** One target of a Load. */
export const definesAsset = definitionOf(asset);

/** `Asset:key`. Source: Stardew Valley, LocalizedContentManager.cs, parseStringPath. */
export const stringKey: Format = (source, out) => {
  const colon = source.text.indexOf(':');
  if (colon < 0) return;
  const assetPart = source.slice(0, colon);
  out.refer(asset, assetPart);
  out.refer(text, source.slice(colon + 1), { group: groupOfAsset(assetPart.pattern()) });
};

/** `name` is the whole name of the asset, such as `Strings/Objects`. */
export function definesStringIn(name: KeyPattern | string): Format {
  return definitionOf(text, { group: groupOfAsset(typeof name === 'string' ? [name] : name) });
}

/** A key alone, where the game knows the asset. */
export function stringIn(name: string): Format {
  return referenceTo(text, { group: groupOfAsset([name]) });
}
