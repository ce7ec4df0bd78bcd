import { identity, number, tuple } from '@tuplekey/hash';
import { copyWith, partByPart, type Untyped, wrongKey } from '@tuplekey/hash/internal';
import { checkUnchanged } from '../../arguments/callbacks';
import { Follower, type HashTable, newTable } from '../../hash-table';
import type { DirectoryItem } from '../../indexes/directory';
import { HashDirectory } from '../../indexes/hash-directory';
import { ANY } from '../../keys/any';
import { itemAt, type KeyParts } from '../../keys/key-parts';
import { isPartial, misplacedPartial } from '../../keys/partial';
import { kindBit, primitiveKindsOf } from '../../keys/primitives';

/** The cell in which a row stores its rule's node in the trie. */
const NODE = 1;

/** A node of the trie: a prefix of one or more patterns. */
class RuleNode implements DirectoryItem {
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
    hash(value, seed) {
      if (isPartial(value)) throw misplacedPartial();
      return value === ANY ? identity.hash(0, ~seed) : part.hash(value, seed);
    },
    equals: (a, b) => (a === ANY || b === ANY ? a === b : part.equals(a, b)),
    copy: (value) => copyWith(part, value),
  };
}

/**
 * The rules of a `RuleMap` in a table, and as a trie. All concrete branches at one depth share a
 * directory, keyed by `[parent id, part]`, which takes far less memory than one directory per node.
 */
export class Rules extends Follower<RuleNode> {
  /** It compares whole patterns. */
  readonly table: HashTable;
  private root = new RuleNode(0, 0);
  private levels: HashDirectory<RuleNode>[] = [];
  private lastId = 0;
  /** The `primitiveKindsOf` each part, or of all parts if keys have no fixed length. */
  private readonly kinds: readonly number[];

  constructor(
    private readonly parts: KeyParts,
    capacity: number,
  ) {
    super();
    const read = (value: unknown): unknown[] => {
      if (!Array.isArray(value)) throw wrongKey('an array', value);
      if (value.length > 0) parts.comparerOf(value.length - 1);
      return value;
    };
    this.kinds = Array.from({ length: parts.count }, (_, i) =>
      primitiveKindsOf(parts.comparerOf(i)),
    );
    const known: Untyped[] = [];
    const partAt = (i: number): Untyped =>
      (known[parts.isFixed ? i : 0] ??= orAny(parts.comparerOf(i)));
    const { hash, equals, copy } = partByPart(read, partAt);
    this.table = newTable({ hash, equals, copy }, 2, capacity);
    this.table.follower = this;
  }

  /** Returns the node of a pattern, creating it if necessary. */
  override prepare(pattern: readonly unknown[]): RuleNode {
    let node = this.root;
    try {
      for (const part of pattern) node = this.childOf(node, part);
    } catch (error) {
      this.prune(node);
      throw error;
    }
    return node;
  }

  override cancel(node: RuleNode): void {
    this.prune(node);
  }

  override added(row: number, node: RuleNode): void {
    this.table.set(row, NODE, node);
    node.row = row;
  }

  override removing(row: number): void {
    const node = this.table.get(row, NODE) as RuleNode;
    node.row = undefined;
    this.prune(node);
  }

  override renumber(): void {
    const { table } = this;
    for (let row = 0; row < table.size; row++) (table.get(row, NODE) as RuleNode).row = row;
  }

  /** Makes these new, unused rules a copy of `source`. Calls no comparer. */
  copyFrom(source: Rules): void {
    const twins: RuleNode[] = [];
    const twinOfOne = (node: RuleNode): RuleNode => {
      const twin = new RuleNode(node.id, node.depth, node.parent && twins[node.parent.id]);
      twin.branches = node.branches;
      if (node.row !== undefined) this.added(node.row, twin);
      return (twins[node.id] = twin);
    };
    // The children for ANY are in no level, so each node brings its chain of them along.
    const twinOf = (node: RuleNode): RuleNode => {
      const twin = twinOfOne(node);
      for (let at = node; at.any; at = at.any) twins[at.id].any = twinOfOne(at.any);
      return twin;
    };
    this.table.copyFrom(source.table);
    this.root = twinOf(source.root);
    this.levels = source.levels.map((level) => level.copy(twinOf));
    this.lastId = source.lastId;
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
  private prune(node: RuleNode): void {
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
  search(key: readonly unknown[], visit: (row: number) => boolean): number {
    const { table } = this;
    const { version } = table;
    // Check the whole key, so that an invalid part throws even if no rule is long enough to read it.
    if (!this.isPrimitive(key)) table.comparer.hash(key, 0);
    const row = this.match(key, visit);
    checkUnchanged(version, table.version);
    return row;
  }

  /** Whether a key is made of primitives that the comparer is known to accept. */
  private isPrimitive(key: readonly unknown[]): boolean {
    const { kinds, parts } = this;
    if (!Array.isArray(key) || (parts.isFixed && key.length > kinds.length)) return false;
    for (let i = 0; i < key.length; i++) {
      if ((kindBit(itemAt(key, i)) & kinds[parts.isFixed ? i : 0]) === 0) return false;
    }
    return true;
  }

  private match(key: readonly unknown[], visit: (row: number) => boolean): number {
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

  override clear(): void {
    this.root = new RuleNode(0, 0);
    this.levels = [];
  }
}
