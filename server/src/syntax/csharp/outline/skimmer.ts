import { Directives } from '../directives';
import { endOfCharacter, endOfComment, scanCSharp } from '../scanner';
import { endOfText, stringFormAt } from '../strings';
import { Kind } from '../tokens';
import { extendHash, hashOfWord, Vocabulary } from './vocabulary';

enum Role {
  Plain,
  Letter,
  Stop,
}

/** What each ASCII character is to a skimmer. */
type Stops = readonly Role[];

/** The characters that can start a string, a comment or a directive, and the zero that ends the text. */
const ALWAYS_STOPPED_AT = '\0"#$\'/@';

export function stoppingAt(marks: string): Stops {
  return Array.from({ length: 128 }, (_, code) => {
    const character = String.fromCharCode(code);
    if (/\w/.test(character)) return Role.Letter;
    if (ALWAYS_STOPPED_AT.includes(character) || marks.includes(character)) return Role.Stop;
    return Role.Plain;
  });
}

const encoder = new TextEncoder();
let scratch = new Uint8Array(0);

/** The text as one byte for each character, and then a zero. A loop reads bytes a third faster than a string. */
function asciiOf(text: string): Uint8Array {
  if (scratch.length <= text.length) scratch = new Uint8Array(2 * text.length + 1);
  const { read, written } = encoder.encodeInto(text, scratch);
  if (read !== text.length || written !== read) {
    const ascii = text.replace(/[^\0-\x7f]/g, (character) => (/\s/.test(character) ? ' ' : '_'));
    encoder.encodeInto(ascii, scratch);
  }
  scratch[text.length] = 0;
  return scratch;
}

/**
 * Runs through C# from one mark to the next, past comments and strings, and notes the words and strings on its way.
 * Unlike the scanner, it makes no tokens, as most code is never looked at. All skimmers share one buffer, so only one
 * can be at work at a time.
 */
export class Skimmer {
  /** The offset just after the last mark. */
  offset = 0;
  /** How many brackets are open. The caller keeps count, as it knows which of them a mark abandons. */
  depth = 0;
  /** The hash of the word at which the skimmer has stopped. */
  word = 0;
  readonly vocabulary: Vocabulary;
  /** The offsets of the text in string literals, as pairs of a start and an end. */
  readonly literals: number[] = [];
  readonly directives: Directives;
  private readonly bytes: Uint8Array;

  constructor(private readonly text: string) {
    this.bytes = asciiOf(text);
    this.vocabulary = new Vocabulary(text.length);
    this.directives = new Directives(text);
  }

  /** Moves past the next mark among `stops` and returns its kind, or `Directive`, `UnclosedString`, `End` or `Word`. */
  next(stops: Stops, wantsWords: boolean): number {
    const { text } = this;
    for (;;) {
      if (this.skipPlain(stops, wantsWords)) return Kind.Word;
      const { offset } = this;
      if (offset >= text.length) return Kind.End;
      this.offset++;
      switch (text[offset]) {
        case '"':
        case '$':
        case '@':
          if (!this.skipString(offset)) return Kind.UnclosedString;
          break;
        case '/':
          this.offset = endOfComment(text, offset) ?? offset + 1;
          break;
        case "'":
          this.offset = endOfCharacter(text, offset) ?? offset + 1;
          break;
        case '#':
          this.offset = this.directives.skip(offset, this.depth);
          return Kind.Directive;
        case '\0':
          break;
        default:
          return text.charCodeAt(offset);
      }
    }
  }

  /** The hot loop: every character of every file passes through here. Returns whether it has stopped after a word. */
  private skipPlain(stops: Stops, wantsWords: boolean): boolean {
    const { bytes, vocabulary } = this;
    let at = this.offset;
    for (;;) {
      let code = bytes[at] ?? 0;
      while (stops[code] === Role.Plain) code = bytes[++at] ?? 0;
      const isWord = stops[code] === Role.Letter;
      let hash = 0;
      for (; stops[code] === Role.Letter; code = bytes[++at] ?? 0) hash = extendHash(hash, code);
      if (isWord) vocabulary.add(hash);
      if (!isWord || wantsWords) {
        this.offset = at;
        this.word = hash;
        return isWord;
      }
    }
  }

  /** Moves past the string at `start`, if one starts there. Returns false if the string has no closing quote. */
  private skipString(start: number): boolean {
    const { text } = this;
    const form = stringFormAt(text, start);
    if (!form) return true;
    if (form.dollars > 0) return this.skipInterpolation(start);
    const end = endOfText(text, start + form.openerLength, form);
    const isClosed = text.startsWith(form.closer, end);
    if (!isClosed) {
      this.offset = end;
      return false;
    }
    this.literals.push(start + form.openerLength, end);
    this.offset = end + form.closer.length;
    return true;
  }

  private skipInterpolation(start: number): boolean {
    const tokens = scanCSharp(this.text, { start, end: start + 1 });
    for (let index = 0; index < tokens.count; index++) {
      const kind = tokens.kind(index);
      if (kind === Kind.Word) this.vocabulary.add(hashOfWord(tokens.source(index)));
      else if (kind === Kind.InterpolationText) this.literals.push(tokens.start(index), tokens.end(index));
      else if (kind === Kind.String) this.skipString(tokens.start(index));
    }
    this.offset = tokens.end(tokens.count - 1);
    return tokens.source(tokens.count - 1) !== '';
  }
}
