import { isAscii, isUtf8 } from 'node:buffer';
import { type Encoding, type EncodingName, PLAIN_UTF8 } from '../text/sourceFile';
import { startsWith } from './signatures';

/** The mark of UTF-32LE starts like that of UTF-16LE, so it comes first. */
const BYTE_ORDER_MARKS: readonly (readonly [EncodingName, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const MAX_CODE_POINT = 0x10ffff;

/** As .NET reads text: by its byte order mark, and without one as UTF-8. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const [name = 'utf-8', mark] = BYTE_ORDER_MARKS.find(([, candidate]) => startsWith(bytes, candidate)) ?? [];
  const hasBom = mark !== undefined;
  const body = bytes.subarray(mark?.length);
  const text = decodeBody(body, name);
  const isLossy = !survivesDecoding(body, text, name);
  if (!hasBom && !isLossy) return { text, encoding: PLAIN_UTF8 };
  return { text, encoding: { name, hasBom, isLossy } };
}

export function encode(text: string, { name, hasBom }: Encoding): Buffer {
  const mark = hasBom ? '\ufeff' : '';
  return encodeBody(mark + text, name);
}

/** Whether writing the decoded text would give the same bytes again. */
function survivesDecoding(bytes: Buffer, text: string, name: EncodingName): boolean {
  if (name === 'utf-8') return isUtf8(bytes);
  return encodeBody(text, name).equals(bytes);
}

function decodeBody(bytes: Buffer, name: EncodingName): string {
  // ASCII reads the same as Latin-1, which is faster to decode.
  if (name === 'utf-8') return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  if (name === 'utf-16le') return bytes.toString('utf16le');
  if (name === 'utf-16be') return copyOfWholeUnits(bytes, 2).swap16().toString('utf16le');

  const units = copyOfWholeUnits(bytes, 4);
  if (name === 'utf-32be') units.swap32();
  let text = '';
  for (let offset = 0; offset < units.length; offset += 4) {
    const codePoint = units.readUInt32LE(offset);
    text += codePoint > MAX_CODE_POINT ? '\ufffd' : String.fromCodePoint(codePoint);
  }
  return text;
}

function copyOfWholeUnits(bytes: Buffer, unitSize: number): Buffer {
  const length = bytes.length - (bytes.length % unitSize);
  return Buffer.from(bytes.subarray(0, length));
}

function encodeBody(text: string, name: EncodingName): Buffer {
  if (name === 'utf-8') return Buffer.from(text, 'utf8');
  if (name === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (name === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const codePoints = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  const bytes = Buffer.alloc(codePoints.length * 4);
  codePoints.forEach((codePoint, index) => bytes.writeUInt32LE(codePoint, index * 4));
  if (name === 'utf-32be') bytes.swap32();
  return bytes;
}
