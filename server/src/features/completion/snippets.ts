import type { Snippet } from '../../schema/schema';
import { endOf, itemsOf } from '../../syntax/tree';
import { getOrAdd } from '../../text/collections';
import { insertAt, replaceSpan } from '../../text/edit';
import { indentAt, lineBreakOf } from '../../text/lines';
import type { Mod } from '../../workspace/mod';
import { boundNodeAt } from '../../workspace/queries/assets';
import type { Suggestion } from './suggestion';

const PLACE = /«(.*?)»/g;
const CLOSED_COMMENT = /\/\/.*[\r\n]|\/\*[^]*?\*\//g;
const LETTER = /\p{L}/u;

export const escapeForSnippet = (text: string): string => text.replace(/[\\$}]/g, '\\$&');

/** Whole items for a list, between its items. They replace the word that is being typed. */
export function completeSnippet(mod: Mod, path: string, offset: number): Suggestion[] {
  const value = boundNodeAt(mod, path, offset);
  const list = value?.node.children ? value : value?.parent;
  if (!list?.schema.snippets || list.node.type !== 'array') return [];
  const { text } = list.origin.file;
  const word = { start: offset, end: offset };
  while (LETTER.test(text.charAt(word.start - 1))) word.start--;
  while (LETTER.test(text.charAt(word.end))) word.end++;

  const items = itemsOf(list.node).filter(({ children }) => children);
  const previous = items.findLast((item) => item.offset < word.start);
  const next = items.find((item) => item.offset >= word.end);
  const before = text.slice(previous ? endOf(previous) : list.node.offset + 1, word.start).replace(CLOSED_COMMENT, '');
  if (word.start <= list.node.offset || !/^[\s,]*$/.test(before)) return [];
  const after = text.slice(word.end, next?.offset ?? word.end).replace(CLOSED_COMMENT, '');
  const comma = next && !after.includes(',') ? ',' : '';
  const otherEdits = previous && !before.includes(',') ? [insertAt(endOf(previous), ',')] : [];

  return list.schema.snippets.map((snippet) => ({
    kind: 'snippet',
    label: snippet.label,
    detail: snippet.description,
    filter: snippet.label,
    edit: replaceSpan(word, plainTextOf(snippet, text, word.start) + comma),
    snippet: withTabStops(snippet) + comma,
    otherEdits,
  }));
}

function plainTextOf({ lines }: Snippet, text: string, offset: number): string {
  const step = /^[ \t]+(?=\S)/m.exec(text)?.[0] ?? '  ';
  const indented = lines.map((line) => line.replaceAll('\t', step).replace(PLACE, '$1'));
  return indented.join(lineBreakOf(text) + indentAt(text, offset));
}

/** The editor indents a snippet by itself. Places with the same word are filled in together, but numbers are not. */
function withTabStops({ lines }: Snippet): string {
  const stopsByWord = new Map<string, number>();
  let stops = 0;
  return escapeForSnippet(lines.join('\n')).replace(PLACE, (_place, content: string) => {
    const stop = LETTER.test(content) ? getOrAdd(stopsByWord, content, () => ++stops) : ++stops;
    return `\${${stop}:${content}}`;
  });
}
