import { fieldOf, type Node, stringOf } from '../../../syntax/tree';
import { groupBy, unique } from '../../../text/collections';
import { hasExtension, joinPath, nameOf, parentOf, stemOf } from '../../../text/paths';
import type { ModLayout, ProjectFiles } from '../../layout';
import { filesByNearestFolder, filesNamed } from '../../shared/folders';
import { type Build, buildsIn } from '../../shared/msbuild/build';
import { compiledCode } from '../../shared/msbuild/compiledCode';
import { type Declared, duplicateIdDiagnostics, idOf } from './duplicateIds';
import { entryDllDiagnostics } from './entryDll';
import { fileFormat } from '../translation/langFile';
import { referredToAmong } from './libraries';
import { sortModFiles } from './modFiles';
import { clueToTexts, mayCopyUnseen } from './textsElsewhere';

const BASE_FILE = /^(.*)\/i18n\/default(?:\/[^/]+)?\.json$/i;
/** Browser extensions and web apps have a manifest.json too, but with none of these. */
const FIELDS_OF_SMAPI = ['UniqueID', 'ContentPackFor', 'EntryDll', 'MinimumApiVersion', 'UpdateKeys'];

interface Found extends Declared {
  /** Absent where a build generates the manifest. */
  readonly manifestPath: string | undefined;
  readonly isPack: boolean;
}

export function findMods(project: ProjectFiles): ModLayout[] {
  const mods = modsIn(project);
  const rootsOf = (some: readonly Found[]): string[] => some.map(({ root }) => root);
  const files = filesByNearestFolder(project.paths, rootsOf(mods));
  // A pack has no code, so what lies in its folder is compiled by the mod around it.
  const sources = filesByNearestFolder(project.paths, rootsOf(mods.filter(({ isPack }) => !isPack)));
  const modsById = groupBy(mods, idOf);
  const buildsByRoot = new Map(mods.map(({ root }) => [root, buildsIn(root, files.get(root) ?? [], project)]));
  const isReferredTo = referredToAmong([...buildsByRoot.values()].flat());

  return mods.map((mod) => {
    const builds = buildsByRoot.get(mod.root) ?? [];
    const contents = { own: files.get(mod.root) ?? [], sources: sources.get(mod.root) ?? [], builds };
    const layout = layoutOf(mod, contents, project);
    const duplicates = duplicateIdDiagnostics(mod, modsById.get(idOf(mod)) ?? [], project);
    const manifestDiagnostics = [...(layout.manifestDiagnostics ?? []), ...duplicates];
    return { ...layout, manifestDiagnostics, isLibrary: builds.some(isReferredTo) };
  });
}

function modsIn(project: ProjectFiles): Found[] {
  const translated = project.paths.map((path) => BASE_FILE.exec(path)?.[1]).filter((folder) => folder !== undefined);
  const manifestPaths = filesNamed(project.paths, 'manifest.json');
  // Where a build generates manifests, git often ignores them all.
  for (const folder of translated) {
    const path = joinPath(folder, 'manifest.json');
    if (!manifestPaths.has(folder) && project.read(path)) manifestPaths.set(folder, path);
  }
  const manifests = new Map<string, Node | undefined>();
  for (const [folder, path] of manifestPaths)
    manifests.set(folder, fileFormat.parse(project.read(path)?.text ?? '').root);

  const withProject = new Set(project.paths.filter((path) => hasExtension(path, '.csproj')).map(parentOf));
  const withContent = filesNamed(project.paths, 'content.json');
  const declared = [...manifests.keys()].filter((folder) =>
    FIELDS_OF_SMAPI.some((name) => fieldOf(manifests.get(folder), name)),
  );
  const undeclared = translated.filter(
    (folder) => withProject.has(folder) || manifests.has(folder) || withContent.has(folder),
  );
  return unique([...declared, ...undeclared])
    .sort()
    .map((root) => ({
      root,
      manifest: manifests.get(root),
      manifestPath: manifestPaths.get(root),
      isPack: fieldOf(manifests.get(root), 'ContentPackFor') !== undefined && !withProject.has(root),
    }));
}

interface Contents {
  readonly own: readonly string[];
  /** Those that its project may compile. */
  readonly sources: readonly string[];
  readonly builds: readonly Build[];
}

function layoutOf(mod: Found, { own, sources, builds }: Contents, project: ProjectFiles): ModLayout {
  const { root, manifest, manifestPath, isPack } = mod;
  const files = sortModFiles(root, own);
  const codeFiles = compiledCode(builds, sources, project);
  const projectFile = builds[0]?.path;

  const hasTexts = files.langFiles.length > 0;
  const clue = hasTexts ? undefined : clueToTexts(root, own, builds, project);
  const mayHaveOtherTexts = clue !== undefined || files.unloadedFiles.length > 0 || builds.some(mayCopyUnseen);
  return {
    ...files,
    name: stringOf(fieldOf(manifest, 'UniqueID')) ?? (projectFile === undefined ? nameOf(root) : stemOf(projectFile)),
    root,
    manifest: manifestPath ?? projectFile,
    codeFiles,
    projectFiles: unique(builds.flatMap((build) => build.files.map(({ path }) => path))),
    namespaces: hasTexts || isPack || !mayHaveOtherTexts ? [''] : [],
    dependencies: [],
    hasUnseenCode: codeFiles.length === 0 && fieldOf(manifest, 'EntryDll') !== undefined,
    textSearch: hasTexts ? undefined : { place: 'the i18n folder beside its manifest', clue },
    manifestDiagnostics: entryDllDiagnostics(manifest, builds, project),
  };
}
