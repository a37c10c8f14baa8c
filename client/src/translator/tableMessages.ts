import type { Table, Trial } from '../../../server/src/lsp/translatorContract';

export interface CellAddress {
  readonly key: string;
  readonly locale: string;
}

export type ToPage =
  | { readonly kind: 'table'; readonly table: Table }
  | { readonly kind: 'trial'; readonly turn: number; readonly trial: Trial }
  /** The text is handed back, so that it is not lost. */
  | ({ readonly kind: 'refused'; readonly text: string; readonly reason: string } & CellAddress);

export type FromPage =
  | { readonly kind: 'ready' | 'save' | 'undo' }
  | { readonly kind: 'locales'; readonly locales: readonly string[] }
  | ({ readonly kind: 'try'; readonly turn: number; readonly text: string } & CellAddress)
  | ({ readonly kind: 'set'; readonly text: string } & CellAddress)
  | ({ readonly kind: 'accept' } & CellAddress);
