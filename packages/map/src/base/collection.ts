import type { CollectionIterator } from '../support/iterator';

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

/**
 * Gives a collection a field that deep-equality checks pass over: storage holds a random seed, so
 * equal collections differ inside. Unlike a #private field, it also works through a Proxy.
 */
export function hide<O extends object, N extends keyof O>(owner: O, name: N, value: O[N]): void {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

/** Holds storage where deep-equality checks, printing and freezing cannot reach it. */
export class Sealed<T> {
  readonly #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  get value(): T {
    return this.#value;
  }
}

/** The field for a collection's sealed table. Assigning it costs a tenth of what `hide` does. */
export const TABLE: unique symbol = /* @__PURE__ */ Symbol('table');

/** The one enumerable field, and so the one that `assert.deepStrictEqual` compares. */
const CONTENTS: unique symbol = /* @__PURE__ */ Symbol.for('tuplekey.contents');
function contents(this: Iterable<unknown>): unknown[] {
  return [...this];
}

interface HasLegacyMethods {
  __defineGetter__(name: PropertyKey, getter: () => unknown): void;
}

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

interface InspectOptions {
  maxArrayLength?: number | null;
  depth?: number | null;
}

/** Collections being printed, so that one that holds itself ends. */
const printing = /* @__PURE__ */ new Set<unknown>();

/** The base of all collections: printing, JSON and deep equality. */
export abstract class Collection<T> implements ReadonlyCollection<T> {
  constructor() {
    // This is a third of the cost of a tiny map, and Object.defineProperty is slower still.
    (this as unknown as HasLegacyMethods).__defineGetter__(CONTENTS, contents);
  }

  /** How many entries there are. O(1). */
  abstract get size(): number;

  /** Iterates the entries, and sees writes made meanwhile. O(1) a step. */
  abstract [Symbol.iterator](): CollectionIterator<T>;

  /** Removes every entry and gives the memory back. */
  abstract clear(): void;

  /** @internal */
  abstract blueprint(): Blueprint;

  /** The collection's kind. Vue leaves objects with a tag of their own unwrapped. */
  get [Symbol.toStringTag](): string {
    return this.blueprint().kind;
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
  [INSPECT](
    depth: number | null,
    options: InspectOptions,
    inspect: (value: unknown, options: InspectOptions) => string,
  ): string {
    const kind = this[Symbol.toStringTag];
    if (printing.has(this)) return '[Circular]';
    if (depth !== null && depth < 0) return `[${kind}]`;
    const inner = { ...options, depth: depth === null ? null : depth - 1 };
    const limit = options.maxArrayLength ?? Infinity;
    const items: string[] = [];
    printing.add(this);
    try {
      for (const item of this) {
        if (items.length >= limit) break;
        const sides = this.hasPairs ? (item as unknown[]) : [item];
        items.push(sides.map((side) => inspect(side, inner)).join(' => '));
      }
    } finally {
      printing.delete(this);
    }
    const more = this.size - items.length;
    if (more > 0) items.push(`... ${more} more item${more > 1 ? 's' : ''}`);
    return `${kind}(${this.size}) ${braces(items)}`;
  }
}

/** Node breaks a `Map` over lines at about this width. */
const LINE_WIDTH = 64;

function braces(items: string[]): string {
  const line = items.join(', ');
  if (line.length <= LINE_WIDTH && !line.includes('\n')) return line ? `{ ${line} }` : '{}';
  return `{\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n}`;
}
