import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../../mods/modView';

/** A mod's project file and what it imports, the most specific first. */
export function projectFilesOf(mod: ModView): SourceFile[] {
  const files = mod.layout.projectFiles.map((path) => mod.read(path));
  return files.filter((file) => file !== undefined);
}
