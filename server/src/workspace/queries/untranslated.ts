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

/** Whether a span holds nothing but comments and white space. */
function hasOnlyComments(text: string, comments: readonly Span[], { start, end }: Span): boolean {
  const indexAt = (offset: number): number => countBefore(comments, (comment) => comment.start < offset);
  let gapStart = start;
  for (const comment of comments.slice(indexAt(start), indexAt(end))) {
    if (text.slice(gapStart, comment.start).trim() !== '') return false;
    gapStart = comment.end;
  }
  return text.slice(gapStart, end).trim() === '';
}

/** Whether a comment stands on a line of its own right above an entry, or just before it on the same line. */
function leadsTo(text: string, comments: readonly Span[], comment: Span, entry: Entry): boolean {
  const gap = { start: comment.end, end: entry.nameSpan.start };
  if (startsLine(text, comment.start)) return hasOnlyComments(text, comments, gap);
  return /^[ \t]*$/.test(textOf(text, gap));
}

function findTodoMarks(fileFormat: FileFormat, { source: { text }, entries }: LangFile): Map<Entry, Span> {
  const marks = new Map<Entry, Span>();
  if (!text.includes('TODO')) return marks;
  const { comments } = fileFormat.parse(text);
  const todos = comments.filter((comment) => /^\W*TODO/.test(textOf(text, comment)));
  if (todos.length === 0) return marks;

  const inOrder = entries.toSorted((a, b) => a.nameSpan.start - b.nameSpan.start);
  for (const todo of todos) {
    const nextIndex = countBefore(inOrder, ({ nameSpan }) => nameSpan.start < todo.start);
    const previous = inOrder[nextIndex - 1];
    const next = inOrder[nextIndex];
    if (next && leadsTo(text, comments, todo, next)) marks.set(next, todo);
    else if (previous && onSameLine(text, previous.valueSpan.end, todo.start)) marks.set(previous, todo);
  }
  return marks;
}

const todoMarks = memoizeWeak((fileFormat: FileFormat) =>
  memoizeWeak((file: LangFile) => findTodoMarks(fileFormat, file)),
);

/** The entries that have a comment starting with TODO beside or right above them. */
export const todoMarksIn = (fileFormat: FileFormat, file: LangFile): ReadonlyMap<Entry, Span> =>
  todoMarks(fileFormat)(file);

/** A TODO holds until it is removed. A text that differs from the English proves nothing: it may be an older English. */
export function isMarkedUntranslated(mod: Mod, entry: Entry): boolean {
  const file = mod.langFile(entry.path);
  return file !== undefined && todoMarksIn(mod.game.fileFormat, file).has(entry);
}

/** Whether an entry has a TODO but differs from today's English: it is an older English, or its mark was forgotten. */
export function isMarkedButDiffers(mod: Mod, entry: Entry): boolean {
  const base = mod.catalog.exact(entry.key, mod.baseLocale);
  return Boolean(entry.value) && base !== undefined && entry.value !== base.value && isMarkedUntranslated(mod, entry);
}
