import {
  BiMap,
  HashMap,
  HashSet,
  MultiMap,
  OrderedMap,
  PathMap,
  RuleMap,
  SortedMap,
  Table,
} from '@tuplekey/map';

/** A collection, as the writer sees it. */
export interface Source extends Iterable<unknown> {
  readonly size: number;
  /** Only a `MultiMap` has it. */
  readonly keyCount?: number;
  clone(): Source;
  /** Only a `MultiIndex` has it. */
  replace?(old: unknown, next: unknown): unknown;
}

/** A collection, as the reader sees it. It has the method that its kind names. */
export interface Target {
  readonly size: number;
  readonly keyCount?: number;
  set(key: unknown, value: unknown): unknown;
  add(key: unknown, value?: unknown): unknown;
  clear(): void;
}

export interface Kind {
  /** Undefined for a `MultiIndex`, which cannot be made without its key functions. */
  readonly Class?: new (entries: never, options: never) => object;
  /** Whether it iterates `[key, value]` pairs. */
  readonly hasPairs: boolean;
  /** The method that stores one entry. */
  readonly method: 'set' | 'add';
  /** The options that a snapshot stores, in order. For a `MultiIndex`, those of each index. */
  readonly options: readonly string[];
}

function mapKind(Class: Kind['Class'], ...options: string[]): Kind {
  return { Class, hasPairs: true, method: 'set', options: ['comparer', ...options] };
}

function allKinds(): Record<string, Kind> {
  return {
    HashMap: mapKind(HashMap),
    HashSet: { ...mapKind(HashSet), hasPairs: false, method: 'add' },
    OrderedMap: mapKind(OrderedMap),
    SortedMap: mapKind(SortedMap),
    MultiMap: { ...mapKind(MultiMap, 'valueComparer', 'distinct', 'sorted'), method: 'add' },
    BiMap: mapKind(BiMap, 'valueComparer'),
    Table: mapKind(Table),
    RuleMap: mapKind(RuleMap),
    PathMap: mapKind(PathMap),
    MultiIndex: {
      hasPairs: false,
      method: 'add',
      options: ['comparer', 'unique', 'sorted', 'many'],
    },
  };
}

export const KINDS: Readonly<Record<string, Kind>> = /* @__PURE__ */ allKinds();

/** Whether a user's class made this collection. Each of the library's own describes itself. */
export function isSubclassed(collection: object): boolean {
  return !Object.hasOwn(Object.getPrototypeOf(collection), 'blueprint');
}
