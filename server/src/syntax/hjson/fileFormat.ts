import { textOf } from '../../text/span';
import type { FileFormat } from '../fileFormat';
import { parseHjson } from './parser';
import { indentBlock, offsetsInValue, reindent, writeBlock, writeName, writeText } from './strings';

/** An opening `//` or `/*`, and then a quoted or a bare name with its colon. */
const COMMENTED_NAME = /^(\/\/ ?|\/\* ?)(?:"([^"\\]*)"|([^\s{}[\],:"]+)):(?=\s)/;

export const hjson: FileFormat = {
  languageId: 'hjson',
  comma: '',
  indentUnit: '\t',
  isLineBased: true,
  parse: parseHjson,
  offsetsIn: offsetsInValue,
  writeName,
  writeText,
  writeBlock,
  reindent,
  indentBlock,
  commentedName(text, comment) {
    const [found, opener = '', quoted, bare] = COMMENTED_NAME.exec(textOf(text, comment)) ?? [];
    if (found === undefined) return undefined;
    return {
      type: 'string',
      offset: comment.start + opener.length,
      length: found.length - opener.length - 1,
      value: quoted ?? bare,
    };
  },
};
