import { fieldOf, type Node, stringOf } from '../../syntax/tree';
import { compareText, unique } from '../../text/collections';
import { hasExtension, joinPath, nameOf, parentOf, pathFrom, stemOf } from '../../text/paths';
import type { LangFileRole, ModLayout, ProjectFiles, Stray } from '../layout';
import { filesByNearestFolder, filesNamed } from '../shared/folders';
import { withImports } from '../shared/projectFiles';
import { notation } from './langFile';

const BASE_FILE = /^(.*)\/i18n\/default(?:\/[^/]+)?\.json$/i;

export function findMods(project: ProjectFiles): ModLayout[] {
  const rootOf = (path: string): Node | undefined => notation.parse(project.read(path)?.text ?? '').root;
  const translated = project.paths.flatMap((path) => BASE_FILE.exec(path)?.[1] ?? []);
  // Where a build generates manifests, git often ignores them all.
  const unlisted = translated
    .map((folder) => [folder, joinPath(folder, 'manifest.json')] as const)
    .filter(([, path]) => project.read(path));
  const manifests = new Map(
    [...unlisted, ...filesNamed(project.paths, 'manifest.json')].map(([folder, path]) => [folder, rootOf(path)]),
  );
  const projects = new Map(project.paths.filter((it) => hasExtension(it, '.csproj')).map((it) => [parentOf(it), it]));
  const contents = filesNamed(project.paths, 'content.json');

  // Browser extensions and web apps have a manifest.json too, and a build may generate the mod's.
  const declared = [...manifests].filter(([, manifest]) => fieldOf(manifest, 'UniqueID')).map(([folder]) => folder);
  const roots = unique([
    ...declared,
    ...translated.filter((it) => projects.has(it) || manifests.has(it) || contents.has(it)),
  ]).sort();
  if (roots.length === 0) return [];

  const isPack = (root: string): boolean =>
    fieldOf(manifests.get(root), 'ContentPackFor') !== undefined && !projects.has(root);
  const code = filesByNearestFolder(
    project.paths.filter((it) => hasExtension(it, '.cs')),
    roots.filter((root) => !isPack(root)),
  );
  const data = filesByNearestFolder(
    project.paths.filter((it) => hasExtension(it, '.json')),
    roots,
  );

  return roots.map((root) => {
    const files = sortModFiles(root, data.get(root) ?? []);
    const projectFile = projects.get(root);
    const projectFiles = projectFile === undefined ? [] : withImports(projectFile, project);
    const name =
      stringOf(fieldOf(manifests.get(root), 'UniqueID')) ??
      (projectFile === undefined ? nameOf(root) : stemOf(projectFile));
    // A project without lang files may get them from elsewhere when it is built.
    const namespaces = files.langFiles.length > 0 || isPack(root) ? [''] : [];
    return { ...files, name, root, codeFiles: code.get(root) ?? [], projectFiles, namespaces, dependencies: [] };
  });
}

function sortModFiles(root: string, paths: readonly string[]): Pick<ModLayout, 'langFiles' | 'dataFiles' | 'strays'> {
  const stepsOf = (path: string): string[] => pathFrom(root, path).toLowerCase().split('/');
  const isTranslation = (path: string): boolean => stepsOf(path)[0] === 'i18n';
  const translations = paths.filter(isTranslation).sort((a, b) => compareText(a.toUpperCase(), b.toUpperCase()));
  const topLevel = translations.find((path) => stepsOf(path).length === 2);

  const langFiles: LangFileRole[] = [];
  const strays: Stray[] = [];
  for (const path of translations) {
    const [, first = '', second, third] = stepsOf(path);
    if (second === undefined) langFiles.push({ path, locale: stemOf(first).trim(), prefix: '', group: '' });
    else if (!topLevel && third === undefined)
      langFiles.push({ path, locale: first.trim(), prefix: '', group: second });
    else strays.push({ path, severity: 'warning', message: explainStray(topLevel) });
  }
  const dataFiles = paths.filter(
    (path) => !isTranslation(path) && !/^(modlang|package(-lock)?|global)\.json$/.test(nameOf(path)),
  );
  return { langFiles, strays, dataFiles };
}

const explainStray = (topLevel: string | undefined): string =>
  topLevel
    ? `SMAPI ignores every folder in i18n because ${nameOf(topLevel)} lies directly in it. Use only files or only folders.`
    : 'SMAPI reads only the files directly in a locale folder. Move this one up.';
