import { compareText } from '../../../text/collections';
import { hasExtension, isWithin } from '../../../text/paths';
import type { ProjectFiles } from '../../layout';
import { Build, type Item } from './build';
import type { Glob } from './glob';

/**
 * The C# files that go into a mod. `own` are the files of its folder, and `builds` its projects. A file counts if any
 * configuration may compile it.
 */
export function compiledCode(builds: readonly Build[], own: readonly string[], project: ProjectFiles): string[] {
  const code = own.filter(isCode);
  if (builds.length === 0) return code;
  const compiled = withLibraries(builds, own, project).flatMap((build) => compiledBy(build, code, project));
  return [...new Set(compiled)].sort(compareText);
}

const isCode = (path: string): boolean => hasExtension(path, '.cs');

const matchesAny = (globs: readonly Glob[], path: string): boolean => globs.some((glob) => glob.matches(path));

/** A project in the mod's folder that the mod refers to is shipped with it. */
function withLibraries(builds: readonly Build[], own: readonly string[], project: ProjectFiles): Build[] {
  const found = new Map(builds.map((build) => [build.path, build]));
  for (const build of found.values()) {
    const references = build.itemsOf('projectreference').flatMap(({ include }) => include);
    if (references.length === 0) continue;
    for (const path of own)
      if (!found.has(path) && matchesAny(references, path)) found.set(path, new Build(path, project));
  }
  return [...found.values()];
}

function compiledBy(build: Build, code: readonly string[], project: ProjectFiles): string[] {
  const files = new Set(compiledByDefault(build, code));
  for (const item of build.itemsOf('compile')) {
    for (const path of filesOf(item, project).filter(isCode)) files.add(path);
    if (!item.isCertain || item.remove.length === 0) continue;
    for (const path of files) if (matchesAny(item.remove, path)) files.delete(path);
  }
  return [...files];
}

function compiledByDefault(build: Build, code: readonly string[]): string[] {
  const isOff = (name: string): boolean => build.properties.holds(`$(${name})`) === 'no';
  const listsItsFiles = build.isOldStyle || isOff('EnableDefaultCompileItems') || isOff('EnableDefaultItems');
  const isListKnown = build.isComplete && !build.itemsOf('compile').some(({ hasUnknownSource }) => hasUnknownSource);
  if (listsItsFiles && isListKnown) return [];

  const excluded = ['DefaultItemExcludes', 'DefaultExcludesInProjectFolder'].flatMap((name) =>
    build.globsIn(build.properties.get(name)?.text),
  );
  return code.filter((path) => isWithin(build.folder, path) && !matchesAny(excluded, path));
}

function filesOf({ include, exclude }: Item, project: ProjectFiles): string[] {
  return include.flatMap((glob) => filesMatching(glob, project)).filter((path) => !matchesAny(exclude, path));
}

function filesMatching(glob: Glob, project: ProjectFiles): string[] {
  if (glob.hasWildcard) return project.filesBelow(glob.base).filter((path) => glob.matches(path));
  const path = project.find(glob.base);
  return path === undefined ? [] : [path];
}
