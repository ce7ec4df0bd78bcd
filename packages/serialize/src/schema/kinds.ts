import { type Blueprint, blueprintOf, timedEntriesOf } from '@tuplekey/map/internal';
import { FORMAT_1, FORMAT_2, FORMAT_4 } from '../format/signature';

/** A built-in collection class. */
export type CollectionClass = NonNullable<Blueprint['Class']>;

/** The members of a collection that saving uses. */
export interface Source extends Iterable<unknown> {
  readonly size: number;
  /** Only a `MultiMap` has it. */
  readonly keyCount?: number;
  clone(): Source;
}

/** The members that loading uses. Of `set` and `add`, it calls `Kind.method`. */
export interface Target {
  readonly size: number;
  readonly keyCount?: number;
  set(key: unknown, value: unknown): unknown;
  add(key: unknown, value?: unknown): unknown;
  has(key: unknown): boolean;
  clear(): void;
}

/** What saving and loading need to know about one collection class. */
export interface Kind {
  readonly name: string;
  /** The first format version that can store this kind. */
  readonly version: number;
  /** How many elements an entry has: 1 is a key, 2 adds a value, and 3 adds an expiry time. */
  readonly arity: 1 | 2 | 3;
  /** The method that stores one entry. 'restore' stands for `restoreEntry`. */
  readonly method: 'set' | 'add' | 'restore';
  /** The options that a snapshot stores, in order. For a `MultiIndex`, those of each index. */
  readonly options: readonly string[];
  /** Whether the entries are records, indexed by key functions that cannot be stored. */
  readonly hasIndexes?: boolean;
  /** Whether it evicts entries by `max`, `ttl` and `maxSize`, in which `into` may differ. */
  readonly isCache?: boolean;
  /** Whether a key is an array, and the comparer compares its items instead of the whole key. */
  readonly hasPaths?: boolean;
  /** Whether a key may have several entries, so that the keys are counted too. */
  readonly countsKeys?: boolean;
  /** What `valueComparer` compares: the keys of the inverse map, or the values under one key. */
  readonly valuesAre?: 'keys' | 'groupValues';
}

type Traits = Omit<Kind, 'name'>;

function mapKind(...options: string[]): Traits {
  return { version: FORMAT_1, arity: 2, method: 'set', options: ['comparer', ...options] };
}

export type KindName = keyof ReturnType<typeof allTraits>;

function allTraits() {
  return {
    HashMap: mapKind(),
    HashSet: { ...mapKind(), arity: 1, method: 'add' },
    OrderedMap: mapKind(),
    SortedMap: mapKind(),
    SortedSet: { ...mapKind(), version: FORMAT_4, arity: 1, method: 'add' },
    MultiMap: {
      ...mapKind('valueComparer', 'distinct', 'sorted'),
      method: 'add',
      countsKeys: true,
      valuesAre: 'groupValues',
    },
    BiMap: { ...mapKind('valueComparer'), valuesAre: 'keys' },
    Table: mapKind(),
    RuleMap: mapKind(),
    PathMap: { ...mapKind(), hasPaths: true },
    LruMap: {
      ...mapKind('max', 'ttl', 'maxSize'),
      version: FORMAT_2,
      arity: 3,
      method: 'restore',
      isCache: true,
    },
    MultiIndex: {
      ...mapKind('unique', 'sorted', 'many'),
      arity: 1,
      method: 'add',
      hasIndexes: true,
    },
  } satisfies Record<string, Traits>;
}

function allKinds(): Record<string, Kind> {
  const traits: Record<string, Traits> = allTraits();
  return Object.fromEntries(Object.entries(traits).map(([name, x]) => [name, { name, ...x }]));
}

export const KINDS: Readonly<Record<string, Kind>> = /* @__PURE__ */ allKinds();

/** Returns the kind with this name, or undefined if there is none. */
export function kindNamed(name: unknown): Kind | undefined {
  return typeof name === 'string' && Object.hasOwn(KINDS, name) ? KINDS[name] : undefined;
}

/**
 * Returns a collection's blueprint with its class. Writing gets classes only from here, so that a
 * program that only saves does not bundle the other collections.
 */
export function fullBlueprintOf(collection: object): Required<Blueprint> {
  const blueprint = blueprintOf(collection)!;
  if (blueprint.Class) return blueprint as Required<Blueprint>;
  // In older releases, the built-in class is the one that has its own method `blueprint`.
  let Class = collection.constructor;
  for (let at: object | null = collection; at !== null; at = Object.getPrototypeOf(at)) {
    if (Object.hasOwn(at, 'blueprint')) Class = at.constructor;
  }
  return { ...blueprint, Class: Class as CollectionClass };
}

/** Returns the entries to store. A cache's are copied to an array now, because they may expire. */
export function entriesOf(source: Source, kind: Kind): Source | unknown[] {
  if (kind.arity < 3) return source;
  return Array.from(timedEntriesOf(source), ([key, value, expiry]) => [
    key,
    value,
    expiry === Infinity ? null : expiry,
  ]);
}

export function countOf(entries: Source | readonly unknown[]): number {
  return Array.isArray(entries) ? entries.length : (entries as Source).size;
}
