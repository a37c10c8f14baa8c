import { getOrAdd, groupBy } from '../text/collections';
import { lazy } from '../text/memo';
import type { Entry, KeyRules } from './entry';
import { HeadIndex } from '../symbols/headIndex';
import { type KeyPattern, mapPattern, matchesPattern } from '../symbols/pattern';
import { type Branch, KeyTrie } from '../symbols/trie';

type FileEntries = readonly Entry[];

/** What the game makes of the files of one locale. */
class Table {
  /** The definition that the game keeps for each normalized key. */
  readonly winners = new Map<string, Entry>();
  readonly losers = new Set<Entry>();
  readonly entries = lazy(() => this.files.flatMap((file) => file.filter((entry) => !this.losers.has(entry))));
  /** The wildcards in the order in which the game tries them. A redefined one has its new text in its old position. */
  readonly wildcards: readonly Entry[];
  /** The positions in `wildcards`, by the text that each wildcard starts with. */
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
        if (rival && rules.winner !== 'last') {
          this.losers.add(entry);
        } else {
          if (rival) this.losers.add(rival);
          this.winners.set(key, entry);
        }
        if (entry.wildcard) wildcardKeys.add(key);
      }
    }
    this.wildcards = [...wildcardKeys]
      .map((key) => this.winners.get(key))
      .filter((entry) => entry !== undefined)
      .sort((a, b) => (a.wildcard?.rank ?? 0) - (b.wildcard?.rank ?? 0));
    for (const [position, { wildcard }] of this.wildcards.entries()) {
      this.wildcardsByHead.add(wildcard?.pattern[0] ?? '', position);
    }
  }

  wildcardFor(key: string): Entry | undefined {
    if (this.wildcardsByHead.isEmpty) return undefined;
    const positions = [...this.wildcardsByHead.candidatesFor(key)].sort((a, b) => a - b);
    return positions.map((position) => this.wildcards[position]).find((entry) => entry?.wildcard?.matches(key));
  }
}

/** The entries of all lang files of a mod, by locale and full key. A locale is indexed when it is first asked for. */
export class Catalog {
  private files = new Map<string | undefined, readonly FileEntries[]>();
  private readonly tables = new Map<string, Table>();
  /** Each locale's trie, with the table whose keys it holds. A trie outlasts its table, as an edit changes few keys. */
  private readonly tries = new Map<string, { readonly trie: KeyTrie; table: Table | undefined }>();

  constructor(private readonly rules: KeyRules) {}

  /** Takes each file's entries, in load order. A locale is indexed again only if one of its lists is a new object. */
  update(files: readonly FileEntries[]): void {
    this.files = groupBy(files, ([first]) => first?.locale);
    for (const [locale, table] of this.tables) {
      const current = this.files.get(locale) ?? [];
      const isUnchanged =
        current.length === table.files.length && current.every((file, index) => file === table.files[index]);
      if (!isUnchanged) this.tables.delete(locale);
    }
  }

  /** The definition of exactly this key that the game keeps for a locale. */
  exact(key: string, locale: string): Entry | undefined {
    return this.tableOf(locale).winners.get(this.rules.normalize(key));
  }

  /** Whether the game takes another definition of an entry's key. The entry must be one of this catalog's. */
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

  /** A locale's wildcards, in the order in which the game tries them. */
  wildcards(locale: string): readonly Entry[] {
    return this.tableOf(locale).wildcards;
  }

  /** The winning entries of a locale whose keys fit a pattern, in no particular order. */
  *matching(pattern: KeyPattern, locale: string): Generator<Entry> {
    const normalized = mapPattern(pattern, (part) => this.rules.normalize(part));
    const { winners } = this.tableOf(locale);
    for (const key of this.trieOf(locale).startingWith(normalized[0])) {
      if (!matchesPattern(normalized, key)) continue;
      const entry = winners.get(key);
      if (entry) yield entry;
    }
  }

  /** The ways in which a locale's keys go on after a prefix. Each sample key is spelt as in its file. */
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
