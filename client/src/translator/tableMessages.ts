import type { Table, Trial } from '../../../server/src/lsp/translatorContract';

export interface CellAddress {
  readonly key: string;
  readonly locale: string;
}

export interface CellText extends CellAddress {
  readonly text: string;
}

/** What the page asks to have done to the files. `step` is the `id` of an earlier `set` or `accept`. */
export type Change =
  | { readonly kind: 'set'; readonly texts: readonly CellText[] }
  | ({ readonly kind: 'accept' } & CellAddress)
  | { readonly kind: 'undo' | 'redo'; readonly step: number };

export type ToPage =
  /** The table reflects every change up to the id `settled`, and perhaps none after it. */
  | { readonly kind: 'table'; readonly table: Table; readonly settled: number }
  | { readonly kind: 'trial'; readonly turn: number; readonly trial: Trial }
  /** One text of a `set` is handed back, so that it is not lost. */
  | ({ readonly kind: 'refused'; readonly id: number; readonly reason: string } & CellText)
  /** A step did nothing to the files, or can no longer be undone or redone. */
  | { readonly kind: 'failed'; readonly step: number; readonly reason?: string };

export type FromPage =
  | { readonly kind: 'ready' | 'save' }
  | { readonly kind: 'locales'; readonly locales: readonly string[] }
  | ({ readonly kind: 'try'; readonly turn: number } & CellText)
  /** The texts that only the page has. A page gets no chance to speak when it is closed. */
  | { readonly kind: 'unwritten'; readonly texts: readonly CellText[] }
  /** Ids count up from 1. */
  | (Change & { readonly id: number });
