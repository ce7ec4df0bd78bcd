// Deep-equality libraries compare own enumerable fields, so each collection has one with its entries.

/** Browsers' consoles use this name too, and no subclass is likely to. */
export const CONTENTS = '[[Entries]]';

/** What `contentsOf` needs of a collection. */
export interface Listable extends Iterable<unknown> {
  /** Changes whenever a key is added, removed or moved. */
  readonly keyVersion: number;
  /** The caller's own objects in an entry, which can be replaced with no change to the keys. */
  sharedPart(entry: unknown): unknown;
}

interface Listing {
  readonly entries: WeakRef<unknown[]>;
  readonly keyVersion: number;
}

const listings = /* @__PURE__ */ new WeakMap<Listable, Listing>();

/**
 * The entries as an array: the same array while they stay the same and someone holds it. Redux
 * Toolkit would take a new one for a change made in place.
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
