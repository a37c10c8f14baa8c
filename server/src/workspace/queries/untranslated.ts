import type { Entry } from '../../translation/entry';
import { parseWithCommentedEntries } from '../../syntax/commentedEntries';
import type { FileFormat } from '../../syntax/fileFormat';
import type { Tree } from '../../syntax/tree';
import { countBefore } from '../../text/collections';
import { onSameLine, startsLine } from '../../text/lines';
import { memoizeWeak } from '../../text/memo';
import { type Span, textOf } from '../../text/span';
import { type LangFile, treeOf } from '../langFile';
import type { Mod } from '../mod';

/** Modlang writes this beside English text that it copies into a translation. */
export const OWN_MARK = 'TODO: translate';

/** A translation's tree, in which the base entries that stand there as comments are members without a value. */
export function treeWithUntranslated(
  { game, catalog }: Mod,
  file: LangFile,
  isKey = (key: string) => catalog.exact(key, game.translation.locales.base) !== undefined,
): Tree {
  if (file.locale === game.translation.locales.base || !game.fileFormat.commentedName) return treeOf(game, file.source);
  return parseWithCommentedEntries(game.fileFormat, file.source.text, (names) => {
    const key = game.translation.files.keyOf(names.join(game.translation.files.nesting.separator), file);
    return isKey(key) && !catalog.exact(key, file.locale);
  });
}

function hasOnlyComments(text: string, comments: readonly Span[], { start, end }: Span): boolean {
  const indexAt = (offset: number): number => countBefore(comments, (it) => it.start < offset);
  const inside = comments.slice(indexAt(start), indexAt(end));
  return [...inside, { start: end }].every(
    (it, index) => text.slice(inside[index - 1]?.end ?? start, it.start).trim() === '',
  );
}

const marks = memoizeWeak((fileFormat: FileFormat) =>
  memoizeWeak(({ source: { text }, entries }: LangFile) => {
    const all = text.includes('TODO') ? fileFormat.parse(text).comments : [];
    const comments = all.filter((it) => /^\W*TODO/.test(textOf(text, it)));
    const inOrder = comments.length > 0 ? entries.toSorted((a, b) => a.nameSpan.start - b.nameSpan.start) : [];
    return new Map(
      comments.flatMap((comment): [Entry, Span][] => {
        const next = countBefore(inOrder, ({ nameSpan }) => nameSpan.start < comment.start);
        const [before, after] = [inOrder[next - 1], inOrder[next]];
        const isAbove =
          after &&
          (startsLine(text, comment.start)
            ? hasOnlyComments(text, all, { start: comment.end, end: after.nameSpan.start })
            : /^[ \t]*$/.test(text.slice(comment.end, after.nameSpan.start)));
        const entry = isAbove
          ? after
          : before && onSameLine(text, before.valueSpan.end, comment.start)
            ? before
            : undefined;
        return entry ? [[entry, comment]] : [];
      }),
    );
  }),
);

/** The entries that have a comment starting with TODO beside or right above them. */
export const todoMarksIn = (fileFormat: FileFormat, file: LangFile): ReadonlyMap<Entry, Span> =>
  marks(fileFormat)(file);

/** A TODO holds until it is removed. A text that differs from the English proves nothing: it may be an older English. */
export function isMarkedUntranslated(mod: Mod, entry: Entry): boolean {
  const file = mod.langFile(entry.path);
  return file !== undefined && todoMarksIn(mod.game.fileFormat, file).has(entry);
}

/** Marked, but no copy of today's English: either an older English, or a translation whose mark was left. */
export function isMarkedButDiffers(mod: Mod, entry: Entry): boolean {
  const base = mod.catalog.exact(entry.key, mod.baseLocale);
  return Boolean(entry.value) && base !== undefined && entry.value !== base.value && isMarkedUntranslated(mod, entry);
}
