import { type Lookup, PLAIN_LOOKUP } from '../../../../translation/reference';
import type { TextInContext } from '../../../translationRules';
import { givesPlainText } from '../../csharp/plainTexts';
import { STOCK_TAG } from '../../formats/vtml';

/** For the fields of assets whose text the game always parses as rich text. Told from others by its identity. */
export const RICH_TEXT_LOOKUP: Lookup = { ...PLAIN_LOOKUP };

/**
 * Descriptions of stacks, which the handbook shows (vssurvivalmod CollectibleBehaviorHandbookTextAndExtraInfo.cs), and
 * those of classes and traits (Character.cs, getClassTraitText; GuiDialogCreateCharacter.cs, changeClass).
 */
const RICH_KEY = /^[^:]*:(block|item)(desc|-handbooktext)-|^game:(characterdesc|trait|traitdesc|charattribute)-/;

/** In any other text, `<` and `>` may be ordinary characters. */
export function isRichText({ entry, text, base = '', references }: TextInContext): boolean {
  if (STOCK_TAG.test(text) || STOCK_TAG.test(base) || RICH_KEY.test(entry.key)) return true;
  return references().some(({ lookup }) => lookup === RICH_TEXT_LOOKUP);
}

/** A lookup with holes in its key may never mean this one, so it proves nothing. */
export function isOnlyDrawnPlain({ entry, references }: TextInContext): boolean {
  if (RICH_KEY.test(entry.key)) return false;
  const exact = references().filter(({ key }) => key.length === 1);
  return exact.length > 0 && exact.every(({ lookup }) => givesPlainText(lookup));
}
