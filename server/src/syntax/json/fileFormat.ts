import type { FileFormat } from '../fileFormat';
import { parseJson } from './parser';
import { offsetsInQuoted, quote } from './strings';
import { BARE_NAME } from './words';

/** Writes a name without quotes only if `like` has none either. */
function writeName(name: string, like?: string): string {
  if (like && BARE_NAME.test(like) && BARE_NAME.test(name)) return name;
  return quote(name, like);
}

export const json: FileFormat = {
  languageId: 'modlang-json',
  comma: ',',
  indentUnit: '  ',
  isLineBased: false,
  parse: parseJson,
  offsetsIn: offsetsInQuoted,
  writeName,
  writeText: quote,
};
