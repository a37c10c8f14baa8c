// Renames a name of any kind but a translation key. Keys have locales and nesting, and so a rename of their own.

import { haveSameItems } from '../db/query';
import type { SymbolKind } from '../games/symbolKind';
import { type Definition, locationOfDefinition, mayShareGroup, type Occurrence } from '../symbols/occurrence';
import { literalKeyOf } from '../symbols/pattern';
import { groupBy } from '../text/collections';
import { editFile, EditRefusedError, type FileChange, replaceSpan } from '../text/edit';
import { nameOf } from '../text/paths';
import { distinctLocations, type Location, overlaps } from '../text/span';
import { quoted } from '../text/wording';
import type { Mod } from '../workspace/mod';
import { modsSharing, ownerOf, type ResolvedSymbol, symbolOf } from '../workspace/queries/symbols';
import { Draft } from './draft';

export interface SymbolRename {
  readonly changes: readonly FileChange[];
  /** Places that may mean the old name, and that are left as they are. */
  readonly leftovers: readonly Location[];
  /** What the rename cannot mend, such as players' saved games. */
  readonly warning: (Location & { readonly reason: string }) | undefined;
}

/** A symbol whose definitions are all in the user's own files. */
interface OwnSymbol extends ResolvedSymbol {
  readonly name: string;
  readonly first: Definition;
}

/** Refuses a name that is not the user's to change. */
export function renamableSymbolOf(mod: Mod, occurrence: Occurrence): OwnSymbol {
  const symbol = symbolOf(mod, occurrence);
  const { kind } = symbol;
  const definitions = symbol.definitions.filter(({ name }) => name.length === 1);
  const [first] = definitions;
  if (occurrence.name.length > 1) throw new EditRefusedError(`This ${kind.title} is put together while the game runs.`);
  if (!first) throw new EditRefusedError(`This ${kind.title} is not defined in any mod here.`);
  if (!definitions.every((definition) => isUsers(definition, kind, mod))) {
    throw new EditRefusedError(`This ${kind.title} is built in.`);
  }
  return { ...symbol, definitions, name: first.name[0], first };
}

export function renameSymbol(mod: Mod, occurrence: Occurrence, newName: string): SymbolRename {
  const symbol = renamableSymbolOf(mod, occurrence);
  const { kind, name, first, definitions, uses } = symbol;
  if (newName === name) return { changes: [], leftovers: [], warning: undefined };
  refuseBadName(mod, symbol, newName);
  refuseBrokenFiles(mod, kind);

  const defining = definitions.map((definition) => definition.occurrence).filter((other) => other !== undefined);
  const places = [...defining, ...uses.map((use) => use.occurrence)];
  const spellings = new Map<Occurrence, string>();
  for (const place of places) {
    const spelling = place.name.length === 1 ? place.spell?.(newName) : undefined;
    if (spelling !== undefined) spellings.set(place, spelling);
  }
  if (!defining.every((place) => spellings.has(place))) {
    throw new EditRefusedError(`${quoted(newName)} cannot be written where this ${kind.title} is defined.`);
  }

  const edits = editsFor(spellings);
  for (const user of modsSharing(kind, mod)) readBack(user, kind, edits, spellings, newName);
  const reason = kind.renameWarning?.(first, newName, mod);
  const { path, start, end } = first.occurrence ?? occurrence;
  const rewritten = [...spellings.keys()];
  const isRewritten = (place: Location): boolean =>
    rewritten.some((other) => other.path === place.path && overlaps(other, place));
  return {
    changes: [...edits, ...fileMoves(mod, symbol, newName)],
    leftovers: distinctLocations(places.filter((place) => !isRewritten(place))),
    warning: reason === undefined ? undefined : { path, start, end, reason },
  };
}

/** What the game defines, in its code or in its installed files, is not the user's. */
function isUsers(definition: Definition, kind: SymbolKind, mod: Mod): boolean {
  return locationOfDefinition(definition) !== undefined && ownerOf(definition, kind, mod)?.isBaseGame === false;
}

function refuseBadName(mod: Mod, { kind, first, definitions }: OwnSymbol, newName: string): void {
  if (newName.trim() === '') throw new EditRefusedError(`A ${kind.title} needs a name.`);
  const objection = kind.refuseName?.(newName, first, mod);
  if (objection !== undefined) throw new EditRefusedError(objection);

  const namesakes = modsSharing(kind, mod).flatMap(({ symbols }) => symbols.definitions(kind).named(newName));
  if (namesakes.some((other) => !definitions.includes(other) && mayShareGroup(other, first))) {
    throw new EditRefusedError(`The ${kind.title} ${quoted(newName)} exists already.`);
  }
}

/** What follows a syntax error is a guess, so such a file might keep the old name. */
function refuseBrokenFiles(mod: Mod, kind: SymbolKind): void {
  for (const user of modsSharing(kind, mod)) {
    for (const path of user.layout.dataFiles) {
      const { occurrences, diagnostics } = user.symbols.inFile(path);
      if (occurrences.length === 0) continue;
      if ([...diagnostics, ...user.factsOf(path).diagnostics].some(({ code }) => code === 'syntax')) {
        throw new EditRefusedError(`${nameOf(path)} has a syntax error. Correct that first.`);
      }
    }
  }
}

function editsFor(spellings: ReadonlyMap<Occurrence, string>): FileChange[] {
  const changes: FileChange[] = [];
  for (const [path, inFile] of groupBy([...spellings], ([place]) => place.path)) {
    // A string that is read for two targets gives the same place twice.
    const byStart = new Map(inFile.map(([place, spelling]) => [place.start, replaceSpan(place, spelling)]));
    changes.push(editFile(path, [...byStart.values()]));
  }
  return changes;
}

/** Refuses a name that changes the meaning of the text around it, as one with a comma does in a list. */
function readBack(
  mod: Mod,
  kind: SymbolKind,
  edits: readonly FileChange[],
  renamed: ReadonlyMap<Occurrence, string>,
  newName: string,
): void {
  const ownEdits = edits.filter(({ path }) => mod.files.has(path));
  if (ownEdits.length === 0) return;
  const after = Draft.of(mod, ownEdits).mod;
  const occurrencesIn = ({ symbols }: Mod, path: string): Occurrence[] =>
    symbols.inFile(path).occurrences.filter((occurrence) => occurrence.kind === kind.id);
  const comparable = (name: string | undefined): string => kind.normalize(name ?? '');

  for (const { path } of ownEdits) {
    const expected = occurrencesIn(mod, path).map((place) => (renamed.has(place) ? newName : literalKeyOf(place.name)));
    const found = occurrencesIn(after, path).map(({ name }) => literalKeyOf(name));
    const isAsExpected = haveSameItems(expected.map(comparable), found.map(comparable));
    const isBroken = after.factsOf(path).diagnostics.some(({ code }) => code === 'syntax');
    if (!isAsExpected || isBroken) {
      throw new EditRefusedError(`The game would not read ${quoted(newName)} as one ${kind.title} in ${nameOf(path)}.`);
    }
  }
}

function fileMoves(mod: Mod, { kind, definitions }: OwnSymbol, newName: string): FileChange[] {
  const moves: FileChange[] = [];
  for (const definition of definitions) {
    const path = definition.file;
    const newPath = path && kind.pathFor?.(newName, definition, ownerOf(definition, kind, mod) ?? mod);
    if (!path || !newPath || newPath === path) continue;
    const isOtherFile = newPath.toLowerCase() !== path.toLowerCase();
    if (isOtherFile && mod.db.kindOf(newPath)) throw new EditRefusedError(`${nameOf(newPath)} exists already.`);
    moves.push({ kind: 'rename', path, newPath });
  }
  return moves;
}
