// The requests behind the views for translators. A mod is named by the URI of any of its files.

import type { Location, WorkspaceEdit } from 'vscode-languageserver';
import type { Import } from '../features/translation/spreadsheet/import';
import type { Cell, Trial } from '../features/translation/table';
import type { Task } from '../features/translation/tasks';
import type { TextTarget } from './contract';

export type { Cell, Trial };

export interface TranslatorRequests {
  'modlang/overview': (params: { activeUri?: string | undefined }) => ModOverview[];
  'modlang/work': (params: { uri: string; locale: string }) => WorkItem[];
  /** Without `locales`, the table shows the mod's first translation. */
  'modlang/table': (params: { uri: string; locales?: readonly string[] | undefined }) => Table;
  'modlang/tryText': (params: TextTarget & { text: string }) => Trial;
  /** Answers with the number of rows. */
  'modlang/export': (params: { uri: string; locale: string; onlyWork: boolean; path: string }) => number;
  'modlang/import': (params: {
    uri: string;
    locale: string;
    path: string;
    encoding?: string | undefined;
    force?: boolean;
  }) => ({ edit: WorkspaceEdit } & Omit<Import, 'changes'>) | { likelyEncoding: string };
}

export interface ModOverview {
  readonly uri: string;
  readonly name: string;
  readonly game: string;
  readonly total: number;
  readonly isActive: boolean;
  readonly locales: readonly LocaleOverview[];
}

export interface LocaleOverview extends Readonly<Record<WorkItem['status'], number>> {
  readonly locale: string;
  readonly percent: number;
  readonly isActive: boolean;
}

export interface WorkItem extends Omit<Task, 'place'> {
  readonly location: Location;
}

/** The table is sent by columns, which keeps tens of thousands of rows small on the wire. */
export interface Table {
  readonly available: readonly string[];
  readonly keys: readonly string[];
  readonly base: readonly string[];
  readonly columns: readonly { readonly locale: string; readonly cells: readonly Cell[] }[];
}
