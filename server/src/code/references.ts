import { type KeyPattern, patternOf, withPrefix } from '../keys/pattern';
import type { Arguments, Lookup, Reference, Slot } from '../keys/reference';
import type { Expression } from '../syntax/csharp/expression';
import { escapeText } from '../syntax/csharp/strings';
import type { SourceFile } from '../text/sourceFile';
import { spanOnly } from '../text/span';
import { evaluate, type Outcome } from './evaluate';
import type { NameQuery, Use } from './nameQuery';
import type { Program } from './program';

/** Which of a game's C# APIs take keys. */
export interface CodeRules {
  /** The methods, types and fields whose uses are worth a look. */
  readonly names: NameQuery;
  keysAt(use: Use): readonly KeyUse[];
  /** The key that the game looks up when it is passed this. */
  qualify(passed: KeyPattern): KeyPattern;
  /** References that are made by a name rather than by a string. */
  namedIn?(file: SourceFile): readonly Reference[];
}

export interface KeyUse {
  readonly key: Expression | undefined;
  /** What the API puts before it. */
  readonly prefix?: string;
  readonly lookup: Lookup;
  readonly args?: Arguments | undefined;
}

export function referencesInCode(file: SourceFile, program: Program, rules: CodeRules): Reference[] {
  const keyUses = rules.names.usesIn(file, program).flatMap((use) => rules.keysAt(use));
  const byString = keyUses.flatMap(({ key, prefix = '', lookup, args }) => {
    if (!key) return [];
    return evaluate(key).map((outcome): Reference => {
      const passed = withPrefix(prefix, patternOfOutcome(outcome));
      const slots = slotsOf(outcome, prefix);
      const span = outcome.length === 1 ? (slots[0] ?? key) : key;
      return { path: file.path, ...spanOnly(span), passed, key: rules.qualify(passed), lookup, slots, args };
    });
  });
  return [...byString, ...(rules.namedIn?.(file) ?? [])];
}

const patternOfOutcome = (outcome: Outcome): KeyPattern => patternOf(outcome.map((piece) => piece?.value));

function slotsOf(outcome: Outcome, prefix: string): Slot[] {
  return outcome.flatMap((piece, index) => {
    const form = piece?.form;
    if (!form) return [];
    return {
      ...spanOnly(piece),
      before: withPrefix(prefix, patternOfOutcome(outcome.slice(0, index))),
      after: patternOfOutcome(outcome.slice(index + 1)),
      isUnclosed: piece.isUnclosed ?? false,
      escape: (text: string) => escapeText(text, form),
    };
  });
}
