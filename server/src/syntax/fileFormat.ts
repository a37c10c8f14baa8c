import type { OffsetMap, Span } from '../text/span';
import type { Node, Tree } from './tree';

/** A file format for lang files: how to read it, and how to write parts of it. */
export interface FileFormat {
  /** The editor's language for files of this format. */
  readonly languageId: string;
  /** What stands between two members, besides a line break. */
  readonly comma: string;
  /** One level of indentation, for a file that has none of its own to follow. */
  readonly indentUnit: string;
  /** Whether the end of a line can end a value. */
  readonly isLineBased: boolean;
  parse(text: string): Tree;
  /** Where each character of the decoded string at `value` stands in `text`. */
  offsetsIn(text: string, value: Span): OffsetMap;
  /** The source for a member's name. `like` is the source of a nearby name, whose quotes are copied if possible. */
  writeName(name: string, like?: string): string;
  /** The source for a string value. `like` is the source of a nearby value, whose quotes are copied if possible. */
  writeText(text: string, like?: string): string;
  /** The source for a text as a block of lines at `indent`, if the format has such blocks and one can hold the text. */
  writeBlock?(text: string, indent: string, lineBreak: string): string | undefined;
  /** The source for the colon and value of a member that moves to `indent`, where indentation affects a value. */
  reindent?(text: string, rest: Span, indent: string, lineBreak: string): string;
  /** The source of `value` for a line of its own at `indent`, if it is a block of several lines. */
  indentBlock?(text: string, value: Span, indent: string): string | undefined;
  /** The name in a comment that has the form of an entry, where tools write untranslated entries that way. */
  commentedName?(text: string, comment: Span): Node | undefined;
}
