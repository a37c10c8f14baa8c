import { query } from '../db/query';
import type { FileKind } from './fileKinds';

interface FileQuery<Result> {
  readonly kind: FileKind;
  readonly read: () => Result;
}

/**
 * One query for each file of a mod. A file keeps its query when others come and go, and loses it when it leaves the
 * mod. `ofOtherFiles` is the answer for a path that is not among the files.
 */
export function queryByFile<Result>(
  files: () => ReadonlyMap<string, FileKind>,
  run: (path: string, kind: FileKind) => Result,
  ofOtherFiles: NoInfer<Result>,
): (path: string) => Result {
  // A query made inside the loop below would keep `previous` alive, and through it all maps before that.
  const create = (path: string, kind: FileKind): FileQuery<Result> => ({ kind, read: query(() => run(path, kind)) });

  const queries = query<ReadonlyMap<string, FileQuery<Result>>>((previous) => {
    const current = new Map<string, FileQuery<Result>>();
    for (const [path, kind] of files()) {
      const known = previous?.get(path);
      current.set(path, known?.kind === kind ? known : create(path, kind));
    }
    return current;
  });
  return (path) => queries().get(path)?.read() ?? ofOtherFiles;
}
