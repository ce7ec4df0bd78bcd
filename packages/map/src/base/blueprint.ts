// What a collection tells `serialize`, and other loaded copies of the library, about itself. The
// symbols are registered, and the field names must not change, because those copies read them.

/** What is needed to create an empty collection like an existing one. */
export interface Blueprint {
  /** The name of the built-in class, also for an instance of a subclass. */
  readonly kind: string;
  /** What the constructor was configured with: its options, or its index definitions. */
  readonly options: Readonly<Record<string, unknown>>;
  /** The built-in class. Older releases leave it out. */
  readonly Class?: new (entries: never, options: never) => object;
}

export const BLUEPRINT: unique symbol = /* @__PURE__ */ Symbol.for('tuplekey.blueprint');
export const TIMED_ENTRIES: unique symbol = /* @__PURE__ */ Symbol.for('tuplekey.timedEntries');
export const RESTORE: unique symbol = /* @__PURE__ */ Symbol.for('tuplekey.restore');

/**
 * Returns the blueprint of a collection from any loaded copy of the library, or undefined for other
 * values.
 */
export function blueprintOf(value: unknown): Blueprint | undefined {
  return (value as { [BLUEPRINT]?: () => Blueprint } | null | undefined)?.[BLUEPRINT]?.();
}

/** Whether a collection is of a user's subclass. */
export function isSubclassed(collection: object): boolean {
  const { Class } = blueprintOf(collection) ?? {};
  const prototype = Object.getPrototypeOf(collection);
  // In older releases, each built-in class has its own method `blueprint`.
  return Class ? prototype !== Class.prototype : !Object.hasOwn(prototype, 'blueprint');
}

/** A cache's entry, with its expiry time by `Date.now()`, or Infinity. */
export type TimedEntry<K = unknown, V = unknown> = [key: K, value: V, expiry: number];

/** An `LruMap`. In older releases, these two methods have string names. */
type Timed = Record<typeof TIMED_ENTRIES | 'timedEntries', () => Iterable<TimedEntry>> &
  Record<typeof RESTORE | 'restore', (...entry: TimedEntry) => void>;

/** Returns the unexpired entries of an `LruMap`, oldest first. */
export function timedEntriesOf(cache: object): Iterable<TimedEntry> {
  return (cache as Timed)[TIMED_ENTRIES in cache ? TIMED_ENTRIES : 'timedEntries']();
}

/** Adds an entry to an `LruMap`, unless it has expired. `onEvict` is not called. */
export function restoreEntry(cache: object, key: unknown, value: unknown, expiry: number): void {
  (cache as Timed)[RESTORE in cache ? RESTORE : 'restore'](key, value, expiry);
}
