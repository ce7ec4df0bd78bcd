// The classes that loading creates. Code that only writes must not import this file.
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
  SortedSet,
  Table,
} from '@tuplekey/map';
import type { CollectionClass, KindName } from './kinds';

/** Collection classes by the name of their kind. */
export type Classes = Readonly<Record<string, CollectionClass>>;

/** A `MultiIndex` is left out, because it cannot be made without its key functions. */
export const CLASSES: Classes = {
  BiMap,
  HashMap,
  HashSet,
  LruMap,
  MultiMap,
  OrderedMap,
  PathMap,
  RuleMap,
  SortedMap,
  SortedSet,
  Table,
} satisfies Record<Exclude<KindName, 'MultiIndex'>, CollectionClass>;
