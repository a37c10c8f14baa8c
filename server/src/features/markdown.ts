import type { TextRun } from '../games/translationRules';
import { excerpt } from '../text/wording';

/** A mod's text as inline Markdown that shows exactly that text: no emphasis, HTML, links or icons. */
export const plain = (text: string, most: number): string =>
  excerpt(text, most).replace(/[\\`*_[\]<>&|~]|:(?=\/\/)|(?<=www)\.|(?<=\w)@|(?<=\$)\(/gi, '\\$&');

export function coloured(runs: readonly TextRun[], most: number): string {
  let room = most;
  return runs
    .map(({ text, colour }) => {
      const shown = room > 0 ? plain(text, Math.max(room, 2)) : '';
      room -= text.length;
      return colour && shown ? `<span style="color:#${colour};">${shown}</span>` : shown;
    })
    .join('');
}

export function code(text: string): string {
  const line = excerpt(text, 200);
  const fence = '`'.repeat(1 + Math.max(0, ...[...line.matchAll(/`+/g)].map(([run]) => run.length)));
  return fence.length > 1 || line === '' ? `${fence} ${line} ${fence}` : fence + line + fence;
}

export const link = (label: string, target: string): string =>
  `[${label}](${target.replace(/[()|]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)})`;

export const table = (rows: readonly (readonly [string, string])[]): string =>
  ['| | |', '|:-|:-|', ...rows.map(([first, second]) => `| ${first} | ${second} |`)].join('\n');

/** What `plain`, `code`, `coloured` and `link` write, and the emphasis around them. */
const INLINE_MARKUP = /\\(.)|(`+)(.*?)\2(?!`)|\[✎\]\(\S*\)|\]\([^\s)]*\)|<\/?span[^>]*>|[[*]/g;
const TABLE_HEAD = '| | |\n|:-|:-|\n';
const TABLE_ROW = /^\| (.*?) \| (.*) \|$/;

/** For editors that show no Markdown. Reads only what the functions above write. */
export function toPlainText(markdown: string): string {
  const lines: string[] = [];
  let isInBlock = false;
  for (const line of markdown.replaceAll(TABLE_HEAD, '').split('\n')) {
    if (/^```(text)?$/.test(line)) isInBlock = !isInBlock;
    else lines.push(isInBlock ? line : withoutInlineMarkup(line.replace(TABLE_ROW, '$1: $2')).trimEnd());
  }
  return lines.join('\n');
}

function withoutInlineMarkup(line: string): string {
  return line.replace(INLINE_MARKUP, (_, escaped?: string, fence?: string, inFence?: string) => {
    if (fence === undefined || inFence === undefined) return escaped ?? '';
    return fence.length > 1 ? inFence.slice(1, -1) : inFence;
  });
}
