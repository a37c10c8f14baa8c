const CATEGORIES = new Set(
  `Achievements AnglerQuestText Announcement ArmorSetBonus AssetRejections BartenderHelpText BuffDescription BuffName CLI
   CaptureBiomeChoice ChatCommand ChatCommandDescription CommonBestiaryFlavor CommonItemTooltip Conditions Config Controls
   CreativePowers Currency DeathSource DeathText DeathTextGeneric DungeonDefenders2 EmojiCommand EmojiName Enemies Error
   Friends Game GameTitle GameUI GuideHelpText GuideHelpTextSpecific ItemName ItemTooltip ItemVariant ItemVariantCondition
   Key Language MapObject Misc NPCName Net PaintingArtist Prefix ProjectileName RichPresence Social SpecialWorldName
   StardewTalk TitleLinks TownNPCHousingFailureReasons UI Workshop WorkshopTags WorldGeneration tModLoader`.split(
    /\s+/,
  ),
);

const FAMILIES =
  /Names(_|$)|(Chatter|SpecialText)$|^(GolferQuestsChatter|TownNPCMood|Legacy|LoadingTips_|Bestiary(_|Info)|LucyTheAxe_|RandomWorldName_|CreditsRollCategory_)/;

/** Whether a key is in one of the categories of Terraria or tModLoader. Their keys are all `Category.Name`. */
export function isVanillaKey(key: string): boolean {
  const [category = '', name] = key.split('.');
  return name !== undefined && (CATEGORIES.has(category) || FAMILIES.test(category));
}
