// The tokens that only a patch has: its local tokens, those of the Includes above it, and its own fields.
// Source: Content Patcher, Patch.cs, UpdateContext.

import type { ModView } from '../../../../mods/modView';
import { fieldOf, type Node, stringOf } from '../../../../syntax/tree';
import { textOf } from '../../../../text/span';
import { outermostTokensIn, splitList } from '../patchTokens';
import { includeChainsOf, type IncludeStep } from './includeChains';
import { conditionsIn, localTokensIn, type WrittenCondition } from './writtenValues';

/** By name in lower case. Each value is filled in with the scope that it was written in. */
export type Scope = ReadonlyMap<string, ScopedText>;

export interface ScopedText {
  readonly text: string;
  readonly scope: Scope;
}

export interface ScopedCondition extends WrittenCondition {
  readonly scope: Scope;
}

/** One way in which a patch can be loaded: by one chain of Includes, for one of its targets and one of its files. */
export interface Situation {
  readonly scope: Scope;
  readonly conditions: readonly ScopedCondition[];
}

export const NO_SCOPE: Scope = new Map();

/**
 * Undefined if not all are known. `onlyFile` is one item of the patch's FromFile, for a question about that item.
 */
export function situationsOf(
  patch: Node | undefined,
  path: string,
  mod: ModView,
  onlyFile?: string,
): Situation[] | undefined {
  const { chains, isComplete } = includeChainsOf(mod, path);
  if (!isComplete || chains.length === 0) return undefined;
  const targets = pathsIn(fieldOf(patch, 'Target'));
  const files = onlyFile === undefined ? pathsIn(fieldOf(patch, 'FromFile')) : [onlyFile];
  const localTokens = localTokensIn(patch);
  const conditions = conditionsIn(patch);

  const situations: Situation[] = [];
  for (const above of chains.map(situationBelow)) {
    for (const target of targets) {
      for (const file of files) {
        const scope = withLocalTokens(withFields(above.scope, target, file), localTokens);
        const own = conditions.map(({ key, value }) => ({ key, value, scope }));
        situations.push({ scope, conditions: [...above.conditions, ...own] });
      }
    }
  }
  return situations;
}

/** A field that is missing counts as one absent path. */
function pathsIn(field: Node | undefined): (string | undefined)[] {
  const list = stringOf(field) ?? '';
  const spans = splitList(list, { inner: outermostTokensIn(list) }, { start: 0, end: list.length }, ',');
  return spans.length === 0 ? [undefined] : spans.map((span) => textOf(list, span));
}

function situationBelow(chain: readonly IncludeStep[]): Situation {
  let scope = NO_SCOPE;
  const conditions: ScopedCondition[] = [];
  for (const step of chain) {
    // An Include with tokens in its path leads to this file only for some of their values.
    if (step.fromFile.includes('{{')) {
      conditions.push({ key: `FormatAssetName: ${step.fromFile}`, value: step.included, scope });
    }
    scope = withLocalTokens(scope, step.localTokens);
    for (const { key, value } of step.conditions) conditions.push({ key, value, scope });
  }
  return { scope, conditions };
}

function withLocalTokens(scope: Scope, localTokens: ReadonlyMap<string, string>): Scope {
  if (localTokens.size === 0) return scope;
  const inner = new Map(scope);
  for (const [name, text] of localTokens) inner.set(name, { text, scope });
  return inner;
}

/** Either field may use the other. */
function withFields(scope: Scope, target: string | undefined, file: string | undefined): Scope {
  const withField = (base: Scope, name: string, text: string | undefined, ownScope: Scope): Scope =>
    text === undefined ? base : new Map(base).set(name, { text, scope: ownScope });
  const forFile = withField(scope, 'target', target, scope);
  const forTarget = withField(scope, 'fromfile', file, scope);
  return withField(withField(scope, 'target', target, forTarget), 'fromfile', file, forFile);
}
