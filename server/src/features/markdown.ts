import type { TextRun } from '../games/translationRules';
import type { Location, Span } from '../text/span';
import { excerpt } from '../text/wording';

export interface Hover extends Span {
  readonly markdown: string;
}

/** Gives the addresses at which an editor opens a location, and edits a text if it can. */
export interface Linker {
  (location: Location): string;
  readonly edit?: ((key: string, locale: string) => string) | undefined;
}

/** A mod's text as inline Markdown that shows exactly that text: no emphasis, HTML, links or icons. */
export const plain = (text: string, maxLength: number): string =>
  excerpt(text, maxLength).replace(/[\\`*_[\]<>&|~]|:(?=\/\/)|(?<=www)\.|(?<=\w)@|(?<=\$)\(/gi, '\\$&');

/** Runs of text in their colours, cut to `maxLength` characters in all. */
export function coloured(runs: readonly TextRun[], maxLength: number): string {
  let markdown = '';
  let room = maxLength;
  for (const { text, colour } of runs) {
    if (room <= 0) break;
    const shown = plain(text, Math.max(room, 2));
    if (colour && shown) markdown += `<span style="color:#${colour};">${shown}</span>`;
    else markdown += shown;
    room -= text.length;
  }
  return markdown;
}

const MAX_CODE_LENGTH = 200;

/** Inline code, fenced by more backticks than any run of them in the text. */
export function code(text: string): string {
  const line = excerpt(text, MAX_CODE_LENGTH);
  const runLengths = Array.from(line.matchAll(/`+/g), ([run]) => run.length);
  const fence = '`'.repeat(1 + Math.max(0, ...runLengths));
  if (fence.length > 1 || line === '') return `${fence} ${line} ${fence}`;
  return fence + line + fence;
}

export function link(label: string, target: string): string {
  const escaped = target.replace(/[()|]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  return `[${label}](${escaped})`;
}

export function table(rows: readonly (readonly [string, string])[]): string {
  const lines = rows.map(([first, second]) => `| ${first} | ${second} |`);
  return ['| | |', '|:-|:-|', ...lines].join('\n');
}

/** Matches what `plain`, `code`, `coloured` and `link` write, and the emphasis around them. */
const INLINE_MARKUP = /\\(.)|(`+)(.*?)\2(?!`)|\[✎\]\(\S*\)|!\[[^\]]*\]\(data:\S*\)|\]\([^\s)]*\)|<\/?span[^>]*>|[[*]/g;
const TABLE_HEAD = '| | |\n|:-|:-|\n';
const TABLE_ROW = /^\| (.*?) \| (.*) \|$/;

/** Strips Markdown for editors that show none. It understands only what the functions above write. */
export function toPlainText(markdown: string): string {
  const lines: string[] = [];
  let isInBlock = false;
  for (const line of markdown.replaceAll(TABLE_HEAD, '').split('\n')) {
    if (/^```(text)?$/.test(line)) isInBlock = !isInBlock;
    else if (isInBlock) lines.push(line);
    else lines.push(withoutInlineMarkup(line.replace(TABLE_ROW, '$1: $2')).trimEnd());
  }
  return lines.join('\n');
}

function withoutInlineMarkup(line: string): string {
  return line.replace(INLINE_MARKUP, (_, escaped?: string, fence?: string, inFence?: string) => {
    if (fence === undefined || inFence === undefined) return escaped ?? '';
    return fence.length > 1 ? inFence.slice(1, -1) : inFence;
  });
}
