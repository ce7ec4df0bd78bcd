import { isReference, show } from '@tuplekey/hash/internal';
import { checkCallback } from '../../arguments/callbacks';
import { eachEntry, type Entries } from '../../arguments/iterables';
import { ABSENT, GET_OR_ABSENT, Hidden, STATE } from '../../base/hidden';
import { INSPECT } from '../../iteration/printing';
import { hashesWell, MAX_HASHED_LENGTH, seeded } from '../../keys/native-keys';
import type { Primitives } from './primitive-trie';
import { WeakNode } from './weak-node';

/** Reads and writes the entry of one key, whether or not it exists. */
export interface EntryHandle {
  get(): unknown;
  set(value: unknown): void;
  delete(): void;
}

/** Up to this many parts, the layout of a key fits in a small integer. */
const MAX_LAYOUT_BITS = 29;

function asKey(key: unknown): readonly unknown[] {
  if (Array.isArray(key)) return key;
  throw new TypeError(
    `A WeakTupleMap's key must be an array, such as [node, 80], got ${show(key)}.`,
  );
}

/** Returns undefined if the key has none. The first item has a bit for each part: 1 for an object. */
function primitivesOf(key: readonly unknown[]): Primitives | undefined {
  let count = 0;
  for (let i = 0; i < key.length; i++) if (!isReference(key[i])) count++;
  if (count === 0) return undefined;
  const primitives = new Array<unknown>(count + 1);
  let layout = 1;
  for (let i = 0, at = 1; i < key.length; i++) {
    const part = key[i];
    layout = (layout << 1) | +isReference(part);
    if (i === MAX_LAYOUT_BITS || needsPieces(part)) return piecesOf(key);
    if (!isReference(part)) primitives[at++] = seeded(part);
  }
  primitives[0] = layout;
  return primitives;
}

const needsPieces = (part: unknown): boolean => typeof part !== 'number' && !hashesWell(part);

/**
 * `primitivesOf` for any key. A bigint or a long string becomes pieces of text that a Map hashes
 * well, and the first item is a string that lists the type and the number of pieces of each part.
 */
function piecesOf(key: readonly unknown[]): Primitives {
  const pieces: unknown[] = [''];
  for (const part of key) {
    if (needsPieces(part)) {
      const text = (part as bigint).toString(16);
      for (let at = 0; at < text.length; at += MAX_HASHED_LENGTH) {
        pieces.push(text.slice(at, at + MAX_HASHED_LENGTH));
      }
    } else if (!isReference(part)) pieces.push(seeded(part));
    pieces[0] += `${typeof part}${pieces.length}`;
  }
  return pieces;
}

/** Returns the key's value, or ABSENT. A key of objects alone allocates nothing. */
function lookUp(root: WeakNode, key: readonly unknown[]): unknown {
  let node: WeakNode | undefined = root;
  let hasPrimitives = false;
  for (let i = 0; i < key.length; i++) {
    const part = key[i];
    if (!isReference(part)) hasPrimitives = true;
    else if ((node = node.children?.get(part)) === undefined) return ABSENT;
  }
  return hasPrimitives ? node.get(primitivesOf(key)) : node.value;
}

function obtainNode(root: WeakNode, key: readonly unknown[]): WeakNode {
  let node = root;
  for (let i = 0; i < key.length; i++) {
    const part = key[i];
    if (isReference(part)) node = node.obtainChild(part);
  }
  return node;
}

/** Returns a handle on a key's entry that keeps none of the key's objects alive. */
export function weakEntryOf(map: WeakTupleMap<unknown[], unknown>, key: unknown[]): EntryHandle {
  const primitives = primitivesOf(key);
  const node = obtainNode(map[STATE].value, key);
  return {
    get: () => node.get(primitives),
    set: (value) => node.set(primitives, value),
    delete: () => node.delete(primitives),
  };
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
    const value = lookUp(this[STATE].value, asKey(key));
    return value === ABSENT ? undefined : (value as V);
  }

  /** Returns true if the key is present. O(key length). */
  has(key: K): boolean {
    return lookUp(this[STATE].value, asKey(key)) !== ABSENT;
  }

  /**
   * Stores a value and returns the map. A key that contains no object stays until it is deleted.
   * O(key length).
   */
  set(key: K, value: V): this {
    obtainNode(this[STATE].value, asKey(key)).set(primitivesOf(key), value);
    return this;
  }

  /**
   * Returns the key's value. If the key is absent, it first stores `compute(key)`. O(key length).
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkCallback('getOrInsertComputed', compute);
    const root = this[STATE].value;
    const found = lookUp(root, asKey(key));
    if (found !== ABSENT) return found as V;
    // The callback may modify the caller's array.
    const own = Array.from(key);
    const value = compute(key);
    obtainNode(root, own).set(primitivesOf(own), value);
    return value;
  }

  /** Removes a key, and returns true if it was present. O(key length). */
  delete(key: K): boolean {
    const own = Array.from(asKey(key));
    const path = [this[STATE].value];
    if (lookUp(path[0], own) === ABSENT) return false;
    const objects = own.filter(isReference);
    for (const object of objects) path.push(path[path.length - 1].children!.get(object)!);
    path[objects.length].delete(primitivesOf(own));
    for (let i = objects.length - 1; i >= 0; i--) if (!path[i].removeIfEmpty(objects[i])) break;
    return true;
  }

  /** The class name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'WeakTupleMap';
  }

  /** @internal */
  [GET_OR_ABSENT](key: K): V | typeof ABSENT {
    return lookUp(this[STATE].value, asKey(key)) as V | typeof ABSENT;
  }

  /** @internal */
  [INSPECT](): string {
    return 'WeakTupleMap { <items unknown> }';
  }
}
