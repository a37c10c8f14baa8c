import type { Span } from '../text/span';

/** One line of a file's outline. */
export interface Section extends Span {
  /** A run is a row of adjacent flat keys that share a prefix. */
  readonly kind: 'entry' | 'object' | 'list' | 'run';
  readonly name: string;
  readonly detail: string;
  readonly nameSpan: Span;
  readonly children: readonly Section[];
}
