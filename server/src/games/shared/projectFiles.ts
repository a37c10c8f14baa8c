import { ancestorsOf, joinPath, parentOf, resolvePath } from '../../text/paths';
import type { ProjectFiles } from '../layout';

const IMPLICIT_IMPORTS = ['Directory.Build.props', 'Directory.Build.targets', 'Directory.Packages.props'];

/** A .csproj and the files that MSBuild imports into it, the most specific first. */
export function withImports(projectFile: string, project: ProjectFiles): string[] {
  const implicit = ancestorsOf(projectFile).flatMap((folder) => IMPLICIT_IMPORTS.map((name) => joinPath(folder, name)));
  const found = new Set<string>();
  function visit(path: string): void {
    const file = found.has(path) ? undefined : project.read(path);
    if (!file) return;
    found.add(path);
    for (const [, imported = ''] of file.text.matchAll(/<Import\s[^>]*?Project="([^"]+)"/g)) {
      const relative = imported
        .replace(/^\$\(MSBuild(ThisFile|Project)Directory\)/, './')
        .replace(/^\$\(SolutionDir\)/, '../');
      if (!relative.includes('$(')) visit(resolvePath(parentOf(path), relative));
    }
  }
  [projectFile, ...implicit].forEach(visit);
  return [...found];
}
