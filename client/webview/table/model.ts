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

  /** `override` gives what a cell shows in place of the table's word. */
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
    const [key, locale] = [this.table.keys[this.shown[row] ?? -1], this.table.columns[column]?.locale];
    return key === undefined || locale === undefined ? undefined : { key, locale };
  }

  cellAt(row: number, column: number): ShownCell | undefined {
    return this.cellOf(this.shown[row] ?? -1, column);
  }

  /** Rows that are shown stay so, or each would vanish under the cursor as it is translated. */
  update(table: Table, keepsCursor: boolean): void {
    const { address } = this;
    const kept = new Set(this.shown.map((index) => this.table.keys[index]));
    const hasSameColumns =
      table.columns.map(({ locale }) => locale).join() === this.table.columns.map(({ locale }) => locale).join();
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

  /** Shows the row even if the filter hides it. Says whether the table has the cell. */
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
    const [key, shown] = [this.table.keys[index], this.table.columns[column]];
    if (key === undefined || !shown) return undefined;
    return this.override({ key, locale: shown.locale }) ?? shown.cells[index];
  }

  private follow(address: CellAddress | undefined, otherwiseRow: number): void {
    const row = this.shown.findIndex((index) => this.table.keys[index] === address?.key);
    const column = this.table.columns.findIndex(({ locale }) => locale === address?.locale);
    this.moveTo(row < 0 ? otherwiseRow : row, column);
  }

  private select(isKept: (key: string) => boolean): void {
    const { keys, base, columns } = this.table;
    const { query, filter } = this;
    const has = (text = ''): boolean => text.toLowerCase().includes(query);
    const isWanted = (status = 'done'): boolean => (filter === 'work' ? status !== 'done' : status === filter);
    const cellsOf = (index: number): (ShownCell | undefined)[] => columns.map((_, at) => this.cellOf(index, at));
    const matches = (index: number): boolean =>
      (filter === 'all' || cellsOf(index).some((cell) => isWanted(cell?.status))) &&
      (query === '' || has(keys[index]) || has(base[index]) || cellsOf(index).some((cell) => has(cell?.text)));
    this.shown = [...keys.keys()].filter((index) => isKept(keys[index] ?? '') || matches(index));
  }
}

export const hasCell = ({ keys, columns }: Table, { key, locale }: CellAddress): boolean =>
  keys.includes(key) && columns.some((column) => column.locale === locale);

/** A stale text, or one that has a TODO mark although it is not the English text. */
export const canAccept = (cell: ShownCell | undefined): boolean => cell?.status === 'stale' || cell?.isMarked === true;
