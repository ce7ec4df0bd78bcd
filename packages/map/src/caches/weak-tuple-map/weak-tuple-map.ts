import { isReference, show } from '@tuplekey/hash/internal';
import { ABSENT } from '../../base/base-map';
import { Sealed, STATE } from '../../base/sealed';
import { checkCallback } from '../../arguments/callbacks';
import { eachEntry, type Entries } from '../../arguments/iterables';
import { INSPECT } from '../../iteration/printing';
import { type Rest, TreeNode } from './tree';

const OBJECT = /* @__PURE__ */ Symbol('object');

/** A key taken apart, which later changes to the caller's array do not reach. */
interface Split {
  readonly objects: readonly object[];
  readonly rest: Rest;
}

function split(key: unknown): Split {
  if (!Array.isArray(key)) {
    throw new TypeError(
      `A WeakTupleMap's key must be an array, such as [node, 80], got ${show(key)}.`,
    );
  }
  const objects: object[] = [];
  const rest = new Array<unknown>(key.length);
  for (let i = 0; i < rest.length; i++) {
    const part: unknown = key[i];
    if (isReference(part)) objects.push(part);
    rest[i] = isReference(part) ? OBJECT : part;
  }
  return { objects, rest };
}

/**
 * A `WeakMap` whose keys are arrays. Their objects go by identity and are held weakly, and their
 * primitives go by value. An entry goes once any object in its key is collected. Below, k is the
 * length of a key.
 */
export class WeakTupleMap<K extends readonly unknown[], V> {
  /** @internal */
  declare [STATE]: Sealed<TreeNode>;

  /** Makes a map of `entries`. O(k) an entry. */
  constructor(entries?: Entries<K, V> | null) {
    this[STATE] = new Sealed(new TreeNode());
    if (entries !== undefined && entries !== null) {
      eachEntry(entries, (key, value) => this.set(key, value));
    }
  }

  /** The key's value, or undefined. O(k). */
  get(key: K): V | undefined {
    const { objects, rest } = split(key);
    return this.nodeOf(objects)?.get(rest) as V | undefined;
  }

  /** Whether the key is there. O(k). */
  has(key: K): boolean {
    const { objects, rest } = split(key);
    return this.nodeOf(objects)?.has(rest) ?? false;
  }

  /** Stores a value. A key with no object stays until it is deleted. O(k). */
  set(key: K, value: V): this {
    this.put(split(key), value);
    return this;
  }

  /** The key's value, after storing `compute(key)` if it was not there. O(k). */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkCallback('getOrInsertComputed', compute);
    const parts = split(key);
    const node = this.nodeOf(parts.objects);
    if (node?.has(parts.rest)) return node.get(parts.rest) as V;
    const value = compute(key);
    this.put(parts, value);
    return value;
  }

  /** Removes a key, and says whether it was there. O(k). */
  delete(key: K): boolean {
    const { objects, rest } = split(key);
    if (!this.nodeOf(objects)?.delete(rest)) return false;
    const path = [this[STATE].value];
    for (const object of objects) path.push(path[path.length - 1].child(object)!);
    for (let i = objects.length - 1; i >= 0; i--) if (!path[i].cutIfEmpty(objects[i])) break;
    return true;
  }

  /** The name that `Object.prototype.toString` gives. */
  get [Symbol.toStringTag](): string {
    return 'WeakTupleMap';
  }

  /** @internal */
  getOrAbsent(key: K): V | typeof ABSENT {
    const { objects, rest } = split(key);
    const node = this.nodeOf(objects);
    return node?.has(rest) ? (node.get(rest) as V) : ABSENT;
  }

  /** @internal A handle on a key's entry that keeps none of the key's objects alive. */
  entryOf(key: K): { get(): unknown; set(value: V): void; delete(): void } {
    const { objects, rest } = split(key);
    const node = this.obtainNode(objects);
    return {
      get: () => node.get(rest),
      set: (value) => node.set(rest, value),
      delete: () => node.delete(rest),
    };
  }

  /** @internal */
  [INSPECT](): string {
    return 'WeakTupleMap { <items unknown> }';
  }

  private nodeOf(objects: readonly object[]): TreeNode | undefined {
    let node: TreeNode | undefined = this[STATE].value;
    for (let i = 0; node && i < objects.length; i++) node = node.child(objects[i]);
    return node;
  }

  private obtainNode(objects: readonly object[]): TreeNode {
    let node = this[STATE].value;
    for (const object of objects) node = node.child(object) ?? node.addChild(object);
    return node;
  }

  private put({ objects, rest }: Split, value: V): void {
    this.obtainNode(objects).set(rest, value);
  }
}
