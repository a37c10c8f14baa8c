import type { Reference, EditableRange } from '../../../translation/reference';
import { compareText, getOrAdd, unique } from '../../../text/collections';
import { memoizeWeak } from '../../../text/memo';
import { touches } from '../../../text/span';
import { counted } from '../../../text/wording';
import type { LangFile } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import { visibleMods } from '../../../workspace/queries/lookup';
import { spellingsFor } from '../../../workspace/queries/spelling';
import { bestMatches, byLabel, MAX_SUGGESTIONS, type Suggestion } from '../../completion/suggestion';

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
  readonly range: EditableRange;
  readonly typed: string;
}

/** The keys that can be typed into a reference. */
export function completeReference(mod: Mod, path: string, offset: number): Suggestion[] {
  const editableRangeAt = ({ editableRanges }: Reference): EditableRange | undefined =>
    editableRanges.find((range) => !range.isShared && touches(range, offset));
  const reference = mod.referencesIn(path).find(editableRangeAt);
  const range = reference && editableRangeAt(reference);
  if (!reference || !range || range.before.length > 1) return [];

  const typing = { reference, range, typed: mod.read(path)?.text.slice(range.start, offset) ?? '' };
  const end = range.isUnclosed ? offset : range.end;
  const suggest =
    (kind: Suggestion['kind']) =>
    ({ label, detail }: Candidate): Suggestion => {
      const text = range.escape(label);
      return { kind, label, detail, filter: text, edit: { start: range.start, end, text } };
    };
  return [
    ...(range.nameFor ? [] : segments(mod, typing)).map(suggest('segment')),
    ...bestMatches(wholeKeys(mod, typing), typing.typed).map(suggest('key')),
  ];
}

/** The spelling that goes on from what is typed, or else the usual one. */
function labelFor(mod: Mod, { range, typed }: Typing, key: string): string | undefined {
  const spellings = spellingsFor(mod, range, key);
  return (range.scopes && spellings.find((spelling) => spelling.startsWith(typed))) ?? spellings[0];
}

function wholeKeys(mod: Mod, typing: Typing): Candidate[] {
  const { after, scopes } = typing.range;
  if (after.length > 1) return [];
  const files = visibleMods(mod).flatMap(({ baseFiles }) => baseFiles);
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

const candidateLists = memoizeWeak<LangFile, Map<string, Candidate[]>>(() => new Map());

function candidatesIn(mod: Mod, file: LangFile, typing: Typing): Candidate[] {
  const {
    before,
    after: [after],
    nameFor,
  } = typing.range;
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
    range,
    typed,
  } = typing;
  const implied = key[0].slice(0, key[0].length - passed[0].length);
  const prefixes = unique(range.scopes ?? ['', implied, ...mod.layout.namespaces]).map(
    (it) => it + range.before[0] + typed,
  );
  const fewestKeys = range.after.length > 1 ? 1 : 2;

  const counts = new Map<string, number>();
  for (const { catalog, game } of visibleMods(mod)) {
    for (const { length, count, sample } of prefixes.flatMap((prefix) =>
      catalog.branchesAfter(prefix, game.translation.locales.base),
    )) {
      const label = count >= fewestKeys ? labelFor(mod, typing, sample.slice(0, length)) : undefined;
      if (label) counts.set(label, (counts.get(label) ?? 0) + count);
    }
  }
  return [...counts]
    .sort(([a], [b]) => compareText(a, b))
    .slice(0, MAX_SUGGESTIONS)
    .map(([label, count]) => ({ label, detail: counted(count, 'key') }));
}
