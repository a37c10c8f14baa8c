import type { Table } from '../../../server/src/lsp/translatorContract';
import type { CellAddress, CellText, FromPage, ToPage } from '../../src/translator/tableMessages';
import { CellEditor } from './cellEditor';
import { Changes, type Replacement, type Unwritten } from './changes';
import { fromClipboard } from './clipboard';
import { Details } from './details';
import { Grid } from './grid';
import { KeyLine } from './keys';
import { canAccept, hasCell, Model } from './model';
import { Notices } from './notices';
import { Toolbar } from './toolbar';

const KEY_IS_GONE = 'The English file no longer has this key.';
const LAST_ROW = 'This is the last row.';
const CANNOT_EMPTY = 'The cell is left as it was: an empty translation would hide the English text.';

/** The parts of the page, and what the user can do with them. Nothing here waits for an answer. */
export class Page {
  private readonly changes = new Changes((change) => this.send(change));
  readonly model = new Model((address) => this.changes.cellAt(address));
  readonly editor = new CellEditor(() => this.drawEdit());
  readonly grid = new Grid(this.model, this.editor.box, (row, column, isDoubleClick) => {
    this.moveTo(row, column);
    this.editor.focus();
    if (isDoubleClick) this.edit();
  });
  readonly toolbar = new Toolbar({
    narrow: (query, filter) => {
      this.commit();
      this.model.narrow(query, filter);
      this.showCursor();
    },
    chooseLocales: (locales) => this.send({ kind: 'locales', locales }),
    next: () => this.next(),
    accept: () => this.accept(),
    save: () => this.save(),
    backToCell: () => this.editor.focus(),
  });
  private readonly notices = new Notices({
    retry: (text) => this.settleUnwritten(() => this.retry([text])),
    discard: (text) => this.settleUnwritten(() => this.changes.discard(text)),
  });
  private readonly keyLine = new KeyLine();
  private readonly details = new Details();
  readonly parts = [this.toolbar, this.grid, this.notices, this.keyLine, this.details].map(({ root }) => root);

  /** Counts the requests for a preview. Answers can overtake each other, and only that to the last one is shown. */
  private turn = 0;
  /** The cell that the preview is of. It must not stand beside another's English while the answer is under way. */
  private previewed = '';
  /** A table without the cell that is being edited. It waits, or the rest of the typing would land on another cell. */
  private waiting: { table: Table; settled: number } | undefined;
  /** Where a run of Tabs began, and Enter returns to. */
  private firstColumn: number | undefined;
  /** Shown until the next edit. */
  private remark: string | undefined;

  constructor(private readonly send: (message: FromPage) => void) {}

  receive(message: ToPage): void {
    switch (message.kind) {
      case 'trial': {
        const { cell } = this.model;
        const note = canAccept(cell) ? cell?.note : undefined;
        if (message.turn === this.turn) this.details.showTrial(message.trial, note);
        return;
      }
      case 'table':
        this.waiting = message;
        break;
      case 'refused':
        this.changes.refuse(message.id, message);
        break;
      case 'failed':
        this.changes.forget(message.step);
        this.remark = message.reason ?? this.remark;
    }
    this.draw();
  }

  edit({ keepsSelection = false } = {}): void {
    this.editor.open({ keepsSelection });
    this.showCursor();
  }

  cancel(): void {
    this.editor.close();
    this.draw();
  }

  /** Writes what has been typed, and leaves the edit open. */
  keepTyping(): void {
    const typed = this.typed();
    this.editor.hasTyping = false;
    if (typed) this.write([typed]);
    this.draw();
  }

  /** Writes what has been typed, and closes the edit. The caller draws, once the cursor is where it belongs. */
  commit(): void {
    this.editor.endComposition();
    const typed = this.typed();
    if (typed) this.write([typed]);
    else if (this.editor.hasTyping && this.editor.text === '' && this.model.cell?.text) this.remark = CANNOT_EMPTY;
    this.editor.close();
  }

  moveTo(row: number, column: number): void {
    this.commit();
    this.firstColumn = undefined;
    this.model.moveTo(row, column);
    this.showCursor();
  }

  move(rows: number, columns = 0): void {
    this.moveTo(this.model.row + rows, this.model.column + columns);
  }

  enter(): void {
    const { row, column } = this.model;
    this.moveTo(row + 1, this.firstColumn ?? column);
    if (this.model.row !== row) return;
    this.remark ??= LAST_ROW;
    this.draw();
  }

  /** Goes on in the next or previous row at the end of one. */
  tab(direction: 1 | -1): void {
    const { row, column, shown, table } = this.model;
    const width = table.columns.length;
    const firstColumn = this.firstColumn ?? column;
    if (width === 0) return;
    const place = Math.max(0, Math.min(row * width + column + direction, shown.length * width - 1));
    this.moveTo(Math.floor(place / width), place % width);
    if (this.model.row === row) this.firstColumn = firstColumn;
  }

  next(): void {
    this.commit();
    this.firstColumn = undefined;
    const hasWork = this.model.moveToNextWork();
    this.showCursor();
    this.editor.focus();
    // What a missing cell holds is English, which typing should replace.
    if (hasWork) this.edit({ keepsSelection: this.model.cell?.status === 'missing' });
  }

  accept(): void {
    this.commit();
    const { address, cell } = this.model;
    if (address && cell && canAccept(cell)) {
      const same = { ...address, text: cell.text, before: cell };
      // Writing a text removes its TODO mark.
      if (cell.isMarked) this.changes.set([same]);
      else this.changes.accept(same);
    }
    this.draw();
  }

  save(): void {
    this.keepTyping();
    this.retry(this.changes.unwritten);
    this.send({ kind: 'save' });
    this.draw();
  }

  travel(direction: 'undo' | 'redo'): void {
    this.commit();
    this.remark = undefined;
    this.firstColumn = undefined;
    const address = this.changes[direction]();
    if (address) this.model.goTo(address);
    this.showCursor();
  }

  /** Fills the cells below and to the right of the selected one. */
  paste(clipboard: string): void {
    const { model } = this;
    const cells: Replacement[] = [];
    let leftOver = 0;
    for (const [down, texts] of fromClipboard(clipboard).entries()) {
      for (const [right, text] of texts.entries()) {
        if (text === '') continue;
        const row = model.row + down;
        const column = model.column + right;
        const address = model.addressAt(row, column);
        const before = model.cellAt(row, column);
        if (address && before) cells.push({ ...address, text, before });
        else leftOver++;
      }
    }
    this.write(cells);
    if (leftOver > 0) this.remark = `The table has no cell for ${leftOver} of the pasted texts.`;
    this.showCursor();
  }

  draw(): void {
    this.takeWaitingTable();
    const { model } = this;
    const { address, cell } = model;
    const label = address && `${address.locale} for ${model.baseText}, ${cell?.status}`;
    this.editor.standBy(cell?.text, label ?? 'Translation');
    this.grid.draw();
    this.toolbar.draw(model);
    this.details.showBase(model.baseText);
    this.drawText();
  }

  private takeWaitingTable(): void {
    const { model, editor, waiting } = this;
    if (!waiting) return;
    const lacksEditedCell = editor.isOpen && model.address && !hasCell(waiting.table, model.address);
    if (lacksEditedCell) return;
    this.changes.settle(waiting.settled);
    model.update(waiting.table, editor.isOpen);
    this.waiting = undefined;
  }

  private showCursor(): void {
    this.draw();
    this.grid.revealCursor();
  }

  private drawEdit(): void {
    this.remark = undefined;
    this.drawText();
    this.editor.box.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** Draws all that depends on the text in the editor. */
  private drawText(): void {
    const { address, cell } = this.model;
    const { unwritten } = this.changes;
    this.keyLine.draw(this.editor.isOpen);
    this.notices.draw(unwritten, this.remark);

    const typed = this.typed();
    const texts = unwritten.map(plain);
    if (typed) texts.push(plain(typed));
    this.send({ kind: 'unwritten', texts });

    const text = this.editor.isOpen ? this.editor.text : cell?.text;
    this.turn++;
    if (address && text) this.send({ kind: 'try', turn: this.turn, ...address, text });
    const previewed = JSON.stringify(address);
    if (!text || previewed !== this.previewed) this.details.showTrial({ previews: [], problems: [] });
    this.previewed = previewed;
  }

  /** The text to write, if any. An edit without typing gives none, or it would undo newer changes to the file. */
  private typed(): Replacement | undefined {
    const { address, cell } = this.model;
    const { text, hasTyping } = this.editor;
    if (!address || !cell || !hasTyping || text === '') return undefined;
    // A text box knows only one kind of line break.
    const isSame = text === cell.text.replace(/\r\n?/g, '\n');
    const isInFile = cell.status !== 'missing' && cell.status !== 'unwritten';
    if (isSame && isInFile) return undefined;
    return { ...address, text, before: cell };
  }

  private write(cells: readonly Replacement[]): void {
    const keys = new Set((this.waiting ?? this.model).table.keys);
    const isKnown = ({ key }: CellAddress): boolean => keys.has(key);
    this.remark = undefined;
    this.changes.set(cells.filter(isKnown));
    for (const cell of cells) if (!isKnown(cell)) this.changes.keep({ ...plain(cell), reason: KEY_IS_GONE });
  }

  private retry(texts: readonly Unwritten[]): void {
    this.write(texts.map((cell) => ({ ...plain(cell), before: { text: cell.text, status: 'unwritten' } })));
  }

  private settleUnwritten(action: () => void): void {
    action();
    this.draw();
    this.editor.focus();
  }
}

const plain = ({ key, locale, text }: CellText): CellText => ({ key, locale, text });
