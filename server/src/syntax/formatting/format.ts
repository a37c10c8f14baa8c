// Formatting changes white space and nothing else: quotes, commas, numbers and comments stay as they were typed.

import { applyEdits, replaceSpan, type TextEdit } from '../../text/edit';
import { lineBreakOf } from '../../text/lines';
import { encloses, overlaps, type Span, textOf } from '../../text/span';
import type { FileFormat } from '../fileFormat';
import { contentOf, type Token, tokensOf } from './tokens';

export interface Style {
  readonly indentUnit: string;
  /** Whether lines are only indented and spaced, and neither split nor joined. */
  readonly keepsLines?: boolean;
  readonly addsFinalLineBreak?: boolean;
}

/** The edits that format a text. There are none if the game rejects the text, or would read the result differently. */
export function format(fileFormat: FileFormat, text: string, style: Style, selection?: Span): TextEdit[] {
  const tree = fileFormat.parse(text);
  if (tree.error) return [];
  const isSelected = (edit: Span): boolean => !selection || overlaps(selection, edit) || encloses(selection, edit);
  const layout = new Layout(fileFormat, text, style);
  const edits = layout.editsFor(tokensOf(text, tree)).filter(isSelected);

  const result = applyEdits(text, edits);
  const readBack = fileFormat.parse(result);
  if (readBack.error || contentOf(result, readBack) !== contentOf(text, tree)) return [];
  return edits;
}

/** The line breaks kept between two tokens. Two make the one empty line that sets groups apart. */
const MAX_BREAKS = 2;

const PLAIN_SPACE = /^(?:[ \t]|\r?\n)*$/;

function breaksIn(space: string): number {
  const breaks = space.match(/\r\n?|\n/g) ?? [];
  return Math.min(breaks.length, MAX_BREAKS);
}

/** Walks the tokens once, and decides the space before each. */
class Layout {
  private readonly lineBreak: string;
  private readonly keepsLines: boolean;
  private depth = 0;
  /** The last token that is not a comment. */
  private lastCode: Token['kind'] | undefined;
  private hasBrokenSinceCode = false;

  constructor(
    private readonly fileFormat: FileFormat,
    private readonly text: string,
    private readonly style: Style,
  ) {
    this.lineBreak = lineBreakOf(text);
    this.keepsLines = fileFormat.isLineBased || (style.keepsLines ?? false);
  }

  editsFor(tokens: readonly Token[]): TextEdit[] {
    const edits = tokens.map((token, index) => this.editBefore(token, tokens[index - 1]));
    edits.push(this.endFile(tokens.at(-1)?.end ?? 0));
    return edits.filter((edit) => edit.text !== textOf(this.text, edit));
  }

  private editBefore(token: Token, previous: Token | undefined): TextEdit {
    if (token.kind === 'close') this.depth--;
    const gap = { start: previous?.end ?? 0, end: token.start };
    const breaks = previous ? this.breaksBetween(previous, token) : 0;
    const edit = this.mayChange(gap) ? this.respace(gap, breaks, previous, token) : this.keep(gap);

    if (token.kind === 'open') this.depth++;
    if (token.kind === 'comment') {
      this.hasBrokenSinceCode ||= breaks > 0;
    } else {
      this.lastCode = token.kind;
      this.hasBrokenSinceCode = false;
    }
    return edit;
  }

  private respace(gap: Span, breaks: number, previous: Token | undefined, token: Token): TextEdit {
    if (!previous) return replaceSpan(gap, '');
    const isHangingValue = this.lastCode === 'colon' && token.kind !== 'open';
    const depth = isHangingValue ? this.depth + 1 : this.depth;
    const indent = this.style.indentUnit.repeat(depth);
    if (token.kind === 'word') {
      // A block's lines count from its opener, so both move in one edit, which a selection cannot split.
      const block = this.fileFormat.indentBlock?.(this.text, token, indent);
      if (block !== undefined) return { start: gap.start, end: token.end, text: this.lineBreak + indent + block };
    }
    if (breaks > 0) return replaceSpan(gap, this.lineBreak.repeat(breaks) + indent);
    if (this.areJoined(previous, token)) return replaceSpan(gap, '');
    return replaceSpan(gap, ' ');
  }

  private breaksBetween(previous: Token, token: Token): number {
    const typed = breaksIn(this.text.slice(previous.end, token.start));
    if (this.keepsLines || token.kind === 'comment') return typed;
    if (previous.kind === 'open' && token.kind === 'close') return 0;
    if (previous.kind === 'open' || token.kind === 'close') return 1;
    const startsItem = this.lastCode === 'open' || this.lastCode === 'comma';
    if (startsItem && !this.hasBrokenSinceCode) return Math.max(typed, 1);
    if (previous.kind === 'comment') return typed;
    return 0;
  }

  private areJoined(previous: Token, token: Token): boolean {
    if (token.kind === 'comma' || token.kind === 'colon') return true;
    if (token.kind === 'comment' || previous.kind === 'comment') return false;
    if (previous.kind === 'open' && token.kind === 'close') return true;
    const opensList = previous.kind === 'open' && this.text[previous.start] === '[';
    const closesList = token.kind === 'close' && this.text[token.start] === ']';
    return opensList || closesList;
  }

  private endFile(start: number): TextEdit {
    const gap = { start, end: this.text.length };
    if (!this.mayChange(gap)) return this.keep(gap);
    const endsLine = breaksIn(textOf(this.text, gap)) > 0 || this.style.addsFinalLineBreak;
    return replaceSpan(gap, endsLine ? this.lineBreak : '');
  }

  /** Beside a text without quotes, an unusual space can decide how the line is read. */
  private mayChange(gap: Span): boolean {
    return !this.fileFormat.isLineBased || PLAIN_SPACE.test(textOf(this.text, gap));
  }

  private keep(gap: Span): TextEdit {
    return replaceSpan(gap, textOf(this.text, gap));
  }
}
