import { type Span, spanOfMatch } from '../../text/span';
import { foldCase } from './langFile';

/** `{{name}}` in a text. */
export interface Token extends Span {
  readonly name: string;
}

/** `\w` as .NET means it. */
export const TOKEN = /\{\{([\p{L}\p{Mn}\p{Nd}\p{Pc} .-]+)\}\}/gu;

export const tokensIn = (text: string): Token[] =>
  text.includes('{{')
    ? Array.from(text.matchAll(TOKEN), (match) => ({ ...spanOfMatch(match), name: match[1]?.trim() ?? '' }))
    : [];

export const hasName = (names: readonly string[], name: string): boolean =>
  names.some((it) => foldCase(it) === foldCase(name));
