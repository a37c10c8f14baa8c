import { isNamedAsComment } from '../../../translation/entry';
import { literalKeyOf } from '../../../symbols/pattern';
import type { TextInContext } from '../../translationRules';

/** No player sees such a text, so its braces and brackets do no harm. */
export const isComment = ({ entry, references }: TextInContext): boolean =>
  isNamedAsComment(entry) && references().every(({ key }) => literalKeyOf(key) === undefined);
