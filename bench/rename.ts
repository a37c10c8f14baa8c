import fs from 'node:fs';
import path from 'node:path';
import { renamingOf } from '../server/src/edits/translation/rename/mapping';
import { checkedRename } from '../server/src/features/translation/renaming';
import { GAMES } from '../server/src/games';
import { disk } from '../server/src/host/disk';
import { normalizePath } from '../server/src/text/paths';
import { Workspace } from '../server/src/workspace/workspace';
import { median, report, sampled } from './timing';

const FEW = 1000;
const RUNS = 3;

/** Times the rename of a prefix in which each of `count` entries has a lookup and moves into an existing block. */
function millisecondsToMove(count: number, scratch: string): number {
  const folder = path.join(scratch, `rename-${count}`, 'Lamps');
  const lines = (write: (index: number) => string): string =>
    Array.from({ length: count }, (_, at) => write(at)).join('\n');
  const oldEntries = lines((at) => `\tK${at}: Text ${at}`);
  const newEntries = lines((at) => `\tN${at}: Other ${at}`);
  const texts = `Old: {\n${oldEntries}\n}\nNew: {\n${newEntries}\n}\n`;
  const methods = lines((at) => `void M${at}() { Main.NewText(Language.GetTextValue("Mods.Lamps.Old.K${at}")); }`);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'build.txt'), 'displayName = Lamps');
  fs.writeFileSync(path.join(folder, 'en-US_Mods.Lamps.hjson'), texts);
  fs.writeFileSync(path.join(folder, 'de-DE_Mods.Lamps.hjson'), texts);
  fs.writeFileSync(path.join(folder, 'Texts.cs'), `namespace Lamps;\nclass Texts {\n${methods}\n}\n`);

  const workspace = new Workspace(disk, GAMES);
  workspace.setRoots([normalizePath(folder)]);
  const [mod] = workspace.mods;
  const renaming = mod && renamingOf(mod, 'Old.', 'New.');
  if (!renaming) throw new Error(`There is nothing to rename in ${folder}.`);
  return median(sampled(RUNS, () => checkedRename(mod, renaming)));
}

export function benchRename(scratch: string): void {
  const few = millisecondsToMove(FEW, scratch);
  const many = millisecondsToMove(FEW * 10, scratch);
  report(`Rename that moves ${FEW} entries`, `${few.toFixed(0)} ms`);
  report('Ten times the entries', `${(many / few).toFixed(1)} × the time`);
}
