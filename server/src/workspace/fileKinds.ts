import type { ModLayout } from '../games/layout';
import { joinPath } from '../text/paths';

export type FileKind = 'lang' | 'output' | 'code' | 'data' | 'stray' | 'review';

export const REVIEW_NAME = 'modlang-review.jsonl';

/** What each file is to its mod. The review record need not exist. */
export function kindsOfFiles({ root, codeFiles, dataFiles, strays, langFiles }: ModLayout): Map<string, FileKind> {
  const kinds = new Map<string, FileKind>([[joinPath(root, REVIEW_NAME), 'review']]);
  for (const path of codeFiles) kinds.set(path, 'code');
  for (const path of dataFiles) kinds.set(path, 'data');
  for (const { path } of strays) kinds.set(path, 'stray');
  for (const { path } of langFiles) kinds.set(path, 'lang');
  for (const { output } of langFiles) if (output !== undefined) kinds.set(output, 'output');
  return kinds;
}
