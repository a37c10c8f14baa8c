import type { MayChange } from '../edits/readBack';
import type { Direction } from '../edits/translation/nesting/reshape';
import type { Diagnostic } from '../text/diagnostic';
import type { FileChange } from '../text/edit';

/** What a conversion applies to. */
export type Scope = 'selection' | 'file' | 'mod';

/** A quick fix or a refactoring. */
export interface Action {
  readonly title: string;
  readonly kind: 'quickfix' | 'refactor.extract.key' | `refactor.rewrite.${Direction | 'layout'}`;
  readonly scope?: Scope;
  readonly fixes?: Diagnostic;
  /** Computes the changes, which is put off until they are needed. May throw an `EditRefusedError`. */
  changes(): readonly FileChange[];
}

/** A quick fix whose changes are not read back yet. */
export interface Offer extends Pick<Action, 'title' | 'changes'> {
  /** The texts that the fix may change. By default, that is the text that the diagnostic is about. */
  readonly mayChange?: MayChange;
}
