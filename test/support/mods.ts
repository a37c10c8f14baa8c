export const VINTAGE_STORY = `
  //- modinfo.json
  { "type": "code", "modid": "grove", "name": "Grove" }
`;

export const EN = 'assets/grove/lang/en.json';
export const DE = 'assets/grove/lang/de.json';
