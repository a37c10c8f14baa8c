import { isNamedAsComment } from '../../keys/entry';
import { literalKeyOf } from '../../keys/pattern';
import type { TextInContext } from '../translationRules';

/** No player sees such a text, so its braces and brackets do no harm. */
export const isComment = ({ entry, references }: TextInContext): boolean =>
  isNamedAsComment(entry) && references().every(({ key }) => literalKeyOf(key) === undefined);
