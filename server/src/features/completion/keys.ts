import type { Reference, Slot } from '../../keys/reference';
import { compareText, getOrAdd, unique } from '../../text/collections';
import { perObject } from '../../text/memo';
import { touches } from '../../text/span';
import { counted } from '../../text/wording';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { modsInView } from '../../workspace/queries/lookup';
import { spellingsFor } from '../../workspace/queries/spelling';
import { bestMatches, byLabel, MOST_SUGGESTIONS, type Suggestion } from './suggestion';

interface Candidate {
  readonly label: string;
  readonly detail: string;
}

interface KeyCandidate extends Candidate {
  readonly key: string;
}

/** What is being typed, and where. */
interface Typing {
  readonly reference: Reference;
  readonly slot: Slot;
  readonly typed: string;
}

/** The keys that can be typed into a reference. */
export function completeReference(mod: Mod, path: string, offset: number): Suggestion[] {
  const slotAt = ({ slots }: Reference): Slot | undefined =>
    slots.find((slot) => !slot.isShared && touches(slot, offset));
  const reference = mod.referencesIn(path).find(slotAt);
  const slot = reference && slotAt(reference);
  if (!reference || !slot || slot.before.length > 1) return [];

  const typing = { reference, slot, typed: mod.read(path)?.text.slice(slot.start, offset) ?? '' };
  const end = slot.isUnclosed ? offset : slot.end;
  const suggest =
    (kind: Suggestion['kind']) =>
    ({ label, detail }: Candidate): Suggestion => {
      const text = slot.escape(label);
      return { kind, label, detail, filter: text, edit: { start: slot.start, end, text } };
    };
  return [
    ...(slot.nameFor ? [] : segments(mod, typing)).map(suggest('segment')),
    ...bestMatches(wholeKeys(mod, typing), typing.typed).map(suggest('key')),
  ];
}

/** The spelling that goes on from what is typed, or else the usual one. */
function labelFor(mod: Mod, { slot, typed }: Typing, key: string): string | undefined {
  const spellings = spellingsFor(mod, slot, key);
  return (slot.scopes && spellings.find((spelling) => spelling.startsWith(typed))) ?? spellings[0];
}

function wholeKeys(mod: Mod, typing: Typing): Candidate[] {
  const { after, scopes } = typing.slot;
  if (after.length > 1) return [];
  const files = modsInView(mod).flatMap(({ baseFiles }) => baseFiles);
  const best = scopes
    ? bestRelativeKeys(mod, files, typing, scopes)
    : files.flatMap((file) => bestMatches(candidatesIn(mod, file, typing), typing.typed));
  return [...new Map(best.reverse().map((it) => [it.label, it])).values()].sort(byLabel);
}

/** Whether a nearer key captures a short spelling is costly to find out, so that is asked only of the best. */
function bestRelativeKeys(
  mod: Mod,
  files: readonly LangFile[],
  typing: Typing,
  scopes: readonly string[],
): Candidate[] {
  const innermostFirst = scopes.toSorted((a, b) => b.length - a.length);
  const candidates: KeyCandidate[] = [];
  for (const { entries } of files) {
    for (const { key, value } of entries) {
      const inReach = innermostFirst.filter((it) => key.startsWith(it));
      const scope = inReach.find((it) => key.startsWith(typing.typed, it.length)) ?? inReach[0];
      candidates.push({ key, label: key.slice(scope?.length), detail: value ?? '' });
    }
  }
  return bestMatches(candidates, typing.typed).flatMap(({ key, detail }) => {
    const label = labelFor(mod, typing, key);
    return label ? { label, detail } : [];
  });
}

const candidateLists = perObject<LangFile, Map<string, Candidate[]>>(() => new Map());

function candidatesIn(mod: Mod, file: LangFile, typing: Typing): Candidate[] {
  const {
    before,
    after: [after],
    nameFor,
  } = typing.slot;
  const { wildcards } = typing.reference.lookup;
  return getOrAdd(candidateLists(file), JSON.stringify([before, after, wildcards, nameFor?.('')]), () => {
    const details = new Map<string, string>();
    for (const { key, value, wildcard } of file.entries) {
      if (wildcard && wildcards !== 'match') continue;
      const rest = labelFor(mod, typing, wildcard?.pattern[0] ?? key);
      const label = rest?.endsWith(after) ? rest.slice(0, rest.length - after.length) : '';
      if (label !== '' && !(wildcard && details.has(label))) details.set(label, value ?? '');
    }
    return Array.from(details, ([label, detail]) => ({ label, detail })).sort(byLabel);
  });
}

/** The next segments after what is typed, also with the mod's prefix added. */
function segments(mod: Mod, typing: Typing): Candidate[] {
  const {
    reference: { key, passed },
    slot,
    typed,
  } = typing;
  const implied = key[0].slice(0, key[0].length - passed[0].length);
  const prefixes = unique(slot.scopes ?? ['', implied, ...mod.layout.namespaces]).map(
    (it) => it + slot.before[0] + typed,
  );
  const fewestKeys = slot.after.length > 1 ? 1 : 2;

  const counts = new Map<string, number>();
  for (const { catalog, game } of modsInView(mod)) {
    for (const { length, count, sample } of prefixes.flatMap((prefix) =>
      catalog.branchesAfter(prefix, game.baseLocale),
    )) {
      const label = count >= fewestKeys ? labelFor(mod, typing, sample.slice(0, length)) : undefined;
      if (label) counts.set(label, (counts.get(label) ?? 0) + count);
    }
  }
  return [...counts]
    .sort(([a], [b]) => compareText(a, b))
    .slice(0, MOST_SUGGESTIONS)
    .map(([label, count]) => ({ label, detail: counted(count, 'key') }));
}
