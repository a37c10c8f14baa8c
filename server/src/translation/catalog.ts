import { getOrAdd, groupBy } from '../text/collections';
import { lazy } from '../text/memo';
import type { Entry, KeyRules } from './entry';
import { HeadIndex } from '../symbols/headIndex';
import { type KeyPattern, mapPattern, matchesPattern } from '../symbols/pattern';
import { type Branch, KeyTrie } from '../symbols/trie';

type FileEntries = readonly Entry[];

/** What the game makes of the files of one locale. */
class Table {
  /** By folded key. */
  readonly winners = new Map<string, Entry>();
  readonly losers = new Set<Entry>();
  readonly entries = lazy(() => this.files.flatMap((file) => file.filter((entry) => !this.losers.has(entry))));
  /** In the order in which the game tries them. A redefined wildcard has its new text in its old place. */
  readonly wildcards: readonly Entry[];
  /** Positions in that list. */
  private readonly wildcardsByHead = new HeadIndex<number>();

  constructor(
    readonly files: readonly FileEntries[],
    rules: KeyRules,
  ) {
    const wildcardKeys = new Set<string>();
    for (const file of files) {
      for (const entry of file) {
        const key = rules.normalize(entry.key);
        const rival = this.winners.get(key);
        if (rival) this.losers.add(rules.winner === 'last' ? rival : entry);
        if (!rival || rules.winner === 'last') this.winners.set(key, entry);
        if (entry.wildcard) wildcardKeys.add(key);
      }
    }
    this.wildcards = [...wildcardKeys]
      .flatMap((key) => this.winners.get(key) ?? [])
      .sort((a, b) => (a.wildcard?.rank ?? 0) - (b.wildcard?.rank ?? 0));
    this.wildcards.forEach(({ wildcard }, turn) => this.wildcardsByHead.add(wildcard?.pattern[0] ?? '', turn));
  }

  wildcardFor(key: string): Entry | undefined {
    if (this.wildcardsByHead.isEmpty) return undefined;
    const turns = [...this.wildcardsByHead.candidatesFor(key)].sort((a, b) => a - b);
    return turns.map((turn) => this.wildcards[turn]).find((entry) => entry?.wildcard?.matches(key));
  }
}

/** The entries of all lang files of a mod, by locale and full key. A locale is indexed when it is first asked for. */
export class Catalog {
  private files = new Map<string | undefined, readonly FileEntries[]>();
  private readonly tables = new Map<string, Table>();
  /** Each with the table whose keys it holds. A trie outlasts its table, as an edit changes few keys. */
  private readonly tries = new Map<string, { readonly trie: KeyTrie; table: Table | undefined }>();

  constructor(private readonly rules: KeyRules) {}

  /** Takes each file's entries, in load order. Only a locale with a list that is a new object costs anything. */
  update(files: readonly FileEntries[]): void {
    this.files = groupBy(files, ([first]) => first?.locale);
    for (const [locale, table] of this.tables) {
      const now = this.files.get(locale) ?? [];
      if (now.length !== table.files.length || now.some((file, index) => file !== table.files[index]))
        this.tables.delete(locale);
    }
  }

  /** The definition of exactly this key that the game keeps for a locale. */
  exact(key: string, locale: string): Entry | undefined {
    return this.tableOf(locale).winners.get(this.rules.normalize(key));
  }

  /** For one of its entries: whether the game takes another definition of that key. */
  isBeaten(entry: Entry): boolean {
    return this.tableOf(entry.locale).losers.has(entry);
  }

  /** The definitions that the game keeps for a locale, in load order. */
  entriesOf(locale: string): readonly Entry[] {
    return this.tableOf(locale).entries();
  }

  /** The wildcard that answers for a key when nothing defines it exactly. */
  wildcardFor(key: string, locale: string): Entry | undefined {
    return this.tableOf(locale).wildcardFor(key);
  }

  /** In the order in which the game tries them. */
  wildcards(locale: string): readonly Entry[] {
    return this.tableOf(locale).wildcards;
  }

  /** The winning entries of a locale whose keys fit a pattern, in no particular order. */
  *matching(pattern: KeyPattern, locale: string): Generator<Entry> {
    const normalized = mapPattern(pattern, (part) => this.rules.normalize(part));
    const { winners } = this.tableOf(locale);
    for (const key of this.trieOf(locale).startingWith(normalized[0])) {
      const entry = matchesPattern(normalized, key) && winners.get(key);
      if (entry) yield entry;
    }
  }

  /** Their samples are spelt as in the files. */
  branchesAfter(prefix: string, locale: string): Branch[] {
    const { winners } = this.tableOf(locale);
    return this.trieOf(locale)
      .branchesAfter(this.rules.normalize(prefix))
      .map(({ length, count, sample }) => ({ length, count, sample: winners.get(sample)?.key ?? sample }));
  }

  private tableOf(locale: string): Table {
    return getOrAdd(this.tables, locale, () => new Table(this.files.get(locale) ?? [], this.rules));
  }

  private trieOf(locale: string): KeyTrie {
    const table = this.tableOf(locale);
    const kept = getOrAdd(this.tries, locale, () => ({ trie: new KeyTrie(this.rules.separators), table: undefined }));
    if (kept.table !== table) kept.trie.assign(table.winners);
    kept.table = table;
    return kept.trie;
  }
}
