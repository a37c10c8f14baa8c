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
  const markup: Markup[] = [];
  for (const node of stringsIn(treeOf(mod.game, file).root)) {
    for (const match of file.text.slice(node.offset, endOf(node)).matchAll(MARKUP)) {
      const [whole, placeholder] = match;
      const start = node.offset + match.index;
      markup.push({ start, end: start + whole.length, kind: placeholder === undefined ? 'tag' : 'placeholder' });
    }
  }
  return markup;
}
