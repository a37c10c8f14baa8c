// Data/Weapons, Trinkets, Shirts, Pants, Mannequins, TailoringRecipes and MakeoverOutfits.
// Source: Stardew Valley, WeaponData.cs, TrinketData.cs, ShirtData.cs, PantsData.cs, MannequinData.cs,
// TailorItemRecipe.cs and MakeoverOutfit.cs.

import { decimal, flag, integer, list, model, type Schema, text, texts } from '../../../../schema/schema';
import {
  colour,
  CUSTOM_FIELDS,
  type Fields,
  gender,
  ID,
  itemId,
  modelWith,
  nullable,
  part,
  several,
  shownText,
  sound,
  textMap,
  texture,
} from './fields';
import { spawnFields } from './spawning';

function shownFields(): Fields {
  return {
    DisplayName: shownText('The name that players see.'),
    Description: shownText('The text of its tooltip.'),
    Texture: texture('Its sprite sheet.'),
  };
}

export function weapon(): Schema {
  const projectile = model({
    Id: ID,
    Damage: integer('The health that a hit takes.', 10),
    Explodes: flag('It blows up on a hit.'),
    Bounces: integer('How often it rebounds from walls.', 0),
    MaxDistance: integer('How many tiles it flies.', 4),
    Velocity: integer('How fast it flies.', 10),
    RotationVelocity: integer('How fast it spins.', 32),
    TailLength: integer('How many copies trail behind it.', 1),
    MinAngleOffset: decimal('The least that it strays from the aim, in degrees.', 0),
    MaxAngleOffset: decimal('The most that it strays.', 0),
    FireSound: sound('when it is shot.'),
    BounceSound: sound('when it rebounds.'),
    CollisionSound: sound('when it hits.'),
    SpriteIndex: integer('Its cell in TileSheets/Projectiles.', 11),
    Item: part('An item that flies in place of that sprite.', model(spawnFields())),
  });

  return modelWith(['DisplayName', 'Description', 'Texture'], {
    Name: text('The internal name, usually the same as the id.'),
    ...shownFields(),
    SpriteIndex: integer('Its cell of 16 by 16 pixels in the sheet, counted from 0.', 0),
    Type: integer('0 and 3 are swords, 1 is a dagger and 2 a club.', 0),
    MinDamage: integer('The least that a hit takes.', 0),
    MaxDamage: integer('The most that a hit takes.', 0),
    CritChance: decimal('How likely a hit is critical, from 0 to 1.', 0.02),
    CritMultiplier: decimal('Multiplies the damage of such a hit.', 3),
    Knockback: decimal('Multiplies how far a monster is pushed.', 1),
    Speed: integer('Higher numbers swing faster.', 0),
    Precision: integer('Higher numbers miss less often.', 0),
    Defense: integer('Added to the defence of who holds it.', 0),
    AreaOfEffect: integer('Widens the reach of a swing.', 0),
    MineBaseLevel: integer('The floor of the mines near which it drops most. -1 means none.', -1),
    MineMinLevel: integer('The first floor on which it can drop.', -1),
    CanBeLostOnDeath: flag('The player can lose it by dying.', true),
    Projectiles: list('What each swing shoots.', projectile),
    CustomFields: CUSTOM_FIELDS,
  });
}

export function trinket(): Schema {
  return modelWith(['DisplayName', 'Description', 'Texture'], {
    ...shownFields(),
    SheetIndex: integer('Its cell of 16 by 16 pixels in the sheet.', 0),
    TrinketEffectClass: text('The full name of the C# class that gives its effect.'),
    DropsNaturally: flag('Monsters and crates can drop it.', true),
    CanBeReforged: flag('An anvil can roll its values anew.', true),
    ModData: textMap('Data that is copied to each trinket of this kind.'),
    CustomFields: CUSTOM_FIELDS,
  });
}

function clothingFields(): Fields {
  return {
    Name: text('The internal name.'),
    ...shownFields(),
    SpriteIndex: integer('Its place in the sheet, counted from 0.', 0),
    Price: integer('What it is worth.', 50),
    DefaultColor: colour('Its tint until it is dyed.'),
    CanBeDyed: flag('The player can dye it.'),
    IsPrismatic: flag('It runs through all colours.'),
    CanChooseDuringCharacterCustomization: flag('A new farmer can start in it.'),
    CustomFields: CUSTOM_FIELDS,
  };
}

export function pants(): Schema {
  const fields = clothingFields();
  return model({ ...fields, DefaultColor: { ...fields.DefaultColor, default: '255 235 203' } });
}

export const shirt = (): Schema => model({ ...clothingFields(), HasSleeves: flag('It covers the arms.', true) });

export function mannequin(): Schema {
  return modelWith(['DisplayName', 'Description', 'Texture', 'FarmerTexture'], {
    ...shownFields(),
    SheetIndex: integer('The cell of its icon in the sheet.', 0),
    FarmerTexture: texture('The body that wears the clothes.'),
    DisplaysClothingAsMale: flag('Clothes have their male cut on it.', true),
    Cursed: flag('It gets up to mischief at night.'),
    CustomFields: CUSTOM_FIELDS,
  });
}

export function tailoringRecipe(): Schema {
  return model({
    Id: text('A name for this recipe, by default the ids of what it makes.'),
    FirstItemTags: texts('The context tags that the item in the place of the cloth needs.'),
    SecondItemTags: texts('The context tags that the item on the spool needs.'),
    SpendRightItem: flag('The item on the spool is used up.', true),
    CraftedItemId: itemId('What it makes.'),
    CraftedItemIds: several(itemId('One of these is made in place of CraftedItemId.')),
    CraftedItemIdFeminine: itemId('What a female farmer gets.'),
  });
}

export function makeoverOutfit(): Schema {
  const garment = modelWith(['ItemId'], {
    Id: ID,
    ItemId: itemId('A hat, a shirt or pants.'),
    Color: colour('Dyes it.'),
    Gender: nullable(gender('The only farmers who get it.')),
  });

  return modelWith(['Id', 'OutfitParts'], {
    Id: ID,
    OutfitParts: list('What the player is dressed in at the Desert Festival.', garment),
    Gender: nullable(gender('The only farmers who get it.')),
  });
}
