import { identity } from '@tuplekey/hash';
import { copyWith, partByPart, type Untyped, wrongKey } from '@tuplekey/hash/internal';
import { ANY } from './any';
import type { KeyParts } from './key-parts';
import { prune, TrieNode } from './trie';

/** A node holds the table row of the rule that ends there. */
export type RuleNode = TrieNode<number>;

function orAny(part: Untyped): Untyped {
  return {
    hash: (value, seed) => (value === ANY ? identity.hash(0, ~seed) : part.hash(value, seed)),
    equals: (a, b) => (a === ANY || b === ANY ? a === b : part.equals(a, b)),
    copy: (value) => copyWith(part, value),
  };
}

/** The rules of a `RuleMap` as a trie, in which `ANY` is a part like any other. */
export class Rules {
  /** Compares whole patterns. */
  readonly patterns: Untyped;
  private root: RuleNode = new TrieNode();
  private readonly comparers: Untyped[] = [];

  constructor(private readonly parts: KeyParts) {
    const read = (value: unknown): unknown[] => {
      if (!Array.isArray(value)) throw wrongKey('an array', value);
      if (value.length > 0) parts.comparerOf(value.length - 1);
      return value;
    };
    const { hash, equals, copy } = partByPart(read, (i) => this.comparerAt(i));
    this.patterns = { hash, equals, copy };
  }

  /** The node for a pattern. Follow with its `put`, or with `prune`. */
  obtain(pattern: readonly unknown[]): RuleNode {
    let node = this.root;
    try {
      for (let i = 0; i < pattern.length; i++) node = node.obtain(pattern[i], this.comparerAt(i));
    } catch (error) {
      prune(node);
      throw error;
    }
    return node;
  }

  /** The rows of up to `limit` rules that match, best first. It loops, so any depth is safe. */
  match(key: readonly unknown[], limit: number): number[] {
    const rows: number[] = [];
    const path = [this.root];
    // For each node on the path, how many of its two branches have been tried.
    const tried = [0];
    while (path.length > 0 && rows.length < limit) {
      const depth = path.length - 1;
      const { children, entry } = path[depth];
      if (children === undefined || depth === key.length || tried[depth] === 2) {
        if (entry !== undefined) rows.push(entry);
        path.pop();
        continue;
      }
      if (key[depth] === ANY) tried[depth] = 1;
      const child = children.find(tried[depth]++ === 0 ? key[depth] : ANY);
      if (child) tried[path.push(child) - 1] = 0;
    }
    return rows;
  }

  clear(): void {
    this.root = new TrieNode();
  }

  private comparerAt(position: number): Untyped {
    const at = this.parts.isFixed ? position : 0;
    return (this.comparers[at] ??=
      this.parts.type === 'structural'
        ? this.parts.comparerOf(0)
        : orAny(this.parts.comparerOf(at)));
  }
}
