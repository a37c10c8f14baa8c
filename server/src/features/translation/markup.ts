import { endOf, stringsIn } from '../../syntax/tree';
import type { SourceFile } from '../../text/sourceFile';
import type { Span } from '../../text/span';
import { treeOf } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';

export interface Markup extends Span {
  readonly kind: 'placeholder' | 'tag';
}

const TOKEN = /\{\{ *[\w.-]+(?:[ /][\w.-]+)*(?: *\}\}|(?= *[:|]))/;
const PLACEHOLDER = /\{(?:\d+ *(?:, *-?\d+ *)?(?::[^{}\r\n]*)?|\p{L}\w*)\}|\{p\d\d?:/u;
const TAG = /<\/?[a-z]+(?: ?\/?>|(?= [^<>\r\n]*>))/;
const MARKUP = new RegExp(`(${TOKEN.source}|${PLACEHOLDER.source})|${TAG.source}`, 'gu');

/** What to colour in the texts of a lang file, in order. None of it spans lines. */
export function markupIn(mod: Mod, file: SourceFile): Markup[] {
  if (!mod.hasLangShape(file.path)) return [];
  return [...stringsIn(treeOf(mod.game, file).root)].flatMap((node) =>
    [...file.text.slice(node.offset, endOf(node)).matchAll(MARKUP)].map((match): Markup => {
      const start = node.offset + match.index;
      return { start, end: start + match[0].length, kind: match[1] === undefined ? 'tag' : 'placeholder' };
    }),
  );
}
