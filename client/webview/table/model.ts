import type { Cell, Table } from '../../../server/src/lsp/translatorContract';
import type { CellAddress } from '../../src/translator/tableMessages';

export type Filter = 'all' | 'work' | Exclude<Cell['status'], 'done'>;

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

  get address(): CellAddress | undefined {
    const [key, locale] = [this.table.keys[this.shown[this.row] ?? -1], this.table.columns[this.column]?.locale];
    return key === undefined || locale === undefined ? undefined : { key, locale };
  }

  get cell(): Cell | undefined {
    return this.cellAt(this.row, this.column);
  }

  get baseText(): string {
    return this.table.base[this.shown[this.row] ?? -1] ?? '';
  }

  cellAt(row: number, column: number): Cell | undefined {
    return this.table.columns[column]?.cells[this.shown[row] ?? -1];
  }

  /** Rows that are shown stay so, or each would vanish under the cursor as it is translated. */
  update(table: Table): void {
    const { address } = this;
    const kept = new Set(this.shown.map((index) => this.table.keys[index]));
    const hasSameColumns =
      table.columns.map(({ locale }) => locale).join() === this.table.columns.map(({ locale }) => locale).join();
    this.table = table;
    this.select(address, (key) => hasSameColumns && kept.has(key));
  }

  narrow(query: string, filter: Filter): void {
    const { address } = this;
    this.query = query.toLowerCase();
    this.filter = filter;
    this.select(address, () => false);
  }

  goTo({ key, locale }: CellAddress): void {
    this.moveTo(
      this.shown.findIndex((index) => this.table.keys[index] === key),
      this.table.columns.findIndex((it) => it.locale === locale),
    );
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

  /** Shows a text at once. The files' own word follows. */
  assume(cell: Cell): void {
    const index = this.shown[this.row] ?? -1;
    const columns = this.table.columns.map((it, at) =>
      at === this.column ? { ...it, cells: it.cells.with(index, cell) } : it,
    );
    this.table = { ...this.table, columns };
  }

  private select(address: CellAddress | undefined, isKept: (key: string) => boolean): void {
    const { keys, base, columns } = this.table;
    const { query, filter } = this;
    const has = (text = ''): boolean => text.toLowerCase().includes(query);
    const isWanted = (status = 'done'): boolean => (filter === 'work' ? status !== 'done' : status === filter);
    const matches = (index: number): boolean =>
      (filter === 'all' || columns.some(({ cells }) => isWanted(cells[index]?.status))) &&
      (query === '' || has(keys[index]) || has(base[index]) || columns.some(({ cells }) => has(cells[index]?.text)));
    this.shown = [...keys.keys()].filter((index) => isKept(keys[index] ?? '') || matches(index));
    this.goTo(address ?? { key: '', locale: '' });
  }
}
