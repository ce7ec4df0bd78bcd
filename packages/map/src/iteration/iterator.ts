import { listOf } from '@tuplekey/hash/internal';
import { braces, INSPECT, type Inspect, type InspectOptions, printItems } from './printing';

/**
 * The iterator that the collections return. It has the same type as a native `Map`'s iterator under
 * your `lib` setting, and has the iterator helpers, such as `map` and `take`, if the runtime does.
 */
export type CollectionIterator<T> = ReturnType<ReadonlyMap<never, T>['values']>;

/** A position in a collection that stays valid across writes. It starts before the first entry. */
export interface Cursor<K = unknown, V = unknown> {
  /**
   * Moves to the next entry, or returns false at the end. It must not be called again after that.
   */
  advance(): boolean;
  key(): K;
  value(): V;
  /** Returns an independent cursor at the same position. */
  fork(): Cursor<K, V>;
  /** Runs the loop of `forEach`. V8 can inline the steps of a loop that sees one kind of cursor. */
  each?(visit: Visit<K, V>, thisArg: unknown, map: unknown): void;
}

export type Visit<K, V> = (value: V, key: K, map: unknown) => void;

// What an iterator yields.
export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;

/** Returns a shallow copy of a cursor. */
export function forkOf<C extends object>(cursor: C): C {
  return Object.assign(Object.create(Object.getPrototypeOf(cursor)), cursor);
}

/** Returns a class that inherits from the runtime's iterator prototype, and so has its helpers. */
function iteratorBase(): new () => object {
  class Base {}
  Object.setPrototypeOf(Base.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
  return Base;
}

const IteratorBase = /* @__PURE__ */ iteratorBase();

/**
 * Turns a cursor into an iterator. It is not a generator because, like a `Map`'s iterator, it must
 * be able to continue after a `break`.
 *
 * This `next` sees every kind of cursor, so V8 inlines none of their methods. Where speed matters,
 * a subclass with its own `next` serves one kind.
 */
export class CursorIterator<C extends Cursor = Cursor> extends IteratorBase {
  /**
   * A #private field, so that deep-freezing an iterator cannot reach the objects that collections
   * share.
   */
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
    // Using one literal for both outcomes lets V8 optimize the allocation away.
    return { value, done } as IteratorResult<unknown, undefined>;
  }

  get [Symbol.toStringTag](): string {
    return `${this.kind} Iterator`;
  }

  /** Prints the remaining items without consuming them, as Node does for a `Map`'s iterator. */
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

/**
 * Returns an iterator over a cursor's KEYS, VALUES or ENTRIES. `kind` is the collection's class
 * name.
 */
export function iterate<T>(
  kind: string,
  cursor: Cursor | undefined,
  yields: number,
): CollectionIterator<T> {
  return new CursorIterator(kind, cursor, yields) as never;
}
