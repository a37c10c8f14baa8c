import { fieldOf, type Node, spanOf, stringOf } from '../../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import { stemOf } from '../../../text/paths';
import { quoted } from '../../../text/wording';
import type { ProjectFiles } from '../../layout';
import { Build } from '../../shared/msbuild/build';

/** Anything else is filled in by a build, or is a fault that the manifest's schema reports. */
const PLAIN_FILE_NAME = /^[^<>:"/\\|?*%{$]+$/;

/** SMAPI skips a mod whose EntryDll is not in its folder: ModResolver.cs, ValidateManifests. */
export function entryDllDiagnostics(
  manifest: Node | undefined,
  builds: readonly Build[],
  project: ProjectFiles,
): Diagnostic[] {
  const node = fieldOf(manifest, 'EntryDll');
  const entryDll = stringOf(node)?.trim() ?? '';
  const [first] = builds;
  if (!node || !first || !PLAIN_FILE_NAME.test(entryDll) || fieldOf(manifest, 'ContentPackFor')) return [];

  const wanted = entryDll.toLowerCase();
  if (builds.some((build) => mayProduce(build, wanted, project))) return [];
  if (project.namesIn(first.folder).some((name) => name.toLowerCase() === wanted)) return [];

  const built = `${first.assemblyName ?? ''}.dll`;
  const message = `The project builds ${built}, so SMAPI does not find ${quoted(entryDll)} and does not load this mod. Write ${quoted(built)}.`;
  return [diagnosticAt(spanOf(node), 'error', 'asset', message)];
}

function mayProduce(build: Build, dll: string, project: ProjectFiles): boolean {
  if (mayBeCalled(build, dll) || build.properties.get('TargetName')) return true;
  // A step of the build may rename or fetch the file.
  if (build.files.some(({ text }) => text.toLowerCase().includes(dll))) return true;

  const packages = build.itemsOf('packagereference', 'reference').map(({ metadata }) => metadata.get('include') ?? '');
  const writesManifest = packages.some((name) => /ManifestBuilder/i.test(name));
  if (writesManifest || packages.some((name) => name.toLowerCase() === stemOf(dll))) return true;

  const libraries = build.itemsOf('projectreference').flatMap(({ include }) => include);
  return libraries.some(({ base }) => mayBeCalled(new Build(base, project), dll));
}

function mayBeCalled({ isComplete, assemblyName }: Build, dll: string): boolean {
  return !isComplete || assemblyName === undefined || `${assemblyName.toLowerCase()}.dll` === dll;
}
