// The game names a mod after its folder, and requires that some namespace starts with that name.
// Source: tModLoader, ModCompile.cs, ReadBuildInfo; AssemblyManager.cs, VerifyMod.
//
// But a clone often has another folder name, and a project file may keep an old name. How we weigh these clues is our
// own heuristic.

import { lazy } from '../../../text/memo';
import { nameOf } from '../../../text/paths';
import type { LangFileRole, ProjectFiles } from '../../../mods/layout';
import { BASE_CULTURE } from '../translation/cultures';

/** This many code files are enough to meet one in the mod's own namespace. */
const MAX_SAMPLED_FILES = 20;

const NAMESPACE = /^\s*namespace\s+(\w+)/m;
/** The mod's name in `Mods.Name` or in `Mods: { Name`. */
const NAME_AFTER_MODS = /^\s*\{?\s*"?Mods(?:\.|"?\s*:\s*\{\s*"?)(\w+)/gm;

export interface NameClues {
  readonly root: string;
  readonly assemblyNames: readonly string[];
  readonly langFiles: readonly LangFileRole[];
  readonly codeFiles: readonly string[];
}

/** Infers a mod's name. It reads as few files as it can, since an edit of any of them repeats the search for mods. */
export function nameOfMod({ root, assemblyNames, langFiles, codeFiles }: NameClues, project: ProjectFiles): string {
  const folderName = nameOf(root);
  if (assemblyNames.includes(folderName)) return folderName;

  const englishFiles = langFiles.filter((file) => file.locale === BASE_CULTURE);
  const namesInPaths = englishFiles.flatMap((file) => modNamesIn(file.prefix));
  const namesInKeys = lazy(() => {
    if (namesInPaths.length > 0) return namesInPaths;
    return englishFiles.flatMap((file) => modNamesIn(project.read(file.path)?.text ?? ''));
  });

  const namespaces: string[] = [];
  for (const path of codeFiles.slice(0, MAX_SAMPLED_FILES)) {
    const namespace = NAMESPACE.exec(project.read(path)?.text ?? '')?.[1];
    if (namespace === undefined) continue;
    if (namesInPaths.length === 0 && assemblyNames.includes(namespace)) return namespace;
    if (namesInKeys().includes(namespace)) return namespace;
    namespaces.push(namespace);
  }

  const [firstNamespace] = namespaces;
  if (firstNamespace === undefined) return assemblyNames[0] ?? namesInKeys()[0] ?? folderName;

  for (const candidate of [...namesInKeys(), ...assemblyNames, folderName]) {
    if (namespaces.some((namespace) => namespace.startsWith(candidate))) return candidate;
  }
  if (namesInKeys().length === 0) return firstNamespace;
  return assemblyNames[0] ?? folderName;
}

function modNamesIn(text: string): string[] {
  return Array.from(text.matchAll(NAME_AFTER_MODS), ([, name = '']) => name);
}
