import { relative } from 'node:path';
import { isatty } from 'node:tty';
import { createColors } from 'picocolors';
import { normalizePath } from '../text/paths';

export interface FormatOptions {
  readonly format: 'text' | 'json';
}

const { NO_COLOR, FORCE_COLOR = '0', TERM } = process.env;
const isColourTerminal = isatty(process.stdout.fd) && TERM !== 'dumb';
export const colors = createColors(!NO_COLOR && (FORCE_COLOR !== '0' || isColourTerminal));

/** Replaces control characters: text from a mod must not move the cursor, recolour the screen or reverse a line. */
export function printable(text: string): string {
  return text.replaceAll('\t', ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

export function shownPath(path: string): string {
  const fromHere = relative(normalizePath(process.cwd()), path);
  if (fromHere === '') return '.';
  if (process.platform === 'win32') return fromHere.replaceAll('\\', '/');
  return fromHere;
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export const printJson = (value: unknown): void => print(JSON.stringify(value, undefined, 2));

/** Prints to standard error. All that is not the command's result goes there, so that the result can be piped. */
export function complain(message: string): void {
  process.stderr.write(`modlang: ${printable(message)}\n`);
}
