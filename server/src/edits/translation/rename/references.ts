import type { Entry } from '../../../translation/entry';
import { describePattern, type KeyPattern } from '../../../symbols/pattern';
import type { Reference, EditableRange } from '../../../translation/reference';
import { countBefore, getOrAdd, groupBy } from '../../../text/collections';
import type { TextEdit } from '../../../text/edit';
import { nameOf } from '../../../text/paths';
import { textOf } from '../../../text/span';
import { quoted } from '../../../text/wording';
import type { Mod } from '../../../workspace/mod';
import { hasTarget, visibleMods } from '../../../workspace/queries/lookup';
import { describeLocation } from '../../../workspace/queries/locations';
import { retype } from '../../../workspace/queries/spelling';
import type { Draft } from '../../draft';
import { hasSeveralWords, renamed, type Renaming } from './mapping';

/** One reference, as it was and as it is in the draft. */
export interface Pair {
  readonly mods: { readonly before: Mod; readonly after: Mod };
  readonly before: Reference;
  readonly after: Reference | undefined;
  /** Its key once all is done. */
  readonly wanted: KeyPattern;
  /** It is in a text whose own key is renamed. */
  readonly hasMoved: boolean;
}

export function pairsIn(draft: Draft, originals: readonly Mod[], renaming: Renaming): Pair[] {
  const rename = (key: string): string => renamed(draft.mod, renaming, key) ?? key;
  return originals.flatMap((before, index) => {
    const after = draft.mods[index];
    if (!after || before.isBaseGame) return [];
    const counterparts = new Map(identified(after, (key) => key).map(({ id, reference }) => [id, reference]));
    return identified(before, rename).map(({ id, reference, owner }): Pair => {
      const [head, ...rest] = reference.key;
      // An implied key that is known in full is refused before, or is left to a wildcard.
      const stays = rest.length > 0 ? !renaming.isPrefix : reference.isImplied;
      const wanted: KeyPattern = stays ? reference.key : [rename(head), ...rest];
      return {
        mods: { before, after },
        before: reference,
        after: counterparts.get(id),
        wanted,
        hasMoved: owner !== undefined && rename(owner.key) !== owner.key,
      };
    });
  });
}

/** Entries move, so a reference in a text is known by its entry, and any other by its turn in its file. */
function identified(
  mod: Mod,
  rename: (key: string) => string,
): { id: string; reference: Reference; owner: Entry | undefined }[] {
  const turns = new Map<string, number>();
  return [...mod.files.keys()].flatMap((path) => {
    const references = mod.referencesIn(path);
    const entries =
      (references.length > 0 &&
        mod.langFile(path)?.entries.toSorted((a, b) => a.valueSpan.start - b.valueSpan.start)) ||
      [];
    return references.map((reference) => {
      const owner = entries[countBefore(entries, ({ valueSpan }) => valueSpan.start <= reference.start) - 1];
      const within = owner ? `${owner.locale} ${rename(owner.key)}` : path;
      turns.set(within, getOrAdd(turns, within, () => 0) + 1);
      return { id: `${turns.get(within) ?? 0} ${within}`, reference, owner };
    });
  });
}

export const isSameKey = ({ game }: Mod, a: KeyPattern, b: KeyPattern): boolean =>
  game.translation.keys.normalize(a.join('\0')) === game.translation.keys.normalize(b.join('\0'));

export interface Rewriting {
  readonly rewritten: ReadonlySet<Reference>;
  /** For the references that a literal could have mended: why it is not changed. */
  readonly obstacles: ReadonlyMap<Reference, string>;
}

/** Patterns go first: rewriting the prefix in a wrapper or a constant settles everything that uses it. */
export function rewriteReferences(draft: Draft, pairs: readonly Pair[]): Rewriting {
  const idOf = ({ path, start }: EditableRange): string => `${start} ${path}`;
  const unchanged = pairs.filter(({ before, wanted }) => wanted[0] === before.key[0] && !before.isForwarding);
  const mustStay = new Map(
    unchanged.flatMap(({ before, after }) => after?.editableRanges.map((it) => [idOf(it), before]) ?? []),
  );
  const edits = new Map<string, { path: string; edit: TextEdit; reference: Reference }>();
  const obstacles = new Map<Reference, string>();
  const verdicts = new Map<string, string | undefined>();

  for (const pair of pairs.toSorted((a, b) => b.wanted.length - a.wanted.length)) {
    const { mods, before, after, wanted, hasMoved } = pair;
    const isOff = wanted[0] !== before.key[0] || (hasMoved && after?.key[0] !== wanted[0]);
    if (!after || !isOff || after.editableRanges.some((range) => edits.has(idOf(range)))) continue;
    for (const range of after.editableRanges.toSorted(
      (a, b) => Number(a.isShared ?? false) - Number(b.isShared ?? false),
    )) {
      const edit = retype(mods.after, range, wanted, before.key[0].length - before.passed[0].length);
      if (!edit) continue;
      const other = hasMoved ? undefined : mustStay.get(idOf(range));
      const obstacle = other
        ? `${literalAt(mods.after, range)} is also part of ${quoted(describePattern(other.key))}`
        : getOrAdd(verdicts, `${idOf(range)} ${edit.text}`, () => otherUseOfRange(pair, range, edit.text));
      if (obstacle === undefined) {
        edits.set(idOf(range), { path: range.path, edit, reference: before });
        break;
      }
      if (!obstacles.has(before)) obstacles.set(before, obstacle);
    }
  }
  for (const [path, inFile] of groupBy(edits.values(), (it) => it.path))
    draft.edit(
      path,
      inFile.map(({ edit }) => edit),
    );
  return { rewritten: new Set(Array.from(edits.values(), ({ reference }) => reference)), obstacles };
}

const typedAt = (mod: Mod, range: EditableRange): string => textOf(mod.read(range.path)?.text ?? '', range);

const literalAt = (mod: Mod, range: EditableRange): string => quoted(typedAt(mod, range));

const needs = (mod: Mod, { path, start }: EditableRange): boolean =>
  mod.references.all.some(
    (it) => it.editableRanges.some((range) => range.start === start && range.path === path) && hasTarget(mod, it),
  );

/** Why a slot is not ours to change, if it is not. */
function otherUseOfRange({ mods, before }: Pair, range: EditableRange, newText: string): string | undefined {
  const mod = mods.before;
  if (mod.files.get(range.path) !== 'code') return undefined;
  const stranger = mod
    .othersCompiling(range.path)
    .find((other) => !visibleMods(mod).includes(other) && needs(other, range));
  if (stranger) return `${literalAt(mod, range)} is in code that ${nameOf(stranger.layout.root)} shares`;
  if (range.nameFor) return undefined;

  const isWhole = describePattern(range.before) === '' && describePattern(range.after) === '';
  const isPlainlyKey = isWhole && hasSeveralWords(mod, before.passed[0]);
  const { path, start, end } = range;
  const use = mod.codeReader.otherUseOf({ path, start, end, oldText: typedAt(mod, range), newText, isPlainlyKey });
  return use && `${literalAt(mod, range)} ${use.how}, on ${describeLocation(mod, use)}`;
}
