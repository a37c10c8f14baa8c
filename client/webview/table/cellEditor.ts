import { element } from '../dom';

/** As in the style sheet. */
const LINE_HEIGHT = 19;
const BORDERS = 2;

/**
 * The box over the selected cell. While closed it is unseen, yet has the focus and the cell's text, all selected.
 * So the browser itself puts the first character in, and an input method or a dead key has a place to start.
 */
export class CellEditor {
  readonly box = element('textarea', { className: 'editor', rows: 1 });
  isOpen = false;
  /** Whether there is typing that has not been taken yet. */
  hasTyping = false;
  private wasOpenedByTyping = false;
  private isComposing = false;
  private isOneLine = true;

  constructor(onTyping: () => void) {
    const typed = (): void => {
      if (!this.isOpen) this.wasOpenedByTyping = true;
      this.hasTyping = true;
      this.show();
      onTyping();
    };
    this.box.addEventListener('input', typed);
    this.box.addEventListener('compositionstart', () => {
      this.isComposing = true;
      typed();
    });
    this.box.addEventListener('compositionend', () => (this.isComposing = false));
  }

  get text(): string {
    return this.box.value;
  }

  /** As in a spreadsheet, Up and Down end a quick entry. In a longer text they move the caret. */
  get isQuickEntry(): boolean {
    return this.isOpen && this.wasOpenedByTyping && this.isOneLine;
  }

  /** Gets ready for a cell, or for none. An open edit is left alone. */
  standBy(text: string | undefined, label: string): void {
    if (this.isOpen) return;
    Object.assign(this.box, { readOnly: text === undefined, ariaLabel: label });
    if (this.box.value !== text) this.box.value = text ?? '';
    this.selectAll();
  }

  open({ keepsSelection = false } = {}): void {
    if (this.box.readOnly) return;
    this.wasOpenedByTyping = false;
    if (!this.isOpen && !keepsSelection) this.box.setSelectionRange(this.text.length, this.text.length);
    this.show();
    this.focus();
  }

  close(): void {
    this.isOpen = false;
    this.hasTyping = false;
    this.box.classList.remove('open');
    this.box.style.height = '';
  }

  /** Makes an input method hand over its unfinished word, which it would otherwise carry to the next cell. */
  endComposition(): void {
    if (!this.isComposing || document.activeElement !== this.box) return;
    this.isComposing = false;
    this.box.blur();
    this.focus();
  }

  focus(): void {
    this.box.focus({ preventScroll: true });
  }

  selectAll(): void {
    this.box.setSelectionRange(0, this.text.length);
  }

  breakLine(): void {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else inserts text so that it can be undone.
    document.execCommand('insertText', false, '\n');
  }

  private show(): void {
    const { box } = this;
    this.isOpen = true;
    box.classList.add('open');
    Object.assign(box.style, { height: '0', minHeight: '0' });
    const height = box.scrollHeight;
    Object.assign(box.style, { height: `${height + BORDERS}px`, minHeight: '' });
    this.isOneLine = height < 2 * LINE_HEIGHT;
  }
}
