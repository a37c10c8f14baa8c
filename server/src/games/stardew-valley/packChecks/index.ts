import type { ModView } from '../../../mods/modView';
import type { Diagnostic } from '../../../text/diagnostic';
import type { SourceFile } from '../../../text/sourceFile';
import { isApplied, isPatchFile } from '../contentPatcher/contentPack';
import { conflictingLoads } from './conflictingLoads';
import { includeLoops, notIncluded } from './includes';
import { unfitSources } from './sourceFiles';
import { unloadedAssets } from './unloadedAssets';

export function checkPatchFile(file: SourceFile, mod: ModView): Diagnostic[] {
  if (!isPatchFile(mod, file)) return [];
  if (!isApplied(mod, file.path)) return notIncluded(file, mod);
  return [
    ...includeLoops(file, mod),
    ...conflictingLoads(file, mod),
    ...unloadedAssets(file, mod),
    ...unfitSources(file, mod),
  ];
}
