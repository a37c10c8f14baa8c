import type { NamedHole } from '../../../games/extractionRules';
import { isError } from '../../../text/diagnostic';
import { EditRefusedError, type FileChange } from '../../../text/edit';
import { quoted } from '../../../text/wording';
import type { Mod } from '../../../workspace/mod';
import { targetsOf } from '../../../workspace/queries/lookup';
import { Draft } from '../../draft';
import { setTexts } from '../entries';
import { keysOf } from '../equivalence';
import { findText, type Found } from './findText';
import { nameHoles } from './holes';
import { suggestKey } from './keySuggestion';

/** A string that can move into the lang files. */
export interface Extraction {
  /** The text as it would stand in a lang file, with the game's placeholders. */
  readonly text: string;
  readonly suggestedKey: string;
  /** The keys that have this very text. */
  readonly existingKeys: readonly string[];
  /** Replaces the string by a lookup of a key, and creates the key unless it exists with this text. */
  changesFor(key: string): FileChange[];
}

export function extractionAt(mod: Mod, path: string, offset: number): Extraction | undefined {
  const file = mod.read(path);
  if (!file || mod.baseFiles.length === 0) return undefined;
  const found = findText(mod, file, offset);
  if (!found) return undefined;
  const suggestedKey = suggestKey(mod, found);
  if (suggestedKey === undefined) return undefined;
  const holes = nameHoles(found.parts.filter((part) => typeof part !== 'string'));
  if (found.isPossible?.(suggestedKey, holes) === false) return undefined;

  const text = langTextOf(mod, found, holes);
  const withSameText = mod.catalog
    .entriesOf(mod.baseLocale)
    .filter(({ value, wildcard }) => value === text && !wildcard);

  const changesFor = (key: string): FileChange[] => {
    const draft = new Draft(mod);
    const existing = mod.catalog.exact(key, mod.baseLocale);
    if (existing && existing.value !== text)
      throw new EditRefusedError(`${quoted(key)} exists already, with another text.`);
    if (!existing) setTexts(draft, mod.baseLocale, [{ key, text }]);
    draft.edit(path, found.editsFor(key, holes));
    confirm(draft, path, key);
    return draft.changes();
  };
  return { text, suggestedKey, existingKeys: keysOf(withSameText), changesFor };
}

/** The text for the lang file, with one of the game's placeholders for each hole. */
function langTextOf({ game }: Mod, found: Found, holes: readonly NamedHole[]): string {
  if (found.isFormatted) return found.parts.filter((part) => typeof part === 'string').join('');
  const parts: (string | NamedHole)[] = [];
  for (const part of found.parts) {
    if (typeof part === 'string') {
      parts.push(part);
      continue;
    }
    // A repeated expression has one name, but may have another format each time.
    const hole = holes.find(({ source }) => source === part.source);
    if (hole) parts.push({ ...hole, format: part.format });
  }
  return game.csharp.extraction.textOf(parts);
}

/** Refuses unless the file has gained a lookup of the key, and the base files have gained no error. */
function confirm({ original, mod }: Draft, path: string, key: string): void {
  if (countUses(mod, path, key) <= countUses(original, path, key)) {
    throw new EditRefusedError(`${quoted(key)} cannot be written here so that the game finds it.`);
  }
  // The new key may, for example, generate the same member as another, so that the mod would not compile.
  const oldErrors = new Set(errorMessagesOf(original));
  const newError = errorMessagesOf(mod).find((message) => !oldErrors.has(message));
  if (newError !== undefined) throw new EditRefusedError(newError);
}

function countUses(mod: Mod, path: string, key: string): number {
  const uses = mod
    .referencesIn(path)
    .filter((reference) => targetsOf(mod, reference).some((entry) => entry.key === key));
  return uses.length;
}

function errorMessagesOf(mod: Mod): string[] {
  const diagnostics = mod.baseFiles.flatMap((file) => mod.game.translation.files.check?.(file, mod) ?? []);
  return diagnostics.filter(isError).map(({ message }) => message);
}
