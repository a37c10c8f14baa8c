// SMAPI's placeholders, such as `{{name}}`. Source: SMAPI, Translation.cs, FormatText.

import { matchesIn } from '../../../text/matches';
import type { Span } from '../../../text/span';
import { normalizeCase } from './langFile';

export interface Token extends Span {
  readonly name: string;
}

/** The Unicode classes spell out .NET's `\w`, which is wider than JavaScript's. */
export const TOKEN = /\{\{([\p{L}\p{Mn}\p{Nd}\p{Pc} .-]+)\}\}/gu;

export function tokensIn(text: string): Token[] {
  if (!text.includes('{{')) return [];
  return matchesIn(text, TOKEN).map((match) => ({
    start: match.index,
    end: match.index + match[0].length,
    name: match[1]?.trim() ?? '',
  }));
}

export const tokenNamesOf = (text: string): string[] => tokensIn(text).map(({ name }) => name);

/** The names of tokens ignore letter case. Source: SMAPI, Translation.cs, GetTokenValues. */
export function hasName(names: readonly string[], wanted: string): boolean {
  return names.includes(wanted) || names.some((name) => normalizeCase(name) === normalizeCase(wanted));
}
