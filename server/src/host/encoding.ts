import { isAscii, isUtf8 } from 'node:buffer';
import { type Encoding, type EncodingName, PLAIN_UTF8 } from '../text/sourceFile';

/** The mark of UTF-32LE starts like that of UTF-16LE, so it comes first. */
const BYTE_ORDER_MARKS: readonly (readonly [EncodingName, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const startsWith = (bytes: Buffer, mark: readonly number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

/** As .NET reads text: by its byte order mark, and without one as UTF-8. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const [name = 'utf-8', mark] = BYTE_ORDER_MARKS.find(([, it]) => startsWith(bytes, it)) ?? [];
  const body = bytes.subarray(mark?.length);
  const text = decodeBody(body, name);
  const isLossy = name === 'utf-8' ? !isUtf8(body) : !encodeBody(text, name).equals(body);
  return { text, encoding: mark || isLossy ? { name, hasBom: mark !== undefined, isLossy } : PLAIN_UTF8 };
}

export const encode = (text: string, { name, hasBom }: Encoding): Buffer =>
  encodeBody(hasBom ? `\ufeff${text}` : text, name);

function decodeBody(bytes: Buffer, name: EncodingName): string {
  if (name === 'utf-8') return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  if (name === 'utf-16le') return bytes.toString('utf16le');
  if (name === 'utf-16be')
    return Buffer.from(bytes.subarray(0, bytes.length & ~1))
      .swap16()
      .toString('utf16le');
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const codePoint = name === 'utf-32le' ? bytes.readUInt32LE(index * 4) : bytes.readUInt32BE(index * 4);
    return codePoint > 0x10ffff ? '\ufffd' : String.fromCodePoint(codePoint);
  }).join('');
}

function encodeBody(text: string, name: EncodingName): Buffer {
  if (name === 'utf-8') return Buffer.from(text, 'utf8');
  if (name === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (name === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const codePoints = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  const bytes = Buffer.alloc(codePoints.length * 4);
  codePoints.forEach((codePoint, index) => bytes.writeUInt32LE(codePoint, index * 4));
  return name === 'utf-32be' ? bytes.swap32() : bytes;
}
