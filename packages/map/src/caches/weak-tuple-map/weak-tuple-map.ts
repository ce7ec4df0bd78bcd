import { isReference, show } from '@tuplekey/hash/internal';
import { ABSENT } from '../../base/base-map';
import { Hidden, STATE } from '../../base/hidden';
import { checkCallback } from '../../arguments/callbacks';
import { eachEntry, type Entries } from '../../arguments/iterables';
import { INSPECT } from '../../iteration/printing';
import { type Primitives, WeakNode } from './weak-node';

/** The placeholder for each object among a key's primitives. */
const OBJECT = /* @__PURE__ */ Symbol('object');

/**
 * A key split into its objects and its primitives. Mutating the caller's array does not affect it.
 */
interface SplitKey {
  readonly objects: readonly object[];
  readonly primitives: Primitives;
}

/** Reads and writes the entry of one key, whether or not it exists. */
export interface EntryHandle {
  get(): unknown;
  set(value: unknown): void;
  delete(): void;
}

function split(key: unknown): SplitKey {
  if (!Array.isArray(key)) {
    throw new TypeError(
      `A WeakTupleMap's key must be an array, such as [node, 80], got ${show(key)}.`,
    );
  }
  const objects: object[] = [];
  const primitives = new Array<unknown>(key.length);
  for (let i = 0; i < primitives.length; i++) {
    const part: unknown = key[i];
    if (isReference(part)) objects.push(part);
    primitives[i] = isReference(part) ? OBJECT : part;
  }
  return { objects, primitives };
}

/**
 * A `WeakMap` whose keys are arrays. Objects and functions in a key are compared by identity and
 * held weakly, and primitives are compared by value. An entry is removed when any object in its key
 * is garbage collected. Like `WeakMap`, it has no size and cannot be iterated.
 *
 * @example
 * ```ts
 * const heights = new WeakTupleMap<[node: object, width: number], number>();
 * const node = {};
 * heights.set([node, 80], 3).get([node, 80]); // => 3
 * ```
 */
export class WeakTupleMap<K extends readonly unknown[], V> {
  /** @internal */
  declare [STATE]: Hidden<WeakNode>;

  /** Creates a map from `entries`. O(key length) per entry. */
  constructor(entries?: Entries<K, V> | null) {
    this[STATE] = new Hidden(new WeakNode());
    if (entries !== undefined && entries !== null) {
      eachEntry(entries, (key, value) => this.set(key, value));
    }
  }

  /** Returns the key's value, or `undefined` if the key is absent. O(key length). */
  get(key: K): V | undefined {
    const { objects, primitives } = split(key);
    return this.nodeOf(objects)?.get(primitives) as V | undefined;
  }

  /** Returns true if the key is present. O(key length). */
  has(key: K): boolean {
    const { objects, primitives } = split(key);
    return this.nodeOf(objects)?.has(primitives) ?? false;
  }

  /**
   * Stores a value and returns the map. A key that contains no object stays until it is deleted.
   * O(key length).
   */
  set(key: K, value: V): this {
    this.put(split(key), value);
    return this;
  }

  /**
   * Returns the key's value. If the key is absent, it first stores `compute(key)`. O(key length).
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkCallback('getOrInsertComputed', compute);
    const parts = split(key);
    const node = this.nodeOf(parts.objects);
    if (node?.has(parts.primitives)) return node.get(parts.primitives) as V;
    const value = compute(key);
    this.put(parts, value);
    return value;
  }

  /** Removes a key, and returns true if it was present. O(key length). */
  delete(key: K): boolean {
    const { objects, primitives } = split(key);
    if (!this.nodeOf(objects)?.delete(primitives)) return false;
    const path = [this[STATE].value];
    for (const object of objects) path.push(path[path.length - 1].child(object)!);
    for (let i = objects.length - 1; i >= 0; i--) if (!path[i].removeIfEmpty(objects[i])) break;
    return true;
  }

  /** The class name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'WeakTupleMap';
  }

  /** @internal */
  getOrAbsent(key: K): V | typeof ABSENT {
    const { objects, primitives } = split(key);
    const node = this.nodeOf(objects);
    return node?.has(primitives) ? (node.get(primitives) as V) : ABSENT;
  }

  /** @internal A handle on a key's entry that keeps none of the key's objects alive. */
  entryOf(key: K): EntryHandle {
    const { objects, primitives } = split(key);
    const node = this.obtainNode(objects);
    return {
      get: () => node.get(primitives),
      set: (value) => node.set(primitives, value),
      delete: () => node.delete(primitives),
    };
  }

  /** @internal */
  [INSPECT](): string {
    return 'WeakTupleMap { <items unknown> }';
  }

  private nodeOf(objects: readonly object[]): WeakNode | undefined {
    let node: WeakNode | undefined = this[STATE].value;
    for (let i = 0; node && i < objects.length; i++) node = node.child(objects[i]);
    return node;
  }

  private obtainNode(objects: readonly object[]): WeakNode {
    let node = this[STATE].value;
    for (const object of objects) node = node.child(object) ?? node.addChild(object);
    return node;
  }

  private put({ objects, primitives }: SplitKey, value: V): void {
    this.obtainNode(objects).set(primitives, value);
  }
}
