import type { CollectionIterator } from '../iteration/iterator';
import {
  braces,
  INSPECT,
  type Inspect,
  type InspectOptions,
  printItems,
} from '../iteration/printing';
import { BLUEPRINT, type Blueprint } from './blueprint';
import { CONTENTS, contentsOf, type ItemType } from './contents';
import { ITEM_TYPE, KEY_VERSION, KIND } from './hidden';

/**
 * The read-only members that every iterable collection has. `T` is the type that iteration yields.
 */
export interface ReadonlyCollection<T> {
  /** The number of entries. O(1). */
  readonly size: number;
  /** Returns the entries as an array, in iteration order. `JSON.stringify` calls it. O(n). */
  toJSON(): T[];
  /** Iterates the entries. The iterator sees writes made during iteration. O(1) per step. */
  [Symbol.iterator](): CollectionIterator<T>;
}

interface HasLegacyMethods {
  __defineGetter__(name: string, getter: () => unknown): void;
}

/** The collections being printed now. It stops the recursion if one contains itself. */
const printing = /* @__PURE__ */ new Set<unknown>();

/** The base class of the iterable collections. It provides printing, JSON and deep equality. */
export abstract class Collection<T> implements ReadonlyCollection<T> {
  constructor() {
    // Defining this getter is a third of the cost of creating a tiny map. Object.defineProperty is
    // slower still.
    (this as unknown as HasLegacyMethods).__defineGetter__(CONTENTS, contentsOf);
  }

  /** The number of entries. O(1). */
  abstract get size(): number;

  /** Iterates the entries. The iterator sees writes made during iteration. O(1) per step. */
  abstract [Symbol.iterator](): CollectionIterator<T>;

  /** Removes every entry and releases the memory. */
  abstract clear(): void;

  /** @internal See `Listable` in contents.ts. */
  abstract get [KEY_VERSION](): number;

  /** @internal */
  abstract [BLUEPRINT](): Blueprint;

  /**
   * @internal The name of the built-in class. It may be read on a prototype, which has no storage.
   */
  abstract get [KIND](): string;

  /** @internal */
  get [ITEM_TYPE](): ItemType {
    return 'pairs';
  }

  /**
   * The name of the built-in class. Because the tag is not `Object` or `Map`, Vue does not wrap the
   * collection in a reactive proxy.
   */
  get [Symbol.toStringTag](): string {
    return this[KIND];
  }

  /** Returns the entries as an array, in iteration order. `JSON.stringify` calls it. O(n). */
  toJSON(): T[] {
    return [...this];
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    const kind = this[Symbol.toStringTag];
    if (printing.has(this)) return '[Circular]';
    if (depth !== null && depth < 0) return `[${kind}]`;
    printing.add(this);
    try {
      const items = printItems(
        this[Symbol.iterator](),
        this[ITEM_TYPE].endsWith('pairs'),
        depth,
        options,
        inspect,
      );
      const more = items.length === options.maxArrayLength ? this.size - items.length : 0;
      if (more > 0) items.push(`... ${more} more item${more > 1 ? 's' : ''}`);
      return `${kind}(${this.size}) ${braces(items)}`;
    } finally {
      printing.delete(this);
    }
  }
}
