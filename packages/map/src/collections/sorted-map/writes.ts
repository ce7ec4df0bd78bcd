import { copyWith } from '@tuplekey/hash/internal';
import type { Undo } from '../../base/base-map';
import type { KeyTree, Search } from '../../tree/key-tree';

export function put(tree: KeyTree, search: Search, key: unknown, value: unknown): void {
  if (search.isFound) tree.setItem(search, value);
  else tree.add(search, key, value);
}

/** Stores and returns `compute(from)` under a key that has just been searched for. */
export function putComputed<V, A>(
  tree: KeyTree,
  search: Search,
  key: unknown,
  compute: (from: A) => V,
  from: A,
): V {
  const { version } = tree;
  // The callback may modify the caller's key object.
  const sortKey = tree.order.layout.copy(search.sortKey);
  const own = tree.selection ? copyWith(tree.comparer, key) : sortKey;
  const value = compute(from);
  put(tree, version === tree.version ? { ...search, sortKey } : tree.search(sortKey), own, value);
  return value;
}

/** The undo finds the entry by position, which is valid again once later writes are undone. */
export function setUndoably(tree: KeyTree, key: unknown, value: unknown): Undo {
  const search = tree.find(key);
  const rank = tree.rankOf(search);
  const old = tree.itemAt(search);
  put(tree, search, key, value);
  if (search.isFound) return () => tree.setItem(tree.placeAt(rank), old);
  return () => tree.remove(tree.placeAt(rank));
}
