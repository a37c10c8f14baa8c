import { type Span, textOf } from '../../text/span';
import { type Node, spanOf, type Tree } from '../tree';

/** Anything in a file that is not white space. A `word` is a name or a value. */
export interface Token extends Span {
  readonly kind: 'open' | 'close' | 'comma' | 'colon' | 'word' | 'comment';
}

const PUNCTUATION: Partial<Record<string, Token['kind']>> = {
  '{': 'open',
  '[': 'open',
  '}': 'close',
  ']': 'close',
  ',': 'comma',
  ':': 'colon',
};

/** The tokens of a text without errors, in order. The words come from its tree, so this serves every file format. */
export function tokensOf(text: string, { root, comments }: Tree): Token[] {
  const known: Token[] = comments.map(({ start, end }) => ({ kind: 'comment', start, end }));
  const addWords = (node: Node): void => {
    if (node.children) node.children.forEach(addWords);
    else known.push({ kind: 'word', ...spanOf(node) });
  };
  if (root) addWords(root);
  known.sort((a, b) => a.start - b.start);

  const tokens: Token[] = [];
  const addPunctuationBefore = (end: number): void => {
    for (let offset = tokens.at(-1)?.end ?? 0; offset < end; offset++) {
      const kind = PUNCTUATION[text.charAt(offset)];
      if (kind) tokens.push({ kind, start: offset, end: offset + 1 });
    }
  };
  for (const token of known) {
    addPunctuationBefore(token.start);
    tokens.push(token);
  }
  addPunctuationBefore(text.length);
  return tokens;
}

/** All that a text says, to the game and to its reader. Texts that differ only in layout have the same content. */
export function contentOf(text: string, tree: Tree): string {
  const valueOf = ({ type, value, children }: Node): unknown => [type, children?.map(valueOf) ?? String(value)];
  return JSON.stringify([tree.root && valueOf(tree.root), tree.comments.map((comment) => textOf(text, comment))]);
}
