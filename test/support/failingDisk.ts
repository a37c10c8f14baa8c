import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { onTestFinished, vi } from 'vitest';

/** Makes some calls of a function of `fs` fail. They are counted from 1. */
export function failing(name, code, fails: (call: number, ...args) => boolean) {
  const real = fs[name];
  let calls = 0;
  const spy = vi.spyOn(fs, name).mockImplementation((...args) => {
    if (fails(++calls, ...args)) throw Object.assign(new Error(code), { code });
    return real(...args);
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}
