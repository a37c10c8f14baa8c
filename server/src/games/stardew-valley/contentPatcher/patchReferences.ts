import type { FileContent } from '../../../code/rules';
import { type KeyPattern, patternOf } from '../../../keys/pattern';
import { OPTIONAL_LOOKUP, PLAIN_LOOKUP, type Reference } from '../../../keys/reference';
import { escape, offsetsInQuoted } from '../../../syntax/json/strings';
import { type Node, spanOf } from '../../../syntax/tree';
import { type Fault, faultAt } from '../../../text/fault';
import type { SourceFile } from '../../../text/sourceFile';
import { mapSpan, type Span, textOf } from '../../../text/span';
import { hasName } from '../tokens';
import { literalPartsOf, type PatchToken, patchTokensIn, trimmed } from './patchTokens';

/** Content Patcher keeps these for itself. */
const RESERVED_ARGUMENTS = ['contains', 'valueAt', 'inputSeparator'];
const IGNORED = 'Content Patcher ignores this patch.';

/** The `{{i18n}}` tokens in one JSON string. `tokenNames` has that name and its aliases. */
export function readPatchString(file: SourceFile, node: Node, tokenNames: readonly string[]): FileContent {
  const text = String(node.value);
  const tokens = patchTokensIn(text).filter(({ name }) => hasName(tokenNames, name));
  const offsetOf = offsetsInQuoted(file.text, spanOf(node));
  const place = (span: Span): Span => mapSpan(span, offsetOf);
  const quote = file.text[node.offset];

  const references: Reference[] = [];
  const faults: Fault[] = [];
  for (const token of tokens) {
    const [input = token, ...args] = token.segments;
    const parts = literalPartsOf(token, input);
    const patternOfParts = (from: number, to?: number): KeyPattern =>
      patternOf(
        parts.slice(from, to).flatMap((part, index) => [...(index > 0 ? [undefined] : []), textOf(text, part)]),
      );
    const key = patternOfParts(0);
    const nameSlots = args.map((it) =>
      trimmed(text, { start: it.start, end: it.start + (textOf(text, it).split('=')[0]?.length ?? 0) }),
    );
    const names = nameSlots.map((it) => textOf(text, it));

    const problem = problemWith(token, key, names);
    if (problem)
      faults.push(
        faultAt(place({ start: token.start, end: input.end }), 'error', 'bad-format', `${problem} ${IGNORED}`),
      );
    references.push({
      path: file.path,
      ...place(input),
      key,
      passed: key,
      lookup: problem || hasName(names, 'default') ? OPTIONAL_LOOKUP : PLAIN_LOOKUP,
      slots: parts.map((part, index) => ({
        path: file.path,
        ...place(part),
        before: index === 0 ? [''] : [...patternOfParts(0, index), ''],
        after: index === parts.length - 1 ? [''] : ['', ...patternOfParts(index + 1)],
        isUnclosed: !token.isClosed,
        escape: (it: string) => escape(it, quote),
      })),
      args: names.some((name) => name.includes('{{'))
        ? undefined
        : { names: names.filter((name) => !hasName(RESERVED_ARGUMENTS, name)), nameSlots: nameSlots.map(place) },
    });
  }
  return { references, faults };
}

function problemWith({ isClosed }: PatchToken, key: KeyPattern, names: readonly string[]): string | undefined {
  if (!isClosed) return 'This token is never closed with }}.';
  if (key.length === 1 && key[0] === '') return 'This token needs a key.';
  const hasComma = key.some((part) => /[^\s,]\s*,\s*[^\s,]/.test(part)) && !hasName(names, 'inputSeparator');
  return hasComma ? 'The comma makes two keys of this one. Add |inputSeparator=@@ to keep it whole.' : undefined;
}
