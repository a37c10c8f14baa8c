// Describes one mod: its name, its lang files and its code.

import { isWithin, joinPath, pathFrom } from '../../../text/paths';
import type { ModLayout, ProjectFiles, TextSearch } from '../../../mods/layout';
import { hasDll } from '../../shared/folders';
import { type Build, buildsIn } from '../../shared/msbuild/build';
import { compiledCode } from '../../shared/msbuild/compiledCode';
import { type BuildFile, readBuildFile } from './buildFile';
import { EXTENSION } from './langPaths';
import { classifyLangFiles } from './modFiles';
import { nameOfMod } from './modName';

/** Files that an author may take for lang files: the old `.lang` format, and JSON in the usual folder. */
const LOOKS_LIKE_LANG_FILE = /\.lang$|(^|\/)Localization\/.*json$/i;

export function layoutOf(
  root: string,
  ownFiles: readonly string[],
  buildPath: string | undefined,
  project: ProjectFiles,
): ModLayout {
  const buildFile = readBuildFile(project.read(buildPath ?? joinPath(root, 'build.txt')));
  const builds = buildsIn(root, ownFiles, project);
  const codeFiles = codeFilesOf(root, ownFiles, buildFile, builds, project);

  function isStringInCode(text: string): boolean {
    return codeFiles.some((path) => project.read(path)?.text.includes(`"${text}"`));
  }

  const { langFiles, unloadedFiles } = classifyLangFiles(root, ownFiles, buildFile, isStringInCode);
  const assemblyNames = builds.map((build) => build.assemblyName).filter((name) => name !== undefined);
  const name = nameOfMod({ root, assemblyNames, langFiles, codeFiles }, project);
  return {
    name,
    root,
    manifest: buildPath ?? builds[0]?.path,
    langFiles,
    unloadedFiles,
    codeFiles,
    projectFiles: [],
    dataFiles: [],
    dependencies: [],
    // Source: tModLoader, Mod.cs, GetLocalizationKey.
    namespaces: [`Mods.${name}.`],
    hasUnseenCode: codeFiles.length === 0 && (buildFile.isPrecompiled || hasDll(root, project)),
    textSearch: langFiles.length === 0 ? describeSearch(root, ownFiles) : undefined,
  };
}

/**
 * The game compiles the whole folder, unless a project hands it a finished assembly. Code that either way leaves out
 * cannot be meant to run.
 * Source: tModLoader, ModCompile.cs, CompileMod and IgnoreCompletely; tMLMod.targets, BuildMod.
 */
function codeFilesOf(
  root: string,
  ownFiles: readonly string[],
  buildFile: BuildFile,
  builds: readonly Build[],
  project: ProjectFiles,
): string[] {
  // An old project's list of files goes stale unnoticed, since the game's own build does not read it.
  const sdkBuilds = builds.filter((build) => !build.isOldStyle);
  return compiledCode(sdkBuilds, ownFiles, project).filter((path) => {
    if (!isWithin(root, path)) return true;
    const relativePath = pathFrom(root, path);
    return !relativePath.startsWith('.') && !buildFile.ignores(relativePath);
  });
}

/** Tells the author of a mod without lang files what we looked for. */
function describeSearch(root: string, ownFiles: readonly string[]): TextSearch {
  const lookalike = ownFiles.find((path) => LOOKS_LIKE_LANG_FILE.test(pathFrom(root, path)));
  return {
    place: `${EXTENSION} files with a language in their path, such as Localization/en-US${EXTENSION}`,
    clue: lookalike && `${pathFrom(root, lookalike)} is not such a file.`,
  };
}
