import { literalKeyOf } from '../../keys/pattern';
import type { TextInContext } from '../game';

/** Authors who keep to strict JSON write their comments as entries, such as `"_comment-tools"` or `"//"`. */
const COMMENT_NAME = /^(_+comment|\/\/|#)/i;

/** No player sees such a text, so its braces and brackets do no harm. */
export const isComment = ({ entry, references }: TextInContext): boolean =>
  COMMENT_NAME.test(entry.name) && references().every(({ key }) => literalKeyOf(key) === undefined);
