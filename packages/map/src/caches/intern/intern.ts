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

/**
 * The global under which all loaded copies of the library share one pool, so that their results are
 * `===`.
 */
const POOL = /* @__PURE__ */ Symbol.for('tuplekey.intern');

type Pool = (key: object) => object;

let pool: Pool | undefined;

/**
 * Returns the canonical, deeply frozen copy of an array or plain object, so that equal keys become
 * `===` and work in a native `Map` or a dependency list. A primitive is returned unchanged. The
 * copy is held weakly. O(size of the key).
 *
 * @throws `TypeError` if the key contains something that cannot be frozen, such as a `Date` or a
 * `Map`, or if the runtime lacks `WeakRef` or `FinalizationRegistry`.
 *
 * @example
 * ```ts
 * intern([3, 4]) === intern([3, 4]); // => true
 * ```
 */
export function intern<T>(key: T): T extends object ? Readonly<T> : T {
  if (!isObject(key)) return key as never;
  if (typeof WeakRef !== 'function' || typeof FinalizationRegistry !== 'function') {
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

/**
 * The pool indexes its copies by hash alone, because a `HashTable` would keep their parts alive.
 */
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
    for (const ref of byHash.get(hash) ?? []) {
      const known = ref.deref();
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
 * Deeply freezes what `structural.copy` created, but not the caller's objects that it refers to.
 * All callers share the result, so whatever equality ignores is normalized: -0 becomes 0, a hole
 * becomes `undefined`, and a null prototype becomes `Object.prototype`.
 */
function freeze(copy: unknown): void {
  if (!isObject(copy)) return;
  const kind = kindOf(copy);
  if (kind === 'reference' || kind === 'custom') return;
  if (kind !== 'array' && kind !== 'object') {
    throw keyError(
      ` is ${show(copy)}, which cannot be frozen`,
      'Replace it with a number, a string or an array',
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
