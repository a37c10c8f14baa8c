// Where the typo test adds its letter.

import type { Reference, EditableRange } from '../../server/src/translation/reference';
import { scanCSharp } from '../../server/src/syntax/csharp/scanner';
import { Kind } from '../../server/src/syntax/csharp/tokens';
import { getOrAdd, unique } from '../../server/src/text/collections';
import { type Span, textOf } from '../../server/src/text/span';
import type { Mod } from '../../server/src/workspace/mod';
import { hasTarget } from '../../server/src/workspace/queries/lookup';

/** Where a key, or a part of one, is typed. */
export interface TypoSite {
  readonly path: string;
  /** Where the typo goes: before the last letter, so that a separator at the end stays one. */
  readonly offset: number;
  readonly text: string;
  /** `resolved`: Modlang knows it for a reference. `literal`: only its text says that it is a key. */
  readonly group: 'resolved' | 'literal';
  readonly language: 'C#' | 'data';
  /** All known lookups cope with a miss, so silence is right. */
  readonly isOptional: boolean;
  /** The files in which a report can appear. */
  readonly watched: readonly string[];
}

/** Words joined by a separator. Unlike one word or a sentence, such a text is hardly anything but a key. */
const JOINED_WORDS = /^\S*[\p{L}\d][-.:_/]+[\p{L}\d]/u;

export function typoSitesIn(mod: Mod): TypoSite[] {
  const sites = new Map<string, TypoSite>();
  for (const site of [...resolvedSitesIn(mod), ...keyLiteralsIn(mod)]) {
    const id = `${site.offset} ${site.path}`;
    if (!sites.has(id)) sites.set(id, site);
  }
  return [...sites.values()];
}

function* resolvedSitesIn(mod: Mod): Generator<TypoSite> {
  const uses = new Map<string, { range: EditableRange; references: Reference[] }>();
  for (const reference of mod.references.all) {
    if (reference.isImplied || !hasTarget(mod, reference)) continue;
    for (const range of reference.editableRanges) {
      const use = getOrAdd(uses, `${range.end} ${range.path}`, () => ({ range, references: [] }));
      use.references.push(reference);
    }
  }

  for (const { range, references } of uses.values()) {
    const text = textOf(mod.read(range.path)?.text ?? '', range);
    const offset = lastLetterIn(text, range);
    if (offset === undefined || isOnlyNamespace(mod, range.before.join('') + text)) continue;
    yield {
      path: range.path,
      offset,
      text,
      group: 'resolved',
      language: mod.files.get(range.path) === 'code' ? 'C#' : 'data',
      isOptional: references.every(({ lookup }) => lookup.miss === 'expected' || lookup.miss === 'probed'),
      watched: unique([range.path, ...references.map(({ path }) => path)]),
    };
  }
}

/** A letter added to a mod's id makes the key another mod's, which is no typo in a key. */
function isOnlyNamespace({ layout }: Mod, typed: string): boolean {
  return layout.namespaces.some((namespace) => namespace.startsWith(typed)) || typed === layout.name;
}

/** The literals whose text is a key. Finding them resolves no code, so they show the lookups that Modlang misses. */
function* keyLiteralsIn(mod: Mod): Generator<TypoSite> {
  const keys = keysBySpelling(mod);
  for (const path of mod.layout.codeFiles) {
    const source = mod.read(path)?.text ?? '';
    for (const span of stringsIn(source)) {
      const text = textOf(source, span);
      const key = keys.get(mod.normalizeKey(text));
      if (key === undefined) continue;
      const offset = lastLetterIn(text, span);
      if (offset === undefined) continue;
      const watched = unique([path, ...mod.references.naming(key).map((reference) => reference.path)]);
      yield { path, offset, text, group: 'literal', language: 'C#', isOptional: false, watched };
    }
  }
}

function keysBySpelling({ game, catalog }: Mod): Map<string, string> {
  const keys = new Map<string, string>();
  for (const { key, wildcard } of catalog.entriesOf(game.translation.locales.base)) {
    if (wildcard) continue;
    for (const spelling of game.translation.keys.spellingsOf(key))
      if (JOINED_WORDS.test(spelling)) keys.set(game.translation.keys.normalize(spelling), key);
  }
  return keys;
}

/** What stands between the quotes of each string without holes. */
function* stringsIn(source: string): Generator<Span> {
  const tokens = scanCSharp(source);
  for (let index = 0; index < tokens.count; index++) {
    if (tokens.kind(index) !== Kind.String) continue;
    const [, opener, content] = /^([@$]*"+)([^"]+)"+$/.exec(tokens.source(index)) ?? [];
    if (opener === undefined || content === undefined) continue;
    const start = tokens.start(index) + opener.length;
    yield { start, end: start + content.length };
  }
}

function lastLetterIn(text: string, { start }: Span): number | undefined {
  const index = text.search(/[\p{L}\d][^\p{L}\d]*$/u);
  if (index < 0) return undefined;
  return start + index;
}
