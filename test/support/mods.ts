export const VINTAGE_STORY = `
  //- modinfo.json
  { "type": "code", "modid": "grove", "name": "Grove" }
`;

export const EN = 'assets/grove/lang/en.json';
export const DE = 'assets/grove/lang/de.json';

export const STARDEW_VALLEY = `
  //- manifest.json
  { "Name": "Stall", "UniqueID": "Test.Stall", "Version": "1.0.0", "EntryDll": "Stall.dll" }
`;

export const CONTENT_PACK = `
  //- manifest.json
  { "Name": "Stall", "UniqueID": "Test.Stall", "Version": "1.0.0", "ContentPackFor": { "UniqueID": "Pathoschild.ContentPatcher" } }
`;

export const DEFAULT = 'i18n/default.json';
export const FR = 'i18n/fr.json';

export const TERRARIA = `
  //- Lamps.csproj
  <Import Project="..\\tModLoader.targets" />
`;

export const EN_US = 'Localization/en-US_Mods.Lamps.hjson';
export const DE_DE = 'Localization/de-DE_Mods.Lamps.hjson';
