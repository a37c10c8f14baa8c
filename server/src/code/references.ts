import { joinPatterns, type KeyPattern, NO_TEXT } from '../keys/pattern';
import type { Arguments, Lookup, Reference, Slot } from '../keys/reference';
import type { Expression } from '../syntax/csharp/expression';
import { escapeText } from '../syntax/csharp/strings';
import type { Fault } from '../text/fault';
import type { SourceFile } from '../text/sourceFile';
import { spanOnly } from '../text/span';
import { evaluate, type Outcome, patternOfOutcome } from './evaluate';
import type { NameQuery, Use } from './nameQuery';
import type { Program } from './program';

/** What is found in a file of code or data. */
export interface FileContent {
  readonly references: readonly Reference[];
  readonly faults: readonly Fault[];
}

export const NO_CONTENT: FileContent = { references: [], faults: [] };

export const mergeContents = (contents: readonly FileContent[]): FileContent => ({
  references: contents.flatMap(({ references }) => references),
  faults: contents.flatMap(({ faults }) => faults),
});

/** Which of a game's C# APIs take keys. */
export interface CodeRules {
  /** The methods, types and fields whose uses are worth a look. */
  readonly names: NameQuery;
  keysAt(use: Use): readonly KeyUse[];
  /** The key that the game looks up when it is passed this. */
  qualify(passed: KeyPattern): KeyPattern;
  /** References that are made by a name or an attribute rather than by a call. */
  namedIn?(file: SourceFile): FileContent;
}

export interface KeyUse {
  readonly key: Expression | undefined;
  /** What the API puts before it: one key is looked up for each. */
  readonly prefixes?: readonly KeyPattern[];
  readonly suffix?: KeyPattern;
  readonly lookup: Lookup;
  readonly args?: Arguments | undefined;
}

export function readCodeFile(file: SourceFile, program: Program, rules: CodeRules): FileContent {
  const keyUses = rules.names.usesIn(file, program).flatMap((use) => rules.keysAt(use));
  const references = keyUses.flatMap(({ key, prefixes = [NO_TEXT], suffix = NO_TEXT, lookup, args }) => {
    if (!key) return [];
    return evaluate(key).flatMap((outcome) =>
      prefixes.map((prefix): Reference => {
        const passed = joinPatterns(prefix, patternOfOutcome(outcome), suffix);
        const slots = slotsOf(outcome, prefix, suffix);
        const span = outcome.length === 1 ? (slots[0] ?? key) : key;
        return { path: file.path, ...spanOnly(span), passed, key: rules.qualify(passed), lookup, slots, args };
      }),
    );
  });
  return mergeContents([{ references, faults: [] }, rules.namedIn?.(file) ?? NO_CONTENT]);
}

function slotsOf(outcome: Outcome, prefix: KeyPattern, suffix: KeyPattern): Slot[] {
  return outcome.flatMap((piece, index) => {
    const form = piece?.form;
    if (!form) return [];
    return {
      ...spanOnly(piece),
      before: joinPatterns(prefix, patternOfOutcome(outcome.slice(0, index))),
      after: joinPatterns(patternOfOutcome(outcome.slice(index + 1)), suffix),
      isUnclosed: piece.isUnclosed ?? false,
      escape: (text: string) => escapeText(text, form),
    };
  });
}
