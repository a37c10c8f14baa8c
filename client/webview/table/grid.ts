import type { Cell } from '../../../server/src/lsp/translatorContract';
import { element } from '../dom';
import type { Model } from './model';

/** As in the style sheet. Equal heights let the grid draw only the rows in view. */
const ROW_HEIGHT = 44;
const SPARE_ROWS = 6;
const ACTIVE_CELL = 'active-cell';

export class Grid {
  /** Stands outside the rows, so that drawing those again never disturbs typing. */
  readonly editor = element('textarea', { className: 'editor', hidden: true, ariaLabel: 'Translation' });
  private readonly header = element('div', { className: 'row header', role: 'row', ariaRowIndex: '1' });
  private readonly rows = element('div', { className: 'rows' });
  private readonly canvas = element('div', { className: 'canvas' }, this.rows, this.editor);
  readonly root = element(
    'div',
    { className: 'grid', role: 'grid', tabIndex: 0, ariaLabel: 'Translations' },
    this.header,
    this.canvas,
  );

  constructor(
    private readonly model: Model,
    private readonly onPick: (row: number, column: number) => void,
  ) {
    this.root.addEventListener('scroll', () => this.draw());
    new ResizeObserver(() => this.draw()).observe(this.root);
  }

  get rowsInView(): number {
    return Math.max(1, Math.floor((this.root.clientHeight - this.header.offsetHeight) / ROW_HEIGHT));
  }

  revealCursor(): void {
    const top = this.model.row * ROW_HEIGHT;
    this.root.scrollTop = Math.max(Math.min(this.root.scrollTop, top), top - (this.rowsInView - 2) * ROW_HEIGHT);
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

    const active = document.getElementById(ACTIVE_CELL);
    this.root.setAttribute('aria-activedescendant', active ? ACTIVE_CELL : '');
    this.editor.style.top = `${this.model.row * ROW_HEIGHT}px`;
    if (active) Object.assign(this.editor.style, { left: `${active.offsetLeft}px`, width: `${active.offsetWidth}px` });
  }

  private rowFor(index: number, row: number): HTMLElement {
    const { keys, base, columns } = this.model.table;
    const [key = '', text = ''] = [keys[index], base[index]];
    const cells = columns.flatMap(({ cells: all }, column) =>
      [all[index] ?? []].flat().map((cell) => this.cellFor(cell, row, column)),
    );
    return element(
      'div',
      { className: 'row', role: 'row', ariaRowIndex: String(row + 2) },
      element('div', { className: 'key', role: 'rowheader', title: key }, key),
      element('div', { role: 'gridcell' }, text),
      ...cells,
    );
  }

  private cellFor({ text, status }: Cell, row: number, column: number): HTMLElement {
    const isActive = row === this.model.row && column === this.model.column;
    const badge = status === 'done' ? [] : [element('span', { className: 'badge' }, status)];
    const cell = element(
      'div',
      { className: `cell ${status}`, role: 'gridcell', ariaSelected: String(isActive) },
      ...badge,
      text,
    );
    if (isActive) cell.id = ACTIVE_CELL;
    // On a click, the cell would be gone already: the press ends an edit, which draws the rows anew.
    cell.addEventListener('mousedown', (event) => {
      event.preventDefault();
      this.onPick(row, column);
    });
    return cell;
  }
}
