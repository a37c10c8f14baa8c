import { fieldOf, itemsOf, stringOf } from '../../syntax/tree';
import { compareText } from '../../text/collections';
import { joinPath, pathFrom, stemOf } from '../../text/paths';
import type { LangFileRole, ModLayout, ProjectFiles, Stray } from '../layout';
import { rootOf } from './data/assetFinder';
import { LANGUAGE_LIST_PATH } from './installation';
import { LANGUAGES } from './languages';
import { isMisplaced, misnamed, misplaced } from './strays';

const IN_LANG_FOLDER = /^assets\/([^/]+)\/lang\/(.+)$/i;
const IN_SOURCE_FOLDER = /^lang-src\/([^/]+)\/(.+)$/i;
const LANGUAGE_LIST = /\/assets\/game\/lang\/languages\.json$/i;
const WORLD_CONFIG = 'worldconfig-';

/** A file in a place where lang files belong, whatever its name. */
interface Candidate extends LangFileRole {
  /** Where the game would load it from, relative to the mod and in lower case as the game has it. */
  readonly assetPath: string;
}

/** Says what each JSON file under a mod's root is to the game. */
export function sortModFiles(
  root: string,
  paths: readonly string[],
  project: ProjectFiles,
  installed: string | undefined,
): Pick<ModLayout, 'langFiles' | 'dataFiles' | 'strays'> {
  const ofGame = installed === undefined ? [] : listedIn(joinPath(installed, LANGUAGE_LIST_PATH), project);
  const ofMod = paths.filter((it) => LANGUAGE_LIST.test(it)).flatMap((it) => listedIn(it, project));
  const languages = [...(ofGame.length > 0 ? ofGame : LANGUAGES), ...ofMod];
  const candidates: Candidate[] = [];
  const strays: Stray[] = [];
  const dataFiles: string[] = [];
  for (const path of paths) {
    const relative = pathFrom(root, path);
    const candidate = LANGUAGE_LIST.test(path) ? undefined : candidateAt(root, relative);
    if (candidate) candidates.push(candidate);
    else if (isMisplaced(relative, languages)) strays.push(misplaced(path, relative));
    else if (/^(assets\/|modinfo\.json$|worldconfig\.json$)|(^|\/)animatedtextures\.json$/i.test(relative))
      dataFiles.push(path);
  }

  const written = withOutputsHidden(candidates);
  const langFiles = written.filter(({ locale }) => languages.includes(locale)).sort(inLoadOrder);
  const misnamedFiles = written.filter((file) => !langFiles.includes(file));
  return {
    langFiles,
    dataFiles,
    strays: [...strays, ...misnamedFiles.map((file) => misnamed(file, langFiles, languages))],
  };
}

function candidateAt(root: string, relative: string): Candidate | undefined {
  const source = IN_SOURCE_FOLDER.exec(relative);
  const [, domain, rest] = source ?? IN_LANG_FOLDER.exec(relative) ?? [];
  if (domain === undefined || rest === undefined) return undefined;

  const stem = stemOf(rest).toLowerCase();
  const locale = stem.startsWith(WORLD_CONFIG) ? stem.slice(WORLD_CONFIG.length) : stem;
  const flat = `assets/${domain}/lang/${rest}`;
  const assetPath = flat.toLowerCase();
  return {
    path: joinPath(root, relative),
    assetPath,
    locale,
    prefix: `${domain.toLowerCase()}:`,
    group: assetPath.slice(0, -`${locale}.json`.length),
    ...(source ? { output: joinPath(root, flat) } : { sourceToBe: joinPath(root, 'lang-src', domain, rest) }),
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
