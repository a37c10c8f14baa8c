import type { Scope } from '../code/program/scope';
import type { SourceFile } from '../text/sourceFile';
import type { Span } from '../text/span';
import type { ModView } from './game';

/** How a string in code or data becomes a key and a text. */
export interface ExtractionRules {
  /** A key in the game's usual style, from groups of words. */
  keyFrom(groups: readonly (readonly string[])[]): string;
  textOf(parts: readonly (string | NamedHole)[]): string;
  /** The C# arguments that follow the key. */
  valuesOf(holes: readonly NamedHole[]): string[];
  /** The C# that gives the text, and the namespace that it needs. */
  callOf(
    key: string,
    holes: readonly NamedHole[],
    scope: Scope,
    mod: ModView,
  ): { source: string; using?: string | undefined };
  /** For a game in which any string of a data file can name a key. */
  inData?(
    file: SourceFile,
    offset: number,
    mod: ModView,
  ): (Extractable & { write(key: string, holes: readonly NamedHole[]): string }) | undefined;
}

/** A string, with its quotes. */
export interface Extractable extends Span {
  readonly parts: readonly (string | Hole)[];
  /** Names around it that say what it is about. */
  readonly context: readonly string[];
}

/** An expression in a string. */
export interface Hole {
  readonly source: string;
  /** Such as `,5` or `:0.#`. */
  readonly format: string;
  readonly name: string;
}

export interface NamedHole extends Hole {
  readonly index: number;
}
