import { fieldOf, membersOf, stringOf } from '../../syntax/tree';
import { unique } from '../../text/collections';
import { ancestorsOf, hasExtension, isWithin, nameOf, parentOf } from '../../text/paths';
import type { ModLayout, ProjectFiles } from '../layout';
import { filesByNearestFolder, filesNamed } from '../shared/folders';
import { GAME_DOMAINS, rootOf } from './data/assetFinder';
import { BASE_LOCALE } from './languages';
import { sortModFiles } from './modFiles';

const LANG_FOLDER = /^(.*)\/(?:assets\/[^/]+\/lang|lang-src\/[^/]+)\//i;
const OWN_CATEGORY = /^(.*)\/assets\/[^/]+\/(?:blocktypes|itemtypes)\//i;

export function findMods(project: ProjectFiles, installed?: string): ModLayout[] {
  const manifests = filesNamed(project.paths, 'modinfo.json');
  const projectFiles = project.paths.filter((path) => hasExtension(path, '.csproj'));
  const roots = [...manifests.keys(), ...rootsWithoutManifest(project, [...manifests.keys()], projectFiles)];
  if (roots.length === 0) return [];

  const projectFolders = projectFiles.map(parentOf);
  const homes = new Map(roots.map((root) => [root, homeOfCode(root, roots, projectFolders)]));
  const code = filesByNearestFolder(
    project.paths.filter((path) => hasExtension(path, '.cs')),
    homes.values(),
  );
  const assets = filesByNearestFolder(
    project.paths.filter((path) => hasExtension(path, '.json')),
    roots,
  );

  return roots.flatMap((root) => {
    const manifest = rootOf(project.read(manifests.get(root) ?? ''));
    const files = sortModFiles(root, assets.get(root) ?? [], project, installed);
    const codeFiles = code.get(homes.get(root) ?? root) ?? [];
    // Other games have a modinfo.json too, but neither of these with it.
    const hasType = /^(code|content|theme)$/i.test(stringOf(fieldOf(manifest, 'type')) ?? '');
    if (!hasType && files.langFiles.length + files.strays.length === 0) return [];

    const idFromName = stringOf(fieldOf(manifest, 'name'))
      ?.replace(/[^a-z0-9]/gi, '')
      .toLowerCase();
    const id = stringOf(fieldOf(manifest, 'modid')) ?? idFromName;
    const dependencies = membersOf(fieldOf(manifest, 'dependencies'))
      .map(({ name }) => name)
      .filter((it) => !GAME_DOMAINS.includes(it));
    const foreign = [...GAME_DOMAINS, ...dependencies];
    const prefixes = files.langFiles.filter(({ locale }) => locale === BASE_LOCALE).map(({ prefix }) => prefix);
    const namespaces = unique([...(id ? [`${id}:`] : []), ...prefixes]).filter(
      (it) => !foreign.includes(it.slice(0, -1)),
    );
    return {
      ...files,
      name: id ?? namespaces[0]?.slice(0, -1) ?? nameOf(root),
      root,
      codeFiles,
      projectFiles: [],
      namespaces,
      dependencies,
    };
  });
}

/** A mod may declare itself in code. Its folders alone prove nothing: Minecraft's and web apps' look the same. */
function rootsWithoutManifest(
  project: ProjectFiles,
  declared: readonly string[],
  projectFiles: readonly string[],
): string[] {
  const foldersWith = (layout: RegExp): string[] =>
    unique(project.paths.flatMap((path) => layout.exec(path)?.[1] ?? []));
  const usesGameApi = (root: string): boolean =>
    projectFiles.some(
      (path) => isWithin(parentOf(path), root) && /vintage_?story/i.test(project.read(path)?.text ?? ''),
    );

  const candidates = foldersWith(LANG_FOLDER).filter((root) => !declared.some((folder) => isWithin(folder, root)));
  const withGameAssets = candidates.length > 0 ? foldersWith(OWN_CATEGORY) : [];
  return candidates.filter((root) => withGameAssets.includes(root) || usesGameApi(root));
}

/** The code of a mod lies in its folder, or around it as `src` lies beside `resources`. */
function homeOfCode(root: string, roots: readonly string[], projectFolders: readonly string[]): string {
  const holdsNoOtherMod = (folder: string): boolean =>
    roots.every((other) => isWithin(root, other) || !isWithin(folder, other));
  const unshared = ancestorsOf(root).filter(holdsNoOtherMod);
  if (projectFolders.includes(root)) return root;
  const besideResources = nameOf(root).toLowerCase() === 'resources' ? unshared[0] : undefined;
  return unshared.find((folder) => projectFolders.includes(folder)) ?? besideResources ?? root;
}
