// Tracks the collections that a load is filling, because a snapshot of one would lack entries.
import { Refusal } from '../format/refusal';

/** The registry is global, so that all loaded copies of the library share it. */
const REGISTRY = /* @__PURE__ */ Symbol.for('tuplekey.loading');

/** For each collection, the number of unfinished loads into it. */
type Loads = WeakMap<object, number>;

function registry(): Loads | undefined {
  return Reflect.get(globalThis, REGISTRY);
}

/** Throws a `Refusal` if a load is filling `collection`. */
export function checkLoaded(collection: object): void {
  if (!registry()?.get(collection)) return;
  throw new Refusal(
    'changed',
    'is still being loaded, so it lacks entries. Save it only after loading has finished',
  );
}

/** Marks `collections` as being loaded until the returned function is called. */
export function markAsLoading(collections: readonly object[]): () => void {
  const loads = registry() ?? new WeakMap<object, number>();
  if (collections.length > 0) Reflect.defineProperty(globalThis, REGISTRY, { value: loads });
  const add = (change: number): void => {
    for (const collection of collections) {
      loads.set(collection, (loads.get(collection) ?? 0) + change);
    }
  };
  add(1);
  return () => add(-1);
}
