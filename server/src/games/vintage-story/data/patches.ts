// JSON patches, as vsessentialsmod Loading/JsonPatchLoader.cs applies them before any type is read.

import { MAX_NESTING_DEPTH, fieldOf, itemsOf, type Node, stringOf } from '../../../syntax/tree';
import { field, isFalse, isList, isObject, isTrue, type Json, jsonOf, listOf, merged, textOf } from './json';
import { type AssetLocation, parseLocation } from '../formats/assetLocation';

export interface Patch {
  /** A final `*` in its path stands for any rest. */
  readonly target: AssetLocation;
  /** In lower case. */
  readonly op: string;
  readonly steps: readonly string[];
  /** For `move` and `copy`. */
  readonly fromSteps: readonly string[];
  readonly value: Json;
  /** Whether a setting of the world decides if it applies. */
  readonly hasCondition: boolean;
  readonly dependsOn: readonly { readonly modId: string; readonly isInverted: boolean }[];
}

export const isSwitchedOff = (object: Node | undefined): boolean => isFalse(jsonOf(fieldOf(object, 'enabled')));

export const targetOf = (patch: Node, domain: string): AssetLocation =>
  parseLocation(stringOf(fieldOf(patch, 'file')) ?? '', domain);

export function stepsOf(pointer: string | undefined): string[] {
  const steps = (pointer ?? '').split('/').filter((step) => step !== '');
  return steps.slice(0, MAX_NESTING_DEPTH).map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

export function patchesIn(root: Node | undefined, domain: string): Patch[] {
  return itemsOf(root)
    .filter((patch) => !isSwitchedOff(patch))
    .map((patch) => ({
      target: targetOf(patch, domain),
      op: stringOf(fieldOf(patch, 'op'))?.toLowerCase() ?? 'add',
      steps: stepsOf(stringOf(fieldOf(patch, 'path'))),
      fromSteps: stepsOf(stringOf(fieldOf(patch, 'fromPath'))),
      value: jsonOf(fieldOf(patch, 'value')),
      hasCondition: fieldOf(patch, 'condition')?.type === 'object',
      dependsOn: listOf(jsonOf(fieldOf(patch, 'dependsOn'))).map((dependency) => ({
        modId: textOf(field(dependency, 'modid')) ?? '',
        isInverted: isTrue(field(dependency, 'invert')),
      })),
    }));
}

export function isAimedAt({ target }: Patch, { domain, path }: AssetLocation): boolean {
  if (target.domain !== domain) return false;
  return target.path.endsWith('*') ? path.startsWith(target.path.slice(0, -1)) : path === target.path;
}

/** A patch whose path leads nowhere changes nothing. */
export function patched(root: Json, { op, steps, fromSteps, value }: Patch): Json {
  if (op !== 'move' && op !== 'copy') return changedAt(root, steps, op, value);
  const taken = fromSteps.reduce<Json | undefined>(childOf, root);
  if (taken === undefined) return root;
  const rest = op === 'move' ? changedAt(root, fromSteps, 'remove', null) : root;
  return changedAt(rest, steps, 'add', taken);
}

function childOf(parent: Json | undefined, step: string): Json | undefined {
  return isObject(parent) ? parent.get(step) : listOf(parent)[Number(step)];
}

function changedAt(parent: Json, [step, ...deeper]: readonly string[], op: string, value: Json): Json {
  if (step === undefined) return parent;
  const child = childOf(parent, step);
  if (deeper.length > 0)
    return child === undefined ? parent : changedAt(parent, [step], 'replace', changedAt(child, deeper, op, value));
  if (child === undefined && !op.startsWith('add')) return parent;
  if (isList(parent)) return changedList(parent, step === '-' ? parent.length : Number(step), op, value);
  if (!isObject(parent)) return parent;

  const result = new Map(parent);
  if (op === 'remove') result.delete(step);
  else if (op !== 'addmerge') result.set(step, value);
  else if (isList(child) && !isList(value)) result.set(step, [...child, value]);
  else result.set(step, merged(child, value, 'append'));
  return result;
}

function changedList(list: readonly Json[], index: number, op: string, value: Json): Json {
  if (Number.isNaN(index)) return list;
  if (op === 'remove') return list.toSpliced(index, 1);
  if (op === 'replace') return list.toSpliced(index, 1, value);
  const added = op === 'addeach' ? listOf(value) : [value];
  return [...list.slice(0, index), ...added, ...list.slice(index)];
}
