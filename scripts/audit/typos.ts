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
import { type TypoSite, typoSitesIn } from './typoSites';

/**
 * `warned`: by an error or a warning. `registered`: by a note, which is right where the game adds a missing key.
 * `noted`: by a note where it does not. `optional`: the code copes with a miss. `harmless`: a text is still found.
 */
export type TypoOutcome = 'warned' | 'registered' | 'noted' | 'missed' | 'optional' | 'harmless';

export interface Typo extends TypoSite {
  readonly outcome: TypoOutcome;
}

export interface Sampling {
  readonly sample: number;
  readonly seed: string;
}

const LETTER = 'q';

export function tryTypos(workspace: Workspace, folder: string, sampling: Sampling): Typo[] {
  if (sampling.sample === 0) return [];
  const sites = sampleOf(workspace.mods.flatMap(typoSitesIn), folder, sampling);

  const known = new Map<string, Set<string>>();
  for (const path of sites.flatMap(({ watched }) => watched))
    getOrAdd(known, path, () => new Set(undefinedKeysIn(workspace, path).map(({ message }) => message)));

  return sites.map((site) => {
    const text = workspace.read(site.path)?.text ?? '';
    workspace.setText(site.path, text.slice(0, site.offset) + LETTER + text.slice(site.offset));
    const outcome = outcomeAt(site, workspace, known);
    workspace.close(site.path);
    return { ...site, outcome };
  });
}

/** Each site draws its own lot, so the sample stays much the same when Modlang comes to know more sites. */
function sampleOf(sites: readonly TypoSite[], folder: string, { sample, seed }: Sampling): TypoSite[] {
  const lotOf = ({ path, offset }: TypoSite): string =>
    createHash('sha1')
      .update(`${seed} ${pathFrom(folder, path)} ${offset}`)
      .digest('hex');
  // Code that several mods share is one site.
  const byLot = new Map(sites.map((site) => [lotOf(site), site]));
  const drawn = [...byLot].sort(([a], [b]) => compareText(a, b)).slice(0, sample);
  return drawn.map(([, site]) => site).sort((a, b) => compareText(a.path, b.path) || a.offset - b.offset);
}

function undefinedKeysIn(workspace: Workspace, path: string): Diagnostic[] {
  const mod = workspace.modOf(path);
  if (!mod) return [];
  return diagnose(mod, path).filter(({ code }) => code === 'undefined-key');
}

/** What Modlang makes of a typo that has been added. `known` has the messages that each file had without it. */
function outcomeAt(site: TypoSite, workspace: Workspace, known: ReadonlyMap<string, ReadonlySet<string>>): TypoOutcome {
  if (site.isOptional) return 'optional';
  const reports = site.watched.flatMap((path) =>
    undefinedKeysIn(workspace, path).filter(({ message }) => !known.get(path)?.has(message)),
  );
  if (reports.some(isSerious)) return 'warned';

  const mod = workspace.modOf(site.path);
  if (!mod) return 'missed';
  const references: Reference[] = [];
  for (const path of site.watched) {
    const owner = workspace.modOf(path);
    if (owner) references.push(...owner.referencesIn(path));
  }
  if (reports.some((note) => isOfRegistration(note, references))) return 'registered';
  if (reports.length > 0) return 'noted';
  if (stillFindsText(mod, site, references)) return 'harmless';
  return 'missed';
}

function isOfRegistration(note: Diagnostic, references: readonly Reference[]): boolean {
  return references.some(({ start, lookup }) => start === note.start && lookup.miss === 'registered');
}

/** Whether the damaged keys still find a text, as through a wildcard. For a key with holes this cannot be known. */
function stillFindsText(mod: Mod, site: TypoSite, references: readonly Reference[]): boolean {
  const damaged = references.filter(({ editableRanges }) =>
    editableRanges.some((range) => range.path === site.path && touches(range, site.offset)),
  );
  const findsText = (reference: Reference): boolean =>
    literalKeyOf(reference.key) !== undefined && hasTarget(mod, reference);
  return damaged.length > 0 && damaged.every(findsText);
}
