// Formatting changes white space and nothing else: quotes, commas, numbers and comments stay as they were typed.

import { applyEdits, replaceSpan, type TextEdit } from '../../text/edit';
import { lineBreakOf } from '../../text/lines';
import { encloses, overlaps, type Span, textOf } from '../../text/span';
import type { FileFormat } from '../fileFormat';
import { factsOf, type Piece, piecesOf } from './pieces';

export interface Style {
  readonly indentUnit: string;
  /** Whether lines are only indented and spaced, and neither split nor joined. */
  readonly keepsLines?: boolean;
  readonly addsFinalLineBreak?: boolean;
}

/** No edits for a text that the game rejects, or would read otherwise afterwards. */
export function format(fileFormat: FileFormat, text: string, style: Style, selection?: Span): TextEdit[] {
  const tree = fileFormat.parse(text);
  if (tree.error) return [];
  const isSelected = (edit: Span): boolean => !selection || overlaps(selection, edit) || encloses(selection, edit);
  const edits = new Layout(fileFormat, text, style).editsFor(piecesOf(text, tree)).filter(isSelected);

  const result = applyEdits(text, edits);
  const readBack = fileFormat.parse(result);
  return !readBack.error && factsOf(result, readBack) === factsOf(text, tree) ? edits : [];
}

/** One empty line sets groups apart. */
const MAX_BREAKS = 2;

const PLAIN_SPACE = /^(?:[ \t]|\r?\n)*$/;

const breaksIn = (space: string): number => Math.min(space.match(/\r\n?|\n/g)?.length ?? 0, MAX_BREAKS);

/** Walks the pieces once, and decides the space before each. */
class Layout {
  private readonly lineBreak: string;
  private readonly keepsLines: boolean;
  private depth = 0;
  /** The last piece that is not a comment. */
  private lastCode: Piece['kind'] | undefined;
  private hasBrokenSinceCode = false;

  constructor(
    private readonly fileFormat: FileFormat,
    private readonly text: string,
    private readonly style: Style,
  ) {
    this.lineBreak = lineBreakOf(text);
    this.keepsLines = fileFormat.isLineBased || (style.keepsLines ?? false);
  }

  editsFor(pieces: readonly Piece[]): TextEdit[] {
    const edits = pieces.map((piece, index) => this.place(piece, pieces[index - 1]));
    edits.push(this.endFile(pieces.at(-1)?.end ?? 0));
    return edits.filter((edit) => edit.text !== textOf(this.text, edit));
  }

  private place(piece: Piece, previous: Piece | undefined): TextEdit {
    if (piece.kind === 'close') this.depth--;
    const gap = { start: previous?.end ?? 0, end: piece.start };
    const breaks = previous ? this.breaksBetween(previous, piece) : 0;
    const edit = this.mayChange(gap) ? this.respace(gap, breaks, previous, piece) : this.keep(gap);

    if (piece.kind === 'open') this.depth++;
    if (piece.kind === 'comment') {
      this.hasBrokenSinceCode ||= breaks > 0;
    } else {
      this.lastCode = piece.kind;
      this.hasBrokenSinceCode = false;
    }
    return edit;
  }

  private respace(gap: Span, breaks: number, previous: Piece | undefined, piece: Piece): TextEdit {
    if (!previous) return replaceSpan(gap, '');
    const isHangingValue = this.lastCode === 'colon' && piece.kind !== 'open';
    const indent = this.style.indentUnit.repeat(this.depth + (isHangingValue ? 1 : 0));
    // A block's lines count from its opener, so both move in one edit, which a selection cannot split.
    const block = piece.kind === 'word' ? this.fileFormat.indentBlock?.(this.text, piece, indent) : undefined;
    if (block !== undefined) return { start: gap.start, end: piece.end, text: this.lineBreak + indent + block };
    if (breaks > 0) return replaceSpan(gap, this.lineBreak.repeat(breaks) + indent);
    return replaceSpan(gap, this.areJoined(previous, piece) ? '' : ' ');
  }

  private breaksBetween(previous: Piece, piece: Piece): number {
    const typed = breaksIn(this.text.slice(previous.end, piece.start));
    if (this.keepsLines || piece.kind === 'comment') return typed;
    if (piece.kind === 'close') return previous.kind === 'open' ? 0 : 1;
    if (previous.kind === 'open') return 1;
    const startsItem = this.lastCode === 'open' || this.lastCode === 'comma';
    if (startsItem && !this.hasBrokenSinceCode) return Math.max(typed, 1);
    return previous.kind === 'comment' ? typed : 0;
  }

  private areJoined(previous: Piece, piece: Piece): boolean {
    if (piece.kind === 'comma' || piece.kind === 'colon') return true;
    if (piece.kind === 'comment' || previous.kind === 'comment') return false;
    if (previous.kind === 'open' && piece.kind === 'close') return true;
    const opensList = previous.kind === 'open' && this.text[previous.start] === '[';
    const closesList = piece.kind === 'close' && this.text[piece.start] === ']';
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
