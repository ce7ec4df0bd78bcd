import { structural } from '@tuplekey/hash';
import {
  type Fields,
  inPart,
  isObject,
  keyError,
  kindOf,
  namesOf,
  nextSeed,
  show,
} from '@tuplekey/hash/internal';
import { hasWeakRefs } from './weak-refs';

/** Where every loaded copy of the library finds the one pool, so that their results are `===`. */
const POOL = /* @__PURE__ */ Symbol.for('tuplekey.intern');

type Pool = (key: object) => object;

let pool: Pool | undefined;

/**
 * The one deeply frozen copy of an array or plain object, so that equal keys are `===`. It is held
 * weakly. A primitive comes back as it is. O(size of the key).
 */
export function intern<T>(key: T): T extends object ? Readonly<T> : T {
  if (!isObject(key)) return key as never;
  if (!hasWeakRefs()) {
    throw new TypeError(
      'intern needs WeakRef and FinalizationRegistry, which this runtime lacks. Keep the copies in a HashSet instead.',
    );
  }
  if (pool === undefined) {
    pool = (Reflect.get(globalThis, POOL) as Pool | undefined) ?? newPool();
    Reflect.defineProperty(globalThis, POOL, { value: pool });
  }
  return pool(key) as never;
}

/** It files copies under their hashes alone. A table would keep the copies' parts alive. */
function newPool(): Pool {
  const seed = nextSeed();
  const byHash = new Map<number, WeakRef<object>[]>();
  const registry = new FinalizationRegistry((hash: number) => {
    const alive = byHash.get(hash)?.filter((copy) => copy.deref() !== undefined);
    if (alive?.length) byHash.set(hash, alive);
    else byHash.delete(hash);
  });
  return (key) => {
    const hash = structural.hash(key, seed) >> 1;
    for (const held of byHash.get(hash) ?? []) {
      const known = held.deref();
      if (known !== undefined && structural.equals(known, key)) return known;
    }
    const copy = structural.copy(key);
    freeze(copy);
    byHash.set(hash, [...(byHash.get(hash) ?? []), new WeakRef(copy)]);
    registry.register(copy, hash);
    return copy;
  };
}

/**
 * Freezes what `structural` has copied, and leaves the caller's own objects alone. Every caller
 * shares the result, so it keeps no -0, hole or null prototype of the first one's.
 */
function freeze(copy: unknown): void {
  if (!isObject(copy)) return;
  const kind = kindOf(copy);
  if (kind === 'reference' || kind === 'custom') return;
  if (kind !== 'array' && kind !== 'object') {
    throw keyError(
      ` is ${show(copy)}, which cannot be frozen`,
      'Give intern a number, a string or an array in its place',
    );
  }
  for (const name of kind === 'array' ? (copy as unknown[]).keys() : namesOf(copy)) {
    try {
      const item = (copy as Fields)[name];
      freeze(item);
      (copy as Fields)[name] = item === 0 ? 0 : item;
    } catch (error) {
      throw inPart(error, name);
    }
  }
  if (kind === 'object') Object.setPrototypeOf(copy, Object.prototype);
  Object.freeze(copy);
}
