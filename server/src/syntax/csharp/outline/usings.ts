// `using` directives, and the dotted names that they share with namespaces and base types.

import { Kind, type Tokens } from '../tokens';
import type { Using } from './declarations';

export function readUsings(tokens: Tokens): Using[] {
  const usings: Using[] = [];
  for (const { from } of tokens.split({ from: 0, to: tokens.count }, Kind.Semicolon)) {
    const isGlobal = tokens.isWord(from, 'global');
    const keywordAt = isGlobal ? from + 1 : from;
    if (!tokens.isWord(keywordAt, 'using')) continue;

    const isStatic = tokens.isWord(keywordAt + 1, 'static');
    let alias: string | undefined;
    let targetAt = keywordAt + 1;
    if (tokens.kind(keywordAt + 2) === Kind.Equals) alias = tokens.source(keywordAt + 1);
    if (alias) targetAt += 2;
    else if (isStatic) targetAt += 1;
    usings.push({ target: dottedNameAt(tokens, targetAt), alias, isStatic, isGlobal });
  }
  return usings;
}

/** The name `A.B.C` that starts at a token, without `global::` and without type arguments. */
export function dottedNameAt(tokens: Tokens, index: number): string {
  const hasGlobalPrefix = tokens.isWord(index, 'global') && tokens.kind(index + 1) === Kind.Dot;
  const first = hasGlobalPrefix ? index + 2 : index;
  let name = tokens.source(first);
  for (let dot = tokens.step(first); tokens.kind(dot) === Kind.Dot; dot = tokens.step(dot + 1)) {
    name += `.${tokens.source(dot + 1)}`;
  }
  return name;
}
