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

const KEYS = 0;
const VALUES = 1;
const ENTRIES = 2;

/** A base class under the engine's own iterator prototype, which carries the helpers. */
function iteratorBase(): new () => object {
  class Base {}
  Object.setPrototypeOf(Base.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
  return Base;
}

const IteratorBase = /* @__PURE__ */ iteratorBase();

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

export function keysOf<K>(cursor: Cursor<K>): CollectionIterator<K> {
  return new CursorIterator(cursor, KEYS) as never;
}

export function valuesOf<V>(cursor: Cursor<unknown, V>): CollectionIterator<V> {
  return new CursorIterator(cursor, VALUES) as never;
}

export function entriesOf<K, V>(cursor: Cursor<K, V>): CollectionIterator<[K, V]> {
  return new CursorIterator(cursor, ENTRIES) as never;
}
