import { createRequire } from 'node:module';
import { parseTree } from 'jsonc-parser';
import { attempt } from '../server/src/host/disk';
import { hjson } from '../server/src/syntax/hjson/fileFormat';
import { json } from '../server/src/syntax/json/fileFormat';
import type { Mod } from '../server/src/workspace/mod';
import { median, report, sampled } from './timing';

const RUNS = 31;
const hjsonPackage = createRequire(`${process.cwd()}/`)('hjson') as {
  parse(text: string): unknown;
  stringify(value: unknown): string;
};

const medianTimeOf = (work: () => unknown): number => median(sampled(RUNS, work));

/** Compares Modlang's parsers with the usual packages, on the texts of a mod written in each file format. */
export function benchReaders({ baseFiles }: Mod): void {
  const entries = baseFiles.flatMap((file) => file.entries);
  const texts = Object.fromEntries(entries.map(({ key, value }) => [key, value]));

  const asJson = JSON.stringify(texts, null, 2);
  const jsonRatio = medianTimeOf(() => json.parse(asJson)) / medianTimeOf(() => parseTree(asJson));
  report('JSON reader', `${jsonRatio.toFixed(2)} × the time of jsonc-parser`);

  const asHjson = hjsonPackage.stringify(texts);
  // The package cannot read back every text that it writes.
  if (attempt(() => hjsonPackage.parse(asHjson)) === undefined) return;
  const hjsonRatio = medianTimeOf(() => hjson.parse(asHjson)) / medianTimeOf(() => hjsonPackage.parse(asHjson));
  report('Hjson reader', `${hjsonRatio.toFixed(2)} × the time of the hjson package`);
}
