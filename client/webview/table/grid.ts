import { element } from '../dom';
import type { Model, ShownCell } from './model';

/** As in the style sheet. Equal heights let the grid draw only the rows in view. */
const ROW_HEIGHT = 44;
const SPARE_ROWS = 6;
/** Key and English. */
const FIXED_COLUMNS = 2;
const ACTIVE_CELL = 'active-cell';

export class Grid {
  private readonly header = element('div', { className: 'row header', role: 'row', ariaRowIndex: '1' });
  private readonly rows = element('div', { className: 'rows' });
  private readonly canvas = element('div', { className: 'canvas' }, this.rows);
  readonly root = element(
    'div',
    { className: 'grid', role: 'grid', ariaLabel: 'Translations' },
    this.header,
    this.canvas,
  );

  /** `editor` stands outside the rows, so that drawing those again never disturbs typing. */
  constructor(
    private readonly model: Model,
    private readonly editor: HTMLElement,
    private readonly onPick: (row: number, column: number, isDoubleClick: boolean) => void,
  ) {
    this.canvas.append(editor);
    this.root.addEventListener('scroll', () => this.draw());
    // Not `click`: pressing the button draws the rows anew, so the cell is gone before a click could come.
    this.root.addEventListener('mousedown', (event) => this.press(event));
    new ResizeObserver(() => this.draw()).observe(this.root);
  }

  get rowsInView(): number {
    return Math.max(1, Math.floor((this.root.clientHeight - this.header.offsetHeight) / ROW_HEIGHT));
  }

  revealCursor(): void {
    const top = this.model.row * ROW_HEIGHT;
    const minScroll = top - (this.rowsInView - 2) * ROW_HEIGHT;
    this.root.scrollTop = Math.max(minScroll, Math.min(this.root.scrollTop, top));
    this.draw();
    document.getElementById(ACTIVE_CELL)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  draw(): void {
    const { shown, table } = this.model;
    const titles = ['Key', 'English', ...table.columns.map(({ locale }) => locale)];
    this.root.style.setProperty('--columns', String(titles.length - 1));
    this.root.ariaRowCount = String(shown.length + 1);
    this.header.replaceChildren(...titles.map((title) => element('div', { role: 'columnheader' }, title)));
    this.canvas.style.height = `${shown.length * ROW_HEIGHT}px`;

    const first = Math.max(0, Math.floor(this.root.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const inView = shown.slice(first, first + this.rowsInView + 2 * SPARE_ROWS);
    this.rows.style.top = `${first * ROW_HEIGHT}px`;
    this.rows.replaceChildren(...inView.map((index, at) => this.rowFor(index, first + at)));

    this.editor.style.top = `${this.model.row * ROW_HEIGHT}px`;
    const title = this.header.children[FIXED_COLUMNS + this.model.column];
    if (title instanceof HTMLElement)
      Object.assign(this.editor.style, { left: `${title.offsetLeft}px`, width: `${title.offsetWidth}px` });
  }

  private press(event: MouseEvent): void {
    if (event.target === this.editor || !(event.target instanceof Element)) return;
    // The editor keeps the focus, also on a press on the scroll bar.
    event.preventDefault();
    const row = event.target.closest<HTMLElement>('[data-row]')?.dataset.row;
    const column = event.target.closest<HTMLElement>('[data-column]')?.dataset.column;
    if (row !== undefined) this.onPick(Number(row), Number(column ?? this.model.column), event.detail > 1);
  }

  private rowFor(index: number, row: number): HTMLElement {
    const { keys, base, columns } = this.model.table;
    const key = keys[index] ?? '';
    const created = element(
      'div',
      { className: 'row', role: 'row', ariaRowIndex: String(row + 2) },
      element('div', { className: 'key', role: 'rowheader', title: key }, key),
      element('div', { role: 'gridcell' }, base[index] ?? ''),
    );
    for (const column of columns.keys()) {
      const cell = this.model.cellAt(row, column);
      if (cell) created.append(this.cellFor(cell, row, column));
    }
    created.dataset.row = String(row);
    return created;
  }

  private cellFor({ text, status }: ShownCell, row: number, column: number): HTMLElement {
    const isActive = row === this.model.row && column === this.model.column;
    const cell = element(
      'div',
      { className: `cell ${status}`, role: 'gridcell', ariaSelected: String(isActive) },
      text,
    );
    if (status !== 'done') cell.prepend(element('span', { className: 'badge' }, status));
    if (isActive) cell.id = ACTIVE_CELL;
    cell.dataset.column = String(column);
    return cell;
  }
}
