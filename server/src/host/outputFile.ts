// Files whose names the user chose, and which may therefore be anything, anywhere.

import { accessSync, constants, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { EditRefusedError } from '../text/edit';
import { decode } from './encoding';
import { isZip } from './signatures';
import { cannotWrite, writeAll } from './transaction';

export interface OutputKind {
  /** As in "is not a sheet". */
  readonly name: string;
  /** Whether an existing file is of this kind, and so may be replaced. */
  recognizes(bytes: Buffer, path: string): boolean;
}

/** Replaces only an empty file or one of the same kind. */
export function writeOutputFile(path: string, content: string | Uint8Array, kind: OutputKind): void {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) create(path, Buffer.from(content));
    else if (stats.isFile() && stats.size > 0) replace(path, Buffer.from(content), kind);
    // An empty file has nothing to lose, and a pipe such as /dev/stdout cannot be replaced.
    else writeFileSync(path, content);
  } catch (error) {
    if (error instanceof EditRefusedError) throw error;
    throw cannotWrite(path, error);
  }
}

function create(path: string, bytes: Buffer): void {
  // A missing folder is not created, since it is more likely a typing error.
  accessSync(dirname(path));
  writeAll([{ path: resolve(path), bytes, original: undefined }]);
}

function replace(path: string, bytes: Buffer, kind: OutputKind): void {
  const original = readFileSync(path);
  if (!kind.recognizes(original, path))
    throw new EditRefusedError(
      `${path} exists and is not ${kind.name}. Choose another name, or delete that file first.`,
    );
  accessSync(path, constants.W_OK);
  writeAll([{ path: realpathSync(path), bytes, original }]);
}

const MOD_FILE = /\.(h?json|cs|csproj)$/i;
/** A first row with a cell "key" beside another. Excel may put a line that names the separator above it. */
const HEADER_ROW = /^(sep=.\r?\n)?((.*[,;\t])? *"?key"? *[,;\t]|.*[,;\t] *"?key"? *([\r\n]|$))/i;

export const isWorkbookName = (path: string): boolean => /\.xlsx$/i.test(path);

const SHEET: OutputKind = {
  name: 'a sheet of translations',
  recognizes(bytes, path) {
    const isWorkbook = isWorkbookName(path) && isZip(bytes);
    return isWorkbook || HEADER_ROW.test(decode(bytes).text);
  },
};

export function writeSheetFile(path: string, content: string | Uint8Array): void {
  if (MOD_FILE.test(path)) throw new EditRefusedError(`${path} is not a name for a CSV file.`);
  writeOutputFile(path, content, SHEET);
}
