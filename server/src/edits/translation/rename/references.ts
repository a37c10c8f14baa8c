// Rewrites the literals in references so that they mean the new keys.

import { describePattern } from '../../../symbols/pattern';
import { getOrAdd, groupBy } from '../../../text/collections';
import type { TextEdit } from '../../../text/edit';
import { nameOf } from '../../../text/paths';
import { textOf } from '../../../text/span';
import { quoted } from '../../../text/wording';
import type { EditableRange, Reference } from '../../../translation/reference';
import type { Mod } from '../../../workspace/mod';
import { describeLocation } from '../../../workspace/queries/locations';
import { hasTarget, visibleMods } from '../../../workspace/queries/lookup';
import { retype } from '../../../workspace/queries/spelling';
import type { Draft } from '../../draft';
import { hasSeveralWords } from './mapping';
import type { Pair } from './pairs';

export interface Rewriting {
  readonly rewritten: ReadonlySet<Reference>;
  /** Why a literal is not changed, for each reference that changing it would have mended. */
  readonly obstacles: ReadonlyMap<Reference, string>;
}

interface Rewrite {
  readonly path: string;
  readonly edit: TextEdit;
  readonly reference: Reference;
}

export function rewriteReferences(draft: Draft, pairs: readonly Pair[]): Rewriting {
  const mustStay = rangesThatMustStay(pairs);
  const otherUses = new Map<string, string | undefined>();
  function obstacleTo(pair: Pair, range: EditableRange, newText: string): string | undefined {
    const other = mustStay.get(idOf(range));
    if (other && !pair.hasMoved)
      return `${literalAt(pair.mods.after, range)} is also part of ${quoted(describePattern(other.key))}`;
    return getOrAdd(otherUses, `${idOf(range)} ${newText}`, () => otherUseOfRange(pair, range, newText));
  }

  const rewrites = new Map<string, Rewrite>();
  const obstacles = new Map<Reference, string>();
  // Patterns go first: rewriting the prefix in a wrapper or a constant settles everything that uses it.
  for (const pair of pairs.toSorted((a, b) => b.wanted.length - a.wanted.length)) {
    const { mods, before, after, wanted } = pair;
    if (!after || !needsRewriting(pair)) continue;
    if (after.editableRanges.some((range) => rewrites.has(idOf(range)))) continue;

    const impliedLength = before.key[0].length - before.passed[0].length;
    for (const range of unsharedFirst(after.editableRanges)) {
      const edit = retype(mods.after, range, wanted, impliedLength);
      if (!edit) continue;
      const obstacle = obstacleTo(pair, range, edit.text);
      if (obstacle === undefined) {
        rewrites.set(idOf(range), { path: range.path, edit, reference: before });
        break;
      }
      if (!obstacles.has(before)) obstacles.set(before, obstacle);
    }
  }

  for (const [path, inFile] of groupBy(rewrites.values(), (rewrite) => rewrite.path)) {
    const edits = inFile.map(({ edit }) => edit);
    draft.edit(path, edits);
  }
  const rewritten = new Set(Array.from(rewrites.values(), ({ reference }) => reference));
  return { rewritten, obstacles };
}

const idOf = ({ path, start }: EditableRange): string => `${start} ${path}`;

/** The ranges that spell keys which are not renamed, each with a reference that needs it. */
function rangesThatMustStay(pairs: readonly Pair[]): Map<string, Reference> {
  const needed = new Map<string, Reference>();
  for (const { before, after, wanted } of pairs) {
    if (!after || before.isForwarding || wanted[0] !== before.key[0]) continue;
    for (const range of after.editableRanges) needed.set(idOf(range), before);
  }
  return needed;
}

/** Whether a reference's key is renamed, or it means another key now because the text that holds it has moved. */
function needsRewriting({ before, after, wanted, hasMoved }: Pair): boolean {
  if (wanted[0] !== before.key[0]) return true;
  return hasMoved && after?.key[0] !== wanted[0];
}

const unsharedFirst = (ranges: readonly EditableRange[]): EditableRange[] => [
  ...ranges.filter(({ isShared }) => !isShared),
  ...ranges.filter(({ isShared }) => isShared),
];

const typedAt = (mod: Mod, range: EditableRange): string => textOf(mod.read(range.path)?.text ?? '', range);

const literalAt = (mod: Mod, range: EditableRange): string => quoted(typedAt(mod, range));

/** Whether a mod has a reference that is spelt in a range and finds a text. */
function needs(mod: Mod, { path, start }: EditableRange): boolean {
  const isSameRange = (range: EditableRange): boolean => range.start === start && range.path === path;
  return mod.references.all.some(
    (reference) => reference.editableRanges.some(isSameRange) && hasTarget(mod, reference),
  );
}

/** Describes another use of a C# literal that changing it would break, if there is one. */
function otherUseOfRange({ mods, before }: Pair, range: EditableRange, newText: string): string | undefined {
  const mod = mods.before;
  if (mod.files.get(range.path) !== 'code') return undefined;
  const sharers = mod.othersCompiling(range.path);
  const unseenUser = sharers.find((other) => !visibleMods(mod).includes(other) && needs(other, range));
  if (unseenUser) return `${literalAt(mod, range)} is in code that ${nameOf(unseenUser.layout.root)} shares`;
  if (range.nameFor) return undefined;

  const isWhole = describePattern(range.before) === '' && describePattern(range.after) === '';
  const isPlainlyKey = isWhole && hasSeveralWords(mod, before.passed[0]);
  const { path, start, end } = range;
  const use = mod.codeReader.otherUseOf({ path, start, end, oldText: typedAt(mod, range), newText, isPlainlyKey });
  return use && `${literalAt(mod, range)} ${use.how}, on ${describeLocation(mod, use)}`;
}
