import { compareText, unique } from '../../../text/collections';
import { hasExtension, isWithin } from '../../../text/paths';
import type { ProjectFiles } from '../../../mods/layout';
import { Build } from './build';
import type { Glob } from './glob';
import type { Item } from './items';

/** The C# files that go into a mod with the projects `builds`. A file counts if any configuration may compile it. */
export function compiledCode(builds: readonly Build[], ownFiles: readonly string[], project: ProjectFiles): string[] {
  const ownCode = ownFiles.filter(isCode);
  if (builds.length === 0) return ownCode;

  const allBuilds = withLibraries(builds, ownFiles, project);
  const compiled = allBuilds.flatMap((build) => compiledBy(build, ownCode, project));
  return unique(compiled).sort(compareText);
}

function isCode(path: string): boolean {
  return hasExtension(path, '.cs');
}

function matchesAny(globs: readonly Glob[], path: string): boolean {
  return globs.some((glob) => glob.matches(path));
}

/** Adds the projects in the mod's folder that the mod refers to. We assume that they are shipped with it. */
function withLibraries(builds: readonly Build[], ownFiles: readonly string[], project: ProjectFiles): Build[] {
  const found = new Map(builds.map((build) => [build.path, build]));
  // The loop also visits the projects that it adds.
  for (const build of found.values()) {
    const references = build.itemsOf('projectreference').flatMap((item) => item.include);
    if (references.length === 0) continue;
    for (const path of ownFiles) {
      if (!found.has(path) && matchesAny(references, path)) found.set(path, new Build(path, project));
    }
  }
  return [...found.values()];
}

/** Applies each `Compile` item in turn. Source: Microsoft's documentation, "MSBuild items". */
function compiledBy(build: Build, ownCode: readonly string[], project: ProjectFiles): string[] {
  const files = new Set(compiledByDefault(build, ownCode));
  for (const item of build.itemsOf('compile')) {
    for (const path of filesIncludedBy(item, project)) {
      if (isCode(path)) files.add(path);
    }
    if (!item.isCertain || item.remove.length === 0) continue;
    for (const path of files) {
      if (matchesAny(item.remove, path)) files.delete(path);
    }
  }
  return [...files];
}

/**
 * The SDK compiles all code in the project's folder, unless a property turns that off or excludes some.
 * Source: .NET SDK, Microsoft.NET.Sdk.DefaultItems.props, the Compile item.
 */
function compiledByDefault(build: Build, ownCode: readonly string[]): string[] {
  const isOff = (name: string): boolean => build.properties.holds(`$(${name})`) === 'no';
  const listsItsFiles = build.isOldStyle || isOff('EnableDefaultCompileItems') || isOff('EnableDefaultItems');
  // Where we cannot read the whole list, the folder's code is the best guess at it.
  const isListKnown = build.isComplete && !build.itemsOf('compile').some((item) => item.hasUnknownSource);
  if (listsItsFiles && isListKnown) return [];

  const globsOf = (name: string): Glob[] => build.globsIn(build.properties.get(name)?.text);
  const excluded = [...globsOf('DefaultItemExcludes'), ...globsOf('DefaultExcludesInProjectFolder')];
  return ownCode.filter((path) => isWithin(build.folder, path) && !matchesAny(excluded, path));
}

function filesIncludedBy({ include, exclude }: Item, project: ProjectFiles): string[] {
  const included = include.flatMap((glob) => filesMatching(glob, project));
  return included.filter((path) => !matchesAny(exclude, path));
}

function filesMatching(glob: Glob, project: ProjectFiles): string[] {
  if (glob.hasWildcard) return project.filesBelow(glob.base).filter((path) => glob.matches(path));
  const path = project.find(glob.base);
  if (path === undefined) return [];
  return [path];
}
