// Where code copes with a miss, or the key may be the base game's, a key that is spelt almost alike still gives a typo
// away.

import { describePattern, literalKeyOf } from '../../../symbols/pattern';
import type { Diagnostic } from '../../../text/diagnostic';
import { didYouMean, quoted } from '../../../text/wording';
import type { Reference } from '../../../translation/reference';
import type { Mod } from '../../../workspace/mod';
import { isLookedUp, isRegistered } from '../../../workspace/queries/lookup';
import { changeKey, undefinedKey } from './diagnostic';
import { isSurelySlip, lookalikeOf } from './lookalikes';
import { anyKeyAlmostFitting, idleKeyAlmostFitting } from './patternLookalikes';

export function explainTypo(mod: Mod, reference: Reference): Diagnostic | undefined {
  const isTyped = reference.editableRanges.length > 0;
  if (!isTyped || reference.isForwarding || mod.hasSyntaxErrorInBase) return undefined;
  const key = literalKeyOf(reference.key);
  if (key === undefined) return typoInPattern(mod, reference);
  return typoInKey(mod, reference, key);
}

const isSurelyShown = ({ lookup, isDoubtful }: Reference): boolean => lookup.miss === 'shown' && !isDoubtful;

function typoInKey(mod: Mod, reference: Reference, key: string): Diagnostic | undefined {
  const isShown = isSurelyShown(reference);
  const meant = lookalikeOf(mod, key, (other) => (isShown && isSurelySlip(key, other)) || !isLookedUp(mod, other));
  const isMadeElsewhere = reference.lookup.miss !== 'registered' && isRegistered(mod, key);
  if (meant === undefined || isMadeElsewhere) return undefined;
  let effect = 'Nothing looks up the text that seems to be meant, so no player sees that.';
  if (isLookedUp(mod, meant)) effect = 'Unless the base game has it, the player sees the key itself.';
  const message = `${quoted(key)} is not defined in ${mod.game.translation.locales.baseTitle}. ${effect}${didYouMean(meant)}`;
  return undefinedKey(reference, key, 'warning', message, changeKey(mod, reference, meant));
}

function typoInPattern(mod: Mod, reference: Reference): Diagnostic | undefined {
  const idle = idleKeyAlmostFitting(mod, reference.key);
  let meant = idle;
  if (isSurelyShown(reference)) meant ??= anyKeyAlmostFitting(mod, reference.key);
  if (meant === undefined) return undefined;
  const pattern = describePattern(reference.key);
  const remark = idle === undefined ? '' : ', which nothing looks up';
  const message = `No key in ${mod.game.translation.locales.baseTitle} fits ${quoted(pattern)}. But for one letter it would fit ${quoted(meant)}${remark}.`;
  return undefinedKey(reference, pattern, 'warning', message);
}
