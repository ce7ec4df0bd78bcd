export type { ReadonlyHashMap } from './core/base-map';
export type { ReadonlyCollection } from './core/collection';
export type { CollectionIterator } from './core/iterator';
export type { CollectionOptions } from './core/options';
export { HashMap } from './hash-map';
export { HashSet, type ReadonlyHashSet, type SetLike } from './hash-set';
