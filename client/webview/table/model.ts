import type { Cell, Table } from '../../../server/src/lsp/translatorContract';
import type { CellAddress } from '../../src/translator/tableMessages';

export type Filter = 'all' | 'work' | Exclude<Cell['status'], 'done'>;

/** A cell of the files, or a text that could not be written to them. */
export interface ShownCell extends Omit<Cell, 'status'> {
  readonly status: Cell['status'] | 'unwritten';
}

/** The table, which of its rows are shown, and where the cursor is. */
export class Model {
  table: Table = { available: [], keys: [], base: [], columns: [] };
  /** Indexes into the table. */
  shown: number[] = [];
  /** An index into `shown`. */
  row = 0;
  column = 0;
  private query = '';
  private filter: Filter = 'all';

  /** `override` gives what a cell shows instead of the table's text, such as typing that is not written yet. */
  constructor(private readonly override: (address: CellAddress) => ShownCell | undefined) {}

  get address(): CellAddress | undefined {
    return this.addressAt(this.row, this.column);
  }

  get cell(): ShownCell | undefined {
    return this.cellAt(this.row, this.column);
  }

  get baseText(): string {
    return this.table.base[this.shown[this.row] ?? -1] ?? '';
  }

  addressAt(row: number, column: number): CellAddress | undefined {
    const key = this.table.keys[this.shown[row] ?? -1];
    const locale = this.table.columns[column]?.locale;
    if (key === undefined || locale === undefined) return undefined;
    return { key, locale };
  }

  cellAt(row: number, column: number): ShownCell | undefined {
    return this.cellOf(this.shown[row] ?? -1, column);
  }

  /** Takes a newer table. Rows that are shown stay so, or each would vanish under the cursor as it is translated. */
  update(table: Table, keepsCursor: boolean): void {
    const { address } = this;
    const kept = new Set(this.shown.map((index) => this.table.keys[index]));
    const hasSameColumns = localesOf(table).join() === localesOf(this.table).join();
    this.table = table;
    this.select((key) => (hasSameColumns && kept.has(key)) || (keepsCursor && key === address?.key));
    this.follow(address, this.row);
  }

  narrow(query: string, filter: Filter): void {
    const { address } = this;
    this.query = query.toLowerCase();
    this.filter = filter;
    this.select(() => false);
    this.follow(address, 0);
  }

  /** Moves the cursor to a cell, even if the filter hides its row. Returns whether the table has the cell. */
  goTo(address: CellAddress): boolean {
    if (!hasCell(this.table, address)) return false;
    const index = this.table.keys.indexOf(address.key);
    if (!this.shown.includes(index)) this.shown = [...this.shown, index].sort((a, b) => a - b);
    this.follow(address, 0);
    return true;
  }

  moveTo(row: number, column: number): void {
    this.row = Math.max(0, Math.min(row, this.shown.length - 1));
    this.column = Math.max(0, Math.min(column, this.table.columns.length - 1));
  }

  /** Goes round to the next cell of the column that needs work. Says whether there is one. */
  moveToNextWork(): boolean {
    for (let step = 1; step <= this.shown.length; step++) {
      const row = (this.row + step) % this.shown.length;
      if ((this.cellAt(row, this.column)?.status ?? 'done') === 'done') continue;
      this.row = row;
      return true;
    }
    return false;
  }

  private cellOf(index: number, column: number): ShownCell | undefined {
    const key = this.table.keys[index];
    const shown = this.table.columns[column];
    if (key === undefined || !shown) return undefined;
    return this.override({ key, locale: shown.locale }) ?? shown.cells[index];
  }

  /** Puts the cursor on a cell after the rows have changed, or on `fallbackRow` if that cell is not shown. */
  private follow(address: CellAddress | undefined, fallbackRow: number): void {
    const row = this.shown.findIndex((index) => this.table.keys[index] === address?.key);
    const column = this.table.columns.findIndex(({ locale }) => locale === address?.locale);
    this.moveTo(row < 0 ? fallbackRow : row, column);
  }

  /** Shows the rows that pass the filter and the search, and those for which `isKept` holds. */
  private select(isKept: (key: string) => boolean): void {
    const { keys } = this.table;
    const isShown = (index: number): boolean =>
      isKept(keys[index] ?? '') || (this.passesFilter(index) && this.matchesQuery(index));
    this.shown = [...keys.keys()].filter(isShown);
  }

  private passesFilter(index: number): boolean {
    if (this.filter === 'all') return true;
    const statuses = this.cellsOf(index).map((cell) => cell?.status ?? 'done');
    if (this.filter === 'work') return statuses.some((status) => status !== 'done');
    return statuses.includes(this.filter);
  }

  private matchesQuery(index: number): boolean {
    if (this.query === '') return true;
    const translations = this.cellsOf(index).map((cell) => cell?.text);
    const texts = [this.table.keys[index], this.table.base[index], ...translations];
    return texts.some((text) => text?.toLowerCase().includes(this.query));
  }

  private cellsOf(index: number): (ShownCell | undefined)[] {
    return this.table.columns.map((_, column) => this.cellOf(index, column));
  }
}

const localesOf = ({ columns }: Table): string[] => columns.map(({ locale }) => locale);

export const hasCell = ({ keys, columns }: Table, { key, locale }: CellAddress): boolean =>
  keys.includes(key) && columns.some((column) => column.locale === locale);

/** Whether Accept applies: to a stale text, or to one that has a TODO mark although it is not the English text. */
export const canAccept = (cell: ShownCell | undefined): boolean => cell?.status === 'stale' || cell?.isMarked === true;
