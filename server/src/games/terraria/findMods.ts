import { unique } from '../../text/collections';
import { hasExtension, isWithin, joinPath, nameOf, parentOf, pathFrom, stemOf } from '../../text/paths';
import type { LangFileRole, ModLayout, ProjectFiles, Stray } from '../layout';
import { filesByNearestFolder, filesNamed } from '../shared/folders';
import { type BuildFile, readBuildFile } from './buildFile';
import { BASE_CULTURE, cultureAndPrefixOf, misspeltCultureIn } from './cultures';

const EXTENSION = '.hjson';
const USUAL_PLACE = /^(.*)\/Localization\/(?:.*[/_])?en-US[/_.]/;
/** Enough to meet a file in the mod's own namespace. */
const FILES_TO_SAMPLE = 20;

export function findMods(project: ProjectFiles): ModLayout[] {
  const hjson = project.paths.filter((path) => hasExtension(path, EXTENSION));
  const projectFiles = project.paths.filter((path) => hasExtension(path, '.csproj'));
  const hasTexts = (root: string): boolean =>
    hjson.some((it) => isWithin(root, it) && cultureAndPrefixOf(pathFrom(root, it).slice(0, -EXTENSION.length)));
  const declared = [
    ...[...filesNamed(project.paths, 'build.txt')]
      .filter(([root, path]) => hasTexts(root) || readBuildFile(project.read(path)).isOfMod)
      .map(([root]) => root),
    ...projectFiles
      .filter((path) => /tModLoader\.targets|tMLMod\.targets/i.test(project.read(path)?.text ?? ''))
      .map(parentOf),
  ];
  const undeclared = hjson
    .flatMap((path) => USUAL_PLACE.exec(path)?.[1] ?? [])
    .filter((it) => !declared.some((root) => isWithin(root, it)));
  const roots = unique([...declared, ...undeclared]).sort();
  const files = filesByNearestFolder(
    [...hjson, ...projectFiles, ...project.paths.filter((it) => hasExtension(it, '.cs'))],
    roots,
  );

  return roots.map((root) => {
    const build = readBuildFile(project.read(joinPath(root, 'build.txt')));
    const own = files.get(root) ?? [];
    const codeFiles = own.filter((path) => hasExtension(path, '.cs') && !build.ignores(pathFrom(root, path)));
    const texts = own.filter((path) => hasExtension(path, EXTENSION)).map((path) => roleOf(root, path, build));
    const langFiles = texts.filter((it) => it && 'locale' in it) as LangFileRole[];
    const projectFile = own.find((path) => parentOf(path) === root && hasExtension(path, '.csproj'));
    const name = nameInProject(projectFile, project) ?? nameInFiles(langFiles, codeFiles, project) ?? nameOf(root);
    const strays = texts.filter((it) => it && 'message' in it) as Stray[];
    return {
      name,
      root,
      langFiles,
      strays,
      codeFiles,
      projectFiles: [],
      dataFiles: [],
      dependencies: [],
      namespaces: [`Mods.${name}.`],
    };
  });
}

function roleOf(root: string, path: string, build: BuildFile): LangFileRole | Stray | undefined {
  const relative = pathFrom(root, path);
  const stem = relative.slice(0, -EXTENSION.length);
  const place = cultureAndPrefixOf(stem);
  const misspelt = place ? undefined : misspeltCultureIn(stem);
  if (!place && !misspelt) return undefined;
  if (build.ignores(relative))
    return { path, severity: 'info', message: 'buildIgnore in build.txt leaves this file out of the mod.' };
  if (!path.endsWith(EXTENSION))
    return {
      path,
      severity: 'warning',
      message: `The game ignores this file: its extension must be exactly ${EXTENSION}.`,
    };
  if (place)
    return { path, locale: place.culture, prefix: place.prefix, group: stem.replaceAll(place.culture, BASE_CULTURE) };

  const corrected = misspelt?.intended && stem.replace(misspelt.found, misspelt.intended);
  const advice = misspelt?.intended
    ? `Write ${misspelt.intended}, with only _ or a folder's / around it.`
    : `It has no language ${misspelt?.found ?? ''}.`;
  return {
    path,
    severity: misspelt?.intended ? 'warning' : 'info',
    message: `The game does not take this for a lang file. ${advice}`,
    betterPath:
      corrected !== undefined && cultureAndPrefixOf(corrected) ? joinPath(root, corrected + EXTENSION) : undefined,
  };
}

/** The game names a mod after its folder, but a clone often has another name. The assembly must have the right one. */
function nameInProject(projectFile: string | undefined, project: ProjectFiles): string | undefined {
  if (projectFile === undefined) return undefined;
  return /<AssemblyName>\s*(\w+)\s*</.exec(project.read(projectFile)?.text ?? '')?.[1] ?? stemOf(projectFile);
}

/** Some namespace must start with the name too, and the English keys are under it. */
function nameInFiles(
  langFiles: readonly LangFileRole[],
  codeFiles: readonly string[],
  project: ProjectFiles,
): string | undefined {
  const english = langFiles.filter(({ locale }) => locale === BASE_CULTURE);
  const namesIn = (text: string): string[] =>
    Array.from(text.matchAll(/^\s*\{?\s*"?Mods(?:\.|"?\s*:\s*\{\s*"?)(\w+)/gm), ([, name = '']) => name);
  const inPaths = english.flatMap(({ prefix }) => namesIn(prefix));
  const names = inPaths.length > 0 ? inPaths : english.flatMap(({ path }) => namesIn(project.read(path)?.text ?? ''));

  const namespaces: string[] = [];
  for (const path of codeFiles.slice(0, FILES_TO_SAMPLE)) {
    const namespace = /^\s*namespace\s+(\w+)/m.exec(project.read(path)?.text ?? '')?.[1];
    if (namespace !== undefined && names.includes(namespace)) return namespace;
    if (namespace !== undefined) namespaces.push(namespace);
  }
  return names.length === 0 ? namespaces[0] : namespaces.length === 0 ? names[0] : undefined;
}
