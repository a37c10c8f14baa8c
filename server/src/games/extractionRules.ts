import type { MemberScope } from '../csharp/program/scope';
import type { SourceFile } from '../text/sourceFile';
import type { Span } from '../text/span';
import type { ModView } from '../mods/modView';

/** How a string in code or data becomes a key and a text. */
export interface ExtractionRules {
  /** A key in the game's usual style, from groups of words. */
  keyFrom(groups: readonly (readonly string[])[]): string;
  textOf(parts: readonly (string | NamedHole)[]): string;
  /** The C# arguments that follow the key. */
  valuesOf(holes: readonly NamedHole[]): string[];
  /** The C# that gives the text as a `string`. None where the game's table is out of reach. */
  callOf(key: string, holes: readonly NamedHole[], site: CallSite, mod: ModView): Call | undefined;
  /** Whether code there runs before the mod can ask for texts in any way. */
  isTooEarly?(site: CallSite): boolean;
  /** For a game in which any string of a data file can name a key. */
  inData?(
    file: SourceFile,
    offset: number,
    mod: ModView,
  ): (Extractable & { write(key: string, holes: readonly NamedHole[]): string }) | undefined;
}

/** The place of a string in C#. */
export interface CallSite extends MemberScope {
  readonly parts: readonly (string | Hole)[];
  readonly seesThis: boolean;
  /** Whether the member's parameters can be used. */
  readonly seesVariables: boolean;
  /** In a constructor or an initializer, and not put off by a lambda. */
  readonly runsAtCreation: boolean;
  /** Whether the value surely goes to a `string`, so that an implicit conversion applies. */
  readonly becomesString: boolean;
  readonly isInInterpolation: boolean;
  mayBeVariable(name: string): boolean;
}

export interface Call {
  /** The class whose static member the call starts with, if it does. */
  readonly owner?: ClassName;
  /** What follows the owner and its dot. */
  readonly source: string;
}

export interface ClassName {
  readonly name: string;
  /** Absent if the class is known to be in view. */
  readonly namespace: string | undefined;
  /** A library's other types in that namespace, which a `using` would bring into view too. */
  readonly siblings?: readonly string[];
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
