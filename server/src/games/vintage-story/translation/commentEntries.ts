import { isNamedAsComment } from '../../../translation/entry';
import { literalKeyOf } from '../../../symbols/pattern';
import type { TextInContext } from '../../translationRules';

/**
 * Our heuristic: an entry that is named like a comment and that nothing looks up is seen by no player, so its braces
 * and brackets do no harm.
 */
export function isComment({ entry, references }: TextInContext): boolean {
  return isNamedAsComment(entry) && references().every(({ key }) => literalKeyOf(key) === undefined);
}
