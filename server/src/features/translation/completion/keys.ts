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

/** Caches a lang file's candidates, by what surrounds the typed text and how it is looked up. */
const candidateLists = memoizeWeak<LangFile, Map<string, Candidate[]>>(() => new Map());

/** The keys that can be typed into a reference. */
export function completeReference(mod: Mod, path: string, offset: number): Suggestion[] {
  const typing = typingAt(mod, path, offset);
  // After a computed part, nothing says which keys fit.
  if (!typing || typing.range.before.length > 1) return [];

  const { range, typed } = typing;
  const end = range.isUnclosed ? offset : range.end;
  function suggest(kind: Suggestion['kind'], { label, detail }: Candidate): Suggestion {
    const text = range.escape(label);
    return { kind, label, detail, filter: text, edit: { start: range.start, end, text } };
  }
  const segments = range.nameFor ? [] : nextSegments(mod, typing);
  const keys = bestMatches(wholeKeys(mod, typing), typed);
  return [...segments.map((segment) => suggest('segment', segment)), ...keys.map((key) => suggest('key', key))];
}

function typingAt(mod: Mod, path: string, offset: number): Typing | undefined {
  for (const reference of mod.referencesIn(path)) {
    const range = reference.editableRanges.find((candidate) => !candidate.isShared && touches(candidate, offset));
    if (!range) continue;
    const typed = mod.read(path)?.text.slice(range.start, offset) ?? '';
    return { reference, range, typed };
  }
  return undefined;
}

/** The spelling of a key that goes on from what is typed, or else the usual one. */
function labelFor(mod: Mod, { range, typed }: Typing, key: string): string | undefined {
  const spellings = spellingsFor(mod, range, key);
  if (!range.scopes) return spellings[0];
  return spellings.find((spelling) => spelling.startsWith(typed)) ?? spellings[0];
}

function wholeKeys(mod: Mod, typing: Typing): Candidate[] {
  const { after, scopes } = typing.range;
  if (after.length > 1) return [];
  const files = visibleMods(mod).flatMap(({ baseFiles }) => baseFiles);
  if (scopes) return distinctByLabel(bestRelativeKeys(mod, files, typing, scopes));
  return distinctByLabel(files.flatMap((file) => bestMatches(candidatesIn(mod, file, typing), typing.typed)));
}

/** Keeps the first candidate of each label, and sorts them. */
function distinctByLabel(candidates: readonly Candidate[]): Candidate[] {
  const firstByLabel = new Map<string, Candidate>();
  for (const candidate of candidates) {
    if (!firstByLabel.has(candidate.label)) firstByLabel.set(candidate.label, candidate);
  }
  return [...firstByLabel.values()].sort(byLabel);
}

/** Whether a nearer key captures a short spelling is costly to find out, so that is asked only of the best matches. */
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
      const enclosing = innermostFirst.filter((scope) => key.startsWith(scope));
      const bestScope = enclosing.find((scope) => key.startsWith(typing.typed, scope.length)) ?? enclosing[0];
      candidates.push({ key, label: key.slice(bestScope?.length), detail: value ?? '' });
    }
  }
  const best: Candidate[] = [];
  for (const { key, detail } of bestMatches(candidates, typing.typed)) {
    const label = labelFor(mod, typing, key);
    if (label) best.push({ label, detail });
  }
  return best;
}

function candidatesIn(mod: Mod, file: LangFile, typing: Typing): Candidate[] {
  const { before, after, nameFor } = typing.range;
  const cacheKey = JSON.stringify([before, after[0], typing.reference.lookup.wildcards, nameFor?.('')]);
  return getOrAdd(candidateLists(file), cacheKey, () => listCandidates(mod, file, typing));
}

function listCandidates(mod: Mod, file: LangFile, typing: Typing): Candidate[] {
  const [suffix] = typing.range.after;
  const { wildcards } = typing.reference.lookup;
  const details = new Map<string, string>();
  for (const { key, value, wildcard } of file.entries) {
    if (wildcard && wildcards !== 'match') continue;
    const spelling = labelFor(mod, typing, wildcard?.pattern[0] ?? key);
    if (!spelling?.endsWith(suffix)) continue;
    const label = spelling.slice(0, spelling.length - suffix.length);
    if (label === '' || (wildcard && details.has(label))) continue;
    details.set(label, value ?? '');
  }
  return Array.from(details, ([label, detail]) => ({ label, detail })).sort(byLabel);
}

/** The next segments after what is typed, also with the mod's prefix added. */
function nextSegments(mod: Mod, typing: Typing): Candidate[] {
  const { range, typed } = typing;
  const { key, passed } = typing.reference;
  const impliedPrefix = key[0].slice(0, key[0].length - passed[0].length);
  const scopes = unique(range.scopes ?? ['', impliedPrefix, ...mod.layout.namespaces]);
  const prefixes = scopes.map((scope) => scope + range.before[0] + typed);
  // A segment with one key adds nothing to that key's own suggestion, but whole keys are not offered before a computed
  // part.
  const minKeys = range.after.length > 1 ? 1 : 2;

  const counts = new Map<string, number>();
  for (const { catalog, baseLocale } of visibleMods(mod)) {
    const branches = prefixes.flatMap((prefix) => catalog.branchesAfter(prefix, baseLocale));
    for (const { length, count, sample } of branches) {
      if (count < minKeys) continue;
      const label = labelFor(mod, typing, sample.slice(0, length));
      if (label) counts.set(label, (counts.get(label) ?? 0) + count);
    }
  }
  return [...counts]
    .sort(([a], [b]) => compareText(a, b))
    .slice(0, MAX_SUGGESTIONS)
    .map(([label, count]) => ({ label, detail: counted(count, 'key') }));
}
