import type { Comparer, KeyLike } from '@tuplekey/hash';
import type {
  CollectionOptions,
  OptionsAlone,
  NoComparer,
  TupleHint,
} from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import { allOrNone, BaseMap, type ReadonlyHashMap, type Undo, fill } from '../../base/base-map';
import { BLUEPRINT, type Blueprint } from '../../base/blueprint';
import { COPY_KEY, CURSOR, Hidden, KEY_VERSION, KIND, SET_COPIES, STATE } from '../../base/hidden';
import {
  nest,
  type PartOfName,
  readNestingOptions,
  readPathArguments,
  setLeaves,
} from '../../base/nested-objects';
import { type CollectionIterator, type Cursor, ENTRIES, iterate } from '../../iteration/iterator';
import { PathCursor } from './path-cursor';
import { asPath, partsOf, type Path, Paths, type Step } from './paths';
import type { TrieNode } from './trie-node';

type PathMapReads = 'comparer' | 'children' | 'entriesUnder' | 'longestPrefix' | 'toObject';

/** A read-only view of a {@link PathMap}. */
export interface ReadonlyPathMap<P, V>
  extends Omit<ReadonlyHashMap<readonly P[], V>, 'comparer'>, Pick<PathMap<P, V>, PathMapReads> {
  /**
   * Returns a live, read-only view of the entries at and below `prefix`, with paths relative to it.
   */
  sub(prefix: readonly KeyLike<P>[]): ReadonlyPathMap<P, V>;
}

/**
 * A map whose keys are paths of any depth: arrays of parts of type `P`, stored as a trie. A path
 * may have both a value and longer paths below it. The comparer compares single parts, not whole
 * paths.
 *
 * It iterates depth first: a path comes before those below it, and siblings come in insertion
 * order. An operation on one path, or a step that yields one, costs O(d), where d is the path's
 * length.
 *
 * @example
 * ```ts
 * const config = new PathMap<string, number>();
 * config.set(['db', 'pool', 'max'], 8).set(['db', 'timeout'], 30);
 * config.children(['db']); // => ['pool', 'timeout']
 * ```
 */
export class PathMap<P, V> extends BaseMap<readonly P[], V, P> {
  /** @internal `prefix` is the path of a `sub` view within the trie, and otherwise empty. */
  declare [STATE]: Hidden<{ readonly paths: Paths<V>; readonly prefix: Path }>;

  /**
   * Creates a map from `entries`, or an empty map with the given options. `options.comparer`
   * compares single parts. O(depth) per entry.
   */
  constructor(
    entriesOrOptions?: Entries<readonly P[], V> | OptionsAlone<CollectionOptions<P>> | null,
    options?: NoComparer<CollectionOptions<P>>,
  );
  /**
   * Creates a map from `entries` with the given options. `options.comparer` compares single parts.
   * O(depth) per entry.
   */
  constructor(
    entries: Items<readonly [readonly (P | TupleHint)[], V]> | null | undefined,
    options: CollectionOptions<P> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer } = readPathArguments('PathMap', first, second);
    super();
    this[STATE] = new Hidden({ paths: new Paths<V>(comparer), prefix: [] });
    fill(this, entries);
  }

  /**
   * Returns a map of the leaves of nested plain objects. `options.part(name, depth)` converts each
   * field name to a part: with `Number`, `{ 2026: { 12: 'snow' } }` has the path `[2026, 12]`.
   * O(depth) per leaf.
   */
  static fromObject<V = unknown, P = unknown>(
    nested: object,
    options: CollectionOptions<P> & { readonly part: PartOfName<P> },
  ): PathMap<P, V>;
  /**
   * Returns a map of the leaves of nested plain objects: `{ a: { b: 1 } }` has the value 1 at
   * `['a', 'b']`. Arrays and empty objects are leaves. O(depth) per leaf.
   */
  static fromObject<V = unknown>(
    nested: object,
    options?: CollectionOptions<string>,
  ): PathMap<string, V>;
  static fromObject(nested: object, given?: object): PathMap<unknown, unknown> {
    const { part, ...options } = readNestingOptions(given);
    return setLeaves(new PathMap(null, options), nested, part);
  }

  /** The number of paths that have a value. O(1), or O(depth) in a `sub` view. */
  get size(): number {
    return topOf(this)?.size ?? 0;
  }

  /** The comparer that decides whether two parts of a path are equal. */
  get comparer(): Comparer<P> {
    return this[STATE].value.paths.comparer as Comparer<P>;
  }

  /** Returns the value at `path`, or `undefined` if there is none. O(depth). */
  get(path: readonly KeyLike<P>[]): V | undefined {
    return nodeAt(this, path)?.entry;
  }

  /** Returns true if `path` itself has a value. Values below it do not count. O(depth). */
  has(path: readonly KeyLike<P>[]): boolean {
    return nodeAt(this, path)?.hasEntry ?? false;
  }

  /** Returns the stored path that equals `path`, or `undefined` if it has no value. O(depth). */
  getKey(path: readonly KeyLike<P>[]): readonly P[] | undefined {
    const trail: Step<V>[] = [];
    const node = this[STATE].value.paths.find(topOf(this), asPath(path), trail);
    return node?.hasEntry ? (partsOf(trail) as P[]) : undefined;
  }

  /**
   * Stores a value and returns the map. Missing parents are created, and a new branch goes last
   * among its siblings. O(depth).
   */
  set(path: readonly KeyLike<P>[], value: V): this {
    const { paths, prefix } = this[STATE].value;
    paths.put(paths.obtain(prefix, asPath(path)), value);
    return this;
  }

  /**
   * Removes the value at `path`, and returns true if there was one. Values below it stay. O(depth).
   */
  delete(path: readonly KeyLike<P>[]): boolean {
    const node = nodeAt(this, path);
    if (!node?.hasEntry) return false;
    this[STATE].value.paths.remove(
      this[STATE].value.paths.writable(node, this[STATE].value.prefix, path),
    );
    return true;
  }

  /**
   * Removes every entry. In a `sub` view, it removes only the view's entries. O(1), or O(depth) in
   * a view.
   */
  clear(): void {
    this.deleteUnder([]);
  }

  /**
   * Returns the parts that directly follow `path` in the stored paths, in insertion order. O(depth
   * + results).
   */
  children(path: readonly KeyLike<P>[] = []): P[] {
    const parts: P[] = [];
    const cursor = nodeAt(this, path)?.children?.cursor();
    while (cursor?.advance()) parts.push(cursor.key() as P);
    return parts;
  }

  /**
   * Returns an iterator over the entries at and below `prefix`, depth first. Their paths include
   * the prefix. O(depth) per step.
   */
  entriesUnder(prefix: readonly KeyLike<P>[]): CollectionIterator<[readonly P[], V]> {
    return iterate(
      this[KIND],
      new PathCursor<P, V>(
        this[STATE].value.paths,
        fromRoot(this, prefix),
        this[STATE].value.prefix.length,
      ),
      ENTRIES,
    );
  }

  /** Removes the entries at and below `prefix`, and returns their number. O(depth). */
  deleteUnder(prefix: readonly KeyLike<P>[]): number {
    const node = nodeAt(this, prefix);
    const count = node?.size ?? 0;
    if (node) {
      this[STATE].value.paths.removeAll(
        this[STATE].value.paths.writable(node, this[STATE].value.prefix, prefix),
      );
    }
    return count;
  }

  /**
   * Returns the entry whose path is the longest prefix of `path`, which may be `path` itself, or
   * `undefined` if there is none. O(depth).
   */
  longestPrefix(path: readonly KeyLike<P>[]): [readonly P[], V] | undefined {
    const top = topOf(this);
    const trail: Step<V>[] = [];
    this[STATE].value.paths.find(top, asPath(path), trail);
    while (trail.length > 0 && !trail[trail.length - 1].node.hasEntry) trail.pop();
    const node = trail.length > 0 ? trail[trail.length - 1].node : top;
    return node?.hasEntry ? [partsOf(trail) as P[], node.entry as V] : undefined;
  }

  /**
   * Returns a live view of the entries at and below `prefix`, with paths relative to it. A write to
   * either map changes both. O(depth).
   */
  sub(prefix: readonly KeyLike<P>[]): PathMap<P, V> {
    const view = new PathMap<P, V>();
    view[STATE] = new Hidden({ paths: this[STATE].value.paths, prefix: fromRoot(this, prefix) });
    return view;
  }

  /**
   * Returns the entries as nested plain objects. O(depth) per entry.
   *
   * @throws `TypeError` if that would lose data: a path has both a value and children, the empty
   * path has a value, a part is an object or a symbol, or two parts such as `1` and `'1'` have the
   * same field name.
   */
  toObject(): Record<string, unknown> {
    return nest(this);
  }

  /**
   * Returns an independent map with the same entries, order and comparer. Values are not copied.
   * O(1), or O(depth) in a `sub` view.
   *
   * The two maps share their nodes. The first write through a shared node copies that node, at a
   * cost proportional to its number of children.
   */
  clone(): PathMap<P, V> {
    const { paths } = this[STATE].value;
    const { comparer } = this;
    const top = topOf(this);
    // A comparer has called this during a write, whose nodes must not become shared. Copy instead.
    if (paths.openWrites > 0) return new PathMap(this, { comparer });
    const copy = new PathMap<P, V>({ comparer });
    if (top) paths.share(top, copy[STATE].value.paths);
    return copy;
  }

  /** @internal */
  get [KIND](): string {
    return 'PathMap';
  }

  /** @internal */
  get [KEY_VERSION](): number {
    return this[STATE].value.paths.version;
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    return { kind: this[KIND], Class: PathMap, options: { comparer: this.comparer } };
  }

  /** @internal */
  [CURSOR](): Cursor<readonly P[], V> {
    return new PathCursor<P, V>(
      this[STATE].value.paths,
      this[STATE].value.prefix,
      this[STATE].value.prefix.length,
    );
  }

  /** @internal */
  protected [SET_COPIES](entries: readonly [readonly P[], V][]): void {
    const { paths } = this[STATE].value;
    paths.openWrites++;
    try {
      allOrNone(this, entries, (key, value) => setUndoably(this, key, value));
    } finally {
      paths.openWrites--;
    }
  }

  /** @internal */
  protected override [COPY_KEY](path: readonly P[]): readonly P[] {
    return this[STATE].value.paths.copy(path) as P[];
  }
}

/** Like `set`, but returns a function that reverts the write. */
function setUndoably<P, V>(map: PathMap<P, V>, path: Path, value: V): Undo {
  const { paths, prefix } = map[STATE].value;
  const node = paths.obtain(prefix, path);
  const { hasEntry, entry } = node;
  paths.put(node, value);
  return () => (hasEntry ? paths.put(node, entry as V) : paths.remove(node));
}

/** Returns the node for the map's empty path. In a `sub` view, there may be none. */
function topOf<P, V>(map: PathMap<P, V>): TrieNode<V> | undefined {
  const { paths, prefix } = map[STATE].value;
  return prefix.length === 0 ? paths.root : paths.find(paths.root, prefix);
}

function nodeAt<P, V>(map: PathMap<P, V>, path: Path): TrieNode<V> | undefined {
  return map[STATE].value.paths.find(topOf(map), asPath(path));
}

/** Returns a copy of `path` that starts at the root of the trie. */
function fromRoot<P, V>(map: PathMap<P, V>, path: Path): Path {
  const { paths, prefix } = map[STATE].value;
  return prefix.concat(paths.copy(path));
}
