import { isSource, outputOf } from '../edits/generated/comparison';
import type { Entry } from '../keys/entry';
import type { Reference } from '../keys/reference';
import { type Span, touches } from '../text/span';
import type { Mod } from '../workspace/mod';

const lengthOf = ({ start, end }: Span): number => end - start;

/** The innermost references at a cursor. One expression makes several when it can have several values. */
export function referencesAt(mod: Mod, path: string, offset: number): Reference[] {
  const around = mod.referencesIn(path).filter((reference) => touches(reference, offset));
  const shortest = Math.min(...around.map(lengthOf));
  return around.filter((reference) => lengthOf(reference) === shortest);
}

/** The entry whose name is at a cursor, in a lang file or in the flat file made from one. */
export function entryAt(mod: Mod, path: string, offset: number): Entry | undefined {
  const source = mod.langFiles.filter(isSource).find(({ output }) => output === path);
  const file = source ? outputOf(mod, source) : mod.langFile(path);
  const entries = [...(file?.entries ?? []), ...(file?.replaced ?? [])];
  return entries.find(({ nameSpan }) => touches(nameSpan, offset));
}
