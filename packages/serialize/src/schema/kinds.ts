import {
  BiMap,
  HashMap,
  HashSet,
  LruMap,
  MultiMap,
  OrderedMap,
  PathMap,
  RuleMap,
  SortedMap,
  Table,
} from '@tuplekey/map';
import { FORMAT_1, FORMAT_2 } from '../format/signature';

/** A collection, as the writer sees it. */
export interface Source extends Iterable<unknown> {
  readonly size: number;
  /** Only a `MultiMap` has it. */
  readonly keyCount?: number;
  clone(): Source;
  /** Only an `LruMap` has it. */
  timedEntries?(): Iterable<[key: unknown, value: unknown, expiry: number]>;
}

/** A collection, as the reader sees it. It has the method that its kind names. */
export interface Target {
  readonly size: number;
  readonly keyCount?: number;
  set(key: unknown, value: unknown): unknown;
  add(key: unknown, value?: unknown): unknown;
  has(key: unknown): boolean;
  restore(key: unknown, value: unknown, expiry: number): void;
  clear(): void;
}

export interface Kind {
  readonly name: string;
  /** The first format version that has it. */
  readonly version: number;
  /** Undefined for a `MultiIndex`, which cannot be made without its key functions. */
  readonly Class?: new (entries: never, options: never) => object;
  /** How many of a key, a value and a time of expiry an entry has. */
  readonly arity: 1 | 2 | 3;
  /** The method that stores one entry. */
  readonly method: 'set' | 'add' | 'restore';
  /** The options that a snapshot stores, in order. For a `MultiIndex`, those of each index. */
  readonly options: readonly string[];
  /** Whether its entries are records, filed in named indexes by key functions that are not stored. */
  readonly hasIndexes?: boolean;
  /** Whether it drops entries by `max` and `ttl`. Those two may differ when it is loaded. */
  readonly isCache?: boolean;
  /** Whether a key is an array, whose items are what the comparer compares. */
  readonly hasPaths?: boolean;
  /** Whether a key may have several entries, so that the keys are counted too. */
  readonly countsKeys?: boolean;
  /** What `valueComparer` takes the values for: keys of the inverse, or members of a key's group. */
  readonly valuesAre?: 'keys' | 'groupValues';
}

type Traits = Omit<Kind, 'name'>;

function mapKind(Class: Kind['Class'], ...options: string[]): Traits {
  return { Class, version: FORMAT_1, arity: 2, method: 'set', options: ['comparer', ...options] };
}

function allKinds(): Record<string, Kind> {
  const traits: Record<string, Traits> = {
    HashMap: mapKind(HashMap),
    HashSet: { ...mapKind(HashSet), arity: 1, method: 'add' },
    OrderedMap: mapKind(OrderedMap),
    SortedMap: mapKind(SortedMap),
    MultiMap: {
      ...mapKind(MultiMap, 'valueComparer', 'distinct', 'sorted'),
      method: 'add',
      countsKeys: true,
      valuesAre: 'groupValues',
    },
    BiMap: { ...mapKind(BiMap, 'valueComparer'), valuesAre: 'keys' },
    Table: mapKind(Table),
    RuleMap: mapKind(RuleMap),
    PathMap: { ...mapKind(PathMap), hasPaths: true },
    LruMap: {
      ...mapKind(LruMap, 'max', 'ttl'),
      version: FORMAT_2,
      arity: 3,
      method: 'restore',
      isCache: true,
    },
    MultiIndex: {
      ...mapKind(undefined, 'unique', 'sorted', 'many'),
      arity: 1,
      method: 'add',
      hasIndexes: true,
    },
  };
  return Object.fromEntries(Object.entries(traits).map(([name, x]) => [name, { name, ...x }]));
}

export const KINDS: Readonly<Record<string, Kind>> = /* @__PURE__ */ allKinds();

/** The kind with this name, if the name is one. */
export function kindNamed(name: unknown): Kind | undefined {
  return typeof name === 'string' && Object.hasOwn(KINDS, name) ? KINDS[name] : undefined;
}

/** A collection's entries as they are stored. A cache's are listed at once, as they may expire. */
export function entriesOf(source: Source, kind: Kind): Source | unknown[] {
  if (kind.arity < 3) return source;
  return Array.from(source.timedEntries!(), ([key, value, expiry]) => [
    key,
    value,
    expiry === Infinity ? null : expiry,
  ]);
}

export function countOf(entries: Source | readonly unknown[]): number {
  return Array.isArray(entries) ? entries.length : (entries as Source).size;
}

/** Whether a user's class made this collection. Each of the library's own describes itself. */
export function isSubclassed(collection: object): boolean {
  return !Object.hasOwn(Object.getPrototypeOf(collection), 'blueprint');
}
