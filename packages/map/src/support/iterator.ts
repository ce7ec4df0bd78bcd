import { listOf } from './list-of';

/**
 * The iterator of every collection: the same type as a native `Map`'s under your `lib` setting, with
 * the iterator helpers wherever the engine has them.
 */
export type CollectionIterator<T> = ReturnType<ReadonlyMap<never, T>['values']>;

/** A place in a collection that stays valid across writes. */
export interface Cursor<K = unknown, V = unknown> {
  /** Moves to the next entry. Not called again once it has returned false. */
  advance(): boolean;
  key(): K;
  value(): V;
}

export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;

/** A base class under the engine's own iterator prototype, which carries the helpers. */
function iteratorBase(): new () => object {
  class Base {}
  Object.setPrototypeOf(Base.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
  return Base;
}

export const IteratorBase = /* @__PURE__ */ iteratorBase();

// Not a generator: like Map's iterators, this one survives a `break`.
class CursorIterator extends IteratorBase {
  constructor(
    private cursor: Cursor | undefined,
    private readonly yields: number,
  ) {
    super();
  }

  next(): IteratorResult<unknown, undefined> {
    const { cursor, yields } = this;
    let value: unknown;
    const done = cursor === undefined || !cursor.advance();
    if (done) this.cursor = undefined;
    else if (yields === ENTRIES) value = listOf(cursor.key(), cursor.value());
    else value = yields === KEYS ? cursor.key() : cursor.value();
    // One literal for both outcomes lets the engine leave the result unallocated.
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}

/** Iterates a cursor's KEYS, VALUES or ENTRIES. */
export function iterate<T>(cursor: Cursor, yields: number): CollectionIterator<T> {
  return new CursorIterator(cursor, yields) as never;
}

export function keysOf<K>(cursor: Cursor<K>): CollectionIterator<K> {
  return iterate(cursor, KEYS);
}

export function valuesOf<V>(cursor: Cursor<unknown, V>): CollectionIterator<V> {
  return iterate(cursor, VALUES);
}

export function entriesOf<K, V>(cursor: Cursor<K, V>): CollectionIterator<[K, V]> {
  return iterate(cursor, ENTRIES);
}
