// The strings of a C# file, each with what is joined to it.

import { scanCSharp } from '../../../../syntax/csharp/scanner';
import { decodeText, escapeText, type StringForm, stringFormAt } from '../../../../syntax/csharp/strings';
import { Kind, type Tokens } from '../../../../syntax/csharp/tokens';
import { memoizeWeak } from '../../../../text/memo';
import type { SourceFile } from '../../../../text/sourceFile';
import type { Span } from '../../../../text/span';

/** A string literal, or a run of text in an interpolated one. Its span is without the quotes. */
export interface CodeLiteral extends Span {
  readonly text: string;
  /** What is joined before it: the id of the mod that runs, another value, or nothing. */
  readonly after: 'mod id' | 'value' | undefined;
  /** A value is joined after it. */
  readonly goesOn: boolean;
  readonly form: StringForm;
}

const MANIFEST_ID = /Manifest\.UniqueID\s*[}+]\s*$/i;
const MAX_LENGTH = 400;
const LEAD_LENGTH = 40;

export const literalsIn = memoizeWeak(({ text }: SourceFile): CodeLiteral[] => {
  const tokens = scanCSharp(text);
  const literals: CodeLiteral[] = [];
  const openForms: (StringForm | undefined)[] = [];
  for (let index = 0; index < tokens.count; index++) {
    const kind = tokens.kind(index);
    if (kind === Kind.InterpolationStart) openForms.push(stringFormAt(text, tokens.start(index)));
    else if (kind === Kind.InterpolationEnd) openForms.pop();
    else if (kind === Kind.String || kind === Kind.InterpolationText) {
      const form = kind === Kind.String ? stringFormAt(text, tokens.start(index)) : openForms.at(-1);
      if (form && tokens.end(index) - tokens.start(index) <= MAX_LENGTH) literals.push(literalAt(tokens, index, form));
    }
  }
  return literals;
});

function literalAt(tokens: Tokens, index: number, form: StringForm): CodeLiteral {
  const hasQuotes = tokens.kind(index) === Kind.String;
  const start = tokens.start(index) + (hasQuotes ? form.openerLength : 0);
  const end = tokens.end(index) - (hasQuotes ? form.closer.length : 0);
  const previous = tokens.kind(index - 1) === Kind.InterpolationStart ? index - 2 : index - 1;
  const next = tokens.kind(index + 1) === Kind.InterpolationEnd ? index + 2 : index + 1;

  let after: CodeLiteral['after'];
  if (tokens.kind(previous) === Kind.Plus || tokens.kind(previous) === Kind.HoleEnd) {
    const leadEnd = tokens.end(previous);
    after = MANIFEST_ID.test(tokens.text.slice(Math.max(0, leadEnd - LEAD_LENGTH), leadEnd)) ? 'mod id' : 'value';
  }
  const goesOn = tokens.kind(next) === Kind.Plus || tokens.kind(next) === Kind.HoleStart;
  return { start, end, text: decodeText(tokens.text.slice(start, end), form), after, goesOn, form };
}

export const spellIn = ({ form }: CodeLiteral, text: string): string => escapeText(text, form);
