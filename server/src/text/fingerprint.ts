import { createHash } from 'node:crypto';

/** Turns CRLF into LF. Line ends must not count in comparisons, since git and spreadsheets change them. */
export const withPlainLineEnds = (text: string): string => text.replaceAll('\r\n', '\n');

/** A short hash of a text. It is stored in users' files, so the way it is computed can never change. */
export function fingerprintOf(text: string | null): string {
  if (text === null) return 'null';
  const hash = createHash('sha256').update(withPlainLineEnds(text));
  return hash.digest('hex').slice(0, 10);
}
