import { getOrAdd } from '../text/collections';
import { detached } from '../text/sourceFile';

interface TrieNode {
  readonly parent: TrieNode | undefined;
  readonly segment: string;
  /** The key that ends here. A node can have both a key and children, since `a.b` often stands beside `a.b.c`. */
  key: string | undefined;
  children: Map<string, TrieNode> | undefined;
  /** How many keys end here or below. */
  count: number;
}

/** Where keys part ways after some typed text. */
export interface Branch {
  /** The length of the text that these keys share, up to and with a separator. */
  readonly length: number;
  readonly count: number;
  /** Any one of the keys on this branch. */
  readonly sample: string;
}

/** Splits a key before each separator: `a`, `:b`, `-c`. */
export function segmentsOf(key: string, separators: string): string[] {
  const segments: string[] = [];
  let start = 0;
  for (let at = 1; at < key.length; at++) {
    if (!separators.includes(key.charAt(at))) continue;
    segments.push(key.slice(start, at));
    start = at;
  }
  segments.push(key.slice(start));
  return segments;
}

const nodeBelow = (parent: TrieNode | undefined, segment: string): TrieNode => ({
  parent,
  segment,
  key: undefined,
  children: undefined,
  count: 0,
});

/** A set of keys, arranged by segment. */
export class KeyTrie {
  private readonly root = nodeBelow(undefined, '');
  private readonly byKey = new Map<string, TrieNode>();

  constructor(private readonly separators: string) {}

  /** Makes the trie hold exactly these keys. A key that it already has costs next to nothing. */
  assign(keys: Pick<ReadonlyMap<string, unknown>, 'keys' | 'has' | 'size'>): void {
    // A key is a slice of its file's text, and keeps all of that text in memory. The first keys all come from one
    // version of their files, which it costs less to keep than to copy.
    const isFirst = this.byKey.size === 0;
    for (const key of keys.keys()) {
      if (!this.byKey.has(key)) this.add(isFirst ? key : detached(key));
    }
    if (this.byKey.size === keys.size) return;
    for (const [key, node] of this.byKey) {
      if (!keys.has(key)) this.delete(key, node);
    }
  }

  /** The keys that start with `prefix`, which may end in the middle of a segment. */
  startingWith(prefix: string): Iterable<string> {
    return keysBelow(this.nodesStartingWith(prefix).nodes);
  }

  /** The ways to go on from `prefix` to the end of a segment that has more segments after it. */
  branchesAfter(prefix: string): Branch[] {
    const { nodes, offset } = this.nodesStartingWith(prefix);
    const branches: Branch[] = [];
    for (const { segment, children } of nodes) {
      if (!children) continue;
      for (const separator of this.separators) {
        let count = 0;
        let last: TrieNode | undefined;
        for (const child of children.values()) {
          if (!child.segment.startsWith(separator)) continue;
          count += child.count;
          last = child;
        }
        if (last) branches.push({ length: offset + segment.length + 1, count, sample: anyKeyBelow(last) });
      }
    }
    return branches;
  }

  private add(key: string): void {
    let node = this.root;
    for (const segment of segmentsOf(key, this.separators)) {
      const parent = node;
      parent.children ??= new Map();
      node = getOrAdd(parent.children, segment, () => nodeBelow(parent, segment));
      node.count++;
    }
    node.key = key;
    this.byKey.set(key, node);
  }

  private delete(key: string, leaf: TrieNode): void {
    this.byKey.delete(key);
    leaf.key = undefined;
    for (let node = leaf; node.parent; node = node.parent) {
      node.count--;
      if (node.count === 0) node.parent.children?.delete(node.segment);
    }
  }

  private nodesStartingWith(prefix: string): { nodes: TrieNode[]; offset: number } {
    const segments = segmentsOf(prefix, this.separators);
    const partial = segments.pop() ?? '';
    let parent: TrieNode | undefined = this.root;
    for (const segment of segments) parent = parent?.children?.get(segment);
    const nodes = [...(parent?.children?.values() ?? [])].filter((child) => child.segment.startsWith(partial));
    return { nodes, offset: prefix.length - partial.length };
  }
}

function* keysBelow(nodes: readonly TrieNode[]): Generator<string> {
  const pending = [...nodes];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.key !== undefined) yield node.key;
    if (!node.children) continue;
    for (const child of node.children.values()) pending.push(child);
  }
}

function anyKeyBelow(node: TrieNode): string {
  let current: TrieNode | undefined = node;
  while (current && current.key === undefined) current = current.children?.values().next().value;
  return current?.key ?? '';
}
