export { BiMap, type BiMapOptions, type ReadonlyBiMap } from './collections/bi-map/bi-map';
export type { ReadonlyHashMap } from './base/base-map';
export type { ReadonlyCollection } from './base/collection';
export { ConflictError } from './base/conflict-error';
export type { CollectionIterator } from './iteration/iterator';
export type { CollectionOptions } from './arguments/constructor';
export { HashMap } from './collections/hash-map/hash-map';
export { HashSet, type ReadonlyHashSet } from './collections/hash-set/hash-set';
export type { SetLike } from './base/set-operations';
export { intern } from './caches/intern/intern';
export { LruMap } from './caches/lru-map/lru-map';
export type { ReadonlyLruMap } from './caches/lru-map/readonly-lru-map';
export type { LruMapOptions } from './caches/lru-map/options';
export { memoize, type MemoizeOptions } from './caches/memoize/memoize';
export { MultiIndex, type ReadonlyMultiIndex } from './collections/multi-index/multi-index';
export type { IndexDefinition, IndexDefinitions } from './collections/multi-index/types';
export {
  MultiMap,
  type MultiMapOptions,
  type ReadonlyMultiMap,
} from './collections/multi-map/multi-map';
export { OrderedMap, type ReadonlyOrderedMap } from './collections/ordered-map/ordered-map';
export { partial } from './keys/partial';
export { ANY, type Pattern } from './keys/any';
export { PathMap, type ReadonlyPathMap } from './collections/path-map/path-map';
export { type ReadonlyRuleMap, RuleMap } from './collections/rule-map/rule-map';
export { type ReadonlySortedMap, SortedMap } from './collections/sorted-map/sorted-map';
export { type ReadonlySortedSet, SortedSet } from './collections/sorted-set/sorted-set';
export { type ReadonlyTable, Table } from './collections/table/table';
export { WeakTupleMap } from './caches/weak-tuple-map/weak-tuple-map';
export type { RangeOptions } from './tree/bounds';
