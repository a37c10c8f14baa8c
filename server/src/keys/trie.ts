interface TrieNode<Value> {
  readonly parent: TrieNode<Value> | undefined;
  readonly segment: string;
  /** A node can have both, since `a.b` often stands beside `a.b.c`. */
  value: Value | undefined;
  children: Map<string, TrieNode<Value>> | undefined;
}

/** Where keys part ways after some typed text. */
export interface Branch<Value> {
  /** The length of the text that these keys share, up to and with a separator. */
  readonly length: number;
  readonly values: readonly Value[];
}

/** Splits before each separator: `a`, `:b`, `-c`. */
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

/** Values by key, with the keys arranged by segment. */
export class KeyTrie<Value> {
  private readonly root: TrieNode<Value> = { parent: undefined, segment: '', value: undefined, children: undefined };
  /** Exact lookups, by far the most common, skip the walk. */
  private readonly byKey = new Map<string, TrieNode<Value>>();

  constructor(private readonly separators: string) {}

  get(key: string): Value | undefined {
    return this.byKey.get(key)?.value;
  }

  set(key: string, value: Value): void {
    let node = this.root;
    for (const segment of segmentsOf(key, this.separators)) {
      const children = (node.children ??= new Map<string, TrieNode<Value>>());
      node = children.get(segment) ?? { parent: node, segment, value: undefined, children: undefined };
      children.set(segment, node);
    }
    node.value = value;
    this.byKey.set(key, node);
  }

  delete(key: string): void {
    let node = this.byKey.get(key);
    if (!node) return;
    this.byKey.delete(key);
    node.value = undefined;
    for (; node.parent && node.value === undefined && !node.children?.size; node = node.parent) {
      node.parent.children?.delete(node.segment);
    }
  }

  /** The values of all keys that start with `prefix`, which may end in the middle of a segment. */
  startingWith(prefix: string): Value[] {
    return valuesBelow(this.nodesStartingWith(prefix).nodes);
  }

  /** The ways to go on from `prefix` to the end of a segment that has more segments after it. */
  branchesAfter(prefix: string): Branch<Value>[] {
    const { nodes, offset } = this.nodesStartingWith(prefix);
    return nodes.flatMap((node) => {
      const children = [...(node.children?.values() ?? [])];
      return Array.from(this.separators)
        .map((separator) => valuesBelow(children.filter((child) => child.segment.startsWith(separator))))
        .filter((values) => values.length > 0)
        .map((values) => ({ length: offset + node.segment.length + 1, values }));
    });
  }

  private nodesStartingWith(prefix: string): { nodes: TrieNode<Value>[]; offset: number } {
    const segments = segmentsOf(prefix, this.separators);
    const partial = segments.pop() ?? '';
    const parent = segments.reduce<TrieNode<Value> | undefined>((node, it) => node?.children?.get(it), this.root);
    const nodes = [...(parent?.children?.values() ?? [])].filter((child) => child.segment.startsWith(partial));
    return { nodes, offset: prefix.length - partial.length };
  }
}

function valuesBelow<Value>(nodes: readonly TrieNode<Value>[]): Value[] {
  const values: Value[] = [];
  const pending = [...nodes];
  for (let node; (node = pending.pop());) {
    if (node.value !== undefined) values.push(node.value);
    for (const child of node.children?.values() ?? []) pending.push(child);
  }
  return values;
}
