// One quick pass over a file finds where its declarations are. Most are never asked for, and so never read.

import { countBefore } from '../../../text/collections';
import type { Span } from '../../../text/span';
import { scanCSharp } from '../scanner';
import { Kind, type Tokens } from '../tokens';
import { Skimmer, stoppingAt } from './skimmer';
import { hashOfWord, type Vocabulary } from './vocabulary';

export interface Prescan {
  readonly text: string;
  readonly root: Block;
  readonly vocabulary: Vocabulary;
  /** The offsets of the text in string literals, as pairs of a start and an end. */
  readonly literals: readonly number[];
  /** The tokens of a part of the file, with the branches of `#if` that the whole file has. */
  scan(part: Span): Tokens;
}

/** A declaration with the comments before it. Its head ends where its block or its value starts. */
export interface DeclarationSpan extends Span {
  readonly headEnd: number;
}

/** A declaration that seems to be of a namespace or a type. */
export interface Container extends DeclarationSpan {
  readonly body: Block | undefined;
}

/** The declarations in a file, or between the braces of a container. */
export class Block {
  constructor(
    readonly start: number,
    /** For each declaration, the end of its head and its own end. */
    private readonly bounds: readonly number[],
    readonly containers: readonly Container[],
  ) {}

  get count(): number {
    return this.bounds.length / 2;
  }

  get end(): number {
    return this.bounds.at(-1) ?? this.start;
  }

  declarationSpan(index: number): DeclarationSpan {
    const start = index > 0 ? (this.bounds[2 * index - 1] ?? 0) : this.start;
    const headEnd = this.bounds[2 * index] ?? start;
    const end = this.bounds[2 * index + 1] ?? start;
    return { start, headEnd, end };
  }

  declarationSpanAt(offset: number): DeclarationSpan | undefined {
    const index = this.indexAt(offset);
    if (offset < this.start || index >= this.count) return undefined;
    return this.declarationSpan(index);
  }

  /** The index of the first declaration that ends after `offset`. */
  indexAt(offset: number): number {
    return countBefore(this.bounds, (bound) => bound <= offset) >> 1;
  }
}

const MAX_CONTAINER_DEPTH = 32;
const CONTAINER_WORDS = new Set(['namespace', 'class', 'struct', 'interface', 'enum', 'record'].map(hashOfWord));
const DECLARATION_MARKS = stoppingAt('{}()[];=,');
const BRACKETS = stoppingAt('{}()[]');
const BRACES = stoppingAt('{}');

export function prescanCSharp(text: string): Prescan {
  const skimmer = new Skimmer(text);
  const root = new Prescanner(text, skimmer).readBlock(0);
  const { vocabulary, literals, directives } = skimmer;
  return { text, root, vocabulary, literals, scan: (part) => scanCSharp(text, part, directives) };
}

const opens = (kind: number): boolean => kind === Kind.OpenParen || kind === Kind.OpenBracket;
const closes = (kind: number): boolean => kind === Kind.CloseParen || kind === Kind.CloseBracket;

class Prescanner {
  constructor(
    private readonly text: string,
    private readonly skimmer: Skimmer,
  ) {}

  /** Reads a block with its closing brace. The file itself has the level 0, and goes on after a stray closing brace. */
  readBlock(level: number): Block {
    const start = this.skimmer.offset;
    const bounds: number[] = [];
    const containers: Container[] = [];
    for (;;) {
      const lastKind = this.readDeclaration(bounds, containers, level);
      if (lastKind === Kind.End || (lastKind === Kind.CloseBrace && level > 0)) break;
    }
    // Copying an array drops its spare capacity, and there are several blocks for each of thousands of files.
    return new Block(start, bounds.slice(), containers.slice());
  }

  /**
   * Skims one declaration and adds it to `bounds`, and to `containers` if it is one. It ends with a semicolon, or with
   * its block unless that is part of its value. Returns the kind of the token that ended it.
   */
  private readDeclaration(bounds: number[], containers: Container[], level: number): number {
    const { skimmer } = this;
    const { offset: start, depth } = skimmer;
    let headEnd: number | undefined;
    let body: Block | undefined;
    let hasWords = false;
    let hasValue = false;
    let hasSeveralValues = false;
    let isContainer = false;
    let mayBeContainer = true;
    let kind: number;
    for (;;) {
      const isOutermost = skimmer.depth === depth;
      kind = skimmer.next(DECLARATION_MARKS, mayBeContainer && isOutermost);
      if (kind === Kind.Directive) continue;
      if (kind === Kind.Word) {
        hasWords = true;
        isContainer = CONTAINER_WORDS.has(skimmer.word);
        mayBeContainer = !isContainer;
      } else if (opens(kind)) {
        // After the parameters of a method, `class` is a constraint.
        if (isOutermost && kind === Kind.OpenParen) mayBeContainer = false;
        skimmer.depth++;
      } else if (closes(kind)) {
        if (!isOutermost) skimmer.depth--;
      } else if (kind === Kind.Equals) {
        if (!isOutermost || hasValue || this.isInComparison(skimmer.offset - 1)) continue;
        headEnd = skimmer.offset - 1;
        hasValue = true;
        mayBeContainer = false;
      } else if (kind === Kind.Comma) {
        hasSeveralValues ||= isOutermost && hasValue;
      } else if (kind !== Kind.OpenBrace) {
        break;
      } else if (hasValue || !isOutermost) {
        this.skipStatements();
      } else {
        headEnd = skimmer.offset - 1;
        if (isContainer && level < MAX_CONTAINER_DEPTH) body = this.readBody(level + 1);
        else this.skipStatements();
        break;
      }
    }
    skimmer.depth = depth;

    // A closing brace belongs to the block around the declaration.
    const end = kind === Kind.CloseBrace ? skimmer.offset - 1 : skimmer.offset;
    if (hasValue && !hasWords && bounds.length > 0) {
      // A value without a name is the initialiser that follows the block of a property.
      bounds[bounds.length - 1] = end;
    } else if (hasWords || kind === Kind.Semicolon || kind === Kind.OpenBrace) {
      // In `int a = 1, b = 2;` names follow the first value, so all of the declaration counts as its head.
      bounds.push(hasSeveralValues ? end : (headEnd ?? end), end);
    }
    if (isContainer) containers.push({ start, headEnd: headEnd ?? end, end, body });
    return kind;
  }

  private isInComparison(equals: number): boolean {
    return this.text[equals + 1] === '=' || '=!<>'.includes(this.text[equals - 1] ?? ' ');
  }

  private readBody(level: number): Block {
    this.skimmer.depth++;
    return this.readBlock(level);
  }

  /** Moves from just after an opening brace to just after its closing brace. */
  private skipStatements(): void {
    const { skimmer } = this;
    const depths = [skimmer.depth];
    skimmer.depth++;
    while (depths.length > 0) {
      // Only a branch of #if cares about other brackets than braces.
      const kind = skimmer.next(skimmer.directives.isInBranch ? BRACKETS : BRACES, false);
      if (kind === Kind.End) return;
      if (kind === Kind.OpenBrace) {
        depths.push(skimmer.depth);
        skimmer.depth++;
      } else if (kind === Kind.CloseBrace) {
        skimmer.depth = depths.pop() ?? 0;
      } else if (opens(kind)) {
        skimmer.depth++;
      } else if (closes(kind)) {
        skimmer.depth--;
      }
    }
  }
}
