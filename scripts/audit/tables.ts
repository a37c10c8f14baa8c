// The audit's figures, as Markdown.

import { groupBy } from '../../server/src/text/collections';
import type { NameTrial } from './names';
import type { Severity } from '../../server/src/text/diagnostic';
import type { CallSite } from './findings';
import type { Trial } from './renames';
import type { TypoOutcome, Typo } from './typos';

export interface Results {
  readonly severities: readonly Severity[];
  readonly callSites: readonly CallSite[];
  readonly typos: readonly Typo[];
}

const TYPO_GROUPS: Record<string, (typo: Typo) => boolean> = {
  'C#, known references': ({ language, group }) => language === 'C#' && group === 'resolved',
  'C#, other literals that are keys': ({ group }) => group === 'literal',
  'C#, together': ({ language }) => language === 'C#',
  'Data, known references': ({ language }) => language === 'data',
  All: () => true,
};

const row = (cells: readonly (string | number)[]): string => `| ${cells.join(' | ')} |`;

const header = (titles: readonly string[]): string => `${row(titles)}\n|---|${'--:|'.repeat(titles.length - 1)}`;

function share(part: number, whole: number): string {
  if (whole === 0) return '';
  return `${((100 * part) / whole).toFixed(1)}%`;
}

function countOf(typos: readonly Typo[], ...outcomes: TypoOutcome[]): number {
  return typos.filter(({ outcome }) => outcomes.includes(outcome)).length;
}

/** How many typos should be reported, and the share that is. */
function scoreOf(typos: readonly Typo[]): [number, string] {
  const due = typos.length - countOf(typos, 'optional', 'harmless');
  return [due, share(countOf(typos, 'warned', 'registered'), due)];
}

export const CHECKOUT_HEADER = header([
  'Checkout',
  'Errors',
  'Warnings',
  'Call sites',
  'Resolved',
  'Typos',
  'Reported',
]);

export function checkoutRow(name: string, { severities, callSites, typos }: Results): string {
  const count = (wanted: Severity): number => severities.filter((severity) => severity === wanted).length;
  const resolved = callSites.filter(({ isResolved }) => isResolved).length;
  const sites = callSites.length;
  return row([name, count('error'), count('warning'), sites, share(resolved, sites), ...scoreOf(typos)]);
}

export function typoTable(typos: readonly Typo[]): string {
  const columns: [string, TypoOutcome][] = [
    ['Error or warning', 'warned'],
    ['Note, key is registered', 'registered'],
    ['Only a note', 'noted'],
    ['Missed', 'missed'],
    ['Left out: optional', 'optional'],
    ['Left out: still found', 'harmless'],
  ];
  const rows = Object.entries(TYPO_GROUPS).map(([name, isInGroup]) => {
    const group = typos.filter(isInGroup);
    return row([name, ...scoreOf(group), ...columns.map(([, outcome]) => countOf(group, outcome))]);
  });
  return [header(['Place', 'Typos', 'Reported', ...columns.map(([title]) => title)]), ...rows].join('\n');
}

const RENAME_COLUMNS: Record<Trial['outcome'], string> = {
  clean: 'Made',
  noted: 'Made, with places named',
  breaking: 'Refused without --force',
  impossible: 'Refused',
  harmful: 'Made, with a new warning',
};

export const RENAME_HEADER = header(['Checkout', 'Renames', ...Object.values(RENAME_COLUMNS)]);

export function renameRow(name: string, trials: readonly Trial[]): string {
  const counts = Object.keys(RENAME_COLUMNS).map((wanted) => trials.filter(({ outcome }) => outcome === wanted).length);
  return row([name, trials.length, ...counts]);
}

const RENAME_RESULTS = ['clean', 'asked', 'refused', 'harmful'] as const;

/** One row for each kind of name. */
export function nameTable(trials: readonly NameTrial[]): string {
  const lines = [header(['Kind', 'Typos', 'Reported', 'Renames made', 'Asked first', 'Refused', 'Harmful'])];
  const byKind = groupBy(trials, ({ kind }) => kind).set('All', [...trials]);
  for (const [kind, ofKind] of byKind) {
    const reported = ofKind.filter(({ isTypoReported }) => isTypoReported);
    const renames = RENAME_RESULTS.map((result) => ofKind.filter(({ rename }) => rename === result).length);
    lines.push(row([kind, ofKind.length, reported.length, ...renames]));
  }
  return lines.join('\n');
}
