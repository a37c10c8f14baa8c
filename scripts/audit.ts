// Measures Modlang on checkouts of real mods: npm run audit -- --help

import { resolve } from 'node:path';
import { InvalidArgumentError, program } from 'commander';
import { toPlain } from '../server/src/cli/ciFormats';
import type { Finding } from '../server/src/cli/report';
import { GAMES } from '../server/src/games';
import { disk } from '../server/src/host/disk';
import { isSerious } from '../server/src/text/diagnostic';
import { lineNumberAt } from '../server/src/text/lines';
import { normalizePath, parentOf, pathFrom } from '../server/src/text/paths';
import { quoted } from '../server/src/text/wording';
import { Workspace } from '../server/src/workspace/workspace';
import { type Checkout, checkoutOf, checkoutsIn } from './audit/checkouts';
import { callSitesOf, findingsIn } from './audit/findings';
import { type NameTrial, tryNames } from './audit/names';
import { type Trial, tryRenames } from './audit/renames';
import repositories from './audit/repositories.json';
import {
  CHECKOUT_HEADER,
  checkoutRow,
  nameTable,
  RENAME_HEADER,
  renameRow,
  type Results,
  typoTable,
} from './audit/tables';
import { type Sampling, tryTypos } from './audit/typos';

interface Options extends Sampling {
  readonly list?: boolean;
  readonly json?: boolean;
  readonly renames?: boolean;
  readonly names?: boolean;
  readonly batch?: string[];
  readonly game?: string;
}

interface Details extends Pick<Results, 'callSites' | 'typos'> {
  readonly findings: readonly Finding[];
}

const DEFAULT_SAMPLE = 100;

function parseSample(written: string): number {
  if (written === 'all') return Infinity;
  if (!/^\d+$/.test(written)) throw new InvalidArgumentError('Give a whole number, or "all".');
  return Number(written);
}

function chooseCheckouts(folders: readonly string[], { batch, game }: Options): Checkout[] {
  const missing = folders.find((folder) => disk.kindOf(folder) !== 'folder');
  if (missing !== undefined) program.error(`${missing} is not a folder.`);
  const present = checkoutsIn(folders.map((folder) => normalizePath(resolve(folder))));
  if (batch === undefined && game === undefined) return present;

  const listed = repositories
    .filter((row) => batch === undefined || batch.includes(row.batch))
    .filter((row) => game === undefined || game === row.game);
  if (listed.length === 0) program.error('scripts/audit/repositories.json lists no such repository.');
  const checkouts: Checkout[] = [];
  for (const row of listed) {
    const found = checkoutOf(row, present);
    if (typeof found === 'string') console.error(found);
    else checkouts.push(found);
  }
  if (checkouts.length < listed.length) process.exitCode = 1;
  return checkouts;
}

function open({ folder }: Checkout): Workspace {
  const workspace = new Workspace(disk, GAMES);
  workspace.setRoots([folder]);
  return workspace;
}

function printFindings(checkout: Checkout): void {
  const workspace = open(checkout);
  for (const mod of workspace.mods) {
    for (const finding of findingsIn(mod, workspace)) {
      if (finding.diagnostic.severity === 'hint') continue;
      const file = pathFrom(checkout.folder, finding.file.path);
      console.log(JSON.stringify({ checkout: checkout.name, game: mod.game.id, ...toPlain(finding), file }));
    }
  }
}

function measure(checkout: Checkout, options: Options): Results {
  const workspace = open(checkout);
  const findings = workspace.mods.flatMap((mod) => [...findingsIn(mod, workspace)]);
  const callSites = workspace.mods.flatMap((mod) => [...callSitesOf(mod, workspace)]);
  const typos = tryTypos(workspace, checkout.folder, options);

  if (options.list) printDetails(checkout, workspace, { findings, callSites, typos });
  return { severities: findings.map(({ diagnostic }) => diagnostic.severity), callSites, typos };
}

/** Prints each error, warning, unresolved call site and unreported typo. */
function printDetails(checkout: Checkout, workspace: Workspace, { findings, callSites, typos }: Details): void {
  function printAt(path: string, offset: number, what: string): void {
    const file = workspace.read(path);
    if (file) console.error(`${pathFrom(parentOf(checkout.folder), path)}:${lineNumberAt(file, offset)} ${what}`);
  }

  for (const { file, diagnostic } of findings) {
    const { start, severity, code, message } = diagnostic;
    if (isSerious(diagnostic)) printAt(file.path, start, `${severity} ${code}: ${message}`);
  }
  for (const { path, start, isResolved } of callSites) {
    if (!isResolved) printAt(path, start, 'unresolved');
  }
  for (const { path, offset, outcome, group, text } of typos) {
    const isUnreported = outcome === 'missed' || outcome === 'noted';
    if (isUnreported) printAt(path, offset, `typo ${outcome} (${group}): ${quoted(text)}`);
  }
}

function printTables(checkouts: readonly Checkout[], options: Options): void {
  console.log(CHECKOUT_HEADER);
  const all: Results[] = [];
  for (const checkout of checkouts) {
    const results = measure(checkout, options);
    console.log(checkoutRow(checkout.name, results));
    all.push(results);
  }
  const total: Results = {
    severities: all.flatMap(({ severities }) => severities),
    callSites: all.flatMap(({ callSites }) => callSites),
    typos: all.flatMap(({ typos }) => typos),
  };
  console.log(checkoutRow('All', total));
  if (options.sample > 0) console.log(`\n${typoTable(total.typos)}`);
}

function printRenames(checkouts: readonly Checkout[], options: Options): void {
  console.log(RENAME_HEADER);
  const all: Trial[] = [];
  for (const checkout of checkouts) {
    const trials = tryRenames(open(checkout), options);
    for (const { key, outcome, detail } of trials) {
      const isListed = outcome === 'harmful' || (options.list && outcome !== 'clean');
      if (isListed) console.error(`${checkout.name}: ${quoted(key)} ${outcome}: ${detail}`);
    }
    console.log(renameRow(checkout.name, trials));
    all.push(...trials);
  }
  console.log(renameRow('All', all));
  if (all.some(({ outcome }) => outcome === 'harmful')) process.exitCode = 1;
}

function printNames(checkouts: readonly Checkout[], options: Options): void {
  const all: NameTrial[] = [];
  for (const checkout of checkouts) {
    const trials = tryNames(open(checkout), checkout.folder, options);
    for (const { kind, reference, isTypoReported, rename } of trials) {
      const subject = `${pathFrom(parentOf(checkout.folder), reference.path)}: ${kind} ${quoted(reference.name[0])}`;
      if (rename === 'harmful') console.error(`${subject}: a rename does harm`);
      if (options.list && !isTypoReported) console.error(`${subject}: a typo is missed`);
    }
    all.push(...trials);
  }
  console.log(nameTable(all));
  if (all.some(({ rename }) => rename === 'harmful')) process.exitCode = 1;
}

// A reader such as `head` may stop early.
process.stdout.on('error', () => process.exit());

program
  .name('npm run audit --')
  .argument('<folder...>', 'checkouts, or folders that have one in each subfolder')
  .option('--batch <name...>', 'only these batches of scripts/audit/repositories.json, at the commits listed there')
  .option('--game <id>', "only that list's repositories for one game")
  .option(
    '--sample <count>',
    'typos or renames to try in each checkout: a number or "all"',
    parseSample,
    DEFAULT_SAMPLE,
  )
  .option('--seed <text>', 'draws another sample', '1')
  .option('--list', 'also print each error, warning, unresolved call site and unreported typo')
  .option('--json', 'print each error, warning and note as a line of JSON, and no tables')
  .option('--renames', 'instead of typos, try renames in memory and see that none adds an error or a warning')
  .option('--names', 'instead, try typos and renames on tokens, ids and paths')
  .action((folders: string[], options: Options) => {
    const checkouts = chooseCheckouts(folders, options);
    if (options.json) checkouts.forEach(printFindings);
    else if (options.renames) printRenames(checkouts, options);
    else if (options.names) printNames(checkouts, options);
    else printTables(checkouts, options);
  })
  .parse();
