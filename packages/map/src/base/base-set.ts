import { checkCallback } from '../arguments/callbacks';
import { type CollectionIterator, type Cursor, ENTRIES, iterate } from '../iteration/iterator';
import { Collection } from './collection';
import type { ItemType } from './contents';
import { CURSOR, ITEM_TYPE, KIND } from './hidden';
import {
  isDisjointFrom,
  isSubsetOf,
  isSupersetOf,
  type OwnSet,
  type SetLike,
} from './set-operations';

/** The base class of the sets. It has the methods whose types do not name the set's own class. */
export abstract class BaseSet<K> extends Collection<K> {
  /** Returns an iterator over copies of the members, in the set's order. O(1) per step. */
  abstract values(): CollectionIterator<K>;

  /** @internal A cursor whose key and value are both the member. */
  abstract [CURSOR](): Cursor<K, K>;

  /**
   * Calls `visit(value, value, set)` for each member in the set's order, including members that are
   * added ahead of it meanwhile. O(n).
   */
  forEach(visit: (value: K, same: K, set: this) => void, thisArg?: unknown): void {
    checkCallback('forEach', visit);
    for (const value of this) visit.call(thisArg, value, value, this);
  }

  /** Returns an iterator over copies of the members, as `values` does. O(1) per step. */
  keys(): CollectionIterator<K> {
    return this.values();
  }

  /** Returns an iterator over `[value, value]` pairs, as `Set` does. O(1) per step. */
  entries(): CollectionIterator<[K, K]> {
    return iterate(this[KIND], this[CURSOR](), ENTRIES);
  }

  /** Returns an iterator over copies of the members, as `values` does. O(1) per step. */
  [Symbol.iterator](): CollectionIterator<K> {
    return this.values();
  }

  /** Returns true if every member of this set is in `other`. It makes n lookups. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return isSubsetOf(this as unknown as OwnSet<K>, other);
  }

  /** Returns true if every member of `other` is in this set. It makes m lookups. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return isSupersetOf(this as unknown as OwnSet<K>, other);
  }

  /** Returns true if the two sets have no member in common. It makes min(n, m) lookups. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return isDisjointFrom(this as unknown as OwnSet<K>, other);
  }

  /** Returns true if the two sets have equal members, in any order. It makes n lookups. */
  equals(other: SetLike<K>): boolean {
    return typeof other?.has === 'function' && other.size === this.size && this.isSubsetOf(other);
  }

  /** @internal */
  override get [ITEM_TYPE](): ItemType {
    return 'keys';
  }
}
