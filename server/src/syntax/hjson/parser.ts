import { type Span, textOf } from '../../text/span';
import { unescape } from '../json/strings';
import {
  adopt,
  MAX_NESTING_DEPTH,
  endOf,
  memberOf,
  type Node,
  spanOf,
  type SyntaxError,
  TOO_DEEP,
  type Tree,
} from '../tree';
import { endOfLine, endOfQuotedText, linesOfBlock, literalAt, TRIPLE } from './strings';
import { emptyBlockTrap, emptyValueTrap, textTrap } from './traps';

const BARE_NAME = /[^ \t\r\n{}[\],:]*/y;
const LOOKS_LIKE_MEMBER = /^[^\s{}[\],:]+[ \t]*:(\s|$)/;
const PUNCTUATION = '{}[],:';

/** Reads Hjson as Hjson 3.0 for .NET does. Accepts any text. */
export function parseHjson(text: string): Tree {
  const strict = new Parser(text, false).parseFile();
  if (!strict.error) return strict;
  // The game's reader notices most mistakes lines later. A second reading, of what the author meant, finds the cause.
  const charitable = new Parser(text, true).parseFile();
  if (charitable.error) return charitable;
  return strict;
}

function explainMissingColon(line: string): string {
  if (line.includes('：')) return 'This line has a full-width colon. Use a plain ":".';
  if (line.includes(':')) return 'A name with spaces or brackets needs quotes.';
  return 'A colon must follow this name.';
}

class Parser {
  private offset = 0;
  private depth = 0;
  private error: SyntaxError | undefined;
  private readonly comments: Span[] = [];
  private readonly pitfalls: SyntaxError[] = [];

  constructor(
    private readonly text: string,
    private readonly isCharitable: boolean,
  ) {}

  parseFile(): Tree {
    const first = this.peek();
    const root = first === '{' || first === '[' ? this.parseValue() : this.parseBracelessRoot();
    if (this.peek() !== undefined) this.fail(this.restOfLine(), 'Only comments may follow the last bracket.');
    return { root, comments: this.comments, error: this.error, pitfalls: this.pitfalls };
  }

  private parseBracelessRoot(): Node {
    const root: Node = { type: 'object', offset: 0, length: this.text.length, children: [], isBraceless: true };
    this.parseChildren(root, undefined);
    return root;
  }

  private parseContainer(type: 'object' | 'array', closer: string): Node {
    const container: Node = { type, offset: this.offset, length: 0, children: [] };
    this.offset++;
    this.depth++;
    if (this.depth > MAX_NESTING_DEPTH) {
      this.fail({ start: container.offset, end: this.offset }, TOO_DEEP);
      this.offset = this.text.length;
    }
    this.parseChildren(container, closer);
    if (this.peek() === closer) this.offset++;
    else this.fail({ start: container.offset, end: container.offset + 1 }, `This is never closed with ${closer}.`);
    container.length = this.offset - container.offset;
    this.depth--;
    return container;
  }

  private parseChildren(container: Node, closer: string | undefined): void {
    for (let next = this.peek(); next !== undefined && next !== closer; next = this.peek()) {
      const child = container.type === 'object' ? this.parseMember() : this.parseValue();
      if (child) {
        adopt(container, child);
        if (this.peek() === ',') this.offset++;
      } else {
        this.fail({ start: this.offset, end: this.offset + 1 }, `This ${next} is out of place.`);
        this.offset++;
      }
    }
  }

  private parseMember(): Node | undefined {
    const name = this.parseName();
    if (!name) return undefined;
    const afterName = this.offset;
    if (this.skipToColon(name)) {
      const colonOffset = this.offset;
      this.offset++;
      const value = this.parseValueOf(name);
      const end = value ? endOf(value) : colonOffset + 1;
      return memberOf(name, colonOffset, value, end);
    }
    const lineEnd = endOfLine(this.text, afterName);
    this.fail(spanOf(name), explainMissingColon(this.text.slice(name.offset, lineEnd)));
    if (this.offset <= lineEnd) this.offset = this.endOfBrokenLine(afterName);
    return memberOf(name, undefined, undefined, endOf(name));
  }

  /** A block that opens on a broken line still has to be closed, so its brace is kept for the next member. */
  private endOfBrokenLine(from: number): number {
    const line = this.text.slice(from, endOfLine(this.text, from));
    const lastWord = /[^\s{}[\],:]+\s*:\s*\{\s*$|\}\s*$/.exec(line);
    return from + (lastWord?.index ?? line.length);
  }

  private skipToColon(name: Node): boolean {
    const isBare = name.length === String(name.value).length;
    if (!isBare) return this.peek() === ':';
    while (this.text[this.offset] !== ':' && /[ \t\r\n]/.test(this.text.charAt(this.offset))) this.offset++;
    return this.text[this.offset] === ':';
  }

  private parseName(): Node | undefined {
    const start = this.offset;
    if (this.text[start] === '"' || this.text[start] === "'") return this.parseQuoted();
    BARE_NAME.lastIndex = start;
    BARE_NAME.test(this.text);
    this.offset = BARE_NAME.lastIndex;
    if (this.offset === start) return undefined;
    return { type: 'string', offset: start, length: this.offset - start, value: this.text.slice(start, this.offset) };
  }

  private parseValueOf(name: Node): Node | undefined {
    const afterColon = this.offset;
    const next = this.peek();
    const lineEnd = endOfLine(this.text, afterColon);
    const isOnLaterLine = this.offset > lineEnd;
    const trap = (consequence: string): SyntaxError =>
      emptyValueTrap(spanOf(name), afterColon, this.text.slice(afterColon, lineEnd), consequence);

    if (next === undefined || next === '}') {
      this.error ??= trap('and nothing follows that could be one.');
      return undefined;
    }
    if (isOnLaterLine && !/["']/.test(next) && LOOKS_LIKE_MEMBER.test(textOf(this.text, this.restOfLine()))) {
      const swallowed = trap('so the next line becomes its text and the entry there is lost.');
      // Swallowing the opening of a block leaves a closing brace over.
      if (this.isCharitable && /[{:]$/.test(textOf(this.text, this.restOfLine()))) {
        this.error ??= swallowed;
        return undefined;
      }
      this.pitfalls.push(swallowed);
    }
    if (this.isCharitable) return this.parseTrappedText() ?? this.parseValue();
    return this.parseValue();
  }

  /** Reads the rest of the line as the text that its author meant, if Hjson would take it for something else. */
  private parseTrappedText(): Node | undefined {
    const isWholeValue = (line: string): boolean => !new Parser(`a: ${line}`, false).parseFile().error;
    const trap = textTrap(textOf(this.text, this.restOfLine()), this.offset, isWholeValue);
    if (!trap) return undefined;
    this.error ??= trap;
    return this.parseQuoteless();
  }

  private parseValue(): Node | undefined {
    const first = this.text.charAt(this.offset);
    if (first === '{') return this.parseContainer('object', '}');
    if (first === '[') return this.parseContainer('array', ']');
    if (this.text.startsWith(TRIPLE, this.offset)) return this.parseBlock();
    if (first === '"' || first === "'") return this.parseQuoted();
    if (!PUNCTUATION.includes(first)) return this.parseLiteral() ?? this.parseQuoteless();
    this.fail({ start: this.offset, end: this.offset + 1 }, `A value cannot start with ${first}.`);
    return undefined;
  }

  private parseLiteral(): Node | undefined {
    const { offset } = this;
    const word = literalAt(this.text, offset);
    if (word === undefined) return undefined;
    this.offset += word.length;
    const { length } = word;
    if (word === 'null') return { type: 'null', offset, length, value: null };
    if (word === 'true' || word === 'false') return { type: 'boolean', offset, length, value: word === 'true' };
    return { type: 'number', offset, length, value: parseFloat(word) || 0 };
  }

  private parseQuoteless(): Node {
    const { start, end } = this.restOfLine();
    const value = this.text.slice(start, end).trimStart();
    this.offset = endOfLine(this.text, end);
    return { type: 'string', offset: end - value.length, length: value.length, value: value.replaceAll('\r', '') };
  }

  private parseQuoted(): Node {
    const { text, offset: start } = this;
    const end = endOfQuotedText(text, start);
    const isUnclosed = text[end] !== text[start];
    if (isUnclosed) {
      const message = `This text has no closing quote on its line. A text of several lines goes between ${TRIPLE}.`;
      this.fail({ start, end }, message);
    }
    this.offset = isUnclosed ? end : end + 1;
    const value = unescape(text.slice(start + 1, end), start + 1, (error) => {
      this.error ??= error;
    });
    return { type: 'string', offset: start, length: this.offset - start, value, isUnclosed };
  }

  private parseBlock(): Node {
    const { text, offset: start } = this;
    const close = text.indexOf(TRIPLE, start + TRIPLE.length);
    if (close < 0) {
      this.fail({ start, end: start + TRIPLE.length }, `This text is never closed with ${TRIPLE}.`);
      return this.parseQuoteless();
    }
    this.offset = close + TRIPLE.length;
    const lines = linesOfBlock(text, start, close).map((line) => textOf(text, line));
    const content = lines.join('').replaceAll('\r', '');
    if (content === '') this.error ??= emptyBlockTrap({ start, end: this.offset });
    // The line break before the closing quotes is no part of the text.
    const value = content.endsWith('\n') ? content.slice(0, -1) : content;
    return { type: 'string', offset: start, length: this.offset - start, value };
  }

  /** The next character that is neither blank nor in a comment. */
  private peek(): string | undefined {
    const { text } = this;
    for (;;) {
      const start = this.offset;
      const character = text[start];
      if (character === ' ' || character === '\t' || character === '\n' || character === '\r') {
        this.offset++;
      } else if (character === '#' || (character === '/' && text[start + 1] === '/')) {
        const lineEnd = endOfLine(text, start);
        this.skipComment(text[lineEnd - 1] === '\r' ? lineEnd - 1 : lineEnd);
      } else if (character === '/' && text[start + 1] === '*') {
        const close = text.indexOf('*/', start + 2);
        this.skipComment(close < 0 ? text.length : close + 2);
      } else {
        return character;
      }
    }
  }

  private skipComment(end: number): void {
    this.comments.push({ start: this.offset, end });
    this.offset = end;
  }

  /** From the current offset to the end of its line, without trailing blanks. */
  private restOfLine(): Span {
    const start = this.offset;
    const rest = this.text.slice(start, endOfLine(this.text, start));
    return { start, end: start + rest.trimEnd().length };
  }

  private fail({ start, end }: Span, message: string): void {
    this.error ??= { start, end, message };
  }
}
