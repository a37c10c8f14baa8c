import { isSource, outputOf } from '../../edits/translation/generated/comparison';
import { lengthOf, type Span, spanOnly, touches } from '../../text/span';
import type { Entry } from '../../translation/entry';
import type { Reference } from '../../translation/reference';
import type { Mod } from '../../workspace/mod';

export interface ReferencesAtCursor extends Span {
  /** There are several where one expression can have several values. */
  readonly references: readonly Reference[];
}

/** The innermost references at a cursor, be it at the lookup or in a local variable that leads there. */
export function referencesAt(mod: Mod, path: string, offset: number): ReferencesAtCursor | undefined {
  const around: { span: Span; reference: Reference }[] = [];
  for (const reference of mod.referencesIn(path)) {
    const ownRanges = reference.editableRanges.filter(({ isShared }) => !isShared);
    const span = [reference, ...ownRanges].find((candidate) => touches(candidate, offset));
    if (span) around.push({ span, reference });
  }
  const [innermost] = around.sort((a, b) => lengthOf(a.span) - lengthOf(b.span));
  if (!innermost) return undefined;
  const asNarrow = around.filter(({ span }) => lengthOf(span) === lengthOf(innermost.span));
  return { ...spanOnly(innermost.span), references: asNarrow.map(({ reference }) => reference) };
}

/** The entry whose name is at a cursor, in a lang file or in the flat file made from one. */
export function entryAt(mod: Mod, path: string, offset: number): Entry | undefined {
  const source = mod.langFiles.filter(isSource).find(({ output }) => output === path);
  const file = source ? outputOf(mod, source) : mod.langFile(path);
  if (!file) return undefined;
  return [...file.entries, ...file.replaced].find(({ nameSpan }) => touches(nameSpan, offset));
}
