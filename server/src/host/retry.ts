/** What Windows answers while a virus scanner or an indexer holds a file. */
const BUSY_CODES = new Set(['EPERM', 'EBUSY', 'EACCES']);
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 700];

/** Tries a file operation again for a second and a half while the file is busy. */
export function retrying<Result>(operation: () => Result): Result {
  for (const pause of PAUSES_MS) {
    try {
      return operation();
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!BUSY_CODES.has(code)) throw error;
      sleep(pause);
    }
  }
  return operation();
}

/** Blocks, so that nothing else sees or changes files that are half way through an edit. */
function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
