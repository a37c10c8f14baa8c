// Adds a letter to keys, one at a time and in memory, and sees whether Modlang notices.

import { createHash } from 'node:crypto';
import { diagnose } from '../../server/src/checks/diagnose';
import { literalKeyOf } from '../../server/src/symbols/pattern';
import type { Reference } from '../../server/src/translation/reference';
import { compareText, getOrAdd } from '../../server/src/text/collections';
import { type Diagnostic, isSerious } from '../../server/src/text/diagnostic';
import { pathFrom } from '../../server/src/text/paths';
import { touches } from '../../server/src/text/span';
import type { Mod } from '../../server/src/workspace/mod';
import { hasTarget } from '../../server/src/workspace/queries/lookup';
import type { Workspace } from '../../server/src/workspace/workspace';
import { type TypoPlace, typoPlacesIn } from './typoPlaces';

/**
 * `warned`: by an error or a warning. `registered`: by a note, which is right where the game adds a missing key.
 * `noted`: by a note where it does not. `optional`: the code copes with a miss. `harmless`: a text is still found.
 */
export type StringValue = 'warned' | 'registered' | 'noted' | 'missed' | 'optional' | 'harmless';

export interface Typo extends TypoPlace {
  readonly outcome: StringValue;
}

export interface Sampling {
  readonly sample: number;
  readonly seed: string;
}

const LETTER = 'q';

export function tryTypos(workspace: Workspace, folder: string, sampling: Sampling): Typo[] {
  if (sampling.sample === 0) return [];
  const places = sampleOf(workspace.mods.flatMap(typoPlacesIn), folder, sampling);

  const known = new Map<string, Set<string>>();
  for (const path of places.flatMap(({ watched }) => watched))
    getOrAdd(known, path, () => new Set(undefinedKeysIn(workspace, path).map(({ message }) => message)));

  return places.map((place) => {
    const text = workspace.read(place.path)?.text ?? '';
    workspace.setText(place.path, text.slice(0, place.offset) + LETTER + text.slice(place.offset));
    const outcome = outcomeAt(place, workspace, known);
    workspace.close(place.path);
    return { ...place, outcome };
  });
}

/** Each place draws its own lot, so the sample stays much the same when Modlang comes to know more places. */
function sampleOf(places: readonly TypoPlace[], folder: string, { sample, seed }: Sampling): TypoPlace[] {
  const lotOf = ({ path, offset }: TypoPlace): string =>
    createHash('sha1')
      .update(`${seed} ${pathFrom(folder, path)} ${offset}`)
      .digest('hex');
  // Code that several mods share is one place.
  const byLot = new Map(places.map((place) => [lotOf(place), place]));
  const drawn = [...byLot].sort(([a], [b]) => compareText(a, b)).slice(0, sample);
  return drawn.map(([, place]) => place).sort((a, b) => compareText(a.path, b.path) || a.offset - b.offset);
}

function undefinedKeysIn(workspace: Workspace, path: string): Diagnostic[] {
  const mod = workspace.modOf(path);
  return mod ? diagnose(mod, path).filter(({ code }) => code === 'undefined-key') : [];
}

/** `known` has the messages that each file had without the typo. */
function outcomeAt(
  place: TypoPlace,
  workspace: Workspace,
  known: ReadonlyMap<string, ReadonlySet<string>>,
): StringValue {
  if (place.isOptional) return 'optional';
  const reports = place.watched.flatMap((path) =>
    undefinedKeysIn(workspace, path).filter(({ message }) => !known.get(path)?.has(message)),
  );
  if (reports.some(isSerious)) return 'warned';

  const mod = workspace.modOf(place.path);
  if (!mod) return 'missed';
  const references = place.watched.flatMap((path) => workspace.modOf(path)?.referencesIn(path) ?? []);
  if (reports.length > 0) return reports.some((note) => isOfRegistration(note, references)) ? 'registered' : 'noted';
  return stillFindsText(mod, place, references) ? 'harmless' : 'missed';
}

function isOfRegistration(note: Diagnostic, references: readonly Reference[]): boolean {
  return references.some(({ start, lookup }) => start === note.start && lookup.miss === 'registered');
}

/** As through a wildcard. Of a pattern this cannot be known. */
function stillFindsText(mod: Mod, place: TypoPlace, references: readonly Reference[]): boolean {
  const damaged = references.filter(({ editableRanges }) =>
    editableRanges.some((range) => range.path === place.path && touches(range, place.offset)),
  );
  const findsText = (reference: Reference): boolean =>
    literalKeyOf(reference.key) !== undefined && hasTarget(mod, reference);
  return damaged.length > 0 && damaged.every(findsText);
}
