// What a file of patches inherits from the Include patches above it.
// Source: Content Patcher, IncludePatch.cs, AttemptLoad.

import { dequal } from 'dequal';
import { queryByKey, queryByObject } from '../../../../db/query';
import type { ModView } from '../../../../mods/modView';
import { fieldOf, itemsOf, stringOf } from '../../../../syntax/tree';
import { append } from '../../../../text/collections';
import { memoizeWeak } from '../../../../text/memo';
import { pathFrom } from '../../../../text/paths';
import type { SourceFile } from '../../../../text/sourceFile';
import { appliedFilesOf, entryPathOf } from '../contentPack';
import { treeOf } from '../packTree';
import { conditionsIn, localTokensIn, type WrittenCondition } from './writtenValues';

/** One Include patch on the way to a file. */
export interface IncludeStep {
  readonly conditions: readonly WrittenCondition[];
  readonly localTokens: ReadonlyMap<string, string>;
  readonly fromFile: string;
  readonly update: string;
  /** The file that it leads to, by its path in the pack. */
  readonly included: string;
}

export interface IncludeChains {
  /** Each way from content.json to the file, the outermost Include first. None for a file that nothing includes. */
  readonly chains: readonly (readonly IncludeStep[])[];
  readonly isComplete: boolean;
}

const MAX_STEPS = 2000;

/** The result holds no positions, so most edits of the files above leave it equal. */
export function includeChainsOf(mod: ModView, path: string): IncludeChains {
  return chainsByPath(mod)(path);
}

const chainsByPath = queryByObject((mod: ModView) => queryByKey((path: string) => findChains(mod, path), dequal));

/** Where the Include patches of each applied file stand. An edit of a file without any leaves this equal. */
const inclusionsOf = queryByObject((mod: ModView) => {
  const inclusions = new Map<string, { path: string; start: number }[]>();
  for (const [included, { includedBy }] of appliedFilesOf(mod)) {
    for (const { path, patch } of includedBy) append(inclusions, included, { path, start: patch.start });
  }
  return inclusions;
}, dequal);

function findChains(mod: ModView, start: string): IncludeChains {
  const entryPath = entryPathOf(mod);
  const chains: IncludeStep[][] = [];
  const pending = [{ path: start, below: [] as IncludeStep[] }];
  // The loop also visits the files that it adds.
  for (const { path, below } of pending) {
    if (path === entryPath) {
      chains.push(below);
      continue;
    }
    const included = pathFrom(mod.layout.root, path);
    const isLoop = below.some((step) => step.included === included);
    if (isLoop) continue;
    if (pending.length > MAX_STEPS) return { chains, isComplete: false };
    for (const inclusion of inclusionsOf(mod).get(path) ?? []) {
      const file = mod.read(inclusion.path);
      const step = file && includesIn(file).get(inclusion.start);
      if (step) pending.push({ path: inclusion.path, below: [{ ...step, included }, ...below] });
    }
  }
  return { chains, isComplete: true };
}

/** By the offset of each patch. */
const includesIn = memoizeWeak((file: SourceFile) => {
  const steps = new Map<number, Omit<IncludeStep, 'included'>>();
  for (const patch of itemsOf(fieldOf(treeOf(file).root, 'Changes'))) {
    if (stringOf(fieldOf(patch, 'Action'))?.trim().toLowerCase() !== 'include') continue;
    steps.set(patch.offset, {
      conditions: conditionsIn(patch),
      localTokens: localTokensIn(patch),
      fromFile: stringOf(fieldOf(patch, 'FromFile')) ?? '',
      update: stringOf(fieldOf(patch, 'Update')) ?? '',
    });
  }
  return steps;
});
