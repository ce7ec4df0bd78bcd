import type { Comparer, KeyLike } from '@tuplekey/hash';
import { allOrNone, BaseMap, type ReadonlyHashMap, type Undo } from '../../base/base-map';
import type { Blueprint } from '../../base/collection';
import {
  nest,
  type PartOfName,
  readNestingOptions,
  readPathArguments,
  setLeaves,
} from '../../base/nested-objects';
import { Sealed, STATE } from '../../base/sealed';
import {
  type CollectionIterator,
  type Cursor,
  ENTRIES,
  iterate,
  KEYS,
} from '../../iteration/iterator';
import type { CollectionOptions, OptionsAlone, TupleHint } from '../../arguments/constructor';
import type { Entries, Items } from '../../arguments/iterables';
import type { TrieNode } from './trie';
import { iterateTable } from '../../hash-table/table-iterator';
import { PathCursor } from './path-cursor';
import { asPath, partsOf, type Path, Paths, type Step } from './paths';

type PathMapReads = 'comparer' | 'children' | 'entriesUnder' | 'longestPrefix' | 'toObject';

/** A `PathMap` that cannot be changed through this type. */
export interface ReadonlyPathMap<P, V>
  extends Omit<ReadonlyHashMap<readonly P[], V>, 'comparer'>, Pick<PathMap<P, V>, PathMapReads> {
  /** A live view of the entries at and below `prefix`, with paths that start after it. */
  sub(prefix: readonly KeyLike<P>[]): ReadonlyPathMap<P, V>;
}

/**
 * A map whose keys are paths of any depth: arrays of parts of type `P`. Any node may hold a value.
 * It iterates depth first. Below, d is the length of a path.
 */
export class PathMap<P, V> extends BaseMap<readonly P[], V, P> {
  /** @internal `prefix` is where a view starts. */
  declare [STATE]: Sealed<{ readonly paths: Paths<V>; readonly prefix: Path }>;

  /** Makes a map of `entries`. The comparer is for one part. O(d) an entry. Given only options, it starts empty. */
  constructor(
    entriesOrOptions?: Entries<readonly P[], V> | OptionsAlone<CollectionOptions<P>> | null,
  );
  /** Makes a map of `entries`. The comparer is for one part. O(d) an entry. */
  constructor(
    entries: Items<readonly [readonly (P | TupleHint)[], V]> | null | undefined,
    options: CollectionOptions<P> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer } = readPathArguments('PathMap', first, second);
    super();
    this[STATE] = new Sealed({ paths: new Paths<V>(comparer), prefix: [] });
    this.fill(entries);
  }

  /** A map of the leaves of nested plain objects, where `part(name, depth)` turns each field's name into a part, as `Number` does. */
  static fromObject<V = unknown, P = unknown>(
    nested: object,
    options: CollectionOptions<P> & { readonly part: PartOfName<P> },
  ): PathMap<P, V>;
  /** A map of the leaves of nested plain objects. Arrays and empty objects are leaves. O(d) a leaf. */
  static fromObject<V = unknown>(
    nested: object,
    options?: CollectionOptions<string>,
  ): PathMap<string, V>;
  static fromObject(nested: object, given?: object): PathMap<unknown, unknown> {
    const { part, ...options } = readNestingOptions(given);
    return setLeaves(new PathMap(null, options), nested, part);
  }

  /** How many paths hold a value. O(1), or O(d) in a view. */
  get size(): number {
    return this.top?.size ?? 0;
  }

  /** What makes two parts equal. */
  get comparer(): Comparer<P> {
    return this.paths.comparer as Comparer<P>;
  }

  /** The value at a path, or undefined. It creates nothing. O(d). */
  get(path: readonly KeyLike<P>[]): V | undefined {
    return this.find(path)?.entry;
  }

  /** Whether the path itself holds a value. O(d). */
  has(path: readonly KeyLike<P>[]): boolean {
    return this.find(path)?.hasEntry ?? false;
  }

  /** The stored spelling of a path that holds a value, or undefined. O(d). */
  getKey(path: readonly KeyLike<P>[]): readonly P[] | undefined {
    const trail: Step<V>[] = [];
    const node = this.paths.find(this.top, asPath(path), trail);
    return node?.hasEntry ? (partsOf(trail) as P[]) : undefined;
  }

  /** Stores a value. There are no parents to create first. O(d). */
  set(path: readonly KeyLike<P>[], value: V): this {
    this.paths.put(this.paths.obtain(this.prefix, asPath(path)), value);
    return this;
  }

  /** Removes the value at a path, not those below it, and says whether there was one. O(d). */
  delete(path: readonly KeyLike<P>[]): boolean {
    const node = this.find(path);
    if (!node?.hasEntry) return false;
    this.paths.take(this.paths.own(node, this.prefix, path));
    return true;
  }

  /** Removes every entry; in a view, those that it shows. O(1), or O(d) in a view. */
  clear(): void {
    this.deleteUnder([]);
  }

  /** The parts that follow `path` in some entry, in order of arrival. O(d + results). */
  children(path: readonly KeyLike<P>[] = []): P[] {
    const table = this.find(path)?.children?.table;
    return table ? [...iterateTable<P>(this.builtInKind, table, KEYS)] : [];
  }

  /** Iterates the entries at and below `prefix`, with their whole paths. O(d) a step. */
  entriesUnder(prefix: readonly KeyLike<P>[]): CollectionIterator<[readonly P[], V]> {
    return iterate(
      this.builtInKind,
      new PathCursor<P, V>(this.paths, this.extended(prefix), this.prefix.length),
      ENTRIES,
    );
  }

  /** Removes the entries at and below `prefix`, and says how many. O(d). */
  deleteUnder(prefix: readonly KeyLike<P>[]): number {
    const node = this.find(prefix);
    const count = node?.size ?? 0;
    if (node) this.paths.takeAll(this.paths.own(node, this.prefix, prefix));
    return count;
  }

  /** The entry with the longest path that `path` starts with or equals, or undefined. O(d). */
  longestPrefix(path: readonly KeyLike<P>[]): [readonly P[], V] | undefined {
    const { top } = this;
    const trail: Step<V>[] = [];
    this.paths.find(top, asPath(path), trail);
    while (trail.length > 0 && !trail[trail.length - 1].node.hasEntry) trail.pop();
    const node = trail.length > 0 ? trail[trail.length - 1].node : top;
    return node?.hasEntry ? [partsOf(trail) as P[], node.entry as V] : undefined;
  }

  /** A live view of the entries at and below `prefix`, with paths that start after it. O(d). */
  sub(prefix: readonly KeyLike<P>[]): PathMap<P, V> {
    const view = new PathMap<P, V>();
    view[STATE] = new Sealed({ paths: this.paths, prefix: this.extended(prefix) });
    return view;
  }

  /**
   * The entries as nested plain objects. It throws where that would lose something: a node with a
   * value and children, or parts that share a field name. O(d) an entry.
   */
  toObject(): Record<string, unknown> {
    return nest(this);
  }

  /**
   * An independent map with the same entries and comparer. Values are shared. O(1), or O(d) in a
   * view: the two share their nodes, and a later write copies the nodes on its path.
   */
  clone(): PathMap<P, V> {
    const { paths, top, comparer } = this;
    // Only a comparer can get here in the middle of a write.
    if (paths.openWrites > 0) return new PathMap(this, { comparer });
    const copy = new PathMap<P, V>({ comparer });
    if (top) paths.share(top, copy.paths);
    return copy;
  }

  /** @internal */
  private get paths(): Paths<V> {
    return this[STATE].value.paths;
  }

  /** @internal */
  private get prefix(): Path {
    return this[STATE].value.prefix;
  }

  /** @internal */
  get builtInKind(): string {
    return 'PathMap';
  }

  /** @internal */
  get keyVersion(): number {
    return this.paths.version;
  }

  /** @internal */
  blueprint(): Blueprint {
    return { kind: this.builtInKind, options: { comparer: this.comparer } };
  }

  /** @internal */
  cursor(): Cursor<readonly P[], V> {
    return new PathCursor<P, V>(this.paths, this.prefix, this.prefix.length);
  }

  /** @internal */
  protected setCopies(entries: readonly [readonly P[], V][]): void {
    const { paths } = this;
    paths.openWrites++;
    try {
      allOrNone(entries, (key, value) => this.setUndoably(key, value));
    } finally {
      paths.openWrites--;
    }
  }

  private setUndoably(path: readonly P[], value: V): Undo {
    const { paths } = this;
    const node = paths.obtain(this.prefix, path);
    const { hasEntry, entry } = node;
    paths.put(node, value);
    return () => (hasEntry ? paths.put(node, entry as V) : paths.take(node));
  }

  /** @internal */
  protected override copyKey(path: readonly P[]): readonly P[] {
    return this.paths.copy(path) as P[];
  }

  private get top(): TrieNode<V> | undefined {
    return this.paths.find(this.paths.root, this.prefix);
  }

  private find(path: Path): TrieNode<V> | undefined {
    return this.paths.find(this.top, asPath(path));
  }

  private extended(prefix: Path): Path {
    return this.prefix.concat(this.paths.copy(prefix));
  }
}
