// Which texts the game parses as markup. A text alone does not tell: it depends on where the text is drawn.

import { literalKeyOf } from '../../../../symbols/pattern';
import type { TextInContext } from '../../../translationRules';
import { STOCK_TAG } from '../../formats/vtml';

/**
 * The descriptions of stacks, classes and traits are always rich text.
 * Source: vssurvivalmod, CollectibleBehaviorHandbookTextAndExtraInfo.cs, addGeneralInfo and addExtraSections;
 * Character.cs, getClassTraitText; GuiDialogCreateCharacter.cs, changeClass.
 */
const RICH_KEY = /^[^:]*:(block|item)(desc|-handbooktext)-|^game:(characterdesc|trait|traitdesc|charattribute)-/;

/** In a text that is not rich, `<` and `>` may be ordinary characters. */
export function isRichText({ entry, text, base = '', references }: TextInContext): boolean {
  if (STOCK_TAG.test(text) || STOCK_TAG.test(base) || RICH_KEY.test(entry.key)) return true;
  return references().some(({ lookup }) => lookup.shownAs === 'richText');
}

export function isOnlyDrawnPlain({ entry, references }: TextInContext): boolean {
  if (RICH_KEY.test(entry.key)) return false;
  // A lookup with holes in its key may never mean this entry, so it proves nothing.
  const exact = references().filter(({ key }) => literalKeyOf(key) !== undefined);
  return exact.length > 0 && exact.every(({ lookup }) => lookup.shownAs === 'plainText');
}
