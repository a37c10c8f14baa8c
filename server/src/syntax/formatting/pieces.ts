import { type Span, textOf } from '../../text/span';
import { type Node, spanOf, type Tree } from '../tree';

/** Anything in a file that is not white space. A `word` is a name or a value. */
export interface Piece extends Span {
  readonly kind: 'open' | 'close' | 'comma' | 'colon' | 'word' | 'comment';
}

const PUNCTUATION: Partial<Record<string, Piece['kind']>> = {
  '{': 'open',
  '[': 'open',
  '}': 'close',
  ']': 'close',
  ',': 'comma',
  ':': 'colon',
};

/** The pieces of a text without errors, in order. Its tree knows the words, so this serves every notation. */
export function piecesOf(text: string, { root, comments }: Tree): Piece[] {
  const known: Piece[] = comments.map(({ start, end }) => ({ kind: 'comment', start, end }));
  const addWords = (node: Node): void => {
    if (node.children) node.children.forEach(addWords);
    else known.push({ kind: 'word', ...spanOf(node) });
  };
  if (root) addWords(root);
  known.sort((a, b) => a.start - b.start);

  const pieces: Piece[] = [];
  const addPunctuationBefore = (end: number): void => {
    for (let offset = pieces.at(-1)?.end ?? 0; offset < end; offset++) {
      const kind = PUNCTUATION[text.charAt(offset)];
      if (kind) pieces.push({ kind, start: offset, end: offset + 1 });
    }
  };
  for (const piece of known) {
    addPunctuationBefore(piece.start);
    pieces.push(piece);
  }
  addPunctuationBefore(text.length);
  return pieces;
}

/** All that a text says, to the game and to its reader. Texts that differ only in layout have the same content. */
export function factsOf(text: string, tree: Tree): string {
  const valueOf = ({ type, value, children }: Node): unknown => [type, children?.map(valueOf) ?? String(value)];
  return JSON.stringify([tree.root && valueOf(tree.root), tree.comments.map((comment) => textOf(text, comment))]);
}
