import { writeFileSync } from 'node:fs';
import { Refusal } from '../text/edit';
import { causeOf } from './disk';

const MOD_FILE = /\.(h?json|cs)$/i;

/** For a file whose name the user chose, and which may therefore lie outside the project. */
export function writeOutputFile(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw new Refusal(`${path} cannot be written: ${causeOf(error)}.`);
  }
}

export function writeSheetFile(path: string, csv: string): void {
  if (MOD_FILE.test(path)) throw new Refusal(`${path} is not a name for a CSV file.`);
  writeOutputFile(path, csv);
}
