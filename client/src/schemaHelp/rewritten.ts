export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A text after some replacements, and the way between its offsets and the original's. */
export class Rewritten {
  readonly text: string;
  private readonly edits: readonly Replacement[];

  constructor(original: string, edits: readonly Replacement[]) {
    this.edits = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
    let text = '';
    let copied = 0;
    for (const edit of this.edits) {
      text += original.slice(copied, edit.start) + edit.text;
      copied = edit.end;
    }
    this.text = text + original.slice(copied);
  }

  fromOriginal(offset: number): number {
    let shift = 0;
    for (const { start, end, text } of this.edits) {
      if (offset < end) return Math.min(offset, start + text.length) + shift;
      shift += text.length - (end - start);
    }
    return offset + shift;
  }

  toOriginal(offset: number): number {
    let shift = 0;
    for (const { start, end, text } of this.edits) {
      if (offset < start + shift + text.length) return Math.min(offset - shift, end);
      shift += text.length - (end - start);
    }
    return offset - shift;
  }
}
