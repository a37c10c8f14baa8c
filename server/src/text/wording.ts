export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

/** `a, b and c`, or `a, b and 7 more` past `most` items. */
export function listed(items: readonly string[], most = Infinity): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1) ?? ''}` : (shown[0] ?? '');
}

/** A user's text on one line, cut to `most` characters. */
export function excerpt(text: string, most = 60): string {
  const line = text.replace(/\r\n?|\n/g, ' ↵ ');
  return line.length > most ? `${line.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

export const quoted = (text: string): string => `"${excerpt(text, 120)}"`;

/** The words that differ between two texts, with one word around them. */
export function describeChange(before: string, after: string): string {
  const [old, now] = [before.split(/(?<=\s)/), after.split(/(?<=\s)/)];
  let [head, tail] = [0, 0];
  const most = Math.min(old.length, now.length);
  while (head < most && old[head] === now[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const part = (words: readonly string[]): string =>
    quoted(
      (head > 1 ? '…' : '') +
        words
          .slice(Math.max(0, head - 1), words.length - Math.max(0, tail - 1))
          .join('')
          .trim() +
        (tail > 1 ? '…' : ''),
    );
  return `${part(old)} became ${part(now)}`;
}

export const didYouMean = (suggestion: string | undefined): string =>
  suggestion === undefined ? '' : ` Did you mean ${quoted(suggestion)}?`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
