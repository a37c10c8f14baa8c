// Which folders are mods. To SMAPI, a mod is a folder with a manifest.json. Source: SMAPI, ModScanner.cs, FindManifest.
// In a source tree the build may generate that file, so by our own heuristic default texts can mark a mod too.

import { fieldOf, type Node } from '../../../syntax/tree';
import { unique } from '../../../text/collections';
import { hasExtension, joinPath, parentOf } from '../../../text/paths';
import type { ProjectFiles } from '../../../mods/layout';
import { filesNamed } from '../../shared/folders';
import { fileFormat } from '../translation/langFile';

/** The first group is the mod's root. */
const BASE_FILE = /^(.*)\/i18n\/default(?:\/[^/]+)?\.json$/i;
/** Browser extensions and web apps have a manifest.json too, but with none of these fields. */
const SMAPI_FIELDS = ['UniqueID', 'ContentPackFor', 'EntryDll', 'MinimumApiVersion', 'UpdateKeys'];

export interface ModFolder {
  readonly root: string;
  readonly manifest: Node | undefined;
  /** Absent where a build generates the manifest. */
  readonly manifestPath: string | undefined;
  /** It is a content pack, and so has no code. */
  readonly isPack: boolean;
}

export function findModFolders(project: ProjectFiles): ModFolder[] {
  const foldersWithTexts = project.paths
    .map((path) => BASE_FILE.exec(path)?.[1])
    .filter((folder) => folder !== undefined);
  const manifestPaths = manifestPathsIn(project, foldersWithTexts);
  const manifests = new Map<string, Node | undefined>();
  for (const [folder, path] of manifestPaths) {
    const text = project.read(path)?.text ?? '';
    manifests.set(folder, fileFormat.parse(text).root);
  }

  const projectFiles = project.paths.filter((path) => hasExtension(path, '.csproj'));
  const foldersWithProject = new Set(projectFiles.map(parentOf));
  const foldersWithContent = filesNamed(project.paths, 'content.json');
  const looksLikeMod = (folder: string): boolean =>
    foldersWithProject.has(folder) || manifests.has(folder) || foldersWithContent.has(folder);

  const declaredRoots = [...manifests.keys()].filter((folder) => isSmapiManifest(manifests.get(folder)));
  const inferredRoots = foldersWithTexts.filter(looksLikeMod);
  const roots = unique([...declaredRoots, ...inferredRoots]).sort();
  return roots.map((root) => {
    const manifest = manifests.get(root);
    const isPack = fieldOf(manifest, 'ContentPackFor') !== undefined && !foldersWithProject.has(root);
    return { root, manifest, manifestPath: manifestPaths.get(root), isPack };
  });
}

const isSmapiManifest = (manifest: Node | undefined): boolean => SMAPI_FIELDS.some((name) => fieldOf(manifest, name));

/** Maps each folder to its manifest. */
function manifestPathsIn(project: ProjectFiles, foldersWithTexts: readonly string[]): Map<string, string> {
  const manifestPaths = filesNamed(project.paths, 'manifest.json');
  // Where a build generates manifests, git often ignores them all, and so the project does not list them.
  for (const folder of foldersWithTexts) {
    const path = joinPath(folder, 'manifest.json');
    if (!manifestPaths.has(folder) && project.read(path)) manifestPaths.set(folder, path);
  }
  return manifestPaths;
}
