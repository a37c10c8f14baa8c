// The first bytes of a file tell what kind it is, whatever its name.

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

export const startsWith = (bytes: Buffer, signature: readonly number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

/** True of every .xlsx without a password. */
export const isZip = (bytes: Buffer): boolean => startsWith(bytes, ZIP);

/** True of an .xls, and of an .xlsx that has a password. */
export const isCompoundFile = (bytes: Buffer): boolean => startsWith(bytes, COMPOUND_FILE);
