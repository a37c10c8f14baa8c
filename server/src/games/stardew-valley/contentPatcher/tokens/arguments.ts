// The input and the named arguments of a token, cut into items. Source: Content Patcher, InputArguments.cs, Parse.

import type { ModView } from '../../../../mods/modView';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { type TokenUse, withTokensMasked } from '../../formats/tokenString';

/** The named arguments that every token takes. */
export const COMMON_ARGUMENTS: Readonly<Record<string, string>> = {
  contains: 'Gives true if the token has any of these values, and else false.',
  valueAt: 'Gives the value at this position, from 0. A negative position counts from the end.',
  inputSeparator: 'What stands between the items of the input, in place of a comma.',
};

export interface Argument {
  readonly name: EmbeddedText;
  /** Absent if there is no equals sign. */
  readonly value: EmbeddedText | undefined;
}

/** All parts have their inner tokens masked. Empty items are kept, as places where completion starts. */
export class TokenArguments {
  readonly input: EmbeddedText;
  readonly named: readonly Argument[];

  constructor(use: TokenUse, mod: ModView) {
    this.input = withTokensMasked(use.input, mod);
    this.named = use.namedArguments.map((argument) => argumentOf(withTokensMasked(argument, mod)));
  }

  /** The last of a name wins. */
  find(name: string): Argument | undefined {
    return this.named.findLast((argument) => argument.name.text.toLowerCase() === name.toLowerCase());
  }

  itemsOf(list: EmbeddedText): EmbeddedText[] {
    const custom = this.find('inputSeparator')?.value?.text ?? '';
    return list.split(custom === '' ? ',' : custom).map((item) => item.trim());
  }
}

/** Content Patcher splits an argument at its equals signs and drops the empty parts, so spare ones do no harm. */
const NAME_AND_SIGNS = /^(=*)([^=]*)=+/;

function argumentOf(source: EmbeddedText): Argument {
  const [head = '', before = '', name = ''] = NAME_AND_SIGNS.exec(source.text) ?? [];
  if (name === '') return { name: source, value: undefined };
  return {
    name: source.slice(before.length, before.length + name.length).trim(),
    value: source.slice(head.length).trim(),
  };
}

export const isFilled = (item: EmbeddedText): boolean => item.text !== '';
