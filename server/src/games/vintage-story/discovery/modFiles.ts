import { fieldOf, itemsOf, stringOf } from '../../../syntax/tree';
import { compareText } from '../../../text/collections';
import { hasExtension, joinPath, stemOf } from '../../../text/paths';
import type { LangFileRole, ModLayout, ProjectFiles, UnloadedFile } from '../../layout';
import { diskPathsOf, packedPathOf } from '../../shared/mounts';
import { withRightExtension, wrongExtension } from '../../shared/wrongExtension';
import { rootOf } from '../data/assetFinder';
import { LANGUAGE_LIST_PATH } from './installation';
import { LANGUAGES } from '../translation/languages';
import { isMisplaced, misnamed, misplaced } from './unloadedFiles';

const IN_LANG_FOLDER = /^assets\/([^/]+)\/lang\/(.+)$/i;
const IN_SOURCE_FOLDER = /^lang-src\/([^/]+)\/(.+)$/i;
const LANGUAGE_LIST = /\/assets\/game\/lang\/languages\.json$/i;
const WORLD_CONFIG = 'worldconfig-';

/** A file in a place where lang files belong, whatever its name. */
interface Candidate extends LangFileRole {
  /** Where the game would load it from, relative to the mod and in lower case as the game has it. */
  readonly assetPath: string;
}

type Placed = Pick<ModLayout, 'root' | 'mounts'>;

/** Says what each file of a mod is to the game. */
export function sortModFiles(
  mod: Placed,
  paths: readonly string[],
  project: ProjectFiles,
  installed: string | undefined,
): Pick<ModLayout, 'langFiles' | 'dataFiles' | 'unloadedFiles'> {
  const ofGame = installed === undefined ? [] : listedIn(joinPath(installed, LANGUAGE_LIST_PATH), project);
  const ofMod = paths.filter((it) => LANGUAGE_LIST.test(it)).flatMap((it) => listedIn(it, project));
  const languages = [...(ofGame.length > 0 ? ofGame : LANGUAGES), ...ofMod];
  const candidates: Candidate[] = [];
  const unloadedFiles: UnloadedFile[] = [];
  const dataFiles: string[] = [];
  // Of two files that a build copies to one place, the game sees one.
  const pathsByPlace = new Map(paths.map((path) => [packedPathOf(mod, path), path]));
  for (const [relative, path] of pathsByPlace) {
    const betterPath = withRightExtension(path, '.json');
    if (betterPath && IN_LANG_FOLDER.test(relative) && languages.includes(stemOf(betterPath).toLowerCase())) {
      unloadedFiles.push(wrongExtension(path, betterPath, paths));
      continue;
    }
    if (!hasExtension(relative, '.json')) continue;

    const candidate = LANGUAGE_LIST.test(path) ? undefined : candidateAt(mod, path, relative);
    if (candidate) candidates.push(candidate);
    else if (isMisplaced(relative, languages)) unloadedFiles.push(misplaced(path, relative));
    else if (/^(assets\/|modinfo\.json$|worldconfig\.json$)|(^|\/)animatedtextures\.json$/i.test(relative))
      dataFiles.push(path);
  }

  const written = withOutputsHidden(candidates);
  const langFiles = written.filter(({ locale }) => languages.includes(locale)).sort(inLoadOrder);
  const misnamedFiles = written.filter((file) => !langFiles.includes(file));
  return {
    langFiles,
    dataFiles,
    unloadedFiles: [...unloadedFiles, ...misnamedFiles.map((file) => misnamed(file, langFiles, languages))],
  };
}

function candidateAt(mod: Placed, path: string, relative: string): Candidate | undefined {
  const source = IN_SOURCE_FOLDER.exec(relative);
  const [, domain, rest] = source ?? IN_LANG_FOLDER.exec(relative) ?? [];
  if (domain === undefined || rest === undefined) return undefined;

  const stem = stemOf(rest).toLowerCase();
  const locale = stem.startsWith(WORLD_CONFIG) ? stem.slice(WORLD_CONFIG.length) : stem;
  const flat = `assets/${domain}/lang/${rest}`;
  const assetPath = flat.toLowerCase();
  const output = diskPathsOf(mod, flat)[0];
  const sourceToBe = diskPathsOf(mod, `lang-src/${domain}/${rest}`)[0];
  return {
    path,
    assetPath,
    locale,
    prefix: `${domain.toLowerCase()}:`,
    group: assetPath.slice(0, -`${locale}.json`.length),
    ...(source ? { output } : { sourceToBe }),
  };
}

/** A flat file that has a nested source is only that source's output. */
function withOutputsHidden(candidates: readonly Candidate[]): Candidate[] {
  return candidates.flatMap((file) => {
    const twin = candidates.find((other) => other.assetPath === file.assetPath && !other.output !== !file.output);
    if (!twin) return file;
    return file.output ? { ...file, output: twin.path } : [];
  });
}

/** Subfolders load before the files beside them. */
function inLoadOrder(a: Candidate, b: Candidate): number {
  const depthOf = ({ assetPath }: Candidate): number => assetPath.split('/').length;
  return compareText(a.prefix, b.prefix) || depthOf(b) - depthOf(a) || compareText(a.assetPath, b.assetPath);
}

function listedIn(path: string, project: ProjectFiles): string[] {
  return itemsOf(rootOf(project.read(path))).flatMap((language) => stringOf(fieldOf(language, 'code')) ?? []);
}
