// Lines that look like plain text to their author, and like something else to Hjson.

import { insertAt, replaceSpan } from '../../text/edit';
import type { Span } from '../../text/span';
import { quote } from '../json/strings';
import type { SyntaxError } from '../tree';
import { literalAt, TRIPLE } from './strings';

const MAX_SHOWN_LENGTH = 20;
const QUOTED = /^(["'])(?:\\.|(?!\1)[^\\])*\1/;
const MAY_FOLLOW_VALUE = /^\s*,?\s*($|[}\]#]|\/[/*]|[^\s:,]+\s*:|(["']).*\2\s*:)/;

const quoteFix = (span: Span, line: string): SyntaxError['fix'] => ({
  title: 'Put the text in quotes',
  edit: replaceSpan(span, quote(line)),
});

/** An error if `line`, the rest of a line that starts a value, was surely meant as text but is not read as text. */
export function textTrap(
  line: string,
  start: number,
  isWholeValue: (line: string) => boolean,
): SyntaxError | undefined {
  const span = { start, end: start + line.length };
  const trap = (cause: string): SyntaxError => ({
    ...span,
    message: `${cause} Put the whole text in quotes.`,
    fix: quoteFix(span, line),
  });

  if (/^[{[][^\s#/"']/.test(line) && !isWholeValue(line)) {
    const readAs = line.startsWith('{') ? 'a block of entries' : 'a list';
    return trap(`A value that starts with ${line.charAt(0)} is read as ${readAs}, not as text.`);
  }
  if (/^[,:]/.test(line)) return trap(`A text without quotes cannot start with "${line.charAt(0)}".`);
  if (line.startsWith(TRIPLE)) return undefined;

  const head = QUOTED.exec(line)?.[0] ?? literalAt(line, 0);
  if (head === undefined) {
    if (!line.startsWith("'")) return undefined;
    return trap("A value that starts with ' is read as a quoted text, and this one is not closed.");
  }
  if (MAY_FOLLOW_VALUE.test(line.slice(head.length))) return undefined;
  const shownHead = head.length > MAX_SHOWN_LENGTH ? 'its closing quote' : head;
  return trap(`The value ends after ${shownHead}, and the rest is read as a name.`);
}

/** The error for a name without a value. `sameLine` is the rest of the line after the colon: at most a comment. */
export function emptyValueTrap(name: Span, afterColon: number, sameLine: string, consequence: string): SyntaxError {
  const comment = sameLine.trim();
  // A comment has a space after its mark. `#ff0000` or `//host` was meant as text.
  if (/^(#|\/\/)\S/.test(comment)) {
    const start = afterColon + sameLine.indexOf(comment);
    return {
      ...name,
      message: `The rest of this line is read as a comment, ${consequence} Put it in quotes.`,
      fix: quoteFix({ start, end: start + comment.length }, comment),
    };
  }
  return {
    ...name,
    message: `This has no value, ${consequence} Write "" for an empty text.`,
    fix: { title: 'Give it an empty text', edit: insertAt(afterColon, ' ""') },
  };
}

export const emptyBlockTrap = (span: Span): SyntaxError => ({
  ...span,
  message: `An empty ${TRIPLE} text crashes the game's reader. Write "" instead.`,
  fix: { title: 'Replace with ""', edit: replaceSpan(span, '""') },
});
