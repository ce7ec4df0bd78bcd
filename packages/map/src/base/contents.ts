// Deep-equality libraries compare own enumerable properties, so each collection has one: a getter
// that returns its entries.

/**
 * The getter's name. Browser consoles use the same one for a `Map`, and a subclass is unlikely to.
 */
export const CONTENTS = '[[Entries]]';

/** What `contentsOf` needs of a collection. */
export interface Listable extends Iterable<unknown> {
  /** Changes whenever a key is added, removed or moved. */
  readonly keyVersion: number;
  /**
   * Returns the part of an entry that is not a copy, and that can be replaced without changing
   * `keyVersion`. For a map, that is the value.
   */
  sharedPart(entry: unknown): unknown;
}

interface Listing {
  readonly entries: WeakRef<unknown[]>;
  readonly keyVersion: number;
}

const listings = /* @__PURE__ */ new WeakMap<Listable, Listing>();

/**
 * The getter. It returns the same array as last time if the entries are unchanged and that array is
 * still alive, because Redux Toolkit would report a new array as a mutation of its state.
 */
export function contentsOf(this: Listable): unknown[] {
  const entries = [...this];
  const { keyVersion } = this;
  const last = listings.get(this);
  const old = last?.keyVersion === keyVersion ? last.entries.deref() : undefined;
  const isSame = (entry: unknown, i: number): boolean =>
    Object.is(this.sharedPart(entry), this.sharedPart(old![i]));
  if (old?.length === entries.length && entries.every(isSame)) return old;
  if (typeof WeakRef === 'function') {
    listings.set(this, { entries: new WeakRef(entries), keyVersion });
  }
  return entries;
}
