import type { Arguments } from '../../../translation/reference';
import { matchesIn } from '../../../text/matches';
import type { Span } from '../../../text/span';
import { normalizeCase } from './langFile';

/** `{{name}}` in a text. */
export interface Token extends Span {
  readonly name: string;
}

/** What a lookup passes. */
export interface TokenArguments extends Arguments {
  /** It passes a value without a name, and nothing fills a `{0}` later on. */
  readonly hasBareValue?: boolean;
}

/** `\w` as .NET means it. */
export const TOKEN = /\{\{([\p{L}\p{Mn}\p{Nd}\p{Pc} .-]+)\}\}/gu;

export const tokensIn = (text: string): Token[] =>
  text.includes('{{')
    ? matchesIn(text, TOKEN).map((match) => ({
        start: match.index,
        end: match.index + match[0].length,
        name: match[1]?.trim() ?? '',
      }))
    : [];

export const hasName = (names: readonly string[], name: string): boolean =>
  names.includes(name) || names.some((it) => normalizeCase(it) === normalizeCase(name));
