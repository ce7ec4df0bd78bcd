import type { CollectionIterator } from '../iteration/iterator';
import {
  braces,
  INSPECT,
  type Inspect,
  type InspectOptions,
  printItems,
} from '../iteration/printing';
import { CONTENTS, contentsOf } from './contents';

/** What a snapshot needs to make an empty collection like this one. */
export interface Blueprint {
  /** The name of the library's class. */
  readonly kind: string;
  /** Its constructor's options; for a `MultiIndex`, its indexes. */
  readonly options: Readonly<Record<string, unknown>>;
}

// A registered symbol, so that two loaded copies of the library accept each other's collections.
const BLUEPRINT: unique symbol = /* @__PURE__ */ Symbol.for('tuplekey.blueprint');

/** The blueprint of a collection from any loaded copy of the library, or undefined. */
export function blueprintOf(value: unknown): Blueprint | undefined {
  return (value as { [BLUEPRINT]?: () => Blueprint } | null | undefined)?.[BLUEPRINT]?.();
}

/** What every collection can do without changing. `T` is what iteration yields. */
export interface ReadonlyCollection<T> {
  /** How many entries there are. O(1). */
  readonly size: number;
  /** The entries as an array, for `JSON.stringify`. O(n). */
  toJSON(): T[];
  [Symbol.iterator](): CollectionIterator<T>;
}

interface HasLegacyMethods {
  __defineGetter__(name: string, getter: () => unknown): void;
}

/** Collections being printed, so that one that holds itself ends. */
const printing = /* @__PURE__ */ new Set<unknown>();

/** The base of all collections: printing, JSON and deep equality. */
export abstract class Collection<T> implements ReadonlyCollection<T> {
  constructor() {
    // This is a third of the cost of a tiny map, and Object.defineProperty is slower still.
    (this as unknown as HasLegacyMethods).__defineGetter__(CONTENTS, contentsOf);
  }

  /** How many entries there are. O(1). */
  abstract get size(): number;

  /** Iterates the entries, and sees writes made meanwhile. O(1) a step. */
  abstract [Symbol.iterator](): CollectionIterator<T>;

  /** Removes every entry and gives the memory back. */
  abstract clear(): void;

  /** @internal See contents.ts. */
  abstract get keyVersion(): number;

  /** @internal */
  abstract blueprint(): Blueprint;

  /** @internal The name of the library's class. It must not read the storage: prototypes have none. */
  abstract get builtInKind(): string;

  /** @internal Whether the entries are exactly the rows of the table in `this[TABLE]`, in row order. */
  get isPlainTable(): boolean {
    return false;
  }

  /** @internal Whether `size` may count entries that iteration skips. */
  get isSizeUpperBound(): boolean {
    return false;
  }

  /** @internal See contents.ts. */
  sharedPart(entry: unknown): unknown {
    return (entry as unknown[])[1];
  }

  /** The collection's kind. Vue leaves objects with a tag of their own unwrapped. */
  get [Symbol.toStringTag](): string {
    return this.builtInKind;
  }

  /** The entries as an array, for `JSON.stringify`. O(n). */
  toJSON(): T[] {
    return [...this];
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    return this.blueprint();
  }

  /** @internal Whether the entries are `[key, value]` pairs. */
  protected get hasPairs(): boolean {
    return true;
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    const kind = this[Symbol.toStringTag];
    if (printing.has(this)) return '[Circular]';
    if (depth !== null && depth < 0) return `[${kind}]`;
    printing.add(this);
    try {
      const items = printItems(this[Symbol.iterator](), this.hasPairs, depth, options, inspect);
      const more = items.length === options.maxArrayLength ? this.size - items.length : 0;
      if (more > 0) items.push(`... ${more} more item${more > 1 ? 's' : ''}`);
      return `${kind}(${this.size}) ${braces(items)}`;
    } finally {
      printing.delete(this);
    }
  }
}
