// What the methods and properties of libraries make of a text, going by their names.

import { type Call, type Creation, dottedName, type Name } from '../../syntax/csharp/expression';
import type { Stop, TrackedText } from './fate';

/** Members that test or measure a text, and give no text. */
const GIVES_NO_TEXT = /^(HasValue|Length|Key|Contains|StartsWith|EndsWith|Equals|IndexOf|Any|Count|CanFormatWith)$/;
const GIVES_STRING = /^(ToString|Value|Format|FormatWith|Replace|Trim\w*|To(Upper|Lower)\w*)$/;
const STRING_CLASSES = /(^|\.)([sS]tring|Regex)$/;
const STATIC_TESTS = /^(Is|Equals|Compare)/;

interface LinkStop extends Stop {
  readonly node: Name | Call | Creation;
}

/** The text after a member is used on it, as in `text.Trim()`. Undefined if that gives no text. */
export function resultOfLink(stop: LinkStop): TrackedText | undefined {
  const { node, text } = stop;
  if (GIVES_NO_TEXT.test(node.name)) return undefined;
  const isString = text.isString === true || GIVES_STRING.test(node.name);
  return { ...text, expression: node, isString, previous: stop };
}

interface ArgumentStop extends Stop {
  readonly node: Call | Creation;
  readonly position: number;
}

/**
 * The text in the result of a call that it is passed to, as in `string.Concat(text, …)`. Undefined if it is not in
 * there.
 */
export function resultOfCall(stop: ArgumentStop): TrackedText | undefined {
  const { node, text, position } = stop;
  const isStringFunction = STRING_CLASSES.test(dottedName(node.receiver) ?? '') && !STATIC_TESTS.test(node.name);
  const isPutIntoText = (node.name === 'Replace' || node.name === 'Insert') && position === 1;
  if (!isStringFunction && !isPutIntoText) return undefined;
  const isJoined = text.isJoined === true || position > 0 || node.name === 'Concat';
  return { ...text, expression: node, isString: true, isJoined, previous: stop };
}
