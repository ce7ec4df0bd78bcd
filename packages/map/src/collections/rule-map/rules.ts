import { identity, number, tuple } from '@tuplekey/hash';
import { copyWith, partByPart, type Untyped, wrongKey } from '@tuplekey/hash/internal';
import type { DirectoryItem } from '../../indexes/directory';
import { HashDirectory } from '../../indexes/hash-directory';
import { ANY } from '../../keys/any';
import type { KeyParts } from '../../keys/key-parts';

/** A node of the trie: a prefix of one or more patterns. */
export class RuleNode implements DirectoryItem {
  home: unknown = undefined;
  /** The table row of the rule that ends here. */
  row: number | undefined = undefined;
  /** The child for `ANY`. */
  any: RuleNode | undefined = undefined;
  /** How many children it has for concrete parts. */
  branches = 0;

  constructor(
    readonly id: number,
    readonly depth: number,
    readonly parent?: RuleNode,
  ) {}
}

function orAny(part: Untyped): Untyped {
  return {
    hash: (value, seed) => (value === ANY ? identity.hash(0, ~seed) : part.hash(value, seed)),
    equals: (a, b) => (a === ANY || b === ANY ? a === b : part.equals(a, b)),
    copy: (value) => copyWith(part, value),
  };
}

/**
 * The rules of a `RuleMap` as a trie. All concrete branches at one depth share a hash table, keyed
 * by `[parent id, part]`, which causes far fewer cache misses than one table per node.
 */
export class Rules {
  /** Compares whole patterns. */
  readonly patterns: Untyped;
  private root = new RuleNode(0, 0);
  private levels: HashDirectory<RuleNode>[] = [];
  private lastId = 0;

  constructor(private readonly parts: KeyParts) {
    const read = (value: unknown): unknown[] => {
      if (!Array.isArray(value)) throw wrongKey('an array', value);
      if (value.length > 0) parts.comparerOf(value.length - 1);
      return value;
    };
    const known: Untyped[] = [];
    const partAt = (i: number): Untyped =>
      (known[parts.isFixed ? i : 0] ??= orAny(parts.comparerOf(i)));
    const { hash, equals, copy } = partByPart(read, partAt);
    this.patterns = { hash, equals, copy };
  }

  /**
   * Returns the node of a pattern, creating it if necessary. The caller must set its row or `prune`
   * it.
   */
  obtain(pattern: readonly unknown[]): RuleNode {
    let node = this.root;
    try {
      for (const part of pattern) node = this.childOf(node, part);
    } catch (error) {
      this.prune(node);
      throw error;
    }
    return node;
  }

  private childOf(node: RuleNode, part: unknown): RuleNode {
    const { id, depth } = node;
    const create = (): RuleNode => new RuleNode(++this.lastId, depth + 1, node);
    if (part === ANY) return (node.any ??= create());
    this.levels[depth] ??= new HashDirectory(tuple(number, this.parts.comparerOf(depth)));
    return this.levels[depth].obtain([id, part], () => {
      node.branches++;
      return create();
    });
  }

  /** Removes `node` and its ancestors for as long as no rule needs them. Calls no comparer. */
  prune(node: RuleNode): void {
    for (
      ;
      node.parent && node.row === undefined && !node.any && node.branches === 0;
      node = node.parent
    ) {
      if (node.parent.any === node) {
        node.parent.any = undefined;
      } else if (this.levels[node.depth - 1]?.holds(node)) {
        // The node can be missing from its level only if a comparer wrote to the map.
        this.levels[node.depth - 1].drop(node);
        node.parent.branches--;
      }
    }
  }

  /**
   * Visits the rows of the matching rules, most specific first, until `visit` returns true. Returns
   * that row, or -1.
   */
  match(key: readonly unknown[], visit: (row: number) => boolean): number {
    // Post-order: a node's concrete branch, then its ANY branch, then the node itself.
    let node = this.deepest(this.root, key);
    while (node.row === undefined || !visit(node.row)) {
      const { parent } = node;
      if (parent === undefined) return -1;
      node = parent.any && parent.any !== node ? this.deepest(parent.any, key) : parent;
    }
    return node.row;
  }

  private deepest(node: RuleNode, key: readonly unknown[]): RuleNode {
    while (node.depth < key.length) {
      const part = key[node.depth];
      const mayBranch = node.branches > 0 && part !== ANY;
      const child =
        (mayBranch ? this.levels[node.depth]?.find([node.id, part]) : undefined) ?? node.any;
      if (child === undefined) break;
      node = child;
    }
    return node;
  }

  clear(): void {
    this.root = new RuleNode(0, 0);
    this.levels = [];
  }
}
