import { Kind, type Tokens } from './tokens';

/** Pairs brackets while a file is scanned. An unclosed one ends where its surroundings do. */
export class Brackets {
  private readonly open: number[] = [];

  constructor(private readonly tokens: Tokens) {}

  get depth(): number {
    return this.open.length;
  }

  opened(index: number): void {
    this.open.push(index);
  }

  closed(index: number, openerKind: number): void {
    const { tokens, open } = this;
    for (let depth = open.length - 1; depth >= 0; depth--) {
      const opener = open[depth] ?? 0;
      const kind = tokens.kind(opener);
      if (kind === openerKind) {
        this.abandonAbove(depth + 1, index - 1);
        open.pop();
        tokens.setPartner(opener, index);
        tokens.setPartner(index, opener);
        return;
      }
      if (strengthOf(kind) > strengthOf(openerKind)) return;
    }
  }

  /** A string without its closing quote has swallowed the brackets that ended its statement. */
  abandonStatement(lastIndex: number): void {
    const block = this.open.findLastIndex((opener) => strengthOf(this.tokens.kind(opener)) > 0);
    this.abandonAbove(block + 1, lastIndex);
  }

  abandonAbove(depth: number, lastIndex: number): void {
    while (this.open.length > depth) this.tokens.setPartner(this.open.pop() ?? 0, lastIndex);
  }
}

/** How firmly a pair of brackets holds. A stray closing bracket never closes anything outside a stronger pair. */
function strengthOf(kind: number): number {
  if (kind === Kind.OpenParen || kind === Kind.OpenBracket) return 0;
  if (kind === Kind.OpenBrace) return 1;
  // The quotes and holes of an interpolated string.
  return 2;
}
