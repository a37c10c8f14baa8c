import { unique } from '../../../text/collections';
import { hasExtension, isWithin, joinPath, nameOf, parentOf, pathFrom } from '../../../text/paths';
import type { ModLayout, ProjectFiles, TextSearch } from '../../layout';
import { filesByNearestFolder, filesNamed, hasDll } from '../../shared/folders';
import { type Build, buildsIn } from '../../shared/msbuild/build';
import { compiledCode } from '../../shared/msbuild/compiledCode';
import { type BuildFile, readBuildFile } from './buildFile';
import { EXTENSION, isNamedForCulture, sortModFiles } from './modFiles';
import { nameOfMod } from './modName';

const USUAL_PLACE = /^(.*)\/Localization\/(?:.*[/_])?en-US[/_.]/;
const IMPORTS_LOADER = /tModLoader\.targets|tMLMod\.targets/i;
const TEMPLATE_VARIABLE = /\{\{.+\}\}/;

export function findMods(project: ProjectFiles): ModLayout[] {
  const buildFiles = filesNamed(project.paths, 'build.txt');
  const files = filesByNearestFolder(project.paths, rootsOfMods(buildFiles, project));
  return [...files].map(([root, own]) => layoutOf(root, own, buildFiles.get(root), project));
}

function rootsOfMods(buildFiles: ReadonlyMap<string, string>, project: ProjectFiles): string[] {
  const hjson = project.paths.filter((path) => hasExtension(path, EXTENSION));
  const hasTexts = (root: string): boolean =>
    hjson.some((path) => isWithin(root, path) && isNamedForCulture(root, path));

  const withBuildFile = [...buildFiles]
    .filter(([root, path]) => hasTexts(root) || readBuildFile(project.read(path)).isOfMod)
    .map(([root]) => root);
  const withProject = project.paths
    .filter((path) => hasExtension(path, '.csproj') && IMPORTS_LOADER.test(project.read(path)?.text ?? ''))
    .map(parentOf);
  const declared = [...withBuildFile, ...withProject];
  const undeclared = hjson
    .map((path) => USUAL_PLACE.exec(path)?.[1])
    .filter((folder) => folder !== undefined)
    .filter((folder) => !declared.some((root) => isWithin(root, folder)));
  const templates = foldersOfTemplates(project);
  return unique([...declared, ...undeclared])
    .filter((root) => !templates.includes(root))
    .sort();
}

/** A project that is still named like `{{ModName}}.csproj` is a pattern for new mods, and is never built itself. */
function foldersOfTemplates({ paths }: ProjectFiles): string[] {
  return paths.filter((path) => hasExtension(path, '.csproj') && TEMPLATE_VARIABLE.test(nameOf(path))).map(parentOf);
}

function layoutOf(
  root: string,
  own: readonly string[],
  buildPath: string | undefined,
  project: ProjectFiles,
): ModLayout {
  const buildFile = readBuildFile(project.read(buildPath ?? joinPath(root, 'build.txt')));
  const builds = buildsIn(root, own, project);
  const codeFiles = codeOf(root, own, buildFile, builds, project);
  const isStringInCode = (text: string): boolean =>
    codeFiles.some((path) => project.read(path)?.text.includes(`"${text}"`));
  const { langFiles, unloadedFiles } = sortModFiles(root, own, buildFile, isStringInCode);
  const assemblyNames = builds.map(({ assemblyName }) => assemblyName).filter((name) => name !== undefined);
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
    namespaces: [`Mods.${name}.`],
    hasUnseenCode: codeFiles.length === 0 && (buildFile.isPrecompiled || hasDll(root, project)),
    textSearch: langFiles.length === 0 ? searchForTexts(root, own) : undefined,
  };
}

/**
 * The game compiles the whole folder (ModCompile.cs, CompileMod), unless a project hands it a finished assembly
 * (tMLMod.targets, BuildMod). Code that either way leaves out cannot be meant to run.
 */
function codeOf(
  root: string,
  own: readonly string[],
  buildFile: BuildFile,
  builds: readonly Build[],
  project: ProjectFiles,
): string[] {
  // An old project's list of files goes stale unnoticed, since the game's own build does not read it.
  const current = builds.filter(({ isOldStyle }) => !isOldStyle);
  return compiledCode(current, own, project).filter((path) => {
    if (!isWithin(root, path)) return true;
    const relative = pathFrom(root, path);
    return !relative.startsWith('.') && !buildFile.ignores(relative);
  });
}

function searchForTexts(root: string, own: readonly string[]): TextSearch {
  const lookalike = own.find((path) => /\.lang$|(^|\/)Localization\/.*json$/i.test(pathFrom(root, path)));
  return {
    place: `${EXTENSION} files with a language in their path, such as Localization/en-US${EXTENSION}`,
    clue: lookalike && `${pathFrom(root, lookalike)} is not such a file.`,
  };
}
