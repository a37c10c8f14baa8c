import { getOrAdd } from '../text/collections';
import type { Entry, KeyRules } from './entry';
import { type KeyPattern, mapPattern, matchesPattern } from './pattern';
import { type Branch, KeyTrie } from './trie';

type FileEntries = readonly Entry[];

/** The entries of all lang files of a mod, in one trie of full keys. */
export class Catalog {
  private readonly trie: KeyTrie<Entry[]>;
  private files: readonly FileEntries[] = [];
  private readonly wildcardsByLocale = new Map<string, Entry[]>();

  constructor(private readonly rules: KeyRules) {
    this.trie = new KeyTrie(rules.separators);
  }

  /** Takes each file's entries, in load order. Only the lists that are new objects cost anything. */
  update(files: readonly FileEntries[]): void {
    const previous = this.files;
    const removed = previous.filter((file) => !files.includes(file));
    const added = files.filter((file) => !previous.includes(file));
    if (removed.length + added.length === 0) return;

    this.files = files;
    this.wildcardsByLocale.clear();
    // Adding first keeps the nodes of the keys that an edit did not touch.
    for (const file of added) for (const entry of file) this.add(entry);
    for (const file of removed) for (const entry of file) this.remove(entry);
  }

  /** The definition of exactly this key that the game keeps for a locale. */
  exact(key: string, locale: string): Entry | undefined {
    return this.winnerAmong(this.trie.get(this.rules.fold(key)) ?? [], locale);
  }

  /** The definitions that the game keeps for a locale, in load order. */
  entriesOf(locale: string): Entry[] {
    const files = this.files.filter((file) => file[0]?.locale === locale);
    return files.flatMap((file) => file.filter((entry) => this.exact(entry.key, locale) === entry));
  }

  /** The wildcard that answers for a key when nothing defines it exactly. */
  wildcardFor(key: string, locale: string): Entry | undefined {
    return this.wildcards(locale).find((entry) => entry.wildcard?.matches(key));
  }

  /** In the order in which the game tries them. A redefined wildcard has its new text in its old place. */
  wildcards(locale: string): readonly Entry[] {
    return getOrAdd(this.wildcardsByLocale, locale, () => {
      const files = this.files.filter((file) => file[0]?.locale === locale);
      const written = files.flatMap((file) => file.filter((entry) => entry.wildcard));
      const winners = new Set(written.flatMap((entry) => this.exact(entry.key, locale) ?? []));
      return [...winners].sort((a, b) => (a.wildcard?.rank ?? 0) - (b.wildcard?.rank ?? 0));
    });
  }

  /** The winning entries of a locale whose keys fit a pattern, in no particular order. */
  matching(pattern: KeyPattern, locale: string): Entry[] {
    const folded = mapPattern(pattern, (part) => this.rules.fold(part));
    const candidates = this.winners(this.trie.startingWith(folded[0]), locale);
    return candidates.filter((entry) => matchesPattern(folded, this.rules.fold(entry.key)));
  }

  /** Each with the definitions of its keys that a locale has. */
  branchesAfter(prefix: string, locale: string): Branch<readonly Entry[]>[] {
    const isInLocale = (entry: Entry): boolean => entry.locale === locale;
    return this.trie
      .branchesAfter(this.rules.fold(prefix))
      .map(({ length, values }) => ({ length, values: values.filter((definitions) => definitions.some(isInLocale)) }));
  }

  private winners(keys: readonly Entry[][], locale: string): Entry[] {
    return keys.map((definitions) => this.winnerAmong(definitions, locale)).filter((entry) => entry !== undefined);
  }

  private winnerAmong(definitions: readonly Entry[], locale: string): Entry | undefined {
    let winner: Entry | undefined;
    for (const entry of definitions) {
      if (entry.locale !== locale) continue;
      if (!winner || this.loadsLater(entry, winner) === (this.rules.winner === 'last')) winner = entry;
    }
    return winner;
  }

  /** `entry` was added after `other`, which within one file is the load order. */
  private loadsLater(entry: Entry, other: Entry): boolean {
    const rankOf = ({ path }: Entry): number => this.files.findIndex((file) => file[0]?.path === path);
    return entry.path === other.path || rankOf(entry) > rankOf(other);
  }

  private add(entry: Entry): void {
    const key = this.rules.fold(entry.key);
    const definitions = this.trie.get(key);
    if (definitions) definitions.push(entry);
    else this.trie.set(key, [entry]);
  }

  private remove(entry: Entry): void {
    const key = this.rules.fold(entry.key);
    const definitions = this.trie.get(key) ?? [];
    definitions.splice(definitions.indexOf(entry), 1);
    if (definitions.length === 0) this.trie.delete(key);
  }
}
