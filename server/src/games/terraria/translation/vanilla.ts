// The categories of the keys that Terraria and tModLoader define. Those keys are all `Category.Name`.
// Source: Terraria, the English files in Localization/Content; tModLoader, tModLoader.json.
// CaptureBiomeChoice, ItemVariant, ItemVariantCondition and StardewTalk are new in 1.4.4, and we know them only from a
// fan translation.

import { wordsIn } from '../../shared/words';

const CATEGORIES = wordsIn(`
  Achievements AnglerQuestText Announcement ArmorSetBonus AssetRejections BartenderHelpText BuffDescription BuffName
  CLI CaptureBiomeChoice ChatCommand ChatCommandDescription CommonBestiaryFlavor CommonItemTooltip Conditions Config
  Controls CreativePowers Currency DeathSource DeathText DeathTextGeneric DungeonDefenders2 EmojiCommand EmojiName
  Enemies Error Friends Game GameTitle GameUI GuideHelpText GuideHelpTextSpecific ItemName ItemTooltip ItemVariant
  ItemVariantCondition Key Language MapObject Misc NPCName Net PaintingArtist Prefix ProjectileName RichPresence
  Social SpecialWorldName StardewTalk TitleLinks TownNPCHousingFailureReasons UI Workshop WorkshopTags
  WorldGeneration tModLoader
`);

/** The game has too many categories of these families to list. */
const FAMILY_PATTERNS = [
  'Names(_|$)',
  '(Chatter|SpecialText)$',
  '^(GolferQuestsChatter|TownNPCMood|Legacy|LoadingTips_|Bestiary(_|Info))',
  '^(LucyTheAxe_|RandomWorldName_|CreditsRollCategory_)',
];
const FAMILIES = new RegExp(FAMILY_PATTERNS.join('|'));

export function isVanillaKey(key: string): boolean {
  const [category = '', name] = key.split('.');
  return name !== undefined && (CATEGORIES.has(category) || FAMILIES.test(category));
}
