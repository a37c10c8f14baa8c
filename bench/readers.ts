import { createRequire } from 'node:module';
import { parseTree } from 'jsonc-parser';
import { hjson } from '../server/src/syntax/hjson/fileFormat';
import { json } from '../server/src/syntax/json/fileFormat';
import type { Mod } from '../server/src/workspace/mod';
import { median, report, sampled } from './timing';

const RUNS = 31;
const hjsonPackage = createRequire(`${process.cwd()}/`)('hjson') as {
  parse(text: string): unknown;
  stringify(value: unknown): string;
};

/** On the texts of a mod, written in each notation. */
export function benchReaders({ baseFiles }: Mod): void {
  const texts = Object.fromEntries(baseFiles.flatMap(({ entries }) => entries).map(({ key, value }) => [key, value]));
  const [asJson, asHjson] = [JSON.stringify(texts, null, 2), hjsonPackage.stringify(texts)];
  const ratioOf = (ours: () => unknown, theirs: () => unknown): string =>
    (median(sampled(RUNS, ours)) / median(sampled(RUNS, theirs))).toFixed(2);
  report(
    'JSON reader',
    `${ratioOf(
      () => json.parse(asJson),
      () => parseTree(asJson),
    )} × the time of jsonc-parser`,
  );
  report(
    'Hjson reader',
    `${ratioOf(
      () => hjson.parse(asHjson),
      () => hjsonPackage.parse(asHjson),
    )} × the time of the hjson package`,
  );
}
