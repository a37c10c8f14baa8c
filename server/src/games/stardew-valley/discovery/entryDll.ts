// SMAPI skips a mod whose EntryDll is not in its folder. Source: SMAPI, ModResolver.cs, ValidateManifests.

import { fieldOf, type Node, spanOf, stringOf } from '../../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import { stemOf } from '../../../text/paths';
import { quoted } from '../../../text/wording';
import type { ProjectFiles } from '../../../mods/layout';
import { Build } from '../../shared/msbuild/build';

/** A name with one of these characters is filled in by a build, or else the manifest's schema reports it. */
const PLAIN_FILE_NAME = /^[^<>:"/\\|?*%{$]+$/;

export function checkEntryDll(
  manifest: Node | undefined,
  builds: readonly Build[],
  project: ProjectFiles,
): Diagnostic[] {
  const node = fieldOf(manifest, 'EntryDll');
  const entryDll = stringOf(node)?.trim() ?? '';
  const [mainBuild] = builds;
  if (!node || !mainBuild || !PLAIN_FILE_NAME.test(entryDll)) return [];
  if (fieldOf(manifest, 'ContentPackFor')) return [];

  const wanted = entryDll.toLowerCase();
  if (builds.some((build) => mayProduce(build, wanted, project))) return [];
  if (project.namesIn(mainBuild.folder).some((name) => name.toLowerCase() === wanted)) return [];

  const built = `${mainBuild.assemblyName ?? ''}.dll`;
  const message = `The project builds ${built}, so SMAPI does not find ${quoted(entryDll)} and does not load this mod. Write ${quoted(built)}.`;
  return [diagnosticAt(spanOf(node), 'error', 'asset', message)];
}

/** Whether a build may put a file of this name, given in lower case, into the mod's folder. */
function mayProduce(build: Build, dll: string, project: ProjectFiles): boolean {
  if (mayBeNamed(build, dll) || build.properties.get('TargetName')) return true;
  // A step of the build may rename or fetch the file.
  if (build.files.some(({ text }) => text.toLowerCase().includes(dll))) return true;

  const references = build.itemsOf('packagereference', 'reference');
  const packages = references.map(({ metadata }) => metadata.get('include') ?? '');
  const generatesManifest = packages.some((name) => /ManifestBuilder/i.test(name));
  const comesFromPackage = packages.some((name) => name.toLowerCase() === stemOf(dll));
  if (generatesManifest || comesFromPackage) return true;

  const libraries = build.itemsOf('projectreference').flatMap(({ include }) => include);
  return libraries.some(({ base }) => mayBeNamed(new Build(base, project), dll));
}

function mayBeNamed({ isComplete, assemblyName }: Build, dll: string): boolean {
  return !isComplete || assemblyName === undefined || `${assemblyName.toLowerCase()}.dll` === dll;
}
