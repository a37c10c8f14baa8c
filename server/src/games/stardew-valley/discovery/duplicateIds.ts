// SMAPI loads none of the mods that share an id: ModResolver.cs, ValidateManifests. But a repository often holds
// copies, editions and templates of one mod, of which a player installs only one.

import { fieldOf, type Node, spanOf, stringOf } from '../../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import { ancestorsOf, isWithin, nameOf, parentOf, pathFrom } from '../../../text/paths';
import { quoted } from '../../../text/wording';
import type { ProjectFiles } from '../../layout';

export interface Declared {
  readonly root: string;
  readonly manifest: Node | undefined;
}

const MARKS_A_COPY =
  /\d|(?<![a-z])(old|new|legacy|backups?|copy|archived?|deprecated|beta|wip|dev|alt|alternat\w+|optional|lite|editions?|versions?|variants?|android|mobile|templates?|examples?|samples?|tests?|build|dist|out|output|publish|releases?|translations?)(?![a-z])/;
const PLACEHOLDER_ID = /your|example|template|author|modname|[^\p{L}\d_.-]/u;
/** What authors put around a name to say which mod reads the pack, or which edition it is. */
const LABEL = /\[[^[\]]*\]|\([^()]*\)/g;

const textOf = (node: Node | undefined, field: string): string =>
  stringOf(fieldOf(node, field))?.trim().toLowerCase() ?? '';

export const idOf = ({ manifest }: Declared): string => textOf(manifest, 'UniqueID');

/** `namesakes` are all mods with the id of `mod`. */
export function duplicateIdDiagnostics(
  mod: Declared,
  namesakes: readonly Declared[],
  project: ProjectFiles,
): Diagnostic[] {
  const node = fieldOf(mod.manifest, 'UniqueID');
  if (!node || idOf(mod) === '') return [];
  const rival = namesakes.find((other) => other !== mod && areInstalledTogether(mod, other, project));
  if (!rival) return [];

  const folder = quoted(pathFrom(folderAround(mod, rival), rival.root));
  const message = `The mod in ${folder} has this id too, and SMAPI loads neither when both are installed. Give each its own id, or remove one.`;
  return [diagnosticAt(spanOf(node), 'error', 'asset', message)];
}

function folderAround(a: Declared, b: Declared): string {
  return ancestorsOf(a.root).find((folder) => isWithin(folder, b.root)) ?? a.root;
}

function areInstalledTogether(a: Declared, b: Declared, project: ProjectFiles): boolean {
  // SMAPI does not look for mods inside a mod: ModScanner.cs, GetModFolders.
  if (isWithin(a.root, b.root) || isWithin(b.root, a.root)) return false;
  const around = folderAround(a, b);
  if ([around, ...ancestorsOf(around)].some((folder) => isModsFolderOfGame(folder, project))) return true;

  const labels = [a, b].flatMap(({ root, manifest }) => [pathFrom(around, root), stringOf(fieldOf(manifest, 'Name'))]);
  if (PLACEHOLDER_ID.test(idOf(a)) || labels.some((label) => MARKS_A_COPY.test(spaced(label ?? '')))) return false;
  if (readerOf(a) !== readerOf(b)) return parentOf(a.root) === parentOf(b.root);
  return haveUnrelatedNames(a, b);
}

function isModsFolderOfGame(folder: string, project: ProjectFiles): boolean {
  if (nameOf(folder).toLowerCase() !== 'mods') return false;
  return project.namesIn(parentOf(folder)).some((name) => /^(StardewModdingAPI|Stardew Valley)\.(exe|dll)$/.test(name));
}

/** Empty for a C# mod. Packs for different readers are the parts of one download. */
const readerOf = ({ manifest }: Declared): string => textOf(fieldOf(manifest, 'ContentPackFor'), 'UniqueID');

function haveUnrelatedNames(a: Declared, b: Declared): boolean {
  const entryDll = textOf(a.manifest, 'EntryDll');
  if (entryDll !== '' && entryDll === textOf(b.manifest, 'EntryDll')) return false;
  const [first, second] = [wordsOfName(a), wordsOfName(b)];
  // A name in another script may be a translation of the other.
  return first.length > 0 && second.length > 0 && !first.some((word) => second.includes(word));
}

function wordsOfName({ manifest }: Declared): string[] {
  const name = stringOf(fieldOf(manifest, 'Name')) ?? '';
  return spaced(name.replace(LABEL, ' ')).match(/[a-z]{3,}/g) ?? [];
}

/** `OldMill` becomes `old mill`. */
const spaced = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
