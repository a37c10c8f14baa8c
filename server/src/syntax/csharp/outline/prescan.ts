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
  /** The start and the end of each stretch of literal text. */
  readonly literals: readonly number[];
  /** The tokens of a part of the file, with the branches of `#if` that the whole file has. */
  scan(part: Span): Tokens;
}

/** A declaration with the comments before it. Its head ends where its block or its value starts. */
export interface Stretch extends Span {
  readonly headEnd: number;
}

/** A stretch that seems to declare a namespace or a type. */
export interface Container extends Stretch {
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

  stretch(index: number): Stretch {
    const start = index > 0 ? (this.bounds[2 * index - 1] ?? 0) : this.start;
    return { start, headEnd: this.bounds[2 * index] ?? start, end: this.bounds[2 * index + 1] ?? start };
  }

  stretchAt(offset: number): Stretch | undefined {
    const index = this.indexAt(offset);
    return offset >= this.start && index < this.count ? this.stretch(index) : undefined;
  }

  /** The first that ends after `offset`. */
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

  /** Up to and with its closing brace. The file itself has the level 0, and goes on after a stray one. */
  readBlock(level: number): Block {
    const start = this.skimmer.offset;
    const bounds: number[] = [];
    const containers: Container[] = [];
    for (;;) {
      const ender = this.readDeclaration(bounds, containers, level);
      // A copy has no spare room, and there are several blocks for each of thousands of files.
      if (ender === Kind.End || (ender === Kind.CloseBrace && level > 0))
        return new Block(start, bounds.slice(), containers.slice());
    }
  }

  /** A declaration ends with a semicolon, or with its block unless that is part of its value. Returns what ended it. */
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
    const end = skimmer.offset - Number(kind === Kind.CloseBrace);
    // A value without a name is the initialiser that follows the block of a property.
    if (hasValue && !hasWords && bounds.length > 0) bounds[bounds.length - 1] = end;
    else if (hasWords || kind === Kind.Semicolon || kind === Kind.OpenBrace)
      bounds.push(hasSeveralValues ? end : (headEnd ?? end), end);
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

  /** From after an opening brace to after its partner. */
  private skipStatements(): void {
    const { skimmer } = this;
    const depths = [skimmer.depth++];
    while (depths.length > 0) {
      // Only a branch of #if cares about other brackets than braces.
      const kind = skimmer.next(skimmer.directives.isInBranch ? BRACKETS : BRACES, false);
      if (kind === Kind.End) return;
      if (kind === Kind.OpenBrace) depths.push(skimmer.depth++);
      else if (kind === Kind.CloseBrace) skimmer.depth = depths.pop() ?? 0;
      else skimmer.depth += Number(opens(kind)) - Number(closes(kind));
    }
  }
}
