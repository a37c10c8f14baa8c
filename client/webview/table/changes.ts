import type { CellAddress, CellText, Change } from '../../src/translator/tableMessages';
import type { ShownCell } from './model';

export interface Unwritten extends CellText {
  readonly reason: string;
}

/** A text for a cell, and what the cell showed until then. */
export interface Replacement extends CellText {
  readonly before: ShownCell;
}

interface Step {
  readonly id: number;
  readonly cells: readonly Replacement[];
}

const idOf = ({ key, locale }: CellAddress): string => `${locale}\n${key}`;
const written = ({ text }: CellText): ShownCell => ({ text, status: 'done' });

/** What the user has done to the cells. It shows at once, since the next key does not wait for the files. */
export class Changes {
  private lastId = 0;
  private readonly pending = new Map<string, { id: number; cell: ShownCell }>();
  private readonly refused = new Map<string, Unwritten>();
  private done: Step[] = [];
  private undone: Step[] = [];

  constructor(private readonly send: (change: Change & { id: number }) => void) {}

  get unwritten(): Unwritten[] {
    return [...this.refused.values()];
  }

  /** What a cell shows while its text is not in the files. Undefined for every other cell. */
  cellAt(address: CellAddress): ShownCell | undefined {
    const refused = this.refused.get(idOf(address));
    if (refused) return { text: refused.text, status: 'unwritten', note: refused.reason };
    return this.pending.get(idOf(address))?.cell;
  }

  /** Writes texts, as one step for undo. */
  set(cells: readonly Replacement[]): void {
    const texts = cells.map(({ key, locale, text }) => ({ key, locale, text }));
    if (cells.length > 0) this.record({ kind: 'set', texts }, cells);
  }

  accept(cell: Replacement): void {
    this.record({ kind: 'accept', key: cell.key, locale: cell.locale }, [cell]);
  }

  /** Takes the last step back, and returns the first cell that changes. */
  undo(): CellAddress | undefined {
    const step = this.done.pop();
    if (!step) return undefined;
    this.undone.push(step);
    this.ask({ kind: 'undo', step: step.id }, step.cells, ({ before }) => before);
    return step.cells[0];
  }

  redo(): CellAddress | undefined {
    const step = this.undone.pop();
    if (!step) return undefined;
    this.done.push(step);
    this.ask({ kind: 'redo', step: step.id }, step.cells, written);
    return step.cells[0];
  }

  /** Stops showing the changes up to the id `settled`, which the table from the files now reflects. */
  settle(settled: number): void {
    for (const [address, { id }] of this.pending) if (id <= settled) this.pending.delete(address);
  }

  /** Keeps a text that could not be written, unless the user has replaced or undone it since. */
  refuse(id: number, text: Unwritten): void {
    if (this.pending.get(idOf(text))?.id === id) this.keep(text);
  }

  keep(text: Unwritten): void {
    this.pending.delete(idOf(text));
    this.refused.set(idOf(text), text);
  }

  discard(address: CellAddress): void {
    this.refused.delete(idOf(address));
  }

  forget(step: number): void {
    this.done = this.done.filter(({ id }) => id !== step);
    this.undone = this.undone.filter(({ id }) => id !== step);
  }

  private record(change: Change, cells: readonly Replacement[]): void {
    for (const cell of cells) this.discard(cell);
    this.ask(change, cells, written);
    this.done.push({ id: this.lastId, cells });
    this.undone = [];
  }

  private ask(change: Change, cells: readonly Replacement[], shown: (cell: Replacement) => ShownCell): void {
    const id = ++this.lastId;
    for (const cell of cells) this.pending.set(idOf(cell), { id, cell: shown(cell) });
    this.send({ ...change, id });
  }
}
