import type { KeyPattern } from '../keys/pattern';
import type { Arguments, Lookup, Reference } from '../keys/reference';
import type { Expression } from '../syntax/csharp/expression';
import type { Fault } from '../text/fault';
import type { SourceFile } from '../text/sourceFile';
import type { BuiltIns } from './evaluator';
import type { NameQuery } from './program/nameQuery';
import type { Scope, Use } from './program/scope';

/** Which of a game's C# APIs take keys. */
export interface CodeRules {
  /** The methods, types and fields whose uses are worth a look. */
  readonly names: NameQuery;
  keysAt(use: Use): readonly KeyUse[];
  /** Takes account of what is done with the result, also with that of a wrapper. */
  refine?(request: Request, use: Use): Request;
  argumentsFrom(values: readonly Expression[], scope: Scope): Arguments | undefined;
  /** The key that the game looks up when it is passed this. */
  qualify(passed: KeyPattern): KeyPattern;
  readonly builtIns?: BuiltIns;
  /** References that are made by a name or an attribute rather than by a call. */
  namedIn?(file: SourceFile): FileContent;
}

export interface Request {
  readonly lookup: Lookup;
  /** What is passed for the placeholders. Absent when that is not known. */
  readonly values?: readonly Expression[] | undefined;
}

export interface KeyUse extends Request {
  readonly key: Expression | undefined;
  /** What the API may put before it. */
  readonly prefixes?: readonly KeyPattern[];
  readonly suffix?: KeyPattern;
}

/** What is found in a file of code or data. */
export interface FileContent {
  readonly references: readonly Reference[];
  readonly faults: readonly Fault[];
}

export const NO_CONTENT: FileContent = { references: [], faults: [] };

export function mergeContents(contents: readonly FileContent[]): FileContent {
  const filled = contents.filter(({ references, faults }) => references.length + faults.length > 0);
  if (filled.length <= 1) return filled[0] ?? NO_CONTENT;
  return { references: filled.flatMap(({ references }) => references), faults: filled.flatMap(({ faults }) => faults) };
}
