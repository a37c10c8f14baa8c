// How an extracted string becomes a text and a call, in games that fill texts in with `string.Format`.

import type { ExtractionRules, NamedHole } from '../extractionRules';

/** `formatsAlways` says whether the game formats a text even when it is given no values. */
export function positionalExtraction(formatsAlways: boolean): Pick<ExtractionRules, 'textOf' | 'valuesOf'> {
  function textOf(parts: readonly (string | NamedHole)[]): string {
    const isFormatted = formatsAlways || parts.some((part) => typeof part !== 'string');
    let text = '';
    for (const part of parts) {
      if (typeof part !== 'string') text += `{${part.index}${part.format}}`;
      else if (isFormatted) text += escapeBraces(part);
      else text += part;
    }
    return text;
  }

  return { textOf, valuesOf };
}

/** The C# of a call that takes a key and then the values. */
export function positionalCall(method: string, key: string, holes: readonly NamedHole[]): string {
  const args = [JSON.stringify(key), ...valuesOf(holes)];
  return `${method}(${args.join(', ')})`;
}

function valuesOf(holes: readonly NamedHole[]): string[] {
  return holes.map((hole) => hole.source);
}

function escapeBraces(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}
