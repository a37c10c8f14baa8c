// Finds the folders that are mods. The game builds any folder that it is given, even one without a build.txt, so the
// signs of a mod are our own heuristic.

import { unique } from '../../../text/collections';
import { hasExtension, isWithin, nameOf, parentOf } from '../../../text/paths';
import type { ModLayout, ProjectFiles } from '../../../mods/layout';
import { filesByNearestFolder, filesNamed } from '../../shared/folders';
import { readBuildFile } from './buildFile';
import { EXTENSION, isNamedForCulture } from './langPaths';
import { layoutOf } from './modLayout';

/** The usual path of an English lang file. The first group is the mod's root. */
const USUAL_LANG_PATH = /^(.*)\/Localization\/(?:.*[/_])?en-US[/_.]/;
const IMPORTS_LOADER = /tModLoader\.targets|tMLMod\.targets/i;
const TEMPLATE_VARIABLE = /\{\{.+\}\}/;

export function findMods(project: ProjectFiles): ModLayout[] {
  const buildFiles = filesNamed(project.paths, 'build.txt');
  const roots = rootsOfMods(buildFiles, project);
  const filesByRoot = filesByNearestFolder(project.paths, roots);
  return [...filesByRoot].map(([root, ownFiles]) => layoutOf(root, ownFiles, buildFiles.get(root), project));
}

function rootsOfMods(buildFiles: ReadonlyMap<string, string>, project: ProjectFiles): string[] {
  const hjsonFiles = project.paths.filter((path) => hasExtension(path, EXTENSION));
  const projectFiles = project.paths.filter((path) => hasExtension(path, '.csproj'));

  const declared: string[] = [];
  for (const [folder, buildPath] of buildFiles) {
    const hasTexts = hjsonFiles.some((path) => isWithin(folder, path) && isNamedForCulture(folder, path));
    if (hasTexts || readBuildFile(project.read(buildPath)).isOfMod) declared.push(folder);
  }
  for (const path of projectFiles) {
    const text = project.read(path)?.text ?? '';
    if (IMPORTS_LOADER.test(text)) declared.push(parentOf(path));
  }

  const undeclared: string[] = [];
  for (const path of hjsonFiles) {
    const folder = USUAL_LANG_PATH.exec(path)?.[1];
    if (folder === undefined) continue;
    if (!declared.some((root) => isWithin(root, folder))) undeclared.push(folder);
  }

  const templates = projectFiles.filter(isTemplate).map(parentOf);
  const roots = unique([...declared, ...undeclared]);
  return roots.filter((root) => !templates.includes(root)).sort();
}

/** A project that is still named like `{{ModName}}.csproj` is a pattern for new mods, and is never built itself. */
function isTemplate(projectPath: string): boolean {
  return TEMPLATE_VARIABLE.test(nameOf(projectPath));
}
