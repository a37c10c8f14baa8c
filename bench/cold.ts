// A whole run of the command, in a process of its own.

import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { generateMod, type Scale } from './generate';
import { median, report } from './timing';

const RUNS = 5;
const PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const ONLY_READ = `
  const fs = require('fs');
  (function read(folder) {
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const path = folder + '/' + entry.name;
      if (entry.isDirectory()) entry.name.startsWith('.') || read(path);
      else if (/\\.(cs|h?json|csproj)$/.test(path)) fs.readFileSync(path, 'utf8');
    }
  })(process.argv[1]);`;

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

function costOf(args: readonly string[]): Cost {
  const start = performance.now();
  const { stderr, status } = spawnSync(process.execPath, ['--import', PEAK, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const kilobytes = Number(stderr);
  if (status === null || Number.isNaN(kilobytes)) throw new Error(`A run failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: kilobytes / 1024 };
}

/** The two take turns, so that a busy machine slows both alike. */
function compare(first: readonly string[], second: readonly string[]): [Cost, Cost] {
  const runs = Array.from({ length: RUNS }, () => [costOf(first), costOf(second)] as const);
  const typical = (side: 0 | 1): Cost => ({
    seconds: median(runs.map((it) => it[side].seconds)),
    megabytes: median(runs.map((it) => it[side].megabytes)),
  });
  return [typical(0), typical(1)];
}

const checking = (folder: string): string[] => ['dist/modlang.js', 'check', folder, '--vintage-story', 'none'];

export function benchColdCheck(folder: string): void {
  const [check, read] = compare(checking(folder), ['-e', ONLY_READ, folder]);
  report(
    'Cold check',
    `${check.seconds.toFixed(2)} s, ${(check.seconds / read.seconds).toFixed(1)} × only reading the files`,
  );
  report('Peak memory', `${check.megabytes.toFixed(0)} MB`);
}

export function benchGrowth(scratch: string): void {
  const small: Scale = { keys: 5000, locales: 3, files: 400 };
  const base = generateMod(path.join(scratch, 'small'), small);
  for (const measure of ['keys', 'locales', 'files'] as const) {
    const grown = generateMod(path.join(scratch, measure), { ...small, [measure]: small[measure] * 10 });
    const [before, after] = compare(checking(base), checking(grown));
    report(
      `Ten times the ${measure}`,
      `${(after.seconds / before.seconds).toFixed(1)} × the time, ${(after.megabytes / before.megabytes).toFixed(1)} × the memory`,
    );
  }
}
