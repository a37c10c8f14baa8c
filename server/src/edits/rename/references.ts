import type { Entry } from '../../keys/entry';
import { describePattern, type KeyPattern } from '../../keys/pattern';
import type { Reference, Slot } from '../../keys/reference';
import { countBefore, getOrAdd, groupBy } from '../../text/collections';
import type { TextEdit } from '../../text/edit';
import type { Mod } from '../../workspace/mod';
import { retype } from '../../workspace/queries/spelling';
import type { Draft } from '../draft';
import { renamed, type Renaming } from './mapping';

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
      const wanted: KeyPattern =
        reference.isImplied || (rest.length > 0 && !renaming.isPrefix) ? reference.key : [rename(head), ...rest];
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
  game.keys.fold(a.join('\0')) === game.keys.fold(b.join('\0'));

/** A string that is kept in a field or a list may be an id or a path as well, unless it is a whole key of several words. */
function isPlainlyKey({ game }: Mod, { before, after }: Slot, { passed }: Reference): boolean {
  const isWhole = describePattern(before) === '' && describePattern(after) === '';
  return isWhole && Array.from(game.keys.separators).some((separator) => passed[0].includes(separator));
}

/**
 * Returns the references that it rewrote. Patterns go first: rewriting the prefix in a wrapper or a constant settles
 * everything that uses it.
 */
export function rewriteReferences(draft: Draft, pairs: readonly Pair[]): Set<Reference> {
  const idOf = ({ path, start }: Slot): string => `${start} ${path}`;
  const unchanged = pairs.filter(({ before, wanted }) => wanted[0] === before.key[0] && !before.isForwarding);
  const mustStay = new Set(unchanged.flatMap(({ after }) => after?.slots.map(idOf) ?? []));
  const edits = new Map<string, { path: string; edit: TextEdit; reference: Reference }>();

  for (const { mods, before, after, wanted, hasMoved } of pairs.toSorted((a, b) => b.wanted.length - a.wanted.length)) {
    const isOff = wanted[0] !== before.key[0] || (hasMoved && after?.key[0] !== wanted[0]);
    if (!after || !isOff || after.slots.some((slot) => edits.has(idOf(slot)))) continue;
    const candidates = after.slots
      .filter((slot) => hasMoved || !mustStay.has(idOf(slot)))
      .filter((slot) => !slot.isStored || isPlainlyKey(mods.after, slot, before))
      .toSorted((a, b) => Number(a.isShared ?? false) - Number(b.isShared ?? false));
    for (const slot of candidates) {
      const edit = retype(mods.after, slot, wanted, before.key[0].length - before.passed[0].length);
      if (!edit) continue;
      edits.set(idOf(slot), { path: slot.path, edit, reference: before });
      break;
    }
  }
  for (const [path, inFile] of groupBy(edits.values(), (it) => it.path))
    draft.edit(
      path,
      inFile.map(({ edit }) => edit),
    );
  return new Set(Array.from(edits.values(), ({ reference }) => reference));
}
