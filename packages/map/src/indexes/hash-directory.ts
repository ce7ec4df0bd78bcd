/*
 * A directory in insertion order. It has three forms, and an item's `home` is its position in each:
 *
 *   a few primitive keys    list: | key | item | HOLE | id | key | item |      searched in order
 *   more primitive keys     the same list, and a native Map from key to item
 *   any other keys          a hash table, with the items in its rows
 *
 * A key counts as primitive if the comparer compares it as `===` does, and a native Map hashes it
 * well. The first other key moves all entries to a hash table. So does growing past MAX_NATIVE.
 *
 * Invariants:
 * - The ids of the items ascend with their positions.
 * - Positions change only together with `epoch`.
 */
import type { Untyped } from '@tuplekey/hash/internal';
import { type HashTable, newTable, VALUE } from '../hash-table';
import { hashesWell, seeded } from '../keys/native-keys';
import { kindBit, primitiveKindsOf } from '../keys/primitives';
import type { Directory, DirectoryItem } from './directory';
import { DirectoryCursor } from './directory-cursor';

/** Up to this many positions, searching the list is as fast as a `Map`, and takes no memory. */
const MAX_SCANNED = 6;
/** V8's `Map` holds 2^24 entries, and deleted ones can take up half of them. */
const MAX_NATIVE = 2 ** 22;
/** The key of a removed entry, whose item is replaced by its id. */
const HOLE = {};
const NO_ENTRIES: unknown[] = /* @__PURE__ */ [HOLE].slice(1);

export class HashDirectory<T extends DirectoryItem> implements Directory<T> {
  size = 0;
  /** The position of the first item, or `end`. */
  first = 0;
  epoch = 0;
  private list = NO_ENTRIES;
  private map: Map<unknown, T | undefined> | undefined = undefined;
  private table: HashTable | undefined = undefined;

  /** @param kinds The result of `primitiveKindsOf(comparer)`, for a caller that has it at hand. */
  constructor(
    readonly comparer: Untyped,
    private readonly kinds = primitiveKindsOf(comparer),
  ) {}

  /** The position after the last. */
  get end(): number {
    return this.table === undefined ? this.list.length >> 1 : this.table.end;
  }

  find(key: unknown): T | undefined {
    const { table } = this;
    if (table !== undefined) {
      const row = table.find(key);
      return row < 0 ? undefined : foundAt(table, row);
    }
    const item = this.findPrimitive(key);
    // Only a primitive can have been found. Any other key must still throw if it is invalid.
    if (item === undefined && (kindBit(key) & this.kinds) === 0) this.comparer.hash(key, 0);
    return item;
  }

  private findPrimitive(key: unknown): T | undefined {
    const { list, map } = this;
    if (map !== undefined) return map.get(seeded(key));
    for (let i = 0; i < list.length; i += 2) if (list[i] === key) return list[i + 1] as T;
    return undefined;
  }

  obtain<A>(key: unknown, create: (argument: A) => T, argument?: A): T {
    if (this.table === undefined) {
      const found = this.findPrimitive(key);
      if (found !== undefined) return found;
      const isPrimitive = (kindBit(key) & this.kinds) !== 0 && hashesWell(key);
      if (isPrimitive && this.size < MAX_NATIVE) return this.append(key, create(argument!));
      this.moveToTable();
    }
    const table = this.table!;
    const row = table.obtain(key);
    const found = foundAt<T>(table, row);
    if (found !== undefined) return found;
    this.size++;
    return this.setItemAt(row, create(argument!));
  }

  private append(given: unknown, item: T): T {
    const { list } = this;
    // Like a Map, the directory stores -0 as 0.
    const key = given === 0 ? 0 : given;
    item.home = list.length >> 1;
    this.size++;
    // In V8 a first `push` allocates space for 17 items, and most directories have one entry.
    if (list.length === 0) this.list = [key, item];
    else list.push(key, item);
    if (this.map !== undefined) this.map.set(seeded(key), item);
    else if (list.length > 2 * MAX_SCANNED) this.map = mapOf(list);
    return item;
  }

  /** Calls no user code, because the keys so far are primitives. */
  private moveToTable(): void {
    const { list } = this;
    const table = newTable(this.comparer, 1, this.size);
    for (let i = 0; i < list.length; i += 2) {
      if (list[i] !== HOLE) table.obtain(list[i], list[i + 1]);
    }
    this.table = table;
    this.list = NO_ENTRIES;
    this.renumber();
  }

  drop(item: T): void {
    const { table, list, end } = this;
    const at = item.home as number;
    item.home = undefined;
    this.size--;
    if (table !== undefined) {
      table.remove(at);
      table.tidy();
    } else {
      // In V8, deleting and adding the same key makes each lookup of it slower until the Map grows.
      this.map?.set(seeded(list[2 * at]), undefined);
      list[2 * at] = HOLE;
      list[2 * at + 1] = item.id;
      if (end > 2 * this.size + 1) this.list = list.filter((_, i) => list[i & ~1] !== HOLE);
    }
    if (this.end !== end) this.renumber();
    else while (this.first < end && this.itemAt(this.first) === undefined) this.first++;
  }

  /** Must be called when the items have moved to the positions from 0 on. */
  private renumber(): void {
    for (let at = 0; at < this.size; at++) this.itemAt(at)!.home = at;
    this.map = this.list.length > 2 * MAX_SCANNED ? mapOf(this.list) : undefined;
    this.first = 0;
    this.epoch++;
  }

  clear(): void {
    // The table is kept, so that a lookup whose comparer has called this notices the change.
    this.table?.clear();
    this.list = NO_ENTRIES;
    this.size = 0;
    this.renumber();
  }

  cursor(): DirectoryCursor<T> {
    return new DirectoryCursor(this);
  }

  /** Whether an item that was once stored here has not been dropped, replaced or cleared since. */
  holds(item: T): boolean {
    return (item.home as number) < this.end && this.itemAt(item.home as number) === item;
  }

  /** Returns the item at a position below `end`, or undefined if it was dropped. */
  itemAt(at: number): T | undefined {
    const { table, list } = this;
    if (table !== undefined) return table.get(at, VALUE) as T | undefined;
    return list[2 * at] === HOLE ? undefined : (list[2 * at + 1] as T);
  }

  /** Returns a copy of the key at a position. */
  keyAt(at: number): unknown {
    return this.table === undefined ? this.list[2 * at] : this.table.keyAt(at);
  }

  /** Stores an item at an existing position, replacing any that was there. */
  setItemAt(at: number, item: T): T {
    if (this.table !== undefined) this.table.set(at, VALUE, item);
    else this.list[2 * at + 1] = item;
    this.map?.set(seeded(this.list[2 * at]), item);
    item.home = at;
    return item;
  }

  /**
   * Returns the position of an item that this directory has. It does not trust `home`, which another
   * directory may have set if the two share the item.
   */
  positionOf(item: T): number {
    return this.holds(item) ? (item.home as number) : this.positionFrom(item.id);
  }

  /** Returns a position before which all items have lower ids than `id`, and from which none has. */
  positionFrom(id: number): number {
    let low = this.first;
    let high = this.end;
    while (low < high) {
      const middle = (low + high) >>> 1;
      let at = middle;
      while (at < high && this.idAt(at) === undefined) at++;
      if (at < high && this.idAt(at)! < id) low = at + 1;
      else high = middle;
    }
    while (low < this.end && this.idAt(low) === undefined) low++;
    return low;
  }

  /** The list remembers the id of a removed item, and the table does not. */
  private idAt(at: number): number | undefined {
    return this.itemAt(at)?.id ?? (this.list[2 * at + 1] as number | undefined);
  }

  /**
   * Returns a directory with the same keys, positions and epoch. Calls no comparer.
   *
   * @param twinOf Returns the item for the copy. By default the two share their items.
   */
  copy(twinOf?: (item: T) => T): HashDirectory<T> {
    const { table, map } = this;
    const twin: HashDirectory<T> = Object.assign(
      new HashDirectory<T>(this.comparer, this.kinds),
      this,
    );
    twin.list = this.list.slice();
    twin.map = undefined;
    if (table !== undefined) (twin.table = newTable(this.comparer, 1)).copyFrom(table);
    for (let at = this.first, { end } = this; twinOf && at < end; at++) {
      const item = this.itemAt(at);
      if (item !== undefined) twin.setItemAt(at, twinOf(item));
    }
    twin.map = map && mapOf(twin.list);
    return twin;
  }
}

/** Returns a row's item. It renews `home`, so that `positionOf` need not search for a shared item. */
function foundAt<T extends DirectoryItem>(table: HashTable, row: number): T | undefined {
  const item = table.get(row, VALUE) as T | undefined;
  if (item !== undefined) item.home = row;
  return item;
}

function mapOf<T>(list: readonly unknown[]): Map<unknown, T> {
  const map = new Map<unknown, T>();
  for (let i = 0; i < list.length; i += 2) {
    if (list[i] !== HOLE) map.set(seeded(list[i]), list[i + 1] as T);
  }
  return map;
}
