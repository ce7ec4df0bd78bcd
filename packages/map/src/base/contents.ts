// Deep-equality libraries compare own enumerable properties, so each collection has one: a getter
// that returns its entries.
import { ITEM_TYPE, KEY_VERSION } from './hidden';

/**
 * The getter's name. Browser consoles use the same one for a `Map`, and a subclass is unlikely to.
 */
export const CONTENTS = '[[Entries]]';

/**
 * What iteration yields: pairs of a copied key and the stored value, pairs of two copies, copied
 * keys, or the stored records.
 */
export type ItemType = 'pairs' | 'copied pairs' | 'keys' | 'records';

/** What `contentsOf` needs of a collection. */
interface Listable extends Iterable<unknown> {
  /** Changes whenever a key is added, removed or moved. */
  readonly [KEY_VERSION]: number;
  readonly [ITEM_TYPE]: ItemType;
}

/** Returns the part of an item that is not a copy, and can be replaced with no new KEY_VERSION. */
function sharedPart(item: unknown, type: ItemType): unknown {
  return type === 'pairs' ? (item as unknown[])[1] : type === 'records' ? item : undefined;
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
  const { [KEY_VERSION]: keyVersion, [ITEM_TYPE]: type } = this;
  const last = listings.get(this);
  const old = last?.keyVersion === keyVersion ? last.entries.deref() : undefined;
  const isSame = (entry: unknown, i: number): boolean =>
    Object.is(sharedPart(entry, type), sharedPart(old![i], type));
  if (old?.length === entries.length && entries.every(isSame)) return old;
  if (typeof WeakRef === 'function') {
    listings.set(this, { entries: new WeakRef(entries), keyVersion });
  }
  return entries;
}
