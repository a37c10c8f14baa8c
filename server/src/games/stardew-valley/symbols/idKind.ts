// What all kinds of id have in common. Packs that are loaded together edit the same assets, so they share their ids.

import type { SymbolKind } from '../../symbolKind';

export interface IdRules {
  readonly id: string;
  readonly title: string;
  /** By default letter case counts. */
  readonly normalize?: (name: string) => string;
}

export function idKind({ id, title, normalize = (name) => name }: IdRules): SymbolKind {
  return { id, title, normalize, isShared: true, whenUndefined: () => undefined, whenUnused: () => undefined };
}
