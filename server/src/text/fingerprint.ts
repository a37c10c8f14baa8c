import { createHash } from 'node:crypto';

/** Line ends do not count, since git and spreadsheets change them. */
export const withPlainLineEnds = (text: string): string => text.replaceAll('\r\n', '\n');

/** Stored in users' files, so it can never change. */
export const fingerprintOf = (text: string | null): string =>
  text === null ? 'null' : createHash('sha256').update(withPlainLineEnds(text)).digest('hex').slice(0, 10);
