// The game names a mod after its folder (ModCompile.cs, ReadBuildInfo), but a clone often has another name, and a
// project file may keep an old one. Some namespace must start with the right name (AssemblyManager.cs, VerifyMod).

import { lazy } from '../../../text/memo';
import { nameOf } from '../../../text/paths';
import type { LangFileRole, ProjectFiles } from '../../layout';
import { BASE_CULTURE } from '../translation/cultures';

/** Enough to meet a file in the mod's own namespace. */
const MAX_SAMPLED_FILES = 20;

export interface NameClues {
  readonly root: string;
  readonly assemblyNames: readonly string[];
  readonly langFiles: readonly LangFileRole[];
  readonly codeFiles: readonly string[];
}

/** Reads as few files as it can, since an edit of any of them repeats the search for mods. */
export function nameOfMod({ root, assemblyNames, langFiles, codeFiles }: NameClues, project: ProjectFiles): string {
  const folder = nameOf(root);
  if (assemblyNames.includes(folder)) return folder;

  const english = langFiles.filter(({ locale }) => locale === BASE_CULTURE);
  const inPaths = english.flatMap(({ prefix }) => namesInKeys(prefix));
  const isOnlyInFiles = inPaths.length === 0;
  const inKeys = isOnlyInFiles ? namesInFiles(english, project) : () => inPaths;

  const namespaces: string[] = [];
  for (const path of codeFiles.slice(0, MAX_SAMPLED_FILES)) {
    const namespace = /^\s*namespace\s+(\w+)/m.exec(project.read(path)?.text ?? '')?.[1];
    if (namespace === undefined) continue;
    if (isOnlyInFiles && assemblyNames.includes(namespace)) return namespace;
    if (inKeys().includes(namespace)) return namespace;
    namespaces.push(namespace);
  }
  if (namespaces.length === 0) return assemblyNames[0] ?? inKeys()[0] ?? folder;

  const isPossible = (name: string): boolean => namespaces.some((namespace) => namespace.startsWith(name));
  const possible = [...inKeys(), ...assemblyNames, folder].find(isPossible);
  const fromCode = inKeys().length === 0 ? namespaces[0] : undefined;
  return possible ?? fromCode ?? assemblyNames[0] ?? folder;
}

function namesInFiles(files: readonly LangFileRole[], project: ProjectFiles): () => string[] {
  return lazy(() => files.flatMap(({ path }) => namesInKeys(project.read(path)?.text ?? '')));
}

function namesInKeys(text: string): string[] {
  return Array.from(text.matchAll(/^\s*\{?\s*"?Mods(?:\.|"?\s*:\s*\{\s*"?)(\w+)/gm), ([, name = '']) => name);
}
