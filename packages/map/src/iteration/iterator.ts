import { listOf } from '@tuplekey/hash/internal';
import { braces, INSPECT, type Inspect, type InspectOptions, printItems } from './printing';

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
  /** Another cursor at the same place, which moves on its own. */
  fork(): Cursor<K, V>;
}

// What an iterator yields.
export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;

/** A shallow copy of a cursor. */
export function forkOf<C extends object>(cursor: C): C {
  return Object.assign(Object.create(Object.getPrototypeOf(cursor)), cursor);
}

/** A base class under the engine's own iterator prototype, which carries the helpers. */
function iteratorBase(): new () => object {
  class Base {}
  Object.setPrototypeOf(Base.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
  return Base;
}

const IteratorBase = /* @__PURE__ */ iteratorBase();

/**
 * Not a generator: like Map's iterators, this one survives a `break`. Its `next` meets every kind of
 * cursor, so the engine inlines none. The table and the tree each have a subclass with its own.
 */
export class CursorIterator<C extends Cursor = Cursor> extends IteratorBase {
  /** Private to the engine, so that freezing an iterator does not reach what tables share. */
  #cursor: C | undefined;

  /** @param kind Names the collection when the iterator is printed. */
  constructor(
    private readonly kind: string,
    cursor: C | undefined,
    protected readonly yields: number,
  ) {
    super();
    this.#cursor = cursor;
  }

  /** Undefined once the iterator has ended. */
  protected get cursor(): C | undefined {
    return this.#cursor;
  }

  protected end(): undefined {
    return (this.#cursor = undefined);
  }

  next(): IteratorResult<unknown, undefined> {
    const { cursor, yields } = this;
    let value: unknown;
    const done = cursor === undefined || !cursor.advance();
    if (done) this.end();
    else if (yields === ENTRIES) value = listOf(cursor.key(), cursor.value());
    else value = yields === KEYS ? cursor.key() : cursor.value();
    // One literal for both outcomes lets the engine leave the result unallocated.
    return { value, done } as IteratorResult<unknown, undefined>;
  }

  get [Symbol.toStringTag](): string {
    return `${this.kind} Iterator`;
  }

  /** Prints what is left, as Node does for a `Map`'s iterator, and stays where it is. */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    const { kind, cursor, yields } = this;
    const name = `[${kind} ${yields === ENTRIES ? 'Entries' : 'Iterator'}]`;
    if (depth !== null && depth < 0) return name;
    const left = iterate<unknown>(kind, cursor?.fork(), yields);
    const items = printItems(left, false, depth, options, inspect);
    if (!left.next().done) items.push('... more items');
    return `${name} ${braces(items)}`;
  }
}

/** Iterates a cursor's KEYS, VALUES or ENTRIES for a collection of some kind. */
export function iterate<T>(
  kind: string,
  cursor: Cursor | undefined,
  yields: number,
): CollectionIterator<T> {
  return new CursorIterator(kind, cursor, yields) as never;
}
