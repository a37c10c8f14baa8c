// Which folders of a project are mods, and where the code and the assets of each lie. The game sees only the packed
// mod, so all of this is our heuristic for how authors arrange their sources.

import { unique } from '../../../text/collections';
import { ancestorsOf, hasExtension, isWithin, joinPath, nameOf, parentOf } from '../../../text/paths';
import type { Mount, ProjectFiles } from '../../../mods/layout';
import { filesByNearestFolder } from '../../shared/folders';
import { Build, buildsIn } from '../../shared/msbuild/build';
import { compiledCode } from '../../shared/msbuild/compiledCode';
import { assetMountsOf, type ModSource } from './assetFolders';

const LANG_FOLDER = /^(.*)\/(?:assets\/[^/]+\/lang|lang-src\/[^/]+)\/.*\.json$/i;
const TYPES_FOLDER = /^(.*)\/assets\/[^/]+\/(?:blocktypes|itemtypes)\//i;

export interface ModFolder extends ModSource {
  /** The files in and below the mod's folder. */
  readonly ownFiles: readonly string[];
  readonly codeFiles: readonly string[];
  /** The folders elsewhere whose files become the mod's assets. */
  readonly assetMounts: readonly Mount[];
}

/** `declared` are the folders that have a modinfo.json. */
export function findModFolders(project: ProjectFiles, declared: readonly string[]): ModFolder[] {
  const projectFiles = project.paths.filter((path) => hasExtension(path, '.csproj'));
  const declaredMods = modsAt(declared, projectFiles, project);

  const mounts = declaredMods.flatMap(({ assetMounts }) => assetMounts);
  const hasMountedAssets = (folder: string): boolean =>
    mounts.some((mount) => isWithin(joinPath(folder, 'assets'), mount.folder));
  const undeclared = rootsWithoutManifest(project, declared, projectFiles).filter((root) => !hasMountedAssets(root));
  if (undeclared.length === 0) return declaredMods;
  // Each further mod takes files away from those around it.
  return modsAt([...declared, ...undeclared], projectFiles, project);
}

function modsAt(folders: readonly string[], projectFiles: readonly string[], project: ProjectFiles): ModFolder[] {
  const projectFolders = projectFiles.map(parentOf);
  const codeFolders = new Map(folders.map((folder) => [folder, codeFolderOf(folder, folders, projectFolders)]));
  const filesByFolder = filesByNearestFolder(project.paths, folders);
  const filesByCodeFolder = filesByNearestFolder(project.paths, codeFolders.values());

  return [...codeFolders].map(([folder, codeFolder]) => {
    const nearbyFiles = filesByCodeFolder.get(codeFolder) ?? [];
    const builds = buildsOf(codeFolder, nearbyFiles, project);
    const source = { folder, builds, nearbyFiles };
    return {
      ...source,
      ownFiles: filesByFolder.get(folder) ?? [],
      codeFiles: codeFilesOf(source, project),
      assetMounts: assetMountsOf(source, project),
    };
  });
}

/** The code of a mod lies in its folder, or around it as `src` lies beside `resources`. */
function codeFolderOf(root: string, roots: readonly string[], projectFolders: readonly string[]): string {
  if (projectFolders.includes(root)) return root;

  const holdsNoOtherMod = (folder: string): boolean =>
    roots.every((other) => isWithin(root, other) || !isWithin(folder, other));
  const unshared = ancestorsOf(root).filter(holdsNoOtherMod);
  const projectAbove = unshared.find((folder) => projectFolders.includes(folder));
  if (projectAbove !== undefined) return projectAbove;

  // The code lies beside `resources` even if another mod, such as an example, lies there too.
  const isInResources = nameOf(root).toLowerCase() === 'resources' && !roots.includes(parentOf(root));
  if (isInResources) return parentOf(root);
  return root;
}

/** The C# projects in the folder of a mod's code, or else those below it. */
function buildsOf(codeFolder: string, nearbyFiles: readonly string[], project: ProjectFiles): Build[] {
  const builds = buildsIn(codeFolder, nearbyFiles, project);
  if (builds.length > 0) return builds;
  return nearbyFiles.filter((path) => hasExtension(path, '.csproj')).map((path) => new Build(path, project));
}

function codeFilesOf({ builds, nearbyFiles }: ModSource, project: ProjectFiles): string[] {
  const isOutsideBuilds = (path: string): boolean => !builds.some((build) => isWithin(build.folder, path));
  const looseFiles = nearbyFiles.filter((path) => hasExtension(path, '.cs') && isOutsideBuilds(path));
  return unique([...compiledCode(builds, nearbyFiles, project), ...looseFiles]).sort();
}

/** A mod may declare itself in code. Its lang folders alone prove nothing: Minecraft's and web apps' look the same. */
function rootsWithoutManifest(
  project: ProjectFiles,
  declared: readonly string[],
  projectFiles: readonly string[],
): string[] {
  const isInDeclaredMod = (root: string): boolean => declared.some((folder) => isWithin(folder, root));
  const candidates = rootsWith(LANG_FOLDER, project).filter((root) => !isInDeclaredMod(root));
  if (candidates.length === 0) return [];

  const rootsWithTypes = rootsWith(TYPES_FOLDER, project);
  const namesGame = (path: string): boolean => /vintage_?story/i.test(project.read(path)?.text ?? '');
  const usesGameApi = (root: string): boolean =>
    projectFiles.some((path) => isWithin(parentOf(path), root) && namesGame(path));
  return candidates.filter((root) => rootsWithTypes.includes(root) || usesGameApi(root));
}

/** The first group of `pattern` is the root of the mod that a path would belong to. */
function rootsWith(pattern: RegExp, project: ProjectFiles): string[] {
  const roots = project.paths.map((path) => pattern.exec(path)?.[1]);
  return unique(roots.filter((root) => root !== undefined));
}
