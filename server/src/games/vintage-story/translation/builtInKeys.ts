// Which keys the base game may well have, for when it is not installed. This is our heuristic.

/** The base game uses many English words and sentences as keys. */
const PLAIN_WORDS = /\s|^\p{Lu}\p{Ll}*$/u;

/**
 * The titles and texts of `extraSections` in the game's own types (assets/survival). A mod that starts from a copy
 * of such a type often copies its lang entries too, and still gets the game's text.
 */
const HANDBOOK_SECTIONS: ReadonlySet<string> = new Set([
  'clayoven-handbook-help-text',
  'clayoven-handbook-help-title',
  'firepit-handbook-help-text',
  'firepit-handbook-help-title',
  'handbook-bycharcoalburning',
  'handbook-chalk-drawing',
  'handbook-charcoal-drawing',
  'handbook-drawing',
  'handbook-hematite-drawing',
  'handbook-item-sources',
  'handbooktext-crushed',
  'handbooktext-henbox',
  'handbooktext-pulverizer',
  'handbooktitle-crushed',
  'handbooktitle-henbox',
  'handbooktitle-pulverizer',
  'item-handbooktext-cassava',
  'item-handbooktitle-cassava',
  'lantern-handbook-help-text',
  'lantern-handbook-help-title',
  'plumbandsquare-handbook-help-text',
  'plumbandsquare-handbook-help-title',
]);

export const isLikelyBuiltIn = (passed: string): boolean => PLAIN_WORDS.test(passed) || HANDBOOK_SECTIONS.has(passed);
