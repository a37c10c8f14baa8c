import { fingerprintOf } from '../../../text/fingerprint';

/** What an export notes in each row. It is in the row, so that it survives sorting, filtering and copying. */
export interface Stamp {
  readonly version: number;
  readonly locale: string;
  /** Of the translation cell as it was exported. */
  readonly fingerprint: string;
}

export const STAMP_VERSION = 1;

/** Evens out what spreadsheets change unasked: the kind of line end, and accents that are split from their letters. */
export const comparable = (text: string): string => text.replace(/\r+\n|\r/g, '\n').normalize();

/** The text of a stamp. It starts with a letter, so no spreadsheet takes it for a number or a time. */
export const stampFor = (locale: string, text: string): string =>
  `v${STAMP_VERSION}:${locale}:${fingerprintOf(comparable(text))}`;

export function readStamp(cell: string): Stamp | undefined {
  const [, version, locale = '', fingerprint = ''] = /^v(\d+):([^:]+):(\S+)$/.exec(cell.trim()) ?? [];
  if (version === undefined) return undefined;
  return { version: Number(version), locale, fingerprint };
}

export const wasExportedWith = (stamp: Stamp, text: string): boolean =>
  stamp.fingerprint === fingerprintOf(comparable(text));

export const isStampOf = (stamp: Stamp, locale: string): boolean => stamp.locale.toLowerCase() === locale.toLowerCase();
