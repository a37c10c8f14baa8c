// SMAPI loads none of the mods that share an id. Source: SMAPI, ModResolver.cs, ValidateManifests.
// But a repository often holds copies, editions and templates of one mod, of which a player installs only one.
// Telling those from mods that are installed together is our own heuristic.

import { fieldOf, type Node, spanOf, stringOf } from '../../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import { ancestorsOf, isWithin, nameOf, parentOf, pathFrom } from '../../../text/paths';
import { quoted } from '../../../text/wording';
import type { ProjectFiles } from '../../../mods/layout';
import type { ModFolder } from './modFolders';

/** A digit or a word, in the name of a mod or its folder, that suggests a copy or an edition. */
const MARKS_A_COPY =
  /\d|(?<![a-z])(old|new|legacy|backups?|copy|archived?|deprecated|beta|wip|dev|alt|alternat\w+|optional|lite|editions?|versions?|variants?|android|mobile|templates?|examples?|samples?|tests?|build|dist|out|output|publish|releases?|translations?)(?![a-z])/;
/** An id that a template leaves for the author to fill in. */
const PLACEHOLDER_ID = /your|example|template|author|modname|[^\p{L}\d_.-]/u;
/** What authors put around a name to say which mod reads the pack, or which edition it is. */
const LABEL = /\[[^[\]]*\]|\([^()]*\)/g;

const lowerCaseField = (node: Node | undefined, field: string): string =>
  stringOf(fieldOf(node, field))?.trim().toLowerCase() ?? '';

export const idOf = ({ manifest }: ModFolder): string => lowerCaseField(manifest, 'UniqueID');

/** `modsWithId` are all mods with the id of `mod`, itself included. */
export function checkDuplicateId(
  mod: ModFolder,
  modsWithId: readonly ModFolder[],
  project: ProjectFiles,
): Diagnostic[] {
  const node = fieldOf(mod.manifest, 'UniqueID');
  if (!node || idOf(mod) === '') return [];
  const duplicate = modsWithId.find((other) => other !== mod && areInstalledTogether(mod, other, project));
  if (!duplicate) return [];

  const folder = quoted(pathFrom(commonFolderOf(mod, duplicate), duplicate.root));
  const message = `The mod in ${folder} has this id too, and SMAPI loads neither when both are installed. Give each its own id, or remove one.`;
  return [diagnosticAt(spanOf(node), 'error', 'asset', message)];
}

function commonFolderOf(a: ModFolder, b: ModFolder): string {
  return ancestorsOf(a.root).find((folder) => isWithin(folder, b.root)) ?? a.root;
}

function areInstalledTogether(a: ModFolder, b: ModFolder, project: ProjectFiles): boolean {
  // SMAPI does not look for mods inside a mod. Source: SMAPI, ModScanner.cs, GetModFolders.
  if (isWithin(a.root, b.root) || isWithin(b.root, a.root)) return false;

  const commonFolder = commonFolderOf(a, b);
  const enclosingFolders = [commonFolder, ...ancestorsOf(commonFolder)];
  if (enclosingFolders.some((folder) => isModsFolderOfGame(folder, project))) return true;

  if (PLACEHOLDER_ID.test(idOf(a))) return false;
  if (looksLikeCopy(a, commonFolder) || looksLikeCopy(b, commonFolder)) return false;
  // Packs for different frameworks that lie side by side are the parts of one download.
  if (frameworkOf(a) !== frameworkOf(b)) return parentOf(a.root) === parentOf(b.root);
  return haveUnrelatedNames(a, b);
}

function looksLikeCopy({ root, manifest }: ModFolder, commonFolder: string): boolean {
  const path = pathFrom(commonFolder, root);
  const name = stringOf(fieldOf(manifest, 'Name')) ?? '';
  return MARKS_A_COPY.test(spaced(path)) || MARKS_A_COPY.test(spaced(name));
}

function isModsFolderOfGame(folder: string, project: ProjectFiles): boolean {
  if (nameOf(folder).toLowerCase() !== 'mods') return false;
  return project.namesIn(parentOf(folder)).some((name) => /^(StardewModdingAPI|Stardew Valley)\.(exe|dll)$/.test(name));
}

/** The id of the mod that reads a content pack. Empty for a C# mod. */
const frameworkOf = ({ manifest }: ModFolder): string =>
  lowerCaseField(fieldOf(manifest, 'ContentPackFor'), 'UniqueID');

function haveUnrelatedNames(a: ModFolder, b: ModFolder): boolean {
  const entryDll = lowerCaseField(a.manifest, 'EntryDll');
  if (entryDll !== '' && entryDll === lowerCaseField(b.manifest, 'EntryDll')) return false;

  const wordsOfA = wordsOfName(a);
  const wordsOfB = wordsOfName(b);
  // A name in another script may be a translation of the other.
  if (wordsOfA.length === 0 || wordsOfB.length === 0) return false;
  return !wordsOfA.some((word) => wordsOfB.includes(word));
}

function wordsOfName({ manifest }: ModFolder): string[] {
  const name = stringOf(fieldOf(manifest, 'Name')) ?? '';
  return spaced(name.replace(LABEL, ' ')).match(/[a-z]{3,}/g) ?? [];
}

/** `OldMill` becomes `old mill`. */
const spaced = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
