import type { FileChange } from './edit';
import type { Location, Span } from './span';

export const CODES = [
  'syntax',
  'nested-unsupported',
  'unloaded-file',
  'encoding',
  'undefined-key',
  'early-lookup',
  'missing-translation',
  'empty-translation',
  'orphan-translation',
  'duplicate-key',
  'shadowed-wildcard',
  'bad-format',
  'placeholder-mismatch',
  'broken-substitution',
  'markup',
  'unfilled-stub',
  'unused-key',
  'stale-translation',
  'stale-output',
  'asset',
  'patch',
  'condition',
  'script',
  'undefined-name',
  'unused-name',
  'limit',
  'config',
] as const;
export type Code = (typeof CODES)[number];

export const isCode = (word: string): word is Code => CODES.some((code) => code === word);

/** Error: the game drops the file or throws. Warning: a player sees wrong text. The others may be deliberate. */
export const SEVERITIES = ['error', 'warning', 'info', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Fix {
  readonly title: string;
  readonly changes: readonly FileChange[];
}

/** Something wrong in a text. The message says what the game or the player will do, and what to change. */
export interface Diagnostic extends Span {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  readonly key?: string;
  readonly locale?: string;
  readonly related?: Location & { readonly message: string };
  readonly fixes?: readonly Fix[];
  /** For a fault in a text: what should stand in its place. */
  readonly correction?: string | undefined;
  /** For a file that is not loaded: where it would be. */
  readonly betterPath?: string | undefined;
}

export const diagnosticAt = (span: Span, severity: Severity, code: Code, message: string): Diagnostic => ({
  start: span.start,
  end: span.end,
  severity,
  code,
  message,
});

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

export const isSerious = ({ severity }: Diagnostic): boolean => severity === 'error' || severity === 'warning';
