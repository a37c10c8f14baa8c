import { countOf } from '../../../../text/matches';
import type { TextInContext } from '../../../translationRules';
import { outlineOf } from '../../../../syntax/csharp/outline/outline';

/**
 * Markup is parsed after code has put texts together (VtmlParser.Tokenize), so the other half of a tag may be in another
 * text or in the code. `half` is `</font>` or `<font`.
 */
export function isCompletedOutside(half: string, { references, mod, entry }: TextInContext): boolean {
  const callers = references().filter(({ isForwarding }) => !isForwarding);
  const isPart = callers.some(({ handling, args }) => handling?.isEmbedded === true || (args?.count ?? 0) > 0);
  if (!isPart) return false;

  const otherHalf = half.startsWith('</') ? `<${half.slice(2, -1)}` : `</${half.slice(1)}>`;
  const hasSpareHalf = (text: string): boolean => countOf(half, text) > countOf(otherHalf, text);
  const inOtherText = mod.catalog
    .entriesOf(entry.locale)
    .some((other) => other !== entry && hasSpareHalf(other.value ?? ''));
  const files = callers.map(({ path }) => mod.program.files.find((file) => file.path === path));
  return (
    inOtherText ||
    files.some(
      (file) =>
        file &&
        outlineOf(file)
          .strings()
          .some(({ text }) => hasSpareHalf(text)),
    )
  );
}
