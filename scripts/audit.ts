// Counts findings and resolved call sites in each folder of checkouts: npm run audit -- <folder>... [--list]

import { resolve } from 'node:path';
import { diagnose } from '../server/src/checks/diagnose';
import { GAMES } from '../server/src/games';
import { disk } from '../server/src/host/disk';
import type { Reference } from '../server/src/keys/reference';
import { groupBy } from '../server/src/text/collections';
import { lineNumberAt } from '../server/src/text/lines';
import { joinPath, normalizePath, pathFrom } from '../server/src/text/paths';
import type { Mod } from '../server/src/workspace/mod';
import { Workspace } from '../server/src/workspace/workspace';

const isListing = process.argv.includes('--list');
const folders = process.argv.slice(2).filter((it) => it !== '--list');
if (folders.length === 0) throw new Error('Name a folder that has one checkout in each subfolder.');

/** The places in C# that name a key. A wrapper's own lookup is not one: its callers are. */
function callSitesOf(mod: Mod): Reference[][] {
  const inCode = mod.layout.codeFiles.flatMap((path) => mod.referencesIn(path));
  const written = inCode.filter(({ isImplied, isForwarding }) => !isImplied && !isForwarding);
  return [...groupBy(written, ({ path, site, start }) => `${site ?? start} ${path}`).values()];
}

/** The prefix must be more than what the game or the mod puts before every key. */
const isResolved = (mod: Mod, site: readonly Reference[]): boolean =>
  site.every(
    ({ passed: [head, ...rest] }) => rest.length === 0 || (head !== '' && !mod.layout.namespaces.includes(head)),
  );

const totals = { errors: 0, warnings: 0, sites: 0, resolved: 0 };
const row = (name: string, { errors, warnings, sites, resolved }: typeof totals): string =>
  `| ${name} | ${errors} | ${warnings} | ${sites} | ${sites === 0 ? '' : `${((100 * resolved) / sites).toFixed(1)}%`} |`;

console.log('| Checkout | Errors | Warnings | Call sites | Resolved |\n|---|--:|--:|--:|--:|');
for (const folder of folders.map((it) => normalizePath(resolve(it)))) {
  for (const { name } of disk.list(folder).filter(({ isFolder }) => isFolder)) {
    const workspace = new Workspace(disk, GAMES);
    workspace.setPlaces([joinPath(folder, name)]);
    const counts = { errors: 0, warnings: 0, sites: 0, resolved: 0 };
    const list = (path: string, offset: number, what: string): void => {
      const file = isListing ? workspace.read(path) : undefined;
      if (file) console.error(`${pathFrom(folder, path)}:${lineNumberAt(file, offset)} ${what}`);
    };

    for (const mod of workspace.mods) {
      for (const path of mod.files.keys()) {
        for (const { severity, code, message, start } of diagnose(mod, path)) {
          if (severity !== 'error' && severity !== 'warning') continue;
          counts[`${severity}s`]++;
          list(path, start, `${severity} ${code}: ${message}`);
        }
      }
      for (const site of callSitesOf(mod)) {
        counts.sites++;
        if (isResolved(mod, site)) counts.resolved++;
        else if (site[0]) list(site[0].path, site[0].start, 'unresolved');
      }
    }
    for (const column of ['errors', 'warnings', 'sites', 'resolved'] as const) totals[column] += counts[column];
    console.log(row(name, counts));
  }
}
console.log(row('All', totals));
