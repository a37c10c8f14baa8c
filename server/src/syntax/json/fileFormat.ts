import type { FileFormat } from '../fileFormat';
import { parseJson } from './parser';
import { offsetsInQuoted, quote } from './strings';
import { BARE_NAME } from './words';

export const json: FileFormat = {
  languageId: 'modlang-json',
  comma: ',',
  indentUnit: '  ',
  isLineBased: false,
  parse: parseJson,
  offsetsIn: offsetsInQuoted,
  writeName: (name, like) => (like && BARE_NAME.test(like) && BARE_NAME.test(name) ? name : quote(name, like)),
  writeText: quote,
};
