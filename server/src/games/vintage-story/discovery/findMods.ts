import { fieldOf, membersOf, type Node, stringOf } from '../../../syntax/tree';
import { unique } from '../../../text/collections';
import { ancestorsOf, hasExtension, isWithin, joinPath, nameOf, parentOf } from '../../../text/paths';
import type { LangFileRole, ModLayout, Mount, ProjectFiles } from '../../layout';
import { filesByNearestFolder, filesNamed, hasDll } from '../../shared/folders';
import { mountOf } from '../../shared/mounts';
import { Build, buildsIn } from '../../shared/msbuild/build';
import { compiledCode } from '../../shared/msbuild/compiledCode';
import { broughtAssets, clueToTexts, type Surroundings } from './assetFolders';
import { GAME_DOMAINS, rootOf } from '../data/assetFinder';
import { BASE_LOCALE } from '../translation/languages';
import { sortModFiles } from './modFiles';

const LANG_FOLDER = /^(.*)\/(?:assets\/[^/]+\/lang|lang-src\/[^/]+)\/.*\.json$/i;
const OWN_CATEGORY = /^(.*)\/assets\/[^/]+\/(?:blocktypes|itemtypes)\//i;

interface Found extends Surroundings {
  /** The files in and below its folder. */
  readonly own: readonly string[];
  readonly codeFiles: readonly string[];
  readonly brought: readonly Mount[];
}

export function findMods(project: ProjectFiles, installed?: string): ModLayout[] {
  const manifests = filesNamed(project.paths, 'modinfo.json');
  const declared = [...manifests.keys()];
  const projectFiles = project.paths.filter((path) => hasExtension(path, '.csproj'));
  let mods = modsAt(declared, projectFiles, project);

  const isBrought = (folder: string): boolean =>
    mods.some(({ brought }) => brought.some((mount) => isWithin(joinPath(folder, 'assets'), mount.folder)));
  const undeclared = rootsWithoutManifest(project, declared, projectFiles).filter((folder) => !isBrought(folder));
  if (undeclared.length > 0) mods = modsAt([...declared, ...undeclared], projectFiles, project);

  return mods
    .map((mod) => layoutOf(mod, manifests.get(mod.folder), project, installed))
    .filter((layout) => layout !== undefined);
}

function modsAt(folders: readonly string[], projectFiles: readonly string[], project: ProjectFiles): Found[] {
  const projectFolders = projectFiles.map(parentOf);
  const homes = new Map(folders.map((folder) => [folder, homeOfCode(folder, folders, projectFolders)]));
  const filesByFolder = filesByNearestFolder(project.paths, folders);
  const filesByHome = filesByNearestFolder(project.paths, homes.values());

  return [...homes].map(([folder, home]) => {
    const nearby = filesByHome.get(home) ?? [];
    const builds = buildsOf(home, nearby, project);
    const isOutsideBuilds = (path: string): boolean => !builds.some((build) => isWithin(build.folder, path));
    const loose = nearby.filter((path) => hasExtension(path, '.cs') && isOutsideBuilds(path));
    return {
      folder,
      builds,
      nearby,
      own: filesByFolder.get(folder) ?? [],
      codeFiles: unique([...compiledCode(builds, nearby, project), ...loose]).sort(),
      brought: broughtAssets({ folder, builds, nearby }, project),
    };
  });
}

/** The projects in the home of a mod's code, or else those below it. */
function buildsOf(home: string, nearby: readonly string[], project: ProjectFiles): Build[] {
  const atHome = buildsIn(home, nearby, project);
  if (atHome.length > 0) return atHome;
  return nearby.filter((path) => hasExtension(path, '.csproj')).map((path) => new Build(path, project));
}

function layoutOf(
  mod: Found,
  manifestPath: string | undefined,
  project: ProjectFiles,
  installed: string | undefined,
): ModLayout | undefined {
  const { folder, brought, codeFiles } = mod;
  const manifest = manifestPath === undefined ? undefined : rootOf(project.read(manifestPath));
  const holdsAll = (candidate: string): boolean => brought.every((mount) => isWithin(candidate, mount.folder));
  const root = [folder, ...ancestorsOf(folder)].find(holdsAll) ?? folder;
  const mounts = [...brought, mountOf(folder)];
  const paths = unique([...mod.own, ...brought.flatMap((mount) => project.filesBelow(mount.folder))]);
  const files = sortModFiles({ root, mounts }, paths, project, installed);

  // Other games have a modinfo.json too, but neither of these with it.
  const type = stringOf(fieldOf(manifest, 'type'))?.toLowerCase() ?? '';
  const hasTexts = files.langFiles.length > 0;
  if (!['code', 'content', 'theme'].includes(type) && !hasTexts && files.unloadedFiles.length === 0) return undefined;

  const id = idOf(manifest);
  const dependencies = membersOf(fieldOf(manifest, 'dependencies'))
    .map(({ name }) => name)
    .filter((name) => !GAME_DOMAINS.includes(name));
  const namespaces = namespacesOf(id, files.langFiles, dependencies);
  const clue = hasTexts || files.unloadedFiles.length > 0 ? undefined : clueToTexts(mod, project);
  return {
    ...files,
    name: id ?? namespaces[0]?.slice(0, -1) ?? nameOf(folder),
    root,
    manifest: manifestPath,
    mounts,
    codeFiles,
    projectFiles: [],
    // Texts that were not found may define any key.
    namespaces: clue === undefined ? namespaces : [],
    dependencies,
    hasUnseenCode: codeFiles.length === 0 && hasDll(folder, project),
    textSearch: hasTexts ? undefined : { place: 'assets/<domain>/lang, beside modinfo.json or in resources', clue },
  };
}

function idOf(manifest: Node | undefined): string | undefined {
  const name = stringOf(fieldOf(manifest, 'name'));
  return stringOf(fieldOf(manifest, 'modid')) ?? name?.replace(/[^a-z0-9]/gi, '').toLowerCase();
}

function namespacesOf(
  id: string | undefined,
  langFiles: readonly LangFileRole[],
  dependencies: readonly string[],
): string[] {
  const foreign = [...GAME_DOMAINS, ...dependencies].map((domain) => `${domain}:`);
  const prefixes = langFiles.filter(({ locale }) => locale === BASE_LOCALE).map(({ prefix }) => prefix);
  return unique(id ? [`${id}:`, ...prefixes] : prefixes).filter((prefix) => !foreign.includes(prefix));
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
  // That holds even if another mod, such as an example, lies beside `resources` too.
  const isInResources = nameOf(root).toLowerCase() === 'resources' && !roots.includes(parentOf(root));
  const besideResources = isInResources ? parentOf(root) : undefined;
  return unshared.find((folder) => projectFolders.includes(folder)) ?? besideResources ?? root;
}
