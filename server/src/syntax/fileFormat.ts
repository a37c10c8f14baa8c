import type { OffsetMap, Span } from '../text/span';
import type { Node, Tree } from './tree';

/** A file format for lang files: how to read it, and how to write pieces of it. */
export interface FileFormat {
  /** The editor's language for such files. */
  readonly languageId: string;
  /** What stands between two members, besides a line break. */
  readonly comma: string;
  /** For a file that has no indentation of its own to follow. */
  readonly indentUnit: string;
  /** Whether the end of a line can end a value. */
  readonly isLineBased: boolean;
  parse(text: string): Tree;
  /** Where each character of the decoded string at `value` stands in `text`. */
  offsetsIn(text: string, value: Span): OffsetMap;
  /** `like` is the source text of a neighbour, whose quotes are kept where they can be. */
  writeName(name: string, like?: string): string;
  writeText(text: string, like?: string): string;
  /** A text as a block of lines that starts at `indent`, if the notation has such blocks and can hold it. */
  writeBlock?(text: string, indent: string, lineBreak: string): string | undefined;
  /** The colon and value of a member that moves, where the value depends on its indentation. */
  reindent?(text: string, rest: Span, indent: string, lineBreak: string): string;
  /** The source of `value` for a line of its own at `indent`, if it is a block of several lines. */
  indentBlock?(text: string, value: Span, indent: string): string | undefined;
  /** The name in a comment that has the form of an entry, where tools write untranslated entries that way. */
  commentedName?(text: string, comment: Span): Node | undefined;
}
