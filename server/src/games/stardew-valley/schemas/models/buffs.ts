// Data/Buffs. Source: Stardew Valley, the models in GameData.Buffs.

import { decimal, flag, integer, model, type Schema } from '../../../../schema/schema';
import { action, colour, CUSTOM_FIELDS, modelWith, part, several, shownText, texture } from './fields';

export function buffEffects(): Schema {
  return model({
    FarmingLevel: decimal('Levels added to farming.', 0),
    FishingLevel: decimal('Levels added to fishing.', 0),
    ForagingLevel: decimal('Levels added to foraging.', 0),
    MiningLevel: decimal('Levels added to mining.', 0),
    CombatLevel: decimal('Levels added to combat.', 0),
    LuckLevel: decimal('Levels added to luck.', 0),
    MaxStamina: decimal('Added to the most energy that the player can have.', 0),
    MagneticRadius: decimal('Added to the distance from which items fly to the player, in pixels.', 0),
    Speed: decimal('Added to the walking speed.', 0),
    Attack: decimal('Added to attack.', 0),
    Defense: decimal('Added to defence.', 0),
    Immunity: decimal('Added to immunity.', 0),
    AttackMultiplier: decimal('Raises damage by a share: 0.1 is 10% more.', 0),
    KnockbackMultiplier: decimal('Raises knockback by a share.', 0),
    WeaponSpeedMultiplier: decimal('Raises the speed of weapons by a share.', 0),
    WeaponPrecisionMultiplier: decimal('Raises the precision of weapons by a share.', 0),
    CriticalChanceMultiplier: decimal('Raises the chance of a critical hit by a share.', 0),
    CriticalPowerMultiplier: decimal('Raises the damage of a critical hit by a share.', 0),
  });
}

export function buff(): Schema {
  return modelWith(['DisplayName', 'IconTexture'], {
    DisplayName: shownText('The name in its tooltip.'),
    Description: shownText('The text under that name.'),
    IsDebuff: flag('Counts as harmful, so that a Sturdy Ring halves its time.'),
    GlowColor: colour('Makes the player glow.'),
    Duration: integer('How long it lasts, in milliseconds. -2 means until the day ends.', 0),
    MaxDuration: integer('If above Duration, the time is picked between the two.', -1),
    IconTexture: texture('The sheet with its icon.'),
    IconSpriteIndex: integer('Its cell of 16 by 16 pixels in that sheet.', 0),
    Effects: part('What it does to the player.', buffEffects()),
    ActionsOnApply: several(action('Runs when the player gets the buff.')),
    CustomFields: CUSTOM_FIELDS,
  });
}
